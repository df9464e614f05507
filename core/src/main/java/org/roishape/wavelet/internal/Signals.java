package org.roishape.wavelet.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.task.Seeds;

/** The checks that optimisation has left the ROIs' signals sound. */
final class Signals {
    private static final int LANCZOS_STEPS = 40;

    private Signals() {}

    static double[] mean(int[] voxels, IntFunction<double[]> series) {
        double[] sum = Arrays.stream(voxels)
                .mapToObj(series)
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
        return MathArrays.scale(1.0 / voxels.length, sum);
    }

    /** Pearson's correlation of each two series. */
    static double correlation(double[] one, double[] other) {
        return new PearsonsCorrelation().correlation(one, other);
    }

    /**
     * The share of some centred series' variance that their first principal component holds. Only the largest
     * eigenvalue is needed, which a few Lanczos steps give far sooner than a full decomposition.
     */
    static double firstComponentShare(double[][] series) {
        double total = Arrays.stream(series).mapToDouble(one -> dot(one, one)).sum();
        int length = series[0].length;
        double[] diagonal = new double[LANCZOS_STEPS];
        double[] beside = new double[LANCZOS_STEPS];
        double[] previous = new double[length];
        double[] vector = Seeds.stream(0, 0).doubles(length, -1, 1).toArray();
        MathArrays.scaleInPlace(1 / Math.sqrt(dot(vector, vector)), vector);
        int steps = 0;
        while (steps < LANCZOS_STEPS && (steps == 0 || beside[steps - 1] > 1e-9)) {
            double[] next = MathArrays.scale(steps == 0 ? 0 : -beside[steps - 1], previous);
            for (double[] one : series) {
                addScaled(next, dot(one, vector) / total, one);
            }
            diagonal[steps] = dot(next, vector);
            addScaled(next, -diagonal[steps], vector);
            beside[steps] = Math.sqrt(dot(next, next));
            previous = vector;
            vector = MathArrays.scale(1 / beside[steps], next);
            steps++;
        }
        EigenDecomposition eigen =
                new EigenDecomposition(Arrays.copyOf(diagonal, steps), Arrays.copyOf(beside, steps - 1));
        return Math.min(1, eigen.getRealEigenvalue(0));
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int t = 0; t < one.length; t++) {
            sum += one[t] * other[t];
        }
        return sum;
    }

    static void addScaled(double[] sums, double factor, double[] values) {
        for (int t = 0; t < sums.length; t++) {
            sums[t] += factor * values[t];
        }
    }
}
