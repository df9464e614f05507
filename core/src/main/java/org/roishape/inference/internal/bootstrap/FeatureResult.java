package org.roishape.inference.internal.bootstrap;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.inference.internal.NominalScale;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.inference.internal.design.Untestable;

/**
 * The test of one ROI. If there was none, its numbers are NaN, its lists are empty and the note says why.
 *
 * @param rows how many rows were used or, without a test, were complete
 * @param leftOut the rows that the design could have used but this ROI did not
 * @param statistic a signed t if {@code isT}, else an F: the Wald statistic over its degrees of freedom
 * @param resamples how many were tried, 0 if there was no test
 * @param exact whether those were all that exist
 * @param estimates by feature, then by contrast
 * @param weights each feature's weight in the direction that shows the effect best; 0 if it was constant
 * @param cautions what makes this p less sure
 * @param untested why there was no test, or null; decisions go by this and the cautions, never by the note
 */
public record FeatureResult(
        int subjects,
        int rows,
        int leftOut,
        double statistic,
        boolean isT,
        double p,
        double familyWiseP,
        double falseDiscoveryP,
        int resamples,
        boolean exact,
        List<List<Estimate>> estimates,
        List<Double> weights,
        List<Caution> cautions,
        Untestable.@Nullable Reason untested,
        String note) {
    /** A reason to doubt a test that was made. */
    public enum Caution {
        /** The ROI has fewer subjects than the error rate is known to hold for. */
        FEW_SUBJECTS,
        /** The levels of the effect differ much in how many of their rows are missing. */
        UNEVENLY_MISSING
    }

    public boolean isTested() {
        return resamples > 0;
    }

    /** Of a test that was made. */
    NominalScale scale() {
        List<Estimate> contrasts = estimates.get(0);
        return new NominalScale(
                estimates.size(),
                contrasts.size(),
                contrasts.stream()
                        .mapToDouble(Estimate::degreesOfFreedom)
                        .average()
                        .orElseThrow());
    }

    static FeatureResult untested(int subjects, int rows, int leftOut, Untestable cause) {
        double none = Double.NaN;
        return new FeatureResult(
                subjects,
                rows,
                leftOut,
                none,
                false,
                none,
                none,
                none,
                0,
                false,
                List.of(),
                List.of(),
                List.of(),
                cause.reason(),
                "not tested: " + cause.getMessage());
    }

    FeatureResult corrected(double familyWise, double falseDiscovery) {
        return new FeatureResult(
                subjects,
                rows,
                leftOut,
                statistic,
                isT,
                p,
                familyWise,
                falseDiscovery,
                resamples,
                exact,
                estimates,
                weights,
                cautions,
                untested,
                note);
    }
}
