package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.PointLayout;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Surfaces;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** A study's shared regions on its {@link CommonPoints}, and the way to them from each map. */
final class CommonGrid {

    private static final int GRIDS_REMEMBERED = 8;

    private final Grid grid;
    private final List<Roi> rois;
    private final @Nullable Terrain terrain;

    /** For surface maps, the points of each region. */
    private final int[][] points;

    private final Map<Grid, int[][]> lookups = new ConcurrentHashMap<>();

    /** The values of one map in each region, and its traits if they were asked for. */
    @SuppressWarnings("ArrayRecordComponent")
    record Scanned(float[][] values, @Nullable MapScales scales) {}

    CommonGrid(Grid grid, RoiSource source) {
        this.grid = grid;
        terrain = null;
        rois = source.cut(grid);
        points = new int[0][];
    }

    CommonGrid(Terrain terrain, RoiSource source) {
        this.terrain = terrain;
        grid = terrain.domain().grid();
        rois = terrain.cut(source);
        points = rois.stream().map(terrain::points).toArray(int[][]::new);
    }

    /** @param place names one of the maps in messages */
    static CommonGrid of(CommonPoints common, Surfaces surfaces, String place, RoiSource source) {
        PointLayout layout = common.layout();
        return layout == null
                ? new CommonGrid(common.grid(), source)
                : new CommonGrid(new Terrain(surfaces.domain(layout, place)), source);
    }

    /** Null for volumes. */
    @Nullable
    Terrain terrain() {
        return terrain;
    }

    double voxelVolume() {
        return terrain == null ? grid.voxelVolume() : terrain.voxelVolume();
    }

    List<Roi> rois() {
        return rois;
    }

    /** Reads a map, and finds each region's values by nearest neighbour, with NaN outside it. Any thread may ask. */
    Scanned scan(ImageInput image, MapReader reader, boolean withScales) {
        float[] data = reader.read(image);
        if (terrain != null) {
            float[] placed = terrain.place(image, data);
            return new Scanned(gather(points, placed), withScales ? terrain.scales(placed, rois, reader) : null);
        }
        Grid from = image.grid();
        if (lookups.size() >= GRIDS_REMEMBERED && !lookups.containsKey(from)) {
            lookups.clear();
        }
        return new Scanned(
                gather(lookups.computeIfAbsent(from, this::lookUp), data), withScales ? reader.scales(from) : null);
    }

    private static float[][] gather(int[][] sources, float[] data) {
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
}
