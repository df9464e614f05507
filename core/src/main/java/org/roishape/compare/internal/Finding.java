package org.roishape.compare.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.roishape.inference.internal.design.EffectSize;
import org.roishape.inference.internal.pattern.PatternResult;
import org.roishape.report.internal.Verdict;

/**
 * What is found in one region, of the whole effect or of one of its contrasts.
 *
 * @param answers the tests of the features, each reduced to the one contrast whose sizes are shown
 * @param p of every aspect, as the verdict uses it: position and shape count only as far as the pattern confirms them
 * @param unconfirmed position or shape, where its own corrected test rejects and the pattern's does not
 */
public record Finding(
        Map<Aspect, Answer> answers,
        PatternResult pattern,
        Map<Aspect, Significance> p,
        List<Aspect> unconfirmed,
        Context context) {
    /** The least corrected p first, and then the largest statistic. */
    static final Comparator<Finding> STRONGEST_FIRST = Comparator.<Finding>comparingDouble(
                    row -> row.least(Significance::corrected))
            .thenComparing(row -> -row.found().size())
            .thenComparingDouble(row -> row.least(Significance::uncorrected))
            .thenComparingDouble(row -> row.p(Aspect.PATTERN).isFound()
                    ? -row.pattern.statistic()
                    : -Math.abs(row.answer(Aspect.AMPLITUDE).result().statistic()));

    /** Both are NaN if there was no test. */
    public record Significance(double uncorrected, double corrected) {
        static final Significance NONE = new Significance(Double.NaN, Double.NaN);

        boolean isFound() {
            return corrected <= Verdict.ALPHA;
        }

        /** Of the claim that needs both. */
        Significance and(Significance other) {
            return new Significance(Math.max(uncorrected, other.uncorrected), Math.max(corrected, other.corrected));
        }
    }

    /**
     * What helps to read a region's result; NaN where it does not apply.
     *
     * @param peakStrengthP uncorrected, of the effect on the region's peak strength
     * @param noiseP likewise, on the whole maps' median absolute deviation
     */
    public record Context(double detectableDifference, double detectableShift, double peakStrengthP, double noiseP) {
        static final Context NONE = new Context(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    public Answer answer(Aspect aspect) {
        return Objects.requireNonNull(answers.get(aspect));
    }

    public Significance p(Aspect aspect) {
        return p.getOrDefault(aspect, Significance.NONE);
    }

    public RoiFeatures roi() {
        return answer(Aspect.AMPLITUDE).roi();
    }

    /** The region's place in {@link StudyFeatures#rois}. */
    public int place() {
        return answer(Aspect.AMPLITUDE).place();
    }

    /** The aspects that the verdict announces. */
    public List<Aspect> found() {
        return Arrays.stream(Aspect.values())
                .filter(aspect -> p(aspect).isFound())
                .toList();
    }

    boolean isTested() {
        return answer(Aspect.AMPLITUDE).result().isTested() || pattern.isTested();
    }

    /** What the sizes compare. */
    public String contrast() {
        return answer(Aspect.AMPLITUDE).contrast();
    }

    /** The difference in the region's mean, in standard deviations. */
    public EffectSize standardised() {
        List<Answer.Effect> shown = answer(Aspect.AMPLITUDE).shown();
        return shown.isEmpty() ? EffectSize.NONE : shown.get(0).estimate().standardised();
    }

    private double least(ToDoubleFunction<Significance> which) {
        return p.values().stream()
                .mapToDouble(which)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }
}
