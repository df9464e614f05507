package org.roishape.inference.internal.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.inference.internal.Exceedances;
import org.roishape.inference.internal.NominalScale;
import org.roishape.inference.internal.ResampledTests.Scored;
import org.roishape.inference.internal.bootstrap.FeatureResult.Caution;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.SmallSamples;
import org.roishape.inference.internal.design.Untestable;
import org.roishape.inference.internal.design.Variance;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** One ROI's test. For one thread. */
final class RoiBootstrap {
    /** Residuals below this share of a feature's size are rounding. */
    private static final double CONSTANT = 1e-11;

    /** Levels whose missing shares differ by this much, and by three rows, differ in more than the features. */
    private static final double UNEVEN_SHARE = 0.3;

    private final DesignModel model;
    private final Measurements data;
    private final double shrinkage;
    private final Fit fit;
    /** What each feature was divided by; 0 if it is constant. */
    private final double[] scales;
    /** Of the features that vary, under the reduced model. */
    private final double[][] residuals;

    private final FlippedSums.Summands wald;

    /** An ROI that cannot be tested is an {@link InputException}. */
    RoiBootstrap(DesignModel model, Measurements data, double shrinkage) {
        this.model = model;
        this.data = data;
        this.shrinkage = shrinkage;
        fit = data.fit(model);
        scales = new double[data.features().length];
        List<double[]> varying = new ArrayList<>();
        for (int f = 0; f < scales.length; f++) {
            double[] feature = data.features()[f];
            double[] own = fit.nullResiduals(feature);
            double spread = Arrays.stream(own).map(Math::abs).max().orElse(0);
            if (IntStream.of(fit.used()).allMatch(at -> spread > CONSTANT * Math.abs(feature[at]))) {
                scales[f] = spread;
                varying.add(Arrays.stream(own).map(value -> value / spread).toArray());
            }
        }
        if (varying.isEmpty()) {
            throw Untestable.error(
                    Untestable.Reason.CONSTANT,
                    model.isWithin() ? "no feature differs within any subject" : "no feature varies",
                    "");
        }
        residuals = varying.toArray(double[][]::new);
        fit.reweigh(residuals);
        wald = model.variance() == Variance.EQUAL
                ? new PooledWald(fit, residuals, shrinkage)
                : new SandwichWald(fit, residuals, shrinkage);
        if (wald.score(FlippedSums.observed(fit, wald)) == Scores.UNDEFINED) {
            throw shrinkage == 0 && residuals.length > 1
                    ? Untestable.error(
                            Untestable.Reason.SINGULAR,
                            "too few subjects, or features that repeat each other, for a test without shrinkage",
                            "")
                    : Untestable.error(
                            Untestable.Reason.EXACT_FIT, "a feature has no spread left once the design is fitted", "");
        }
    }

    /** The Wald statistic of each resample, over its degrees of freedom. */
    double[] scores(SignFlips flips, FlippedSums.Memory memory, Progress progress) {
        double[] scores = FlippedSums.scores(fit, wald, flips, memory, progress);
        Arrays.setAll(scores, n -> scores[n] / (fit.tested() * residuals.length));
        return scores;
    }

    Scored<FeatureResult> scored(SignFlips flips, FlippedSums.Memory memory, Progress progress) {
        double[] scores = scores(flips, memory, progress);
        FeatureResult result = result(flips, scores);
        NominalScale scale = result.scale();
        return new Scored<>(result, scores, some -> Scores.evidence(some, scale));
    }

    /** With its p-value not yet corrected. */
    private FeatureResult result(SignFlips flips, double[] scores) {
        boolean isT = fit.tested() * residuals.length == 1;
        double p = (double) Exceedances.size(scores) / scores.length;
        int leftOut = usable(model, data).length - fit.used().length;
        List<Caution> cautions = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (SmallSamples.isSmall(fit)) {
            cautions.add(Caution.FEW_SUBJECTS);
            notes.add("few subjects for this design");
        }
        if (residuals.length < scales.length) {
            notes.add(scales.length - residuals.length + " of " + scales.length + " features constant and dropped");
        }
        if (leftOut > 0) {
            boolean uneven = isUnevenlyMissing();
            if (uneven) {
                cautions.add(Caution.UNEVENLY_MISSING);
            }
            notes.add(leftOut + (leftOut == 1 ? " row" : " rows") + " left out for missing values"
                    + (uneven ? ", unevenly between the levels" : "")
                    + (model.averagedOver().isEmpty()
                            ? ""
                            : ", so some averages over '" + model.averagedOver() + "' may be incomplete"));
        }
        return new FeatureResult(
                fit.blocks(),
                fit.used().length,
                leftOut,
                isT
                        ? Math.copySign(Math.sqrt(scores[0]), Vectors.dot(fit.basis()[fit.nuisance()], residuals[0]))
                        : scores[0],
                isT,
                p,
                p,
                p,
                flips.tried(),
                flips.isExact(),
                Arrays.stream(data.features()).map(fit::estimates).toList(),
                weights(),
                List.copyOf(cautions),
                null,
                String.join("; ", notes));
    }

    static FeatureResult untested(DesignModel model, Measurements data, Untestable cause) {
        int[] usable = usable(model, data);
        int[] complete = IntStream.of(usable).filter(data::isComplete).toArray();
        long subjects = IntStream.of(complete)
                .map(at -> model.subject(data.rows()[at]))
                .distinct()
                .count();
        return FeatureResult.untested((int) subjects, complete.length, usable.length - complete.length, cause);
    }

    private static int[] usable(DesignModel model, Measurements data) {
        return IntStream.range(0, data.rows().length)
                .filter(at -> model.subject(data.rows()[at]) >= 0)
                .toArray();
    }

    private List<Double> weights() {
        double[] discriminant = new PooledWald(fit, residuals, shrinkage).discriminant();
        List<Double> weights = new ArrayList<>();
        int kept = 0;
        for (double scale : scales) {
            weights.add(scale == 0 ? 0 : discriminant[kept++] / scale);
        }
        return List.copyOf(weights);
    }

    private boolean isUnevenlyMissing() {
        Map<String, DoubleSummaryStatistics> missing = new HashMap<>();
        for (int at : usable(model, data)) {
            missing.computeIfAbsent(model.level(data.rows()[at]), level -> new DoubleSummaryStatistics())
                    .accept(data.isComplete(at) ? 0 : 1);
        }
        DoubleSummaryStatistics shares = missing.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .summaryStatistics();
        return shares.getMax() - shares.getMin() >= UNEVEN_SHARE
                && missing.values().stream().anyMatch(level -> level.getSum() >= 3);
    }
}
