package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.bootstrap.FeatureTests;
import org.roishape.inference.internal.bootstrap.Measurements;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.EffectContrast;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.Untestable;
import org.roishape.task.Progress;
import org.roishape.task.internal.Warnings;

/** Tests a design on a study's features: each aspect as a family over the regions, and what could pass for one. */
public final class StudyTests {
    private final StudyFeatures features;
    private final List<RoiFeatures> rois;
    private final DesignModel model;
    private final FeatureTests.Settings settings;
    private final List<Double> unadjusted;
    private final List<FeatureResult> coverage;
    private final List<FeatureResult> volume;
    private final FeatureResult smoothness;
    private final FeatureResult noise;
    private final AspectTests whole;

    StudyTests(StudyFeatures features, DesignModel model, FeatureTests.Settings settings, Progress progress) {
        this.features = features;
        this.model = model;
        this.settings = settings;
        rois = features.rois();
        unadjusted = FeatureTests.plainP(
                model,
                rois.size(),
                roi -> Measurements.of(AspectTests.logInvariants(rois.get(roi))),
                settings,
                progress.part(0, 0.35));
        boolean own = features.hasOwnRegions();
        coverage = own ? family(roi -> single(roi.values(Feature.COVERAGE)), progress.silent()) : List.of();
        volume = own ? family(roi -> single(features.volumes(roi)), progress.silent()) : List.of();
        smoothness = alone(features.smoothness());
        noise = alone(Arrays.stream(features.deviations()).map(Math::log).toArray());
        whole = new AspectTests(rois, List.of(), model, settings, this::answer, progress.part(0.35, 1));
    }

    /** By region, and then by aspect. */
    public List<Answer> answers() {
        return whole.answers();
    }

    AspectTests whole() {
        return whole;
    }

    /** The same tests of some contrasts, in all regions. */
    AspectTests of(List<EffectContrast> contrasts, Progress progress) {
        return new AspectTests(
                rois,
                contrasts,
                model,
                new FeatureTests.Settings(settings.resamples(), settings.seed(), settings.shrinkage()),
                this::answer,
                progress);
    }

    int regions() {
        return rois.size();
    }

    DesignModel model() {
        return model;
    }

    FeatureTests.Settings settings() {
        return settings;
    }

    /** Flipping every sign changes no statistic, so where all patterns are tried, two reach the observed one. */
    double leastP() {
        SignFlips flips = model.flips(settings.resamples(), settings.seed());
        return (flips.isExact() ? 2.0 : 1.0) / flips.count();
    }

    /** Uncorrected, of the effect on a region's peak strength. */
    double peakStrengthP(int place) {
        return alone(rois.get(place).values(Feature.PEAK_STRENGTH)).p();
    }

    /** Of the effect on the whole maps' median absolute deviation. */
    double noiseP() {
        return noise.p();
    }

    /** The test of the whole maps' smoothness. */
    FeatureResult smoothness() {
        return smoothness;
    }

    /** By region; empty unless rows have regions of their own. */
    List<FeatureResult> coverage() {
        return coverage;
    }

    /** Likewise, of the measured volume. */
    List<FeatureResult> volume() {
        return volume;
    }

    String methods() {
        return FeatureTests.methods(model, settings);
    }

    /** The engine's own, on the shape tests of the regions that have data. Those lack whatever the others lack. */
    List<String> warnings() {
        List<Answer> shapes = answers().stream()
                .filter(answer ->
                        answer.aspect() == Aspect.SHAPE && answer.roi().isCovered())
                .toList();
        return FeatureTests.warnings(
                shapes.stream().map(answer -> answer.roi().name()).toList(),
                shapes.stream().map(Answer::result).toList(),
                model,
                settings);
    }

    /** Whether a control follows the design without any noise, which leaves no statistic but is the clearest case. */
    static boolean isExact(FeatureResult control) {
        return control.untested() == Untestable.Reason.EXACT_FIT;
    }

    private static double controlP(FeatureResult control) {
        return isExact(control) ? 0 : control.p();
    }

    private List<FeatureResult> family(Function<RoiFeatures, Measurements> measurements, Progress progress) {
        return FeatureTests.run(model, rois.size(), roi -> measurements.apply(rois.get(roi)), settings, progress);
    }

    private static Measurements single(double[] values) {
        return Measurements.of(new double[][] {values});
    }

    private FeatureResult alone(double[] values) {
        return FeatureTests.run(model, 1, only -> single(values), settings, Progress.NONE)
                .get(0);
    }

    private Answer answer(int place, Aspect aspect, FeatureResult result, List<List<Estimate>> effects) {
        RoiFeatures roi = rois.get(place);
        Answer.Controls controls = new Answer.Controls(
                aspect == Aspect.SHAPE ? unadjusted.get(place) : Double.NaN,
                aspect == Aspect.SHAPE && result.isTested() ? smoothness.p() : Double.NaN,
                coverage.isEmpty() ? Double.NaN : controlP(coverage.get(place)),
                volume.isEmpty() ? Double.NaN : controlP(volume.get(place)));
        return new Answer(place, roi, aspect, result, effects, controls, note(roi, result));
    }

    private String note(RoiFeatures roi, FeatureResult result) {
        int[] used = features.maps().used();
        if (result.rows() == 0) {
            boolean covered = roi.isCovered();
            List<Gap> gaps = IntStream.of(used)
                    .filter(row -> !covered || Double.isFinite(roi.values(Feature.MEAN)[row]))
                    .mapToObj(roi::gap)
                    .distinct()
                    .toList();
            if (gaps.size() == 1 && gaps.get(0) != Gap.NONE) {
                return "not tested: " + (gaps.get(0) == Gap.NO_DATA ? "no map has data in the ROI" : gaps.get(0).note);
            }
        }
        List<String> notes = new ArrayList<>(result.note().isEmpty() ? List.of() : List.of(result.note()));
        notes.addAll(coverageNotes(features, roi, used));
        return String.join("; ", notes);
    }

    /** For a region's row among the tests. */
    private static List<String> coverageNotes(StudyFeatures features, RoiFeatures roi, int[] used) {
        List<String> names =
                IntStream.of(roi.leftOut(used)).mapToObj(features.maps()::name).toList();
        return names.isEmpty() ? List.of() : List.of("too little of the ROI is covered by " + Warnings.some(names));
    }
}
