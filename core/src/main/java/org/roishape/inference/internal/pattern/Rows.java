package org.roishape.inference.internal.pattern;

import java.util.Arrays;

/** Arithmetic on rows of single precision, in loops that are plain enough for the processor's vector instructions. */
final class Rows {
    /** The points that are turned at a time, so that they stay in the processor's cache. */
    private static final int TILE = 64;

    /** Loops whose length is a multiple of this leave nothing to do one by one. */
    private static final int LANES = 16;

    private Rows() {}

    /** The sum of some rows, each times its weight. */
    static float[] combine(double[] weights, float[][] rows) {
        float[] sum = new float[rows[0].length];
        addCombined(sum, weights, rows, 0, rows.length);
        return sum;
    }

    static void addCombined(float[] to, double[] weights, float[][] rows, int from, int end) {
        for (int n = from; n < end; n++) {
            if (weights[n] != 0) {
                addScaled(to, rows[n], (float) weights[n]);
            }
        }
    }

    static void addScaled(float[] to, float[] row, float factor) {
        for (int v = 0; v < to.length; v++) {
            to[v] += row[v] * factor;
        }
    }

    static void addProduct(float[] to, float[] a, float[] b) {
        for (int v = 0; v < to.length; v++) {
            to[v] += a[v] * b[v];
        }
    }

    /** Adds four rows, each times its factor, as far as {@code end}. */
    static void addFour(float[] to, int end, float[] a, float[] b, float[] c, float[] d, float[] factors, int at) {
        float fa = factors[at];
        float fb = factors[at + 1];
        float fc = factors[at + 2];
        float fd = factors[at + 3];
        for (int v = 0; v < end; v++) {
            to[v] += a[v] * fa + b[v] * fb + (c[v] * fc + d[v] * fd);
        }
    }

    static void multiply(float[] row, float[] by) {
        for (int v = 0; v < row.length; v++) {
            row[v] *= by[v];
        }
    }

    static void rescale(float[] row, float shift, float factor) {
        for (int v = 0; v < row.length; v++) {
            row[v] = (row[v] + shift) * factor;
        }
    }

    static double mean(float[] row) {
        double even = 0;
        double odd = row.length % 2 == 0 ? 0 : row[row.length - 1];
        for (int v = 1; v < row.length; v += 2) {
            even += row[v - 1];
            odd += row[v];
        }
        return (even + odd) / row.length;
    }

    /** With each point counted by its size, as {@link RegionMaps} has them. */
    static double mean(float[] row, float[] sizes) {
        return sizes.length == 0 ? mean(row) : dot(row, sizes) / row.length;
    }

    static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int v = 0; v < a.length; v++) {
            sum += (double) a[v] * b[v];
        }
        return sum;
    }

    static double[] widened(float[] row) {
        double[] wide = new double[row.length];
        Arrays.setAll(wide, v -> row[v]);
        return wide;
    }

    static int padded(int length) {
        return (length + LANES - 1) / LANES * LANES;
    }

    /** The product of every two rows. */
    static double[][] gram(float[][] rows) {
        int count = rows.length;
        float[][] tile = new float[TILE][padded(count)];
        float[][] sums = new float[count][padded(count)];
        float[] factors = new float[TILE];
        for (int first = 0; first < rows[0].length; first += TILE) {
            int size = Math.min(TILE, rows[0].length - first);
            for (int v = size; v < TILE; v++) {
                Arrays.fill(tile[v], 0);
            }
            for (int n = 0; n < count; n++) {
                scatter(rows[n], first, size, tile, n);
            }
            for (int n = 0; n < count; n++) {
                System.arraycopy(rows[n], first, factors, 0, size);
                addTile(sums[n], padded(n + 1), tile, size, factors);
            }
        }
        double[][] gram = new double[count][count];
        for (int n = 0; n < count; n++) {
            for (int m = 0; m <= n; m++) {
                gram[n][m] = sums[n][m];
                gram[m][n] = sums[n][m];
            }
        }
        return gram;
    }

    /** Writes a part of a row into one lane of as many arrays. */
    static void scatter(float[] row, int first, int size, float[][] byPoint, int lane) {
        for (int v = 0; v < size; v++) {
            byPoint[v][lane] = row[first + v];
        }
    }

    private static void addTile(float[] sums, int end, float[][] tile, int size, float[] factors) {
        for (int v = 0; v < size; v += 4) {
            addFour(sums, end, tile[v], tile[v + 1], tile[v + 2], tile[v + 3], factors, v);
        }
    }
}
