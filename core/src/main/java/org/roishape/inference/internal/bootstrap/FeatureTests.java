package org.roishape.inference.internal.bootstrap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roishape.inference.internal.Exceedances;
import org.roishape.inference.internal.FamilyWise;
import org.roishape.inference.internal.ResampledTests;
import org.roishape.inference.internal.ResampledTests.Scored;
import org.roishape.inference.internal.bootstrap.FeatureResult.Caution;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.inference.internal.design.ShortList;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.SmallSamples;
import org.roishape.inference.internal.design.Untestable;
import org.roishape.inference.internal.design.Variance;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/**
 * Tests a design's effect on the features of each ROI of a family by the wild bootstrap of null residuals (Wu 1986, Ann.
 * Statist. 14:1261; Davidson and Flachaire 2008, J. Econometrics 146:162), with each subject's sign shared by all.
 */
public final class FeatureTests {
    /** By the smallest p, a family-wise p of 0.05 needs about this many resamples for each test; else for the family. */
    private static final int RESAMPLES_PER_TEST = 40;

    private final List<FeatureResult> results = new ArrayList<>();
    private final double[] maxStatisticP;
    private final DoubleUnaryOperator critical;

    /** The shrinkage is how far the correlations of the features are drawn towards zero. */
    public record Settings(int resamples, long seed, double shrinkage, FamilyWise correction) {
        public Settings(int resamples, long seed, double shrinkage) {
            this(resamples, seed, shrinkage, FamilyWise.MAX_STATISTIC);
        }
    }

    /** @param measurements called on any thread, and perhaps again for an ROI; only a few are held at a time */
    public FeatureTests(
            DesignModel model, int rois, IntFunction<Measurements> measurements, Settings settings, Progress progress) {
        SignFlips flips = model.flips(settings.resamples(), settings.seed());
        Progress silent = progress.silent();
        ThreadLocal<FlippedSums.Memory> memory = ThreadLocal.withInitial(FlippedSums.Memory::new);
        ResampledTests<FeatureResult> tests = new ResampledTests<>(
                rois,
                flips.count(),
                roi -> {
                    Measurements data = measurements.apply(roi);
                    try {
                        return new RoiBootstrap(model, data, settings.shrinkage()).scored(flips, memory.get(), silent);
                    } catch (InputException e) {
                        return Scored.untested(RoiBootstrap.untested(model, data, Untestable.behind(e)));
                    }
                },
                EnumSet.of(FamilyWise.MAX_STATISTIC, settings.correction),
                progress);
        memory.remove();
        double[] falseDiscovery = tests.falseDiscoveryP();
        maxStatisticP = new double[rois];
        for (int roi = 0; roi < rois; roi++) {
            results.add(tests.result(roi).corrected(tests.familyWiseP(roi, settings.correction), falseDiscovery[roi]));
            maxStatisticP[roi] = tests.familyWiseP(roi, FamilyWise.MAX_STATISTIC);
        }
        critical = tests.critical();
    }

    /** A result for each ROI. */
    public static List<FeatureResult> run(
            DesignModel model, int rois, IntFunction<Measurements> measurements, Settings settings, Progress progress) {
        return new FeatureTests(model, rois, measurements, settings, progress).results();
    }

    /** Only each ROI's uncorrected p, which takes less time and memory; NaN where it cannot be tested. */
    public static List<Double> plainP(
            DesignModel model, int rois, IntFunction<Measurements> measurements, Settings settings, Progress progress) {
        SignFlips flips = model.flips(settings.resamples(), settings.seed());
        Progress silent = progress.silent();
        ThreadLocal<FlippedSums.Memory> memory = ThreadLocal.withInitial(FlippedSums.Memory::new);
        List<Double> p = Parallel.map(rois, "Resampling", progress, roi -> {
            Measurements data = measurements.apply(roi);
            try {
                double[] scores =
                        new RoiBootstrap(model, data, settings.shrinkage()).scores(flips, memory.get(), silent);
                return (double) Exceedances.size(scores) / scores.length;
            } catch (InputException e) {
                return Double.NaN;
            }
        });
        memory.remove();
        return p;
    }

    public List<FeatureResult> results() {
        return Collections.unmodifiableList(results);
    }

    /** The family-wise p by the largest statistic, whichever correction the results have. */
    public double maxStatisticP(int roi) {
        return maxStatisticP[roi];
    }

    /** The effect that reaches this family-wise p four times in five, in the least certain feature and contrast; else NaN. */
    public double detectable(int roi, double alpha) {
        FeatureResult result = results.get(roi);
        if (!result.isTested() || result.cautions().contains(Caution.FEW_SUBJECTS)) {
            return Double.NaN;
        }
        double error = result.estimates().stream()
                .flatMap(List::stream)
                .mapToDouble(Estimate::standardError)
                .max()
                .orElseThrow();
        return error * result.scale().detectable(critical.applyAsDouble(alpha));
    }

    /** The F, or the square of the t, in each resample of an ROI that can be tested; the observed one is first. */
    public static double[] scores(DesignModel model, Measurements data, Settings settings, Progress progress) {
        return new RoiBootstrap(model, data, settings.shrinkage())
                .scores(model.flips(settings.resamples(), settings.seed()), new FlippedSums.Memory(), progress);
    }

    /** Sentences for a paper, from the design to the corrections. */
    public static String methods(DesignModel model, Settings settings) {
        SignFlips flips = model.flips(settings.resamples(), settings.seed());
        return model.methods()
                + (model.variance() == Variance.UNEQUAL
                        ? " That model was fitted with subjects weighted by the variance that the design predicts."
                        : "")
                + (flips.isExact()
                        ? " All " + flips.tried() + " patterns of signs were used."
                        : " There were " + flips.tried() + " resamples (seed " + settings.seed() + ").")
                + " Several features were tested jointly, with their correlations shrunk by "
                + Numbers.format(settings.shrinkage())
                + ". P-values were corrected over the tests by the step-down "
                + (settings.correction == FamilyWise.MIN_P
                        ? "minimum p"
                        : "maximum statistic, on the scale of its nominal p")
                + " (Westfall and Young 1993), with each subject's sign shared by all, and by the Benjamini-Hochberg procedure.";
    }

    /** What a family's results call for, beyond the model's own warnings. */
    public static List<String> warnings(
            List<String> names, List<FeatureResult> results, DesignModel model, Settings settings) {
        List<String> warnings = new ArrayList<>();
        List<String> untested = named(names, results, result -> !result.isTested());
        if (!untested.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(untested.size() + " of " + results.size() + " tests could not be made ("
                    + ShortList.of(untested) + "); the note column says why."));
        }
        List<String> shortened = named(names, results, result -> result.isTested() && result.leftOut() > 0);
        if (!shortened.isEmpty()) {
            warnings.add(WarningKind.LOSS.of("Rows with missing values were left out of " + shortened.size() + " of "
                    + results.size()
                    + " tests (" + ShortList.of(shortened) + "); the note column counts them."
                    + (model.averagedOver().isEmpty()
                            ? ""
                            : " That makes the averages over '" + model.averagedOver() + "' uneven; adjust for it"
                                    + " (--covariates " + model.averagedOver() + ").")));
        }
        List<String> uneven = named(names, results, result -> result.cautions().contains(Caution.UNEVENLY_MISSING));
        if (!uneven.isEmpty()) {
            warnings.add(WarningKind.DOUBT.of(
                    "The levels of '" + model.effect() + "' differ much in how many rows are missing ("
                            + ShortList.of(uneven) + "), so the rest may not be comparable."));
        }
        List<String> few = named(names, results, result -> result.cautions().contains(Caution.FEW_SUBJECTS));
        if (!few.isEmpty() && !SmallSamples.isSmall(model.fit())) {
            warnings.add(
                    WarningKind.CAUTION.of("The effect rests on few subjects in " + few.size() + " of " + results.size()
                            + " tests (" + ShortList.of(few) + "), so their p-values may be too high or too low."));
        }
        int made = results.size() - untested.size();
        int tried = model.flips(settings.resamples(), settings.seed()).tried();
        boolean byMinP = settings.correction == FamilyWise.MIN_P;
        if (tried < RESAMPLES_PER_TEST * (byMinP ? made : Math.min(1, made))) {
            warnings.add(
                    WarningKind.CAUTION.of("With " + tried + " resamples for " + made + (made == 1 ? " test" : " tests")
                            + ", even a strong effect may not reach a family-wise p of 0.05."
                            + " Use more permutations or subjects" + (byMinP ? ", or fewer ROIs." : ".")));
        }
        return warnings;
    }

    private static List<String> named(List<String> names, List<FeatureResult> results, Predicate<FeatureResult> which) {
        return IntStream.range(0, results.size())
                .filter(n -> which.test(results.get(n)))
                .mapToObj(names::get)
                .toList();
    }
}
