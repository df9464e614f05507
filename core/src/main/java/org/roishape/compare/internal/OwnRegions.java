package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.Progress;

/** Measures each map in its own regions, on its own grid and wherever it has data, in one pass. */
final class OwnRegions {
    /** A map that covers less of a region says little about it. */
    private static final double LEAST_COVERAGE = 0.5;

    private record Measured(MapTraits traits, List<PatchReading> readings) {}

    private OwnRegions() {}

    static StudyFeatures measure(
            StudyMaps maps, Function<StudyRow, RoiSource> sources, Weighing weighing, Progress progress) {
        StudyFeatures features = new StudyFeatures(maps, true);
        maps.forEach(
                "Measuring",
                progress,
                (row, reader) -> {
                    Grid grid = maps.image(row).grid();
                    List<Roi> rois = maps.fromRow(row, sources).cut(grid);
                    float[] data = reader.read(maps.image(row));
                    Measured measured = new Measured(reader.traits(grid), new ArrayList<>());
                    rois.forEach(roi -> measured.readings.add(read(roi, data, weighing, measured.traits)));
                    return measured;
                },
                (measured, row) -> features.put(
                        row, measured.traits, maps.image(row).grid().voxelVolume(), measured.readings));
        return features;
    }

    private static PatchReading read(Roi roi, float[] data, Weighing weighing, MapTraits traits) {
        int[] voxels =
                IntStream.of(roi.voxels()).filter(v -> !Float.isNaN(data[v])).toArray();
        PatchReading reading = PatchReading.of(roi, voxels.length);
        if (voxels.length == 0) {
            return reading;
        }
        if (reading.get(Feature.COVERAGE) < LEAST_COVERAGE) {
            return reading.lacking(Gap.POORLY_COVERED);
        }
        float[] values = new float[voxels.length];
        for (int n = 0; n < values.length; n++) {
            values[n] = data[voxels[n]];
        }
        new Patch(roi.grid(), voxels).measure(values, weighing, traits, reading);
        return reading;
    }
}
