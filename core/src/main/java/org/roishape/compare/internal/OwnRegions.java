package org.roishape.compare.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.task.Progress;

/** Measures each map in its own regions, on its own grid and wherever it has data, in one pass. */
final class OwnRegions {
    /** A map that covers less of a region says little about it. */
    private static final double LEAST_COVERAGE = 0.5;

    private record Measured(MapTraits traits, double voxelVolume, List<PatchReading> readings) {}

    private OwnRegions() {}

    static StudyFeatures measure(StudyMaps maps, CompareInput input, Weighing weighing, Progress progress) {
        StudyFeatures features = new StudyFeatures(maps, true);
        Map<PointLayout, Terrain> terrains = new ConcurrentHashMap<>();
        maps.forEach(
                "Measuring",
                progress,
                (row, reader) -> {
                    ImageInput image = maps.image(row);
                    RoiSource source = maps.fromRow(row, input.regions());
                    if (!image.isOnSurface()) {
                        return inVolume(image, source, reader, weighing);
                    }
                    Terrain terrain = terrains.computeIfAbsent(
                            image.layout().orElseThrow(),
                            layout -> new Terrain(input.surfaces().domain(image)));
                    return onSurface(image, terrain, source, reader, weighing);
                },
                (measured, row) -> features.put(row, measured.traits, measured.voxelVolume, measured.readings));
        return features;
    }

    private static Measured inVolume(ImageInput image, RoiSource source, MapReader reader, Weighing weighing) {
        Grid grid = image.grid();
        List<Roi> rois = source.cut(grid);
        float[] data = reader.read(image);
        MapScales scales = reader.scales(grid);
        return new Measured(
                scales.whole(),
                grid.voxelVolume(),
                rois.stream()
                        .map(roi -> read(roi, roi.voxels(), data, null, weighing, scales))
                        .toList());
    }

    private static Measured onSurface(
            ImageInput image, Terrain terrain, RoiSource source, MapReader reader, Weighing weighing) {
        List<Roi> rois = terrain.cut(source);
        float[] data = terrain.place(image, reader.read(image));
        MapScales scales = terrain.scales(data, rois, reader);
        return new Measured(
                scales.whole(),
                terrain.voxelVolume(),
                rois.stream()
                        .map(roi -> read(roi, terrain.points(roi), data, terrain, weighing, scales))
                        .toList());
    }

    /** @param sources where each of the region's points is among the data */
    private static PatchReading read(
            Roi roi, int[] sources, float[] data, @Nullable Terrain terrain, Weighing weighing, MapScales scales) {
        int[] places = IntStream.range(0, sources.length)
                .filter(n -> !Float.isNaN(data[sources[n]]))
                .toArray();
        PatchReading reading = PatchReading.of(roi, places.length);
        if (places.length == 0) {
            return reading;
        }
        if (reading.get(Feature.COVERAGE) < LEAST_COVERAGE) {
            return reading.lacking(Gap.POORLY_COVERED);
        }
        float[] values = new float[places.length];
        for (int n = 0; n < values.length; n++) {
            values[n] = data[sources[places[n]]];
        }
        int[] kept = IntStream.of(places).map(n -> roi.voxels()[n]).toArray();
        Patch patch = new Patch(Terrain.region(new Roi(roi.name(), roi.label(), roi.grid(), kept, 1), terrain));
        patch.measure(values, weighing, scales.in(patch), reading);
        return reading;
    }
}
