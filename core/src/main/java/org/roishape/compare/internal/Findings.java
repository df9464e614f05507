package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roishape.compare.internal.Finding.Significance;
import org.roishape.inference.internal.FamilyWise;
import org.roishape.inference.internal.ResampledTests;
import org.roishape.inference.internal.design.EffectContrast;
import org.roishape.inference.internal.pattern.PatternResult;
import org.roishape.inference.internal.pattern.PatternTests;
import org.roishape.inference.internal.pattern.RegionMaps;
import org.roishape.report.internal.Verdict;
import org.roishape.task.Progress;

/**
 * Decides what is found in each region. Amplitude and pattern are each corrected over the regions, and share the error
 * rate by a weighted Bonferroni rule. Position and shape say how a pattern differs, and so count only where it does: a serial
 * gatekeeping procedure (Westfall and Krishen 2001, J. Statist. Plann. Inference 99:25).
 */
public final class Findings {
    /** The pattern's part of the error rate. Amplitude has the rest, since a small group needs it to show 2 SD. */
    private static final double PATTERN_SHARE = 0.25;

    /** Behind the pattern test, position and shape each have this part of the error rate. */
    private static final double SHARE = 0.5;

    private final StudyTests tests;
    private final double amplitudeShare;
    private final List<Finding> regions = new ArrayList<>();
    private final List<Finding> contrasts = new ArrayList<>();
    private final String patternMethods;
    private final boolean tooManyPairs;

    Findings(StudyTests tests, StudyPatterns voxels, Zeros zeros, Progress progress) {
        IntFunction<RegionMaps> maps = place -> voxels.in(place, zeros);
        this.tests = tests;
        int count = tests.regions();
        boolean hasPairs = tests.model().contrasts().size() > 1;
        List<EffectContrast> pairs = hasPairs ? tests.model().conditions().pairs() : List.of();
        tooManyPairs = hasPairs && pairs.isEmpty();
        double first = pairs.isEmpty() ? 1 : 0.2;
        PatternTests test = new PatternTests(
                tests.model(), tests.settings().resamples(), tests.settings().seed());
        ResampledTests<PatternResult> patterns = test.ofEffect(count, maps, progress.part(0, first));
        boolean withPattern = IntStream.range(0, count)
                .anyMatch(place -> patterns.result(place).isTested());
        amplitudeShare = withPattern ? 1 - PATTERN_SHARE : 1;
        patternMethods = withPattern ? test.methods(zeros == Zeros.DATA) : "";
        for (int place = 0; place < count; place++) {
            regions.add(region(place, patterns));
        }
        if (!pairs.isEmpty()
                && regions.stream().anyMatch(region -> !region.found().isEmpty())) {
            followUp(pairs, test.ofContrasts(count, maps, pairs, progress.part(first, 0.6)), progress.part(0.6, 1));
        }
    }

    /** In the order of {@link StudyFeatures#rois}. */
    public List<Finding> regions() {
        return regions;
    }

    /** After an F: every pair of levels in each region that has a finding. */
    public List<Finding> contrasts() {
        return contrasts;
    }

    /** Whether any region had a pattern test. */
    boolean hasPatterns() {
        return !patternMethods.isEmpty();
    }

    boolean hasTooManyPairs() {
        return tooManyPairs;
    }

    /** The least corrected p that the resamples allow. */
    double leastP() {
        return tests.leastP() / amplitudeShare;
    }

    String methods() {
        return (hasPatterns()
                        ? patternMethods
                                + " Amplitude and pattern were each corrected over the regions by the step-down"
                                + " maximum statistic, and given three quarters and one quarter of the error rate. Position and shape were corrected in the"
                                + " same way with half of it each, and then given the larger of their own p and the pattern's."
                        : "There was no pattern test, so only amplitude could be a finding.")
                + (contrasts.isEmpty()
                        ? ""
                        : " Pairs of levels were tested in the same way, corrected over all pairs and regions, and counted"
                                + " only where the whole effect did.");
    }

    private Finding region(int place, ResampledTests<PatternResult> patterns) {
        AspectTests whole = tests.whole();
        Map<Aspect, Significance> own = own(whole, patterns, place);
        Map<Aspect, Significance> p = confirmed(own);
        List<Aspect> unconfirmed = Aspect.OF_FEATURES.stream()
                .filter(aspect -> aspect.needsPattern() && isFound(own, aspect) && !isFound(p, aspect))
                .toList();
        Aspect leading = isFound(p, Aspect.PATTERN)
                        && whole.answer(Aspect.POSITION, place).result().isTested()
                ? Aspect.POSITION
                : Aspect.AMPLITUDE;
        int contrast = whole.answer(leading, place).clearest();
        Map<Aspect, Answer> answers = new EnumMap<>(Aspect.class);
        Aspect.OF_FEATURES.forEach(
                aspect -> answers.put(aspect, whole.answer(aspect, place).only(contrast)));
        Finding.Context context = new Finding.Context(
                isFound(p, Aspect.AMPLITUDE)
                        ? Double.NaN
                        : whole.family(Aspect.AMPLITUDE).detectable(place, Verdict.ALPHA * amplitudeShare),
                isFound(p, Aspect.POSITION) || !patterns.result(place).isTested()
                        ? Double.NaN
                        : whole.family(Aspect.POSITION).detectable(place, Verdict.ALPHA * SHARE),
                unconfirmed.isEmpty() ? Double.NaN : tests.peakStrengthP(place),
                unconfirmed.isEmpty() ? Double.NaN : tests.noiseP());
        return new Finding(answers, patterns.result(place), p, unconfirmed, context);
    }

    private void followUp(List<EffectContrast> pairs, ResampledTests<PatternResult> patterns, Progress progress) {
        AspectTests ofPairs = tests.of(pairs, progress);
        for (int test = 0; test < patterns.size(); test++) {
            Finding region = regions.get(test / pairs.size());
            if (region.found().isEmpty()) {
                continue;
            }
            Map<Aspect, Significance> own = own(ofPairs, patterns, test);
            for (Aspect gate : List.of(Aspect.AMPLITUDE, Aspect.PATTERN)) {
                own.merge(gate, new Significance(0, region.p(gate).corrected()), Significance::and);
            }
            Map<Aspect, Answer> answers = new EnumMap<>(Aspect.class);
            for (Aspect aspect : Aspect.OF_FEATURES) {
                answers.put(aspect, ofPairs.answer(aspect, test));
            }
            contrasts.add(new Finding(answers, patterns.result(test), confirmed(own), List.of(), Finding.Context.NONE));
        }
    }

    /** Each aspect's p, corrected for its family and for its share of the error rate. */
    private Map<Aspect, Significance> own(AspectTests features, ResampledTests<PatternResult> patterns, int test) {
        Map<Aspect, Significance> own = new EnumMap<>(Aspect.class);
        own.put(
                Aspect.PATTERN,
                shared(patterns.p(test), patterns.familyWiseP(test, FamilyWise.MAX_STATISTIC), PATTERN_SHARE));
        for (Aspect aspect : Aspect.OF_FEATURES) {
            own.put(
                    aspect,
                    shared(
                            features.answer(aspect, test).result().p(),
                            features.family(aspect).maxStatisticP(test),
                            aspect == Aspect.AMPLITUDE ? amplitudeShare : SHARE));
        }
        return own;
    }

    private static Significance shared(double p, double familyWise, double share) {
        return new Significance(p, Math.min(1, familyWise / share));
    }

    private static Map<Aspect, Significance> confirmed(Map<Aspect, Significance> own) {
        Map<Aspect, Significance> confirmed = new EnumMap<>(own);
        Significance pattern = own.getOrDefault(Aspect.PATTERN, Significance.NONE);
        confirmed.replaceAll((aspect, p) -> aspect.needsPattern() ? p.and(pattern) : p);
        return confirmed;
    }

    private static boolean isFound(Map<Aspect, Significance> p, Aspect aspect) {
        return p.getOrDefault(aspect, Significance.NONE).isFound();
    }
}
