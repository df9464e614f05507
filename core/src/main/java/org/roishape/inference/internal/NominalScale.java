package org.roishape.inference.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Beta;

/**
 * Puts Wald statistics with different degrees of freedom on one scale: minus the logarithm of their nominal p under
 * Hotelling's T² distribution (Hotelling 1931, Ann. Math. Statist. 2:360). The scale only balances the tests of a family,
 * whose null distribution comes from resampling, so it is interpolated in a table.
 */
public final class NominalScale {
    /** The bits of a double below its exponent and the three leading bits of its fraction: eight steps to the octave. */
    private static final int FINE_BITS = 49;

    private static final long FIRST_STEP = Double.doubleToLongBits(0x1p-8) >>> FINE_BITS;
    private static final int STEPS = 8 * 24;
    private static final double LEAST_P = 1e-300;

    /** By the numerator's degrees of freedom and the rounded denominator's, so there are few. */
    private static final Map<List<Integer>, double[]> TABLES = new ConcurrentHashMap<>();

    private final int numerator;
    private final double denominator;
    private final double toF;
    private final double[] table;

    /** @param degreesOfFreedom of the variance of one feature's contrast */
    public NominalScale(int features, int contrasts, double degreesOfFreedom) {
        double usable = degreesOfFreedom >= 1 ? degreesOfFreedom : 1;
        numerator = features * contrasts;
        denominator = Math.max(1, usable - features + 1);
        toF = denominator / usable;
        int rounded = (int) Math.round(16 * Math.log(denominator));
        table = TABLES.computeIfAbsent(
                List.of(numerator, rounded), key -> tabulate(numerator, Math.exp(rounded / 16.0)));
    }

    /** Of a Wald statistic over its degrees of freedom. It rises with the statistic, without bound. */
    public double evidence(double wald) {
        double f = wald * toF;
        if (!(f >= 0x1p-8)) {
            return f > 0 ? table[0] * f * 0x1p8 : 0;
        }
        long bits = Double.doubleToRawLongBits(f);
        int step = (int) Math.min((bits >>> FINE_BITS) - FIRST_STEP, STEPS - 1);
        double steps = (bits - ((FIRST_STEP + step) << FINE_BITS)) * (1.0 / (1L << FINE_BITS));
        return table[step] + steps * (table[step + 1] - table[step]);
    }

    /**
     * How many standard errors an effect in one feature and contrast must be to pass this evidence four times in five. It
     * takes the root of a noncentral chi-square as normal.
     */
    public double detectable(double evidence) {
        if (Double.isNaN(evidence)) {
            return Double.NaN;
        }
        double low = 0;
        double high = 0x1p20;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            if (evidence(middle) < evidence) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double critical = numerator * high * toF;
        double root =
                Math.sqrt(critical) * (1 - 0.25 / denominator) + 0.8416 * Math.sqrt(1 + critical / (2 * denominator));
        return Math.sqrt(Math.max(0, root * root - numerator + 1));
    }

    private static double[] tabulate(int numerator, double denominator) {
        double[] table = new double[STEPS + 1];
        double[] beyond = new double[table.length];
        Arrays.setAll(
                beyond,
                step -> Math.log1p(
                        numerator * Double.longBitsToDouble((FIRST_STEP + step) << FINE_BITS) / denominator));
        for (int step = 0; step < table.length; step++) {
            double p = Beta.regularizedBeta(Math.exp(-beyond[step]), denominator / 2, numerator / 2.0);
            // Where p is too small for a double, its leading factor carries the table on.
            table[step] = p > LEAST_P || step == 0
                    ? -Math.log(p)
                    : table[step - 1] + denominator / 2 * (beyond[step] - beyond[step - 1]);
        }
        return table;
    }
}
