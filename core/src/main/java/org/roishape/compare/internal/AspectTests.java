package org.roishape.compare.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.bootstrap.FeatureTests;
import org.roishape.inference.internal.bootstrap.Measurements;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.EffectContrast;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.inference.internal.design.Fit;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * The tests of amplitude, position and shape, each a family of its own. A family has a test for each region or, if
 * contrasts are given, for each region and contrast, with the contrast changing fastest.
 */
final class AspectTests {
    private final List<RoiFeatures> rois;
    private final List<EffectContrast> contrasts;
    private final Map<Aspect, FeatureTests> families = new EnumMap<>(Aspect.class);
    private final List<Answer> answers;

    /** Adds to a test what is known beside it. */
    @FunctionalInterface
    interface Answering {
        Answer answer(int place, Aspect aspect, FeatureResult result, List<List<Estimate>> effects);
    }

    AspectTests(
            List<RoiFeatures> rois,
            List<EffectContrast> contrasts,
            DesignModel model,
            FeatureTests.Settings settings,
            Answering answering,
            Progress progress) {
        this.rois = rois;
        this.contrasts = contrasts;
        int tests = rois.size() * each();
        int aspects = Aspect.OF_FEATURES.size();
        double[] done = {0, 0.1, 0.3, 0.9};
        for (int n = 0; n < aspects; n++) {
            Aspect aspect = Aspect.OF_FEATURES.get(n);
            families.put(
                    aspect,
                    new FeatureTests(
                            model,
                            tests,
                            test -> measurements(aspect, test),
                            settings,
                            progress.part(done[n], done[n + 1])));
        }
        answers = Parallel.map(tests * aspects, "Estimating effects", progress.part(0.9, 1), n -> {
            Aspect aspect = Aspect.OF_FEATURES.get(n % aspects);
            int test = n / aspects;
            return answering.answer(
                    test / each(), aspect, family(aspect).results().get(test), effects(aspect, test, model));
        });
    }

    FeatureTests family(Aspect aspect) {
        return Objects.requireNonNull(families.get(aspect));
    }

    /** By test, and then by aspect. */
    List<Answer> answers() {
        return answers;
    }

    Answer answer(Aspect aspect, int test) {
        return answers.get(test * Aspect.OF_FEATURES.size() + Aspect.OF_FEATURES.indexOf(aspect));
    }

    /** An invariant that is 0 for some map, as J3 is in a flat region, has no logarithm and is not used. */
    static double[][] logInvariants(RoiFeatures roi) {
        return Feature.INVARIANTS.stream()
                .map(roi::values)
                .filter(values -> Arrays.stream(values).noneMatch(value -> value == 0))
                .map(values -> Arrays.stream(values).map(Math::log).toArray())
                .toArray(double[][]::new);
    }

    private int each() {
        return Math.max(1, contrasts.size());
    }

    private Measurements measurements(Aspect aspect, int test) {
        RoiFeatures roi = rois.get(test / each());
        Measurements all = aspect == Aspect.SHAPE
                ? Measurements.of(logInvariants(roi), roi.values(Feature.PEAK_STRENGTH))
                : Measurements.of(
                        aspect == Aspect.POSITION ? roi.positions() : new double[][] {roi.values(Feature.MEAN)});
        return contrasts.isEmpty() ? all : all.testing(contrasts.get(test % each()));
    }

    /** Shape is tested by its invariants, and position on a surface in its chart, but both are told in plain measures. */
    private List<List<Estimate>> effects(Aspect aspect, int test, DesignModel model) {
        FeatureResult result = family(aspect).results().get(test);
        boolean charted = aspect == Aspect.POSITION
                && rois.get(test / each()).sharedVertices().isPresent();
        if ((aspect != Aspect.SHAPE && !charted) || !result.isTested()) {
            return result.estimates();
        }
        Fit fit = measurements(aspect, test).fit(model);
        return aspect.measures().stream()
                .map(feature -> fit.estimates(rois.get(test / each()).values(feature)))
                .toList();
    }
}
