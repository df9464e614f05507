package org.roishape.moments.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;

/**
 * The voxels that make up a shape, about their centre of mass.
 *
 * @param offsets x, y and z of each in turn, in millimetres from the centre
 * @param values their values in the map
 * @param cut the value that all of them exceed
 */
record PointMasses(double[] offsets, double[] masses, double[] values, double cut) {
    /** The fewest points that can span three dimensions. */
    static final int FEWEST = 4;

    /** From a region's voxels and their values, which may have been negated. */
    static PointMasses of(Grid grid, int[] voxels, double[] values, VoxelWeighting settings) {
        if (settings.byRank().isPresent()) {
            return byRank(grid, voxels, values, settings.byRank().get());
        }
        boolean top = settings.topPercent() > 0;
        double cut = top ? topCut(values, settings.topPercent()) : settings.get(MomentOptions.THRESHOLD);
        return above(grid, voxels, values, cut, top ? cut : 0, settings.get(MomentOptions.NORMALISE_WEIGHTS));
    }

    /** The weights stand in for the map, also in the figure. */
    private static PointMasses byRank(Grid grid, int[] voxels, double[] values, RankWeights weighing) {
        int[] present = IntStream.range(0, values.length)
                .filter(n -> !Float.isNaN(Ranking.datum(values[n])))
                .toArray();
        float[] data = new float[present.length];
        for (int n = 0; n < data.length; n++) {
            data[n] = (float) values[present[n]];
        }
        int[] weighed = IntStream.of(present).map(n -> voxels[n]).toArray();
        return above(grid, weighed, weighing.of(new Ranking(data), grid.voxelVolume()), 0, 0, false);
    }

    /** The voxels above a cut, each weighing its excess over a base. */
    private static PointMasses above(
            Grid grid, int[] voxels, double[] values, double cut, double base, boolean normalised) {
        int count = 0;
        for (double value : values) {
            count += value > cut ? 1 : 0;
        }
        double[] offsets = new double[3 * count];
        double[] masses = new double[count];
        double[] chosen = count == values.length ? values : new double[count];
        double[] moment = new double[3];
        double total = 0;
        for (int place = 0, n = 0; n < count; place++) {
            if (values[place] > cut) {
                chosen[n] = values[place];
                masses[n] = chosen[n] - base;
                total += masses[n];
                locate(grid, voxels[place], masses[n], offsets, 3 * n, moment);
                n++;
            }
        }
        double perWeight = grid.voxelVolume() * (normalised ? count / total : 1);
        double[] centre = {moment[0] / total, moment[1] / total, moment[2] / total};
        for (int n = 0; n < count; n++) {
            masses[n] *= perWeight;
            offsets[3 * n] -= centre[0];
            offsets[3 * n + 1] -= centre[1];
            offsets[3 * n + 2] -= centre[2];
        }
        return new PointMasses(offsets, masses, chosen, cut);
    }

    /** Writes a voxel's world position from a place on, and adds it, times its mass, to the first moment. */
    private static void locate(Grid grid, int voxel, double mass, double[] positions, int at, double[] moment) {
        int line = voxel / grid.nx();
        int k = line / grid.ny();
        double i = voxel - line * grid.nx();
        double j = line - k * grid.ny();
        Affine affine = grid.affine();
        for (int axis = 0; axis < 3; axis++) {
            double position = affine.coordinate(axis, i, j, k);
            positions[at + axis] = position;
            moment[axis] += mass * position;
        }
    }

    int size() {
        return masses.length;
    }

    /** The interpolated percentile, lowered in a small region until enough voxels can lie above it. */
    private static double topCut(double[] values, double percent) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length <= FEWEST) {
            return Double.POSITIVE_INFINITY;
        }
        double position = Math.min((sorted.length - 1) * (100 - percent) / 100, sorted.length - 1 - FEWEST);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
