package org.roishape.compare.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.moments.Invariants;
import org.roishape.moments.internal.MomentTensor;
import org.roishape.moments.internal.RankWeights;
import org.roishape.moments.internal.Ranking;

/** Voxels, laid out in lines so that sums over them are quick. For any thread. */
final class VoxelLines implements Geometry {
    private final Grid grid;
    private final int size;

    /** Where each line of neighbours along the first axis starts among the voxels, and then where the last ends. */
    private final int[] starts;

    /** Each line's first voxel by axis, counted from the patch's first, so that a flat patch has exact zeros. */
    private final int[][] origins;

    private final double[] middle;

    /** Voxel steps in a frame that is turned so that lines run along x: x by i, j, k, then y by j, k, then z by k. */
    private final double[] frame;

    private final Map<RankWeights, double[]> byRank = new ConcurrentHashMap<>();

    /** @param voxels indices on the grid, rising */
    VoxelLines(Grid grid, int[] voxels) {
        this.grid = grid;
        size = voxels.length;
        starts = IntStream.rangeClosed(0, size)
                .filter(n -> n == 0 || n == size || voxels[n] != voxels[n - 1] + 1 || grid.i(voxels[n]) == 0)
                .toArray();
        origins = new int[3][starts.length - 1];
        middle = new double[3];
        for (int line = 0; line < starts.length - 1; line++) {
            int first = voxels[starts[line]];
            int length = starts[line + 1] - starts[line];
            origins[0][line] = grid.i(first) - grid.i(voxels[0]);
            origins[1][line] = grid.j(first) - grid.j(voxels[0]);
            origins[2][line] = grid.k(first) - grid.k(voxels[0]);
            for (int axis = 0; axis < 3; axis++) {
                middle[axis] += (origins[axis][line] + (axis == 0 ? (length - 1) / 2.0 : 0)) * length / size;
            }
        }
        frame = triangular(grid.affine());
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double area() {
        return Double.NaN;
    }

    @Override
    public double mean(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum / size;
    }

    @Override
    public double median(Ranking ranking) {
        return ranking.median();
    }

    @Override
    public double[] weights(RankWeights weighing, Ranking ranking) {
        return RankWeights.of(
                ranking, byRank.computeIfAbsent(weighing, first -> first.byRank(size, grid.voxelVolume())));
    }

    @Override
    public double[] weights(RankWeights weighing, Ranking ranking, int[] places) {
        return weighing.of(ranking, grid.voxelVolume());
    }

    @Override
    public void describe(double[] weights, PatchReading into) {
        double[] lineWeights = new double[starts.length - 1];
        double[] centre = new double[3];
        double total = weighLines(weights, lineWeights, centre);
        for (int axis = 0; axis < 3; axis++) {
            centre[axis] /= total;
        }
        for (int axis = 0; axis < 3; axis++) {
            double offset = 0;
            for (int step = 0; step < 3; step++) {
                offset += grid.affine().get(axis, step) * (centre[step] - middle[step]);
            }
            into.set(Aspect.POSITION.measures().get(axis), offset);
        }
        double length = Math.cbrt(total * grid.voxelVolume());
        Invariants invariants =
                moments(weights, lineWeights, centre, total, length).invariants();
        into.set(invariants, length);
        // A voxel's own extent keeps the ratios finite for a patch that is one voxel thick.
        double[] axes = variances(invariants, Math.pow(total, -2.0 / 3) / 12);

        into.set(Feature.ELONGATION, Math.sqrt(axes[0] / axes[1]));
        into.set(Feature.FLATNESS, Math.sqrt(axes[1] / axes[2]));
    }

    /** Writes each line's weight, sums the weighted places, and returns the whole weight. */
    private double weighLines(double[] weights, double[] lineWeights, double[] centre) {
        double total = 0;
        for (int line = 0; line < lineWeights.length; line++) {
            double weight = 0;
            double along = 0;
            for (int n = starts[line]; n < starts[line + 1]; n++) {
                weight += weights[n];
                along += weights[n] * (n - starts[line]);
            }
            lineWeights[line] = weight;
            total += weight;
            centre[0] += weight * origins[0][line] + along;
            centre[1] += weight * origins[1][line];
            centre[2] += weight * origins[2][line];
        }
        return total;
    }

    private MomentTensor moments(double[] weights, double[] lineWeights, double[] centre, double total, double length) {
        MomentTensor tensor = new MomentTensor();
        double[][] plane = new double[MomentTensor.ORDERS][MomentTensor.ORDERS];
        double[] sums = new double[MomentTensor.ORDERS];
        for (int line = 0; line < lineWeights.length; line++) {
            double k = (origins[2][line] - centre[2]) / length;
            if (lineWeights[line] > 0) {
                double i = (origins[0][line] - centre[0]) / length;
                double j = (origins[1][line] - centre[1]) / length;
                sumLine(weights, line, frame[0] * i + frame[1] * j + frame[2] * k, frame[0] / length, sums);
                addLine(sums, 1 / total, frame[3] * j + frame[4] * k, plane);
            }
            if (line + 1 == lineWeights.length || origins[2][line + 1] != origins[2][line]) {
                tensor.takePlane(plane, frame[5] * k);
            }
        }
        return tensor;
    }

    /** A line's weights times each power of x. */
    private void sumLine(double[] weights, int line, double first, double step, double[] sums) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double x = first;
        for (int n = starts[line], end = starts[line + 1]; n < end; n++, x += step) {
            double term = weights[n];
            s0 += term;
            term *= x;
            s1 += term;
            term *= x;
            s2 += term;
            term *= x;
            s3 += term;
            term *= x;
            s4 += term;
            term *= x;
            s5 += term;
            s6 += term * x;
        }
        sums[0] = s0;
        sums[1] = s1;
        sums[2] = s2;
        sums[3] = s3;
        sums[4] = s4;
        sums[5] = s5;
        sums[6] = s6;
    }

    /** It sums orders above the sixth too, which is quicker than leaving them out. */
    private static void addLine(double[] sums, double scale, double y, double[][] plane) {
        double factor = scale;
        for (double[] powers : plane) {
            powers[0] += sums[0] * factor;
            powers[1] += sums[1] * factor;
            powers[2] += sums[2] * factor;
            powers[3] += sums[3] * factor;
            powers[4] += sums[4] * factor;
            powers[5] += sums[5] * factor;
            powers[6] += sums[6] * factor;
            factor *= y;
        }
    }

    /** The variances along the principal axes, the largest first: the roots of the cubic that J1 to J3 define. */
    private static double[] variances(Invariants of, double added) {
        double mean = of.j1() / 3;
        double reach = Math.sqrt(Math.max(0, mean * mean - of.j2() / 3));
        double cosine = (of.j3() - mean * of.j2() + 2 * mean * mean * mean) / (2 * reach * reach * reach);
        double angle = reach == 0 ? 0 : Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
        return IntStream.range(0, 3)
                .mapToDouble(n -> added + Math.max(0, mean + 2 * reach * Math.cos(angle - n * 2 * Math.PI / 3)))
                .toArray();
    }

    /** The Cholesky factor of the voxel steps' inner products. No invariant can tell it from the affine. */
    private static double[] triangular(Affine affine) {
        double xi = Math.sqrt(product(affine, 0, 0));
        double xj = product(affine, 0, 1) / xi;
        double xk = product(affine, 0, 2) / xi;
        double yj = Math.sqrt(product(affine, 1, 1) - xj * xj);
        double yk = (product(affine, 1, 2) - xj * xk) / yj;
        return new double[] {xi, xj, xk, yj, yk, Math.sqrt(product(affine, 2, 2) - xk * xk - yk * yk)};
    }

    private static double product(Affine affine, int one, int other) {
        return IntStream.range(0, 3)
                .mapToDouble(row -> affine.get(row, one) * affine.get(row, other))
                .sum();
    }
}
