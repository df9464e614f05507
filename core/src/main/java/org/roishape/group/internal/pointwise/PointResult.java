package org.roishape.group.internal.pointwise;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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

    /** The results of one run's strata, if they have the same rows, as that of all their points in turn. */
    public static PointResult joined(List<PointResult> parts) {
        PointResult first = parts.get(0);
        return parts.size() == 1
                ? first
                : new PointResult(
                        first.reference,
                        first.threshold,
                        joined(parts, PointResult::effect),
                        corrections(parts, PointResult::statistic),
                        corrections(parts, PointResult::mass),
                        first.tfce == null ? null : corrections(parts, part -> Objects.requireNonNull(part.tfce)),
                        parts.stream()
                                .flatMap(part -> part.modelWarnings.stream())
                                .distinct()
                                .toList());
    }

    private static Correction corrections(List<PointResult> parts, Function<PointResult, Correction> measure) {
        return new Correction(
                joined(parts, measure.andThen(Correction::values)),
                joined(parts, measure.andThen(Correction::p)),
                measure.apply(parts.get(0)).nullMaxima());
    }

    private static double[] joined(List<PointResult> parts, Function<PointResult, double[]> values) {
        return parts.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
    }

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
