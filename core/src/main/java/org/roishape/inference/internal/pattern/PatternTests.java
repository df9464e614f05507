package org.roishape.inference.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roishape.inference.internal.Exceedances;
import org.roishape.inference.internal.FamilyWise;
import org.roishape.inference.internal.ResampledTests;
import org.roishape.inference.internal.ResampledTests.Scored;
import org.roishape.inference.internal.design.Conditions;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.EffectContrast;
import org.roishape.inference.internal.design.Leverage;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.study.internal.Unmeasurable;
import org.roishape.task.Progress;

/** Makes the {@link PatternTest} in each ROI of a family, with each subject's sign shared by all. */
public final class PatternTests {
    /** Fewer points have no pattern to speak of. */
    private static final int FEWEST_POINTS = 4;

    /** With fewer subjects in a condition, there are too few products of two of them. */
    private static final int FEWEST_SUBJECTS = 3;

    /** Products this far below the noise's own are rounding. */
    private static final double ROUNDING = 1e-6;

    /** Unless a pattern's uncorrected p is as low as this, the distance between the mean maps' centres is noise. */
    private static final double DIFFERS = 0.05;

    private final Conditions conditions;
    private final List<String> names;
    private final Pools pools;
    private final SignedSums flips;

    /** Each thread's memory for the filter. */
    private final ThreadLocal<Whitening.Memory> memory = ThreadLocal.withInitial(Whitening.Memory::new);

    /** The test under one filter. */
    private record Trial(PatternTest test, double[] scores) {
        /** The larger score of each resample counts, so choosing between the filters costs no further correction. */
        Trial or(Trial other) {
            double[] larger = new double[scores.length];
            Arrays.setAll(larger, r -> Math.max(scores[r], other.scores[r]));
            return new Trial(other.scores[0] > scores[0] ? other.test : test, larger);
        }
    }

    public PatternTests(DesignModel model, int resamples, long seed) {
        conditions = model.conditions();
        names = conditions.names();
        pools = new Pools(conditions, model.subjects());
        flips = new SignedSums(new SignFlips(pools.count(), resamples, seed), pools.count());
    }

    /**
     * Tests the whole effect in each ROI.
     *
     * @param maps called on any thread, and perhaps twice for an ROI
     */
    public ResampledTests<PatternResult> ofEffect(int rois, IntFunction<RegionMaps> maps, Progress progress) {
        return run(rois, maps, List.of(conditions.effect()), progress);
    }

    /** Tests each contrast in each ROI, as one family in which the contrast changes fastest. */
    public ResampledTests<PatternResult> ofContrasts(
            int rois, IntFunction<RegionMaps> maps, List<EffectContrast> contrasts, Progress progress) {
        return run(
                rois,
                maps,
                contrasts.stream().map(each -> List.of(each.signs())).toList(),
                progress);
    }

    /** Sentences for a paper, on maps that are {@link RegionMaps#sparse} or not. */
    public String methods(boolean sparse) {
        return "The pattern test asked whether the conditions' mean maps were one pattern times a non-negative gain for each."
                + " From each map, its mean over the region and 0.9 times its Gaussian local mean (sigma 6 mm) were"
                + " subtracted, and each point was divided by its standard deviation under the null. The statistic was the"
                + " squared distance from the best such fit, without the product of any subject with itself, over its"
                + " standard deviation under sign flips of the subjects' null residuals."
                + (sparse
                        ? " Since zeros were data, it was also taken of those local means alone, and the larger of the two counted."
                        : "")
                + (pools.areSubjects() ? "" : " For this test, subjects were averaged in " + pools.count() + " pools.");
    }

    private ResampledTests<PatternResult> run(
            int rois, IntFunction<RegionMaps> maps, List<List<double[]>> effects, Progress progress) {
        int each = effects.size();
        Progress silent = progress.silent();
        try {
            return new ResampledTests<>(
                    rois * each,
                    flips.count(),
                    n -> test(maps.apply(n / each), space(effects.get(n % each)), silent),
                    EnumSet.of(FamilyWise.MAX_STATISTIC),
                    progress);
        } finally {
            memory.remove();
        }
    }

    /** The mean of the conditions that take part, and then the effect. */
    private static double[][] space(List<double[]> effect) {
        double[] mean = new double[effect.get(0).length];
        Arrays.setAll(mean, condition -> effect.stream().anyMatch(each -> each[condition] != 0) ? 1 : 0);
        List<double[]> vectors = new ArrayList<>(List.of(mean));
        vectors.addAll(effect);
        return Vectors.orthonormal(vectors);
    }

    private Scored<PatternResult> test(RegionMaps maps, double[][] space, Progress progress) {
        List<String> active = new ArrayList<>();
        List<String> inactive = new ArrayList<>();
        int[] compared =
                IntStream.range(0, names.size()).filter(c -> space[0][c] != 0).toArray();
        try {
            CellMeans model = model(maps, compared);
            double[][] adjusted = Leverage.undone(model.estimators, model.basis, model.starts);
            FittedMaps fitted = new FittedMaps(model, maps);
            for (int c : compared) {
                (Activity.isActive(fitted, model.estimators[c], adjusted[c]) ? active : inactive).add(names.get(c));
            }
            Whitening whitening = maps.whitening().get();
            if (maps.points() < FEWEST_POINTS) {
                throw new Unmeasurable("fewer than " + FEWEST_POINTS + " voxels have no pattern");
            }
            float[][] means =
                    Arrays.stream(model.estimators).map(fitted::estimate).toArray(float[][]::new);
            Trial best = trial(fitted, whitening, space, adjusted, progress);
            if (maps.sparse()) {
                best = best.or(trial(new FittedMaps(model, maps), whitening.smoothing(), space, adjusted, progress));
            }
            float[][] left = leftOver(means, Vectors.combine(Vectors.complement(best.test.gains), space), fitted);
            int worst = compared[0];
            for (int c : compared) {
                worst = Rows.dot(left[c], left[c]) > 1.0001 * Rows.dot(left[worst], left[worst]) ? c : worst;
            }
            boolean differs = Exceedances.size(best.scores) <= DIFFERS * best.scores.length;
            double shift = differs && compared.length == 2 && inactive.isEmpty()
                    ? maps.apart().applyAsDouble(means[compared[0]], means[compared[1]])
                    : Double.NaN;
            return new Scored<>(
                    new PatternResult(
                            best.scores[0],
                            best.test.size,
                            active,
                            inactive,
                            Rows.widened(left[worst]),
                            names.get(worst),
                            shift,
                            ""),
                    best.scores,
                    UnaryOperator.identity());
        } catch (Unmeasurable e) {
            return Scored.untested(PatternResult.untested(active, inactive, String.valueOf(e.getMessage())));
        }
    }

    /** Uses the maps up. */
    private Trial trial(FittedMaps maps, Whitening filter, double[][] space, double[][] adjusted, Progress progress) {
        PatternTest test =
                new PatternTest(maps, all -> filter.apply(all, memory.get()), space, adjusted, pools.count());
        return new Trial(test, scores(test.products, progress));
    }

    private CellMeans model(RegionMaps maps, int[] compared) {
        int[] rows = IntStream.of(conditions.rows())
                .filter(row -> maps.measured().test(row) && Arrays.binarySearch(compared, conditions.of(row)) >= 0)
                .toArray();
        for (int c : compared) {
            IntStream subjects =
                    IntStream.of(rows).filter(row -> conditions.of(row) == c).map(conditions::subject);
            if (subjects.distinct().limit(FEWEST_SUBJECTS).count() < FEWEST_SUBJECTS) {
                throw new Unmeasurable("fewer than " + FEWEST_SUBJECTS + " subjects have " + names.get(c));
            }
        }
        CellMeans model = new CellMeans(conditions, rows, pools::of);
        long megabytes = (3L * Float.BYTES * model.observations() * maps.points()) >> 20;
        if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
            throw new Unmeasurable("the ROI is so large that Java needs " + megabytes + " MB of memory for it");
        }
        return model;
    }

    /** In standard deviations of the null distribution, which is a scale that all ROIs share. */
    private double[] scores(Products products, Progress progress) {
        double deviation = products.deviation();
        if (!(deviation > ROUNDING * products.noise)) {
            return new double[flips.count()];
        }
        double[] scores = flips.of(products.terms, progress);
        scores[0] /= products.shrunk;
        Arrays.setAll(scores, r -> scores[r] / deviation);
        return scores;
    }

    /** By condition, the part of its mean map that lies along some orthonormal contrasts, less its own mean. */
    private static float[][] leftOver(float[][] means, double[][] contrasts, FittedMaps maps) {
        float[][] left = new float[means.length][means[0].length];
        for (double[] contrast : contrasts) {
            float[] along = Rows.combine(contrast, means);
            Rows.rescale(along, (float) -Rows.mean(along, maps.sizes), 1 / maps.scale);
            for (int c = 0; c < left.length; c++) {
                Rows.addScaled(left[c], along, (float) contrast[c]);
            }
        }
        return left;
    }
}
