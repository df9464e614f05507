package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.roishape.compare.internal.CommonGrid.Scanned;
import org.roishape.roi.Roi;
import org.roishape.task.Progress;

/**
 * Measures regions that all rows share, on the voxels that their maps have in common. The first pass finds those
 * voxels, and the second measures. Between them a fixed amount of memory spares the first maps a second unpacking.
 */
final class SharedRegions {
    /** The memory for maps' values. */
    static final long BYTES_KEPT = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);

    private final StudyMaps maps;
    private final CommonGrid layout;
    private final HeldValues kept;
    private final Map<Integer, MapScales> keptScales = new ConcurrentHashMap<>();
    private final long mostKept;

    /** A region with the voxels that are measured. */
    private record Part(Roi roi, Coverage.Common common, Patch patch) {}

    /** One map's readings, with its values and weights on each region's measured voxels. */
    private record Measured(MapTraits traits, List<PatchReading> readings, float[][] values, double[][] weights) {}

    SharedRegions(StudyMaps maps, CommonGrid layout) {
        this(maps, layout, BYTES_KEPT);
    }

    SharedRegions(StudyMaps maps, CommonGrid layout, long bytesKept) {
        this.maps = maps;
        this.layout = layout;
        mostKept = mapsThatFit(bytesKept, layout.rois());
        kept = new HeldValues(maps.size(), layout.rois());
    }

    private static long mapsThatFit(long bytes, List<Roi> rois) {
        return bytes
                / rois.stream()
                        .mapToLong(roi -> 16 + (long) Float.BYTES * roi.size())
                        .sum();
    }

    /** The first pass, which gives each region's coverage. */
    List<Coverage> cover(Progress progress) {
        List<Coverage> coverages = layout.rois().stream()
                .map(roi -> new Coverage(maps.size(), roi.size()))
                .toList();
        int[] used = maps.used();
        int firstDropped = mostKept < used.length ? used[(int) mostKept] : maps.size();
        maps.forEach(
                "Finding the common voxels",
                progress,
                (row, reader) -> scan(row, reader, row < firstDropped),
                (scanned, row) -> {
                    for (int roi = 0; roi < coverages.size(); roi++) {
                        coverages.get(roi).add(row, scanned.values()[roi]);
                    }
                    if (row < firstDropped) {
                        kept.put(row, scanned.values());
                        keptScales.put(row, Objects.requireNonNull(scanned.scales()));
                    }
                });
        return coverages;
    }

    /** The second pass, which also sums the patterns and stores the values. */
    StudyFeatures measure(
            List<Coverage.Common> common, Weighing weighing, Patterns patterns, RegionValues store, Progress progress) {
        patterns.start(
                IntStream.range(0, common.size())
                        .mapToObj(number -> measured(layout.rois().get(number), common.get(number)))
                        .toList(),
                layout.terrain());
        List<Part> parts = IntStream.range(0, common.size())
                .mapToObj(number ->
                        new Part(layout.rois().get(number), common.get(number), new Patch(patterns.region(number))))
                .toList();
        store.start(maps.size(), patterns.rois());
        StudyFeatures features = new StudyFeatures(maps, false);
        maps.forEachAgain(
                "Measuring",
                progress,
                (row, reader) -> {
                    MapScales scales = keptScales.remove(row);
                    return measure(
                            scales == null ? scan(row, reader, true) : new Scanned(kept.whole(row), scales),
                            parts,
                            weighing);
                },
                (measured, row) -> {
                    features.put(row, measured.traits, layout.voxelVolume(), measured.readings);
                    patterns.add(row, measured.values, measured.weights);
                    store.put(row, measured.values);
                });
        store.finish();
        if (store != kept) {
            kept.close();
        }
        return features;
    }

    /** A map's traits are put off if it will be read again. */
    private Scanned scan(int row, MapReader reader, boolean withTraits) {
        return layout.scan(maps.image(row), reader, withTraits);
    }

    private static Roi measured(Roi roi, Coverage.Common common) {
        int[] voxels =
                IntStream.of(common.positions()).map(n -> roi.voxels()[n]).toArray();
        double share = voxels.length == 0 ? 0 : roi.coverage() * voxels.length / roi.size();
        return new Roi(roi.name(), roi.label(), roi.grid(), voxels, share);
    }

    private static Measured measure(Scanned map, List<Part> parts, Weighing weighing) {
        float[][] all = map.values();
        MapScales scales = Objects.requireNonNull(map.scales());
        Measured measured = new Measured(
                scales.whole(), new ArrayList<>(), new float[parts.size()][0], new double[parts.size()][0]);
        for (int number = 0; number < parts.size(); number++) {
            Part part = parts.get(number);
            int count = Coverage.count(all[number]);
            PatchReading reading = PatchReading.of(part.roi, count);
            measured.readings.add(reading);
            if (count >= part.common.least()) {
                int[] positions = part.common.positions();
                float[] values = positions.length == all[number].length ? all[number] : at(all[number], positions);
                measured.values[number] = values;
                measured.weights[number] = part.patch.measure(values, weighing, scales.in(part.patch), reading);
            } else if (count > 0) {
                reading.lacking(Gap.POORLY_COVERED);
            }
        }
        return measured;
    }

    private static float[] at(float[] all, int[] positions) {
        float[] values = new float[positions.length];
        for (int n = 0; n < values.length; n++) {
            values[n] = all[positions[n]];
        }
        return values;
    }

    /** For the second pass's values: in memory if they fit, and else in a temporary file. */
    RegionValues temporaryValues() {
        return maps.size() <= mostKept ? kept : ValuesFile.temporary();
    }
}
