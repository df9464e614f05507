package org.roishape.group.internal.pointwise;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.task.internal.WarningKind;

/**
 * What a test found at each point.
 *
 * @param threshold the value above which points form clusters
 * @param statistic t or F, corrected by its maximum
 * @param mass the mass of each point's cluster, or 0
 * @param tfce null unless it was asked for
 * @param modelWarnings what the fit shows to be doubtful about the model
 */
@SuppressWarnings("ArrayRecordComponent")
public record PointResult(
        Reference reference,
        double threshold,
        double[] effect,
        Correction statistic,
        Correction mass,
        @Nullable Correction tfce,
        List<String> modelWarnings) {
    /** Why no point at all could be tested. */
    public static final String NO_VARIATION =
            "The images do not vary about the model at any point, so there is no t. Check that the rows name different files, and that no covariate is the image itself.";

    /** Counts the points that were not tested. */
    public List<String> warnings() {
        long untested = effect.length - tested();
        return untested == 0
                ? List.of()
                : List.of(
                        WarningKind.LOSS.of(
                                untested
                                        + " points were not tested, because the images do not vary about the model there, or the covariate image cannot be told from the effect."));
    }

    /** The number of points that have a statistic. */
    public long tested() {
        return Arrays.stream(statistic.values())
                .filter(value -> !Double.isNaN(value))
                .count();
    }
}
