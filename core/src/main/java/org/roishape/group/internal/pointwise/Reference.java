package org.roishape.group.internal.pointwise;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.Variance;

/**
 * The distribution from which uncorrected p-values and the cluster-forming threshold are taken: Student's t for one
 * term, and F for several. Corrected p-values do not rest on it.
 *
 * @param tail never {@link Alternative#AUTO}, and positive for F
 * @param terms how many terms are tested together
 * @param degreesOfFreedom the degrees of freedom of the error
 * @param scale what F must be multiplied by to follow the distribution
 */
public record Reference(Alternative tail, int terms, double degreesOfFreedom, double scale) {
    private static final double ACCURACY = 1e-12;

    /** A sandwich covariance is estimated like that of Hotelling's T², with the contrasts' degrees of freedom. */
    static Reference of(Fit fit, Alternative tail) {
        if (fit.variance() == Variance.EQUAL) {
            return new Reference(tail, fit.tested(), fit.degreesOfFreedom(), 1);
        }
        double ofVariance = Math.max(
                fit.tested(),
                IntStream.range(0, fit.tested())
                        .mapToDouble(fit::degreesOfFreedom)
                        .average()
                        .orElseThrow());
        double degreesOfFreedom = ofVariance - fit.tested() + 1;
        return new Reference(tail, fit.tested(), degreesOfFreedom, degreesOfFreedom / ofVariance);
    }

    public boolean isF() {
        return terms > 1;
    }

    /** "t" or "F". */
    public String letter() {
        return isF() ? "F" : "t";
    }

    /** How far into the tail a statistic lies that has this uncorrected p. */
    public double threshold(double p) {
        return isF()
                ? 1 / scale / reciprocal().inverseCumulativeProbability(p)
                : -student().inverseCumulativeProbability(p / tail.sides());
    }

    /** The uncorrected p of a statistic. */
    public double p(double statistic) {
        return isF()
                ? reciprocal().cumulativeProbability(1 / scale / statistic)
                : tail.sides() * student().cumulativeProbability(-tail.extremity(statistic));
    }

    private TDistribution student() {
        return new TDistribution(null, degreesOfFreedom, ACCURACY);
    }

    /** The lower tail of 1/F keeps the digits that the upper tail of F would lose. */
    private FDistribution reciprocal() {
        return new FDistribution(null, degreesOfFreedom, terms, ACCURACY * ACCURACY);
    }
}
