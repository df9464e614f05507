package org.roishape.inference.internal.design;

/**
 * The size of one contrast in one feature, in the feature's units, with its uncorrected 95% interval.
 *
 * @param contrast what it is, such as "control - patient" or "per unit of age"
 * @param degreesOfFreedom the degrees of freedom of the interval
 */
public record Estimate(
        String contrast,
        double value,
        double standardError,
        double degreesOfFreedom,
        double low,
        double high,
        EffectSize standardised) {
    public double t() {
        return value / standardError;
    }
}
