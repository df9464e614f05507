package org.roishape.inference.internal.bootstrap;

import java.util.Arrays;
import org.roishape.inference.internal.design.Vectors;

/**
 * Small matrices of many resamples side by side. Each entry is an array with a lane for each resample, so every loop is
 * long and plain enough for the processor's vector instructions. For one thread.
 */
final class LaneMatrices {
    /** Few enough for all entries to stay in the processor's cache. */
    static final int COUNT = 256;

    private final double[] sum = new double[COUNT];
    private final boolean[] singular = new boolean[COUNT];
    private int used;

    /** Starts on so many resamples. */
    void start(int resamples) {
        used = resamples;
        Arrays.fill(singular, false);
    }

    /** Takes from {@code from} half the sum of some entries, each times its factor. */
    void subtractHalf(double[] from, double[][] entries, int first, double[] factors, int firstFactor, int terms) {
        Arrays.fill(sum, 0);
        for (int k = 0; k < terms; k++) {
            addScaled(sum, entries[first + k], factors[firstFactor + k], used);
        }
        addScaled(from, sum, -0.5, used);
    }

    /** Takes a b + c d from {@code from}. */
    void subtractProducts(double[] from, double[] a, double[] b, double[] c, double[] d) {
        for (int r = 0; r < used; r++) {
            from[r] -= a[r] * b[r] + c[r] * d[r];
        }
    }

    void scale(double[] entry, double factor) {
        for (int r = 0; r < used; r++) {
            entry[r] *= factor;
        }
    }

    /** Gives up the lanes in which a variance is no more than this. */
    void requireAbove(double[] variance, double least) {
        for (int r = 0; r < used; r++) {
            if (variance[r] <= least) {
                singular[r] = true;
            }
        }
    }

    /** {@link Vectors#factor} and {@link Vectors#whiten} in every lane; {@link Scores#UNDEFINED} where it is singular. */
    void whiten(double[][][] matrix, double[][] vector, double[] squares, int at) {
        for (int i = 0; i < matrix.length; i++) {
            double[][] row = matrix[i];
            for (int j = 0; j < i; j++) {
                dot(row, matrix[j], j);
                divideRest(row[j], sum, matrix[j][j], used);
            }
            dot(row, row, i);
            pivot(row[i]);
            dot(row, vector, i);
            divideRest(vector[i], sum, row[i], used);
        }
        dot(vector, vector, vector.length);
        finish(squares, at);
    }

    private void finish(double[] squares, int at) {
        for (int r = 0; r < used; r++) {
            squares[at + r] = singular[r] ? Scores.UNDEFINED : sum[r];
        }
    }

    private void pivot(double[] diagonal) {
        for (int r = 0; r < used; r++) {
            if (!(diagonal[r] - sum[r] > Vectors.SINGULAR * Math.abs(diagonal[r]))) {
                singular[r] = true;
            }
        }
        rootOfRest(diagonal, sum, used);
    }

    private void dot(double[][] a, double[][] b, int length) {
        Arrays.fill(sum, 0);
        for (int k = 0; k < length; k++) {
            addProduct(sum, a[k], b[k], used);
        }
    }

    private static void addScaled(double[] to, double[] values, double factor, int count) {
        for (int r = 0; r < count; r++) {
            to[r] += values[r] * factor;
        }
    }

    private static void addProduct(double[] to, double[] a, double[] b, int count) {
        for (int r = 0; r < count; r++) {
            to[r] += a[r] * b[r];
        }
    }

    private static void divideRest(double[] values, double[] taken, double[] by, int count) {
        for (int r = 0; r < count; r++) {
            values[r] = (values[r] - taken[r]) / by[r];
        }
    }

    private static void rootOfRest(double[] values, double[] taken, int count) {
        for (int r = 0; r < count; r++) {
            values[r] = Math.sqrt(values[r] - taken[r]);
        }
    }
}
