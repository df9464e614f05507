package org.roishape.inference.internal.design;

/** An effect in standard deviations, with its uncorrected 95% interval. */
public record EffectSize(double value, double low, double high) {
    public static final EffectSize NONE = new EffectSize(Double.NaN, Double.NaN, Double.NaN);

    /** The 97.5th percentile of the normal distribution. */
    public static final double Z = 1.959964;

    /**
     * Cohen's d. Its interval adds the uncertainty of the deviation to that of the estimate (Hedges and Olkin 1985,
     * Statistical Methods for Meta-Analysis).
     *
     * @param reach half the width of the estimate's interval
     */
    static EffectSize of(double estimate, double reach, double deviation, int degreesOfFreedom) {
        double d = estimate / deviation;
        double both = Math.hypot(reach / deviation, Z * d / Math.sqrt(2.0 * degreesOfFreedom));
        return Double.isFinite(both) ? new EffectSize(d, d - both, d + both) : NONE;
    }
}
