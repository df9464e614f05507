package org.roishape.group.internal.pointwise;

import java.util.Arrays;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.Variance;
import org.roishape.inference.internal.design.Vectors;

/**
 * One point's statistic under many sign flips at once, in single precision. One thread uses an instance.
 *
 * <p>A subject's flipped residuals enter the refit only through their products with the model's vectors. So each
 * coefficient is a weighted sum of the signs, and each subject's score is its sign and the coefficients, weighted.
 */
final class Bootstrap {
    /** Residuals have length 1, so a variance this small is an exact fit. */
    private static final float NO_VARIANCE = 1e-12f;

    /** Keeps a pivot that rounding has emptied from overflowing. */
    private static final float LEAST_PIVOT = 1e-8f;

    private final int tested;
    private Fit fit;
    private int terms;

    /** By model vector, then subject: their product with the point's residuals. */
    private float[][] shares = {};

    /** The same for the sandwich vectors. */
    private final float[][] scores;

    /** By tested vector, subject and model vector: what a coefficient takes from a score. */
    private float[][][] refits = {};

    /** By model vector, then resample; padded with zeros to a multiple of four. */
    private float[][] coefficients = {};

    private final float[][] score;
    private final float[][][] covariance;
    private final float[] spare = new float[Signs.MOST];
    private final float[] floors = new float[Signs.MOST];
    private final float[] statistic = new float[Signs.MOST];

    Bootstrap(Fit shared) {
        tested = shared.tested();
        scores = new float[tested][shared.blocks()];
        score = new float[tested][Signs.MOST];
        covariance = new float[tested][][];
        Arrays.setAll(covariance, j -> new float[j + 1][Signs.MOST]);
        fit = shared;
        prepare();
    }

    private void prepare() {
        if (terms != fit.basis().length) {
            terms = fit.basis().length;
            int room = (terms + 3) / 4 * 4;
            shares = new float[terms][fit.blocks()];
            refits = new float[tested][fit.blocks()][room];
            coefficients = new float[room][Signs.MOST];
        }
        for (int j = 0; j < tested; j++) {
            for (int block = 0; block < fit.blocks(); block++) {
                for (int k = 0; k < terms; k++) {
                    refits[j][block][k] = (float) -product(fit.sandwich()[j], fit.basis()[k], block);
                }
            }
        }
    }

    private double product(double[] one, double[] other, int block) {
        return Vectors.dot(one, other, fit.start(block), fit.start(block + 1));
    }

    /** Takes up a point that varies about its model. */
    @SuppressWarnings("ReferenceEquality")
    void load(Fit model, double[] values) {
        if (model != fit) {
            fit = model;
            prepare();
        }
        double[] residuals = fit.nullResiduals(values);
        fit.reweigh(residuals);
        double scale = 1 / Math.sqrt(Vectors.dot(residuals, residuals));
        project(fit.basis(), residuals, scale, shares);
        project(fit.sandwich(), residuals, scale, scores);
    }

    private void project(double[][] vectors, double[] residuals, double scale, float[][] into) {
        for (int k = 0; k < vectors.length; k++) {
            for (int block = 0; block < fit.blocks(); block++) {
                into[k][block] = (float) (scale * product(vectors[k], residuals, block));
            }
        }
    }

    /** The t or F under each of these flips; the next call overwrites them. */
    float[] resample(Signs signs) {
        int n = signs.count;
        for (int k = 0; k < terms; k++) {
            VectorLoops.combine(coefficients[k], shares[k], signs.rows, fit.blocks(), n);
        }
        if (fit.variance() == Variance.EQUAL) {
            leastSquares(n);
        } else if (tested == 1) {
            sandwichT(signs);
        } else {
            sandwichCovariance(signs);
            wald(n);
        }
        return statistic;
    }

    private void leastSquares(int n) {
        Arrays.fill(spare, 0, n, 1);
        for (int k = 0; k < terms; k++) {
            VectorLoops.addProduct(spare, -1, coefficients[k], coefficients[k], n);
        }
        if (tested == 1) {
            VectorLoops.studentise(
                    statistic, coefficients[terms - 1], 1f / fit.degreesOfFreedom(), spare, NO_VARIANCE, n);
            return;
        }
        Arrays.fill(floors, 0, n, NO_VARIANCE);
        VectorLoops.invert(spare, (float) fit.degreesOfFreedom() / tested, floors, n);
        Arrays.fill(statistic, 0, n, 0);
        for (int k = fit.nuisance(); k < terms; k++) {
            VectorLoops.addProduct(statistic, 1, coefficients[k], coefficients[k], n);
        }
        VectorLoops.multiply(statistic, statistic, spare, n);
    }

    private void sandwichT(Signs signs) {
        int n = signs.count;
        int last = (terms - 1) / 4 * 4;
        float[] variance = covariance[0][0];
        Arrays.fill(variance, 0, n, 0);
        for (int block = 0; block < fit.blocks(); block++) {
            if (last == 0) {
                VectorLoops.addSquare(
                        variance, scores[0][block], signs.rows[block], refits[0][block], coefficients, 0, n);
            } else {
                score(0, block, signs, last);
                VectorLoops.addSquare(variance, 1, score[0], refits[0][block], coefficients, last, n);
            }
        }
        VectorLoops.studentise(statistic, coefficients[terms - 1], 1, variance, NO_VARIANCE, n);
    }

    /** A subject's score for one tested vector, as far as the first so many terms make it. */
    private void score(int j, int block, Signs signs, int upTo) {
        VectorLoops.setFive(
                score[j], scores[j][block], signs.rows[block], refits[j][block], coefficients, 0, signs.count);
        for (int k = 4; k < upTo; k += 4) {
            VectorLoops.setFive(score[j], 1, score[j], refits[j][block], coefficients, k, signs.count);
        }
    }

    private void sandwichCovariance(Signs signs) {
        int n = signs.count;
        for (float[][] row : covariance) {
            for (float[] entry : row) {
                Arrays.fill(entry, 0, n, 0);
            }
        }
        for (int block = 0; block < fit.blocks(); block++) {
            for (int j = 0; j < tested; j++) {
                score(j, block, signs, terms);
                for (int k = 0; k <= j; k++) {
                    VectorLoops.addProduct(covariance[j][k], 1, score[j], score[k], n);
                }
            }
        }
    }

    /** Eliminates one tested coefficient after another, in place. */
    private void wald(int n) {
        Arrays.fill(statistic, 0, n, 0);
        Arrays.fill(floors, 0, n, NO_VARIANCE);
        Arrays.fill(spare, 0, n, 1);
        for (int j = 0; j < tested; j++) {
            VectorLoops.addProduct(floors, LEAST_PIVOT, covariance[j][j], spare, n);
        }
        for (int j = 0; j < tested; j++) {
            float[] inverse = covariance[j][j];
            float[] effect = coefficients[fit.nuisance() + j];
            VectorLoops.invert(inverse, 1, floors, n);
            VectorLoops.multiply(spare, effect, inverse, n);
            VectorLoops.addProduct(statistic, 1f / tested, spare, effect, n);
            for (int k = j + 1; k < tested; k++) {
                VectorLoops.multiply(spare, covariance[k][j], inverse, n);
                VectorLoops.addProduct(coefficients[fit.nuisance() + k], -1, spare, effect, n);
                for (int l = j + 1; l <= k; l++) {
                    VectorLoops.addProduct(covariance[k][l], -1, spare, covariance[l][j], n);
                }
            }
        }
    }
}
