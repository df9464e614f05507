package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small linear algebra on plain arrays, much of which must run in place inside resampling loops. */
public final class Vectors {
    /** A pivot below this share of its diagonal entry is rounding. */
    public static final double SINGULAR = 1e-11;

    /** A vector of which a smaller share is new repeats the others. */
    static final double NEW_SHARE = 1e-7;

    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    public static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int n = from; n < to; n++) {
            sum += a[n] * b[n];
        }
        return sum;
    }

    /** Whether every vector is finite at an index. */
    public static boolean areFinite(double[][] vectors, int index) {
        for (double[] vector : vectors) {
            if (!Double.isFinite(vector[index])) {
                return false;
            }
        }
        return true;
    }

    /** Takes from the values their part along a vector of length 1. */
    public static void removeAlong(double[] unit, double[] values) {
        double share = dot(unit, values);
        for (int n = 0; n < values.length; n++) {
            values[n] -= share * unit[n];
        }
    }

    /** As far as the first vector goes. */
    public static void addScaled(double[] to, double[] values, double factor) {
        for (int n = 0; n < to.length; n++) {
            to[n] += values[n] * factor;
        }
    }

    public static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        addScaled(scaled, values, factor);
        return scaled;
    }

    /** The sum of some vectors, each times its weight. */
    public static double[] combine(double[] weights, double[][] vectors) {
        double[] sum = new double[vectors[0].length];
        for (int k = 0; k < weights.length; k++) {
            addScaled(sum, vectors[k], weights[k]);
        }
        return sum;
    }

    /** One such sum for each set of weights. */
    public static double[][] combine(double[][] weights, double[][] vectors) {
        return Arrays.stream(weights).map(each -> combine(each, vectors)).toArray(double[][]::new);
    }

    /** The product of a vector with each row. */
    public static double[] times(double[][] rows, double[] vector) {
        double[] products = new double[rows.length];
        Arrays.setAll(products, k -> dot(rows[k], vector));
        return products;
    }

    /** Gram and Schmidt's basis, which passes over a vector that repeats those before it. */
    public static double[][] orthonormal(List<double[]> vectors) {
        List<double[]> basis = new ArrayList<>();
        vectors.forEach(vector -> extend(basis, vector));
        return basis.toArray(double[][]::new);
    }

    /** The vectors that do not repeat those before them. */
    public static List<double[]> independent(List<double[]> vectors) {
        List<double[]> basis = new ArrayList<>();
        List<double[]> kept = new ArrayList<>();
        for (double[] vector : vectors) {
            if (extend(basis, vector)) {
                kept.add(vector);
            }
        }
        return kept;
    }

    /** An orthonormal basis of all that is at right angles to a unit vector: a Householder reflection's other rows. */
    public static double[][] complement(double[] unit) {
        double[] mirror = unit.clone();
        mirror[0] += Math.copySign(1, unit[0]);
        double[][] others = new double[unit.length - 1][];
        for (int k = 1; k < unit.length; k++) {
            others[k - 1] = scaled(mirror, -mirror[k] / Math.abs(mirror[0]));
            others[k - 1][k] += 1;
        }
        return others;
    }

    private static boolean extend(List<double[]> basis, double[] vector) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(unit -> removeAlong(unit, rest));
        }
        double length = Math.sqrt(dot(rest, rest));
        return length > NEW_SHARE * Math.sqrt(dot(vector, vector)) && basis.add(scaled(rest, 1 / length));
    }

    /** Overwrites the lower triangle of a symmetric matrix with its Cholesky factor; false if it is singular. */
    public static boolean factor(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - dot(row, matrix[j], 0, j)) / matrix[j][j];
            }
            double pivot = row[i] - dot(row, row, 0, i);
            if (!(pivot > SINGULAR * Math.abs(row[i]))) {
                return false;
            }
            row[i] = Math.sqrt(pivot);
        }
        return true;
    }

    /** Overwrites a vector with its whitened form under a Cholesky factor, and returns that one's squared length. */
    public static double whiten(double[][] factor, double[] vector) {
        double squares = 0;
        for (int i = 0; i < factor.length; i++) {
            vector[i] = (vector[i] - dot(factor[i], vector, 0, i)) / factor[i][i];
            squares += vector[i] * vector[i];
        }
        return squares;
    }
}
