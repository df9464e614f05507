package org.roishape.inference.internal.pattern;

import java.util.Arrays;
import org.roishape.inference.internal.NominalScale;

/**
 * Whether a condition is active in a region: whether its mean is above 0, over the region or at any point. The points are
 * tested together by Simes's rule (1986, Biometrika 73:751), and each of the two ways has half of the error rate.
 */
final class Activity {
    /** One-sided tests at 0.025 are two-sided ones at this level. */
    private static final double ALPHA = 0.05;

    private Activity() {}

    /** @param adjusted the condition's estimator with the leverage undone */
    static boolean isActive(FittedMaps maps, double[] estimator, double[] adjusted) {
        float[] mean = maps.estimate(estimator);
        float[] variance = new float[mean.length];
        float[] score = new float[mean.length];
        double varianceOfMean = 0;
        double squares = 0;
        double fourths = 0;
        for (int block = 0; block < maps.model.blocks(); block++) {
            double weight = 0;
            for (int n = maps.model.starts[block]; n < maps.model.starts[block + 1]; n++) {
                weight += adjusted[n] * adjusted[n];
            }
            if (weight > 1e-24) {
                maps.score(block, adjusted, score);
                Rows.addProduct(variance, score, score);
                varianceOfMean += Math.pow(Rows.mean(score, maps.sizes), 2);
                squares += weight;
                fourths += weight * weight;
            }
        }
        NominalScale scale = new NominalScale(1, 1, squares * squares / fourths - 1);
        double overall = Rows.mean(mean, maps.sizes);
        if (overall > 0 && scale.evidence(overall * overall / varianceOfMean) >= -Math.log(ALPHA)) {
            return true;
        }
        double[] evidence = new double[mean.length];
        for (int v = 0; v < mean.length; v++) {
            evidence[v] = mean[v] > 0 ? scale.evidence((double) mean[v] * mean[v] / variance[v]) : 0;
        }
        double[] strong = Arrays.stream(evidence)
                .filter(each -> each >= -Math.log(ALPHA))
                .sorted()
                .toArray();
        for (int n = 0; n < strong.length; n++) {
            if (strong[n] >= -Math.log(ALPHA * (strong.length - n) / mean.length)) {
                return true;
            }
        }
        return false;
    }
}
