package org.roishape.roi.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.mesh.internal.Vec;

/** Some voxels of a grid. */
final class VoxelRegion implements Region {
    private static final int[][] FACES = {{0, 0, -1}, {0, -1, 0}, {-1, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    private final int[] points;
    private final Grid grid;
    private final int[] voxels;
    private double @Nullable [][] coordinates;

    VoxelRegion(int[] points, Grid grid, int[] voxels) {
        this.points = points;
        this.grid = grid;
        this.voxels = voxels;
    }

    @Override
    public int[] points() {
        return points;
    }

    @Override
    public int[] indices() {
        return voxels;
    }

    @Override
    public boolean isSurface() {
        return false;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public SurfaceMesh mesh() {
        throw new IllegalStateException("Voxels have no mesh");
    }

    @Override
    public double[] sizes() {
        double[] sizes = new double[voxels.length];
        Arrays.fill(sizes, grid.voxelVolume());
        return sizes;
    }

    @Override
    public int[][] neighbours() {
        Map<Integer, Integer> places = places();
        return IntStream.of(voxels)
                .mapToObj(voxel -> Arrays.stream(FACES)
                        .mapToInt(step -> placeAt(voxel, step, places))
                        .filter(place -> place >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public synchronized double[][] coordinates() {
        if (coordinates == null) {
            coordinates = IntStream.range(0, 3)
                    .mapToObj(axis -> IntStream.of(voxels)
                            .mapToDouble(v -> grid.affine().coordinate(axis, grid.i(v), grid.j(v), grid.k(v)))
                            .toArray())
                    .toArray(double[][]::new);
        }
        return coordinates;
    }

    @Override
    public double distance(double[] from, double[] to) {
        return Vec.of(from, 0).minus(Vec.of(to, 0)).length();
    }

    @Override
    public double[] world(double[] position) {
        return position.clone();
    }

    @Override
    public void near(double reach, Surroundings visitor) {
        Affine inverse = grid.affine().inverse();
        int[] most = IntStream.range(0, 3)
                .map(axis -> (int) Math.min(
                        grid.length(axis),
                        reach * Vec.of(inverse.toArray(), 4 * axis).length()))
                .toArray();
        int nx = 2 * most[0] + 1;
        int ny = 2 * most[1] + 1;
        int[][] steps = IntStream.range(0, nx * ny * (2 * most[2] + 1))
                .mapToObj(n -> new int[] {n % nx - most[0], n / nx % ny - most[1], n / (nx * ny) - most[2]})
                .filter(step -> length(step) <= reach)
                .toArray(int[][]::new);
        double[] lengths = Arrays.stream(steps).mapToDouble(this::length).toArray();
        Map<Integer, Integer> all = places();
        int[] places = new int[steps.length];
        float[] millimetres = new float[steps.length];
        for (int place = 0; place < voxels.length; place++) {
            int count = 0;
            for (int n = 0; n < steps.length; n++) {
                places[count] = placeAt(voxels[place], steps[n], all);
                millimetres[count] = (float) lengths[n];
                count += places[count] < 0 ? 0 : 1;
            }
            visitor.visit(place, places, millimetres, count);
        }
    }

    private double length(int[] step) {
        return distance(grid.affine().apply(step[0], step[1], step[2]), grid.world(0));
    }

    private Map<Integer, Integer> places() {
        Map<Integer, Integer> places = new HashMap<>();
        IntStream.range(0, voxels.length).forEach(place -> places.put(voxels[place], place));
        return places;
    }

    private int placeAt(int voxel, int[] step, Map<Integer, Integer> places) {
        int i = grid.i(voxel) + step[0];
        int j = grid.j(voxel) + step[1];
        int k = grid.k(voxel) + step[2];
        return grid.contains(i, j, k) ? places.getOrDefault(grid.index(i, j, k), -1) : -1;
    }
}
