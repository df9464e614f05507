package org.roishape.inference.internal.design;

import java.util.Arrays;

/**
 * Fits the reduced model again, with subjects weighted by their spread. Under least squares, a small and noisy group
 * drags the common mean towards itself, which shifts all other residuals one way. Flipping signs destroys that shift, so
 * small p-values come out too small: with 8 against 22 and twice the spread, 12% of families had a false finding.
 */
final class WeightedNull {
    private static final int ROUNDS = 3;
    /** No subject is taken to have less than this share of the mean variance. */
    private static final double LEAST_VARIANCE = 0.2;

    private WeightedNull() {}

    /**
     * Overwrites the residuals.
     *
     * @param reduced the reduced model, as orthonormal vectors over the observations
     * @param starts each subject's first observation, and then the number of observations
     * @param predictors orthonormal over the subjects: what their variance may depend on
     * @param residuals of the reduced model, by feature and then by observation; no feature's are all zero
     */
    static void refit(double[][] reduced, int[] starts, double[][] predictors, double[][] residuals) {
        for (int round = 0; round < ROUNDS; round++) {
            double[] spread = spread(starts, predictors, residuals);
            double[][] weighted = new double[reduced.length][];
            for (int k = 0; k < weighted.length; k++) {
                weighted[k] = reduced[k].clone();
                removeWeighted(weighted, k, spread, weighted[k]);
                double length = Math.sqrt(Vectors.dot(weighted[k], weighted[k]));
                for (int n = 0; n < spread.length; n++) {
                    weighted[k][n] /= length;
                }
            }
            for (double[] feature : residuals) {
                removeWeighted(weighted, weighted.length, spread, feature);
                for (int n = 0; n < spread.length; n++) {
                    feature[n] *= spread[n];
                }
            }
        }
    }

    /** Divides the values by the spread, and takes from them their part along the first vectors. */
    private static void removeWeighted(double[][] vectors, int count, double[] spread, double[] values) {
        for (int n = 0; n < spread.length; n++) {
            values[n] /= spread[n];
        }
        for (int k = 0; k < count; k++) {
            Vectors.removeAlong(vectors[k], values);
        }
    }

    /** By observation, from a regression of the subjects' mean squares, pooled over the features. */
    private static double[] spread(int[] starts, double[][] predictors, double[][] residuals) {
        double[] squares = new double[starts.length - 1];
        for (double[] feature : residuals) {
            double scale = Vectors.dot(feature, feature) / feature.length * residuals.length;
            for (int block = 0; block < squares.length; block++) {
                int from = starts[block];
                int to = starts[block + 1];
                squares[block] += Vectors.dot(feature, feature, from, to) / (to - from) / scale;
            }
        }
        double[] unexplained = squares.clone();
        for (double[] predictor : predictors) {
            Vectors.removeAlong(predictor, unexplained);
        }
        double[] spread = new double[starts[squares.length]];
        for (int block = 0; block < squares.length; block++) {
            double variance = Math.max(squares[block] - unexplained[block], LEAST_VARIANCE);
            Arrays.fill(spread, starts[block], starts[block + 1], Math.sqrt(variance));
        }
        return spread;
    }
}
