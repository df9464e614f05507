package org.roishape.group.internal.pointwise;

import java.util.Arrays;

/** Loops over the first {@code n} places of arrays, each small enough for the compiler to turn it into vector code. */
public final class VectorLoops {
    private VectorLoops() {}

    /** The weighted sum of the first {@code count} rows. */
    public static void combine(float[] sum, float[] weights, float[][] rows, int count, int n) {
        Arrays.fill(sum, 0, n, 0);
        int row = 0;
        for (; row + 4 <= count; row += 4) {
            addFour(sum, weights, rows, row, n);
        }
        for (; row < count; row++) {
            add(sum, weights[row], rows[row], n);
        }
    }

    private static void addFour(float[] sum, float[] weights, float[][] rows, int first, int n) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        float wa = weights[first];
        float wb = weights[first + 1];
        float wc = weights[first + 2];
        float wd = weights[first + 3];
        for (int s = 0; s < n; s++) {
            sum[s] += wa * a[s] + wb * b[s] + wc * c[s] + wd * d[s];
        }
    }

    private static void add(float[] sum, float weight, float[] row, int n) {
        for (int s = 0; s < n; s++) {
            sum[s] += weight * row[s];
        }
    }

    /** Adds the square of {@code weight * row} plus the weighted sum of four rows. */
    static void addSquare(float[] sum, float weight, float[] row, float[] weights, float[][] rows, int first, int n) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        float wa = weights[first];
        float wb = weights[first + 1];
        float wc = weights[first + 2];
        float wd = weights[first + 3];
        for (int s = 0; s < n; s++) {
            float value = weight * row[s] + wa * a[s] + wb * b[s] + wc * c[s] + wd * d[s];
            sum[s] += value * value;
        }
    }

    /** Sets {@code into}, which may be the row, to {@code weight * row} plus the weighted sum of four rows. */
    static void setFive(float[] into, float weight, float[] row, float[] weights, float[][] rows, int first, int n) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        float wa = weights[first];
        float wb = weights[first + 1];
        float wc = weights[first + 2];
        float wd = weights[first + 3];
        for (int s = 0; s < n; s++) {
            into[s] = weight * row[s] + wa * a[s] + wb * b[s] + wc * c[s] + wd * d[s];
        }
    }

    public static void addProduct(float[] sum, float factor, float[] a, float[] b, int n) {
        for (int s = 0; s < n; s++) {
            sum[s] += factor * a[s] * b[s];
        }
    }

    /** Sets each value to {@code factor} over it, with a floor added that keeps it from 0. */
    static void invert(float[] values, float factor, float[] floors, int n) {
        for (int s = 0; s < n; s++) {
            values[s] = factor / (Math.abs(values[s]) + floors[s]);
        }
    }

    static void multiply(float[] into, float[] a, float[] b, int n) {
        for (int s = 0; s < n; s++) {
            into[s] = a[s] * b[s];
        }
    }

    /** Divides by the root of {@code factor} times the variance, with a floor added that keeps it from 0. */
    static void studentise(float[] into, float[] effect, float factor, float[] variance, float floor, int n) {
        for (int s = 0; s < n; s++) {
            into[s] = effect[s] / (float) Math.sqrt(factor * (Math.abs(variance[s]) + floor));
        }
    }
}
