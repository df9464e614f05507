package org.roishape.inference.internal.bootstrap;

import java.util.Arrays;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.Vectors;

/**
 * The Wald statistic with a sandwich covariance, for any signs without a refit. A block's score under sign s and
 * coefficients b is s a - C b, where a and C are the products of the sandwich vectors with its residuals and with the
 * basis. The sum of the scores' outer products therefore needs only two signed sums: b, and that of a times C. An entry
 * of a is a tested vector and a feature, and one of C a tested vector and a basis vector. For one thread.
 */
final class SandwichWald implements FlippedSums.Summands {
    private final Fit fit;
    private final double[][] residuals;
    private final double shrinkage;
    private final PooledWald coefficients;
    private final int width;
    private final int size;
    private final double[] a;
    private final double[] c;
    private final double[][] sumOfAa;
    private final double[][] sumOfCc;
    private final LaneMatrices lanes = new LaneMatrices();
    private final double[][] sums;
    private final double[][][] covariance;
    private final double[][] effect;

    /** @param residuals of the reduced model, by feature and then by observation */
    SandwichWald(Fit fit, double[][] residuals, double shrinkage) {
        this.fit = fit;
        this.residuals = residuals;
        this.shrinkage = shrinkage;
        coefficients = new PooledWald(fit, residuals, shrinkage);
        width = residuals.length;
        size = fit.basis().length;
        a = new double[fit.tested() * width];
        c = new double[fit.tested() * size];
        sumOfAa = new double[a.length][a.length];
        sumOfCc = new double[c.length][c.length];
        sums = new double[length()][LaneMatrices.COUNT];
        covariance = new double[a.length][][];
        Arrays.setAll(covariance, i -> new double[i + 1][LaneMatrices.COUNT]);
        effect = new double[a.length][];
        Arrays.setAll(effect, i -> sums[i % width * size + fit.nuisance() + i / width]);
        for (int block = 0; block < fit.blocks(); block++) {
            load(block);
            addOuterProduct(a, sumOfAa);
            addOuterProduct(c, sumOfCc);
        }
    }

    @Override
    public int length() {
        return width * size + a.length * c.length;
    }

    @Override
    public void write(int block, double[] into) {
        coefficients.write(block, into);
        load(block);
        int at = width * size;
        for (double left : a) {
            for (double right : c) {
                into[at++] = left * right;
            }
        }
    }

    @Override
    public double score(double[] only) {
        double[] score = new double[1];
        score(new double[][] {only}, score, 0);
        return score[0];
    }

    @Override
    public void score(double[][] byResample, double[] into, int at) {
        lanes.start(byResample.length);
        for (int n = 0; n < sums.length; n++) {
            gather(byResample, n, sums[n]);
        }
        takeHalfOfSquare();
        for (int i = 0; i < a.length; i++) {
            for (int m = 0; m <= i; m++) {
                sumProducts(i, m, covariance[i][m]);
            }
            lanes.requireAbove(covariance[i][i], Scores.ROUNDING * sumOfAa[i][i]);
        }
        lanes.whiten(covariance, effect, into, at);
    }

    private static void gather(double[][] byResample, int sum, double[] into) {
        for (int r = 0; r < byResample.length; r++) {
            into[r] = byResample[r][sum];
        }
    }

    private void sumProducts(int i, int m, double[] entry) {
        int f = i % width;
        int g = m % width;
        int one = width * size + i * c.length + m / width * size;
        int other = width * size + m * c.length + i / width * size;
        Arrays.fill(entry, sumOfAa[i][m]);
        for (int l = 0; l < size; l++) {
            lanes.subtractProducts(entry, sums[one + l], sums[g * size + l], sums[other + l], sums[f * size + l]);
        }
        // Only the features' correlations shrink, so the coding of the levels does not matter.
        if (f != g) {
            lanes.scale(entry, 1 - shrinkage);
        }
    }

    /** Folds half of the term that is quadratic in b into the sum of a times C, which then enters twice. */
    private void takeHalfOfSquare() {
        int at = width * size;
        for (int j = 0; j < fit.tested(); j++) {
            for (int f = 0; f < width; f++) {
                for (double[] products : sumOfCc) {
                    lanes.subtractHalf(sums[at++], sums, f * size, products, j * size, size);
                }
            }
        }
    }

    private void load(int block) {
        int from = fit.start(block);
        int to = fit.start(block + 1);
        for (int j = 0; j < fit.tested(); j++) {
            for (int f = 0; f < width; f++) {
                a[j * width + f] = Vectors.dot(fit.sandwich()[j], residuals[f], from, to);
            }
            for (int k = 0; k < size; k++) {
                c[j * size + k] = Vectors.dot(fit.sandwich()[j], fit.basis()[k], from, to);
            }
        }
    }

    private static void addOuterProduct(double[] vector, double[][] sum) {
        for (int i = 0; i < vector.length; i++) {
            for (int m = 0; m < vector.length; m++) {
                sum[i][m] += vector[i] * vector[m];
            }
        }
    }
}
