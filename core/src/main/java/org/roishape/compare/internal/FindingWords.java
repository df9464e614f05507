package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.roishape.inference.internal.design.EffectSize;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.inference.internal.design.ShortList;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Numbers;

/** A region's result in sentences. Only a position that the pattern confirms, of active conditions, is called a move. */
final class FindingWords {
    private final Finding finding;
    private final List<Finding> pairs;

    /** @param contrasts those of all regions */
    FindingWords(Finding finding, List<Finding> contrasts) {
        this.finding = finding;
        pairs = contrasts.stream()
                .filter(pair -> pair.place() == finding.place() && !pair.found().isEmpty())
                .toList();
    }

    /** For the verdict, of a region that has a finding. */
    String bullet() {
        return finding.roi().name() + ": " + Aspect.titles(finding.found(), ", ") + " (" + finding.contrast() + "). "
                + String.join(" ", found()) + " " + activity();
    }

    /** For the region's own view. */
    List<String> all() {
        List<String> sentences = new ArrayList<>(finding.found().isEmpty() ? List.of(nothing()) : found());
        if (!finding.unconfirmed().isEmpty()) {
            sentences.add("Not confirmed: " + Aspect.titles(finding.unconfirmed(), " and ") + ". " + alongside());
        }
        sentences.add(activity());
        sentences.removeIf(String::isEmpty);
        return sentences;
    }

    /** What else differs where a result is unconfirmed. */
    String alongside() {
        List<String> differing = new ArrayList<>();
        if (finding.p(Aspect.AMPLITUDE).uncorrected() <= Verdict.ALPHA
                || finding.context().peakStrengthP() <= Verdict.ALPHA) {
            differing.add("strength");
        }
        if (finding.context().noiseP() <= Verdict.ALPHA) {
            differing.add("noise");
        }
        return differing.isEmpty()
                ? "No difference in strength or noise shows."
                : "The maps also differ in " + String.join(" and ", differing) + ", which can be the cause.";
    }

    private List<String> found() {
        List<String> sentences = new ArrayList<>();
        for (Aspect aspect : finding.found()) {
            String what =
                    switch (aspect) {
                        case AMPLITUDE -> amplitude();
                        case PATTERN ->
                            "The pattern differs by more than a gain, with a size of "
                                    + interval(finding.pattern().size());
                        case POSITION -> position();
                        case SHAPE -> shape();
                    };
            sentences.add(what + "; corrected " + Verdict.p(finding.p(aspect).corrected()) + ".");
        }
        if (!pairs.isEmpty()) {
            sentences.add("Pairs that differ: "
                    + ShortList.of(pairs.stream()
                                    .sorted(Finding.STRONGEST_FIRST)
                                    .map(pair -> pair.contrast() + " (" + Aspect.titles(pair.found(), ", ") + ")")
                                    .toList())
                            .replaceFirst("\\.?$", "."));
        }
        return sentences;
    }

    private String nothing() {
        Finding.Context context = finding.context();
        return "Nothing is found here after correction."
                + (Double.isNaN(context.detectableDifference())
                        ? ""
                        : " The study could have found a difference of "
                                + Numbers.format(context.detectableDifference(), 2)
                                + " in the mean"
                                + (Double.isNaN(context.detectableShift())
                                        ? "."
                                        : ", or a shift of " + Numbers.format(context.detectableShift(), 2) + " mm."));
    }

    private String activity() {
        List<String> active = finding.pattern().active();
        List<String> inactive = finding.pattern().inactive();
        if (active.isEmpty() || inactive.isEmpty()) {
            return !active.isEmpty()
                    ? "Every condition is active there."
                    : inactive.isEmpty() ? "" : "No condition is active there.";
        }
        return "Active there: " + String.join("; ", active) + ". Not active: " + String.join("; ", inactive) + ".";
    }

    private String amplitude() {
        Estimate mean = finding.answer(Aspect.AMPLITUDE).shown().get(0).estimate();
        return "The mean differs by " + signed(mean.value()) + " (95% interval " + Numbers.format(mean.low(), 2)
                + " to " + Numbers.format(mean.high(), 2) + "), which is d = " + interval(mean.standardised());
    }

    private String position() {
        Answer answer = finding.answer(Aspect.POSITION);
        boolean onSurface = finding.roi().isOnSurface();
        String way = onSurface
                ? Numbers.format(answer.shift(), 2) + " mm along the surface (" + answer.direction() + ")"
                : answer.moves().stream()
                        .map(move -> Numbers.format(Math.abs(move.estimate().value()), 2) + " mm " + Answer.way(move))
                        .collect(Collectors.joining(" and "));
        double apart = finding.pattern().shiftOfMeans();
        return finding.pattern().inactive().isEmpty()
                ? "The centre moves " + way
                        + (Double.isNaN(apart)
                                ? ""
                                : ", and the mean maps' centres lie " + Numbers.format(apart, 2) + " mm apart")
                : "The highest " + (onSurface ? "vertices" : "voxels") + " lie " + way
                        + ", but not every condition has an activation there that could shift";
    }

    /** The test is of all invariants together, so the plain measures only describe it. */
    private String shape() {
        List<String> changes = finding.answer(Aspect.SHAPE).shown().stream()
                .filter(Answer.Effect::isClear)
                .sorted(Comparator.comparingDouble(
                        effect -> -Math.abs(effect.estimate().t())))
                .map(effect -> effect.feature() == Feature.SPREAD
                        ? "spread " + signed(effect.estimate().value()) + " mm"
                        : effect.feature().title() + " "
                                + signed(effect.estimate().value()))
                .toList();
        return changes.isEmpty()
                ? "The shape differs, but spread, elongation, flatness and skew do not show how"
                : "The shape differs: " + String.join(", ", changes);
    }

    private static String interval(EffectSize size) {
        return Numbers.format(size.value(), 2) + " (" + Numbers.format(size.low(), 2) + " to "
                + Numbers.format(size.high(), 2) + ")";
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "") + Numbers.format(value, 2);
    }
}
