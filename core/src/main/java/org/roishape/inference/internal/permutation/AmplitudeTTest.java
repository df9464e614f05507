package org.roishape.inference.internal.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;

/** The conventional test that shape is set beside: a two-sided t-test of one amplitude measure. */
final class AmplitudeTTest {
    private AmplitudeTTest() {}

    /** Welch's test (1947, Biometrika 34:28), or the paired one, on the rows that have the value; NaN if too few. */
    static double p(double[] byRow, TwoGroups.Members rows, boolean paired) {
        double[] a = present(byRow, rows.a(), paired ? rows.b() : rows.a());
        double[] b = present(byRow, rows.b(), paired ? rows.a() : rows.b());
        if (a.length < 2 || b.length < 2) {
            return Double.NaN;
        }
        double[] both = Arrays.copyOf(a, a.length + b.length);
        System.arraycopy(b, 0, both, a.length, b.length);
        if (!Sample.varies(both, paired)) {
            return 1;
        }
        if (paired) {
            Arrays.setAll(a, n -> a[n] - b[n]);
            return twoSided(StatUtils.mean(a), StatUtils.variance(a) / a.length, a.length - 1.0);
        }
        double errorA = StatUtils.variance(a) / a.length;
        double errorB = StatUtils.variance(b) / b.length;
        double error = errorA + errorB;
        double degreesOfFreedom = error * error / (errorA * errorA / (a.length - 1) + errorB * errorB / (b.length - 1));
        return twoSided(StatUtils.mean(a) - StatUtils.mean(b), error, degreesOfFreedom);
    }

    private static double[] present(double[] byRow, int[] rows, int[] partners) {
        return IntStream.range(0, rows.length)
                .filter(n -> Double.isFinite(byRow[rows[n]]) && Double.isFinite(byRow[partners[n]]))
                .mapToDouble(n -> byRow[rows[n]])
                .toArray();
    }

    private static double twoSided(double difference, double squaredError, double degreesOfFreedom) {
        return squaredError > 0
                ? Beta.regularizedBeta(
                        degreesOfFreedom / (degreesOfFreedom + difference * difference / squaredError),
                        degreesOfFreedom / 2,
                        0.5)
                : Double.NaN;
    }
}
