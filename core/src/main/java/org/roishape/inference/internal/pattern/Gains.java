package org.roishape.inference.internal.pattern;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.roishape.inference.internal.design.Vectors;

/**
 * The gains, none of them negative, under which one pattern explains the conditions' patterns best. The misfit is measured
 * against its own noise, as in a regression with errors in all variables (Fuller 1987, Measurement Error Models). Otherwise
 * the noise of a small group could pass for the one pattern, and the real pattern of a large group for a difference.
 *
 * <p>Vectors are in the coordinates of a space: orthonormal vectors over the conditions, their mean first.
 */
final class Gains {
    /** This share of the mean noise is added in every direction, since a condition may have none. */
    private static final double RIDGE = 1e-4;

    private static final int MOST_SWEEPS = 100;
    private static final double SETTLED = 1e-10;

    /** The rows turn coordinates into ones whose noise is white. */
    private final double[][] whitening;

    /** In those white coordinates. */
    private final double[][] products;

    /** A unit vector. */
    final double[] gains;

    /** The contrasts that are 0 under these gains, with equal and uncorrelated noise. */
    final double[][] contrasts;

    /**
     * @param patterns the unbiased products of the patterns along the space's vectors
     * @param noise the products of their noise, which is not 0 throughout
     */
    Gains(double[][] space, double[][] patterns, double[][] noise) {
        int size = space.length;
        double mean = IntStream.range(0, size).mapToDouble(n -> noise[n][n]).sum() / size;
        EigenDecomposition axes = axes(noise, mean);
        whitening = new double[size][];
        double[][] colouring = new double[size][];
        for (int n = 0; n < size; n++) {
            double deviation = Math.sqrt(Math.max(0, axes.getRealEigenvalue(n)) + RIDGE);
            whitening[n] = Vectors.scaled(axes.getEigenvector(n).toArray(), 1 / deviation);
            colouring[n] = Vectors.scaled(axes.getEigenvector(n).toArray(), deviation);
        }
        products = Arrays.stream(whitening)
                .map(row -> Vectors.scaled(Vectors.times(whitening, Vectors.times(patterns, row)), 1 / mean))
                .toArray(double[][]::new);
        double[] best = axes(products, 1).getEigenvector(0).toArray();
        double[] byCondition = Vectors.combine(Vectors.combine(best, colouring), space);
        if (Arrays.stream(byCondition).anyMatch(gain -> gain < 0)
                && Arrays.stream(byCondition).anyMatch(gain -> gain > 0)) {
            best = bestOfOneSign(space);
        }
        gains = unit(Vectors.combine(best, colouring));
        contrasts = Vectors.combine(Vectors.complement(best), whitening);
    }

    private static EigenDecomposition axes(double[][] symmetric, double unit) {
        Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(symmetric);
        return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5 / unit));
    }

    /** Climbs from each condition alone, changing one condition's gain at a time. */
    private double[] bestOfOneSign(double[][] space) {
        double[][] rays = IntStream.range(0, space[0].length)
                .filter(condition -> space[0][condition] != 0)
                .mapToObj(condition -> Arrays.stream(space)
                        .mapToDouble(vector -> vector[condition])
                        .toArray())
                .map(ray -> unit(Vectors.times(whitening, ray)))
                .toArray(double[][]::new);
        double[] best = rays[0];
        for (int start = 0; start < rays.length; start++) {
            double[] shares = new double[rays.length];
            shares[start] = 1;
            double[] point = rays[start].clone();
            double before = Double.NEGATIVE_INFINITY;
            for (int sweep = 0; sweep < MOST_SWEEPS && explained(point) > before + SETTLED; sweep++) {
                before = explained(point);
                for (int ray = 0; ray < rays.length; ray++) {
                    double step = bestStep(point, rays[ray], -shares[ray]);
                    shares[ray] += step;
                    Vectors.addScaled(point, rays[ray], step);
                }
            }
            best = explained(point) > explained(best) ? point : best;
        }
        return unit(best);
    }

    /** Along a line, what is explained is a ratio of two quadratics, whose turning points solve a third. */
    private double bestStep(double[] point, double[] ray, double least) {
        double[] along = Vectors.times(products, ray);
        double a = Vectors.dot(point, Vectors.times(products, point));
        double b = Vectors.dot(point, along);
        double c = Vectors.dot(ray, along);
        double d = Vectors.dot(point, point);
        double e = Vectors.dot(point, ray);
        if (d - e * e < SETTLED * d) {
            return 0;
        }
        double root = Math.sqrt(Math.pow(c * d - a, 2) - 4 * (c * e - b) * (b * d - a * e));
        double best = 0;
        double most = a / d;
        for (double step :
                new double[] {least, (a - c * d + root) / (2 * (c * e - b)), (a - c * d - root) / (2 * (c * e - b))}) {
            double value = (a + step * (2 * b + step * c)) / (d + step * (2 * e + step));
            if (step >= least && value > most) {
                best = step;
                most = value;
            }
        }
        return best;
    }

    private double explained(double[] point) {
        return Vectors.dot(point, Vectors.times(products, point)) / Vectors.dot(point, point);
    }

    private static double[] unit(double[] vector) {
        return Vectors.scaled(vector, 1 / Math.sqrt(Vectors.dot(vector, vector)));
    }
}
