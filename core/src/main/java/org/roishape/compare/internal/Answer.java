package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.design.EffectSize;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.mesh.internal.Vec;
import org.roishape.table.Columns;

/**
 * The test of one aspect in one region.
 *
 * @param place the region's place in {@link StudyFeatures#rois}
 * @param effects by the aspect's {@link Aspect#measures}, then by contrast; empty if there was no test
 */
public record Answer(
        int place,
        RoiFeatures roi,
        Aspect aspect,
        FeatureResult result,
        List<List<Estimate>> effects,
        Controls controls,
        String note) {
    static final Columns<Answer> DIFFERENCE = Columns.<Answer>of()
            .number("difference", "In the ROI's mean, in the maps' units", row -> row.size(Feature.MEAN))
            .number("difference_low", "The lower end of its uncorrected 95% interval", row -> row.end(false))
            .number("difference_high", "The upper end", row -> row.end(true));

    static final Columns<Answer> SHIFT = Columns.<Answer>of()
            .number("shift_mm", "How far the centroid moves", Answer::shift)
            .text("direction", "Where it moves, by the axes whose intervals exclude 0, if any do", Answer::direction)
            .number("shift_x_mm", "Its move to the right", row -> row.size(Feature.X))
            .number("shift_y_mm", "Its move to the front", row -> row.size(Feature.Y))
            .number("shift_z_mm", "Its move upwards", row -> row.size(Feature.Z));

    static final Columns<Answer> SHAPE_CHANGE = Columns.<Answer>of()
            .number("spread_change_mm", "The change in spread", row -> row.size(Feature.SPREAD))
            .number("elongation_change", "The change in elongation", row -> row.size(Feature.ELONGATION))
            .number("flatness_change", "The change in flatness", row -> row.size(Feature.FLATNESS))
            .number("skew_change", "The change in skew", row -> row.size(Feature.SKEW));

    public static final Columns<Answer> COLUMNS = Columns.<Answer>of()
            .text("roi", "The region's name", row -> row.roi.name())
            .integer("roi_label", "The region's number", row -> row.roi.label())
            .text("aspect", "amplitude, position or shape", row -> row.aspect.title())
            .integer("n", "The subjects in the test", row -> row.result.subjects())
            .number("statistic", "t for one feature and contrast, else F", row -> row.result.statistic())
            .number("p", "Uncorrected; for shape, adjusted for peak strength", row -> row.result.p())
            .number("p_fwer", "Corrected over the ROIs, within the aspect", row -> row.result.familyWiseP())
            .number("p_fdr", "The false discovery rate, likewise", row -> row.result.falseDiscoveryP())
            .number("p_unadjusted", "Of shape without regard to peak strength", row -> row.controls.unadjusted)
            .text("contrast", "What the effect sizes compare; of several, the clearest", Answer::contrast)
            .include(DIFFERENCE, row -> row)
            .include(SHIFT, row -> row)
            .include(SHAPE_CHANGE, row -> row)
            .number("p_smoothness", "Of the effect on the whole maps' smoothness", row -> row.controls.smoothness)
            .number("p_coverage", "Of the effect on the coverage of own ROIs", row -> row.controls.coverage)
            .number("p_volume", "Of the effect on the measured volume of own ROIs", row -> row.controls.volume)
            .number("voxels", "The voxels measured; for own ROIs, their mean", row -> row.roi.mean(Feature.VOXELS))
            .integer("maps", "The maps in the test", row -> row.result.rows())
            .integer("permutations", "The resamples", row -> row.result.resamples())
            .text("note", "Why there is no test, or what to know about it", Answer::note);

    /** Those of release 1.1, which its node keeps. */
    public static final Columns<Effect> EFFECT_COLUMNS = Columns.<Effect>of()
            .text("roi", "The region's name", row -> row.answer.roi.name())
            .text("aspect", "amplitude, position or shape", row -> row.answer.aspect.title())
            .text("feature", "The column of the features that changes", row -> row.feature.title())
            .text("contrast", "What is compared", row -> row.estimate.contrast())
            .number("estimate", "In the feature's units", row -> row.estimate.value())
            .number("standard_error", "Its standard error", row -> row.estimate.standardError())
            .number("low", "The lower end of its uncorrected 95% interval", row -> row.estimate.low())
            .number("high", "The upper end", row -> row.estimate.high());

    public static final Columns<Effect> STANDARDISED_EFFECT_COLUMNS = EFFECT_COLUMNS.include(
            sizeColumns("standardised", "The estimate in standard deviations (Cohen's d)"),
            row -> row.estimate.standardised());

    /** An axis is named in a direction if it carries this share of the shift, which is the sine of 22.5 degrees. */
    private static final double NAMED_SHARE = 0.383;

    private static final List<String> WAYS = List.of("left", "right", "posterior", "anterior", "inferior", "superior");

    /** The uncorrected p-values that help to judge a test; NaN where they do not apply. */
    public record Controls(double unadjusted, double smoothness, double coverage, double volume) {}

    /** One contrast in one feature. */
    public record Effect(Answer answer, Feature feature, Estimate estimate) {
        /** Whether its uncorrected interval excludes 0. */
        boolean isClear() {
            return estimate.low() > 0 || estimate.high() < 0;
        }
    }

    static Columns<EffectSize> sizeColumns(String name, String description) {
        return Columns.<EffectSize>of()
                .number(name, description, EffectSize::value)
                .number(name + "_low", "The lower end of its uncorrected 95% interval", EffectSize::low)
                .number(name + "_high", "The upper end", EffectSize::high);
    }

    /** Every contrast in every measure. */
    public List<Effect> allEffects() {
        List<Effect> all = new ArrayList<>();
        for (int measure = 0; measure < effects.size(); measure++) {
            Feature feature = aspect.measures().get(measure);
            if (roi.has(feature)) {
                effects.get(measure).forEach(estimate -> all.add(new Effect(this, feature, estimate)));
            }
        }
        return all;
    }

    /** The clearest contrast in each of the aspect's measures; empty if there was no test. */
    public List<Effect> shown() {
        int clearest = clearest();
        return IntStream.range(0, effects.size())
                .mapToObj(n -> new Effect(
                        this, aspect.measures().get(n), effects.get(n).get(clearest)))
                .toList();
    }

    /** The number of the contrast with the largest statistics. */
    int clearest() {
        return IntStream.range(0, effects.isEmpty() ? 0 : effects.get(0).size())
                .boxed()
                .max(Comparator.comparingDouble(this::clarity))
                .orElse(0);
    }

    /** The same test with the sizes of one contrast. */
    Answer only(int contrast) {
        return new Answer(
                place,
                roi,
                aspect,
                result,
                effects.stream().map(measure -> List.of(measure.get(contrast))).toList(),
                controls,
                note);
    }

    String contrast() {
        return effects.isEmpty() ? "" : shown().get(0).estimate.contrast();
    }

    double shift() {
        return roi.length(new Vec(size(Feature.X), size(Feature.Y), size(Feature.Z)));
    }

    /** Such as "left, superior", the larger part first. */
    String direction() {
        return String.join(", ", moves().stream().map(Answer::way).toList());
    }

    /**
     * The main parts of a shift, the larger first. Where some axes are clear, the others are passed over: along a long
     * region, noise alone can be the largest part.
     */
    List<Effect> moves() {
        List<Effect> all = aspect == Aspect.POSITION ? shown() : List.of();
        List<Effect> clear = all.stream().filter(Effect::isClear).toList();
        List<Effect> parts = clear.isEmpty() ? all : clear;
        double length = Math.sqrt(parts.stream()
                .mapToDouble(part -> Math.pow(part.estimate.value(), 2))
                .sum());
        return parts.stream()
                .filter(part -> Math.abs(part.estimate.value()) > NAMED_SHARE * length)
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.estimate.value())))
                .toList();
    }

    static String way(Effect move) {
        return WAYS.get(2 * Aspect.POSITION.measures().indexOf(move.feature) + (move.estimate.value() > 0 ? 1 : 0));
    }

    private double clarity(int contrast) {
        return effects.stream()
                .mapToDouble(measure -> Math.pow(measure.get(contrast).t(), 2))
                .filter(Double::isFinite)
                .sum();
    }

    private @Nullable Estimate estimate(Feature feature) {
        int measure = aspect.measures().indexOf(feature);
        return measure < 0 || effects.isEmpty() ? null : shown().get(measure).estimate;
    }

    private double size(Feature feature) {
        Estimate estimate = estimate(feature);
        return estimate == null ? Double.NaN : estimate.value();
    }

    private double end(boolean upper) {
        Estimate estimate = estimate(Feature.MEAN);
        return estimate == null ? Double.NaN : upper ? estimate.high() : estimate.low();
    }
}
