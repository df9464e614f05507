package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.image.VoxelLookup;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** The one grid on which a study's shared regions are measured, in RAS order, and the way to it from each map. */
final class CommonGrid {
    /** A grid that fewer maps have must not decide how all are measured. */
    private static final double USUAL_SHARE = 0.1;

    private static final int GRIDS_REMEMBERED = 8;

    private final Grid grid;
    private final List<Roi> rois;
    private final Map<Grid, int[][]> lookups = new ConcurrentHashMap<>();

    CommonGrid(Grid grid, RoiSource source) {
        this.grid = grid;
        rois = source.cut(grid);
    }

    Grid grid() {
        return grid;
    }

    List<Roi> rois() {
        return rois;
    }

    /** Each region's values in a map, by nearest neighbour, with NaN outside it. Any thread may ask. */
    float[][] gather(Grid from, float[] data) {
        if (lookups.size() >= GRIDS_REMEMBERED && !lookups.containsKey(from)) {
            lookups.clear();
        }
        int[][] sources = lookups.computeIfAbsent(from, this::lookUp);
        float[][] values = new float[sources.length][];
        for (int roi = 0; roi < sources.length; roi++) {
            int[] voxels = sources[roi];
            float[] found = new float[voxels.length];
            for (int n = 0; n < voxels.length; n++) {
                found[n] = voxels[n] < 0 ? Float.NaN : data[voxels[n]];
            }
            values[roi] = found;
        }
        return values;
    }

    /** About the maps that were measured on a grid that is not theirs. */
    static List<String> warnings(Grid grid, StudyFeatures features) {
        StudyMaps maps = features.maps();
        Map<Grid, Boolean> alike = new HashMap<>();
        List<String> others = new ArrayList<>();
        for (int row : maps.used()) {
            Grid own = features.check(row).orElseThrow().stored().grid();
            if (!alike.computeIfAbsent(own, other -> sharesCentres(grid, other))) {
                others.add(maps.name(row));
            }
        }
        return others.isEmpty()
                ? List.of()
                : List.of(WarningKind.DOUBT.of("Position and shape may not be comparable: " + others.size() + " of "
                        + maps.used().length
                        + " maps have other voxels than the grid that was measured, and were looked up on it by nearest"
                        + " neighbour (" + Warnings.some(others) + "). Bring all maps to one grid in the same way."));
    }

    /** Whether a grid differs at most in its axis order and extent. */
    private static boolean sharesCentres(Grid grid, Grid other) {
        double[] steps = grid.affine().inverse().after(other.toRas().affine()).toArray();
        return IntStream.range(0, steps.length)
                .allMatch(n -> Math.abs(steps[n] - (n % 4 == 3 ? Math.rint(steps[n]) : n % 5 == 0 ? 1 : 0)) < 1e-3);
    }

    private int[][] lookUp(Grid own) {
        VoxelLookup lookup = VoxelLookup.between(grid, own);
        return rois.stream()
                .map(roi -> IntStream.of(roi.voxels())
                        .map(v -> lookup.nearest(grid.i(v), grid.j(v), grid.k(v)))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The coarsest of the usual grids, since repeating voxels would change a map's shape, and of those the widest. */
    static Grid choose(StudyMaps maps) {
        Map<Grid, Integer> uses = new HashMap<>();
        IntStream.of(maps.used())
                .forEach(row -> uses.merge(maps.image(row).grid().toRas(), 1, Integer::sum));
        double usual = Math.min(
                USUAL_SHARE * maps.used().length,
                uses.values().stream().mapToInt(Integer::intValue).max().orElseThrow());
        return uses.entrySet().stream()
                .filter(use -> use.getValue() >= usual)
                .max(Comparator.<Map.Entry<Grid, Integer>>comparingDouble(use -> roundedVolume(use.getKey()))
                        .thenComparingInt(use -> use.getKey().size())
                        .thenComparing(Map.Entry::getValue)
                        .thenComparing(use -> use.getKey().toString()))
                .orElseThrow()
                .getKey();
    }

    /** On a scale of half percents, so that the rounding in headers decides nothing. */
    private static double roundedVolume(Grid of) {
        return Math.rint(200 * Math.log(of.voxelVolume()));
    }
}
