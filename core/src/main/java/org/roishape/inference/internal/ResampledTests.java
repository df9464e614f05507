package org.roishape.inference.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * The engine for tests of features: a family of tests that share their resamples, with each one's p and the step-down
 * corrections of Westfall and Young (1993, Resampling-Based Multiple Testing, algorithms 2.8 and 4.1). A scheme, such as
 * permuting labels or flipping the signs of residuals, gives each test's scores. A test that was not made has NaN.
 *
 * @param <R> what else is known of a test
 */
public final class ResampledTests<R> {
    /** Beyond this many scores in all, a correction computes them again. */
    private static final long MOST_SCORES_KEPT = 1 << 24;
    /**
     * For the smallest p, this many ranks are kept for each resample, shared among the tests. Unless the tests are closely
     * related, every resample is then among the best of some weak test, which proves that their corrected p is 1.
     */
    private static final int RANKS_KEPT = 24;

    private static final Exceedances NO_RANKS = new Exceedances(new int[0], new int[0]);

    private final List<Counted<R>> counts;
    private final int[] made;
    private final double[] maxStatistic;
    private final double[] minP;

    /** The largest evidence in each resample, sorted. */
    private final double[] maxima;

    /**
     * One test.
     *
     * @param scores by resample, the observed one first; empty if the test could not be made
     * @param evidence puts the scores on the scale that the family shares, in their order
     * @param exactP from all the rearrangements of this test's own subjects; NaN to count p from the scores
     */
    public record Scored<R>(R result, double[] scores, UnaryOperator<double[]> evidence, double exactP) {
        public Scored(R result, double[] scores, UnaryOperator<double[]> evidence) {
            this(result, scores, evidence, Double.NaN);
        }

        public static <R> Scored<R> untested(R result) {
            return new Scored<>(result, new double[0], UnaryOperator.identity());
        }
    }

    private record Counted<R>(Scored<R> test, int tail, double p, double observed, Exceedances best) {}

    /**
     * Makes the tests.
     *
     * @param test called on any thread, and perhaps again for the same number. Without the correction by the largest
     *     statistic no scores are kept, so it may reuse its thread's array.
     * @param corrections those to make; the others give NaN
     */
    public ResampledTests(
            int tests, int resamples, IntFunction<Scored<R>> test, Set<FamilyWise> corrections, Progress progress) {
        boolean byMaximum = corrections.contains(FamilyWise.MAX_STATISTIC);
        boolean byMinP = corrections.contains(FamilyWise.MIN_P);
        boolean keep = byMaximum && (long) tests * resamples <= MOST_SCORES_KEPT;
        long ranks = (long) RANKS_KEPT * resamples;
        boolean ranksFit = ranks * Long.BYTES < Runtime.getRuntime().maxMemory() / 4;
        int depth = byMinP && ranksFit && tests > 1 ? (int) Math.min(resamples, ranks / tests + 1) : 0;
        ThreadLocal<ScoreRanker> rankings = ThreadLocal.withInitial(ScoreRanker::new);
        double share = keep ? 0.9 : 0.5;
        counts = Parallel.map(tests, "Resampling", progress.part(0, share), n -> {
            Scored<R> scored = test.apply(n);
            return count(
                    scored,
                    keep,
                    depth > 0 && scored.scores.length > 0 ? rankings.get().of(scored.scores, depth) : NO_RANKS);
        });
        made = IntStream.range(0, tests).filter(n -> counts.get(n).tail > 0).toArray();
        IntFunction<Scored<R>> again = n -> keep ? counts.get(n).test : test.apply(n);
        double middle = byMaximum ? share + (1 - share) / corrections.size() : share;
        maxima = new double[byMaximum ? resamples : 0];
        maxStatistic = byMaximum ? stepDown(again, progress.part(share, middle)) : byTest(new double[0]);
        Arrays.sort(maxima);
        IntFunction<Exceedances> whole = n -> rankings.get().of(again.apply(made[n]).scores, resamples);
        minP = byTest(byMinP ? minP(depth, whole, resamples, progress.part(middle, 1)) : new double[0]);
        rankings.remove();
    }

    public int size() {
        return counts.size();
    }

    public R result(int test) {
        return counts.get(test).test.result;
    }

    /** The share of the resamples, the observed one among them, that reach the observed score. */
    public double p(int test) {
        return counts.get(test).p;
    }

    public double familyWiseP(int test, FamilyWise by) {
        // An exact p may exceed the estimate that random resamples gave the correction.
        return Math.max(p(test), (by == FamilyWise.MIN_P ? minP : maxStatistic)[test]);
    }

    /** Benjamini and Hochberg's adjusted p, by test. */
    public double[] falseDiscoveryP() {
        return byTest(Corrections.falseDiscovery(
                IntStream.of(made).mapToDouble(this::p).toArray()));
    }

    /** For a family-wise p, the evidence that a test must pass without a step down; NaN if none is enough. It holds no scores. */
    public DoubleUnaryOperator critical() {
        double[] sorted = maxima;
        return alpha -> alpha * sorted.length < 1 ? Double.NaN : sorted[sorted.length - (int) (alpha * sorted.length)];
    }

    private static <R> Counted<R> count(Scored<R> test, boolean keep, Exceedances best) {
        if (test.scores.length == 0) {
            return new Counted<>(test, 0, Double.NaN, Double.NaN, best);
        }
        int tail = Exceedances.size(test.scores);
        return new Counted<>(
                keep ? test : Scored.untested(test.result),
                tail,
                Double.isNaN(test.exactP) ? (double) tail / test.scores.length : test.exactP,
                test.evidence.apply(new double[] {test.scores[0]})[0],
                best);
    }

    /** From the ranks that were kept, down to a depth, if they settle it; else from the whole tails. */
    private double[] minP(int depth, IntFunction<Exceedances> whole, int resamples, Progress progress) {
        if (made.length == 1) {
            return new double[] {p(made[0])};
        }
        int[] tails = IntStream.of(made).map(n -> counts.get(n).tail).toArray();
        double[] atLeast = Corrections.minP(tails, resamples, n -> counts.get(made[n]).best, progress.silent());
        return IntStream.range(0, made.length).allMatch(n -> tails[n] <= depth || atLeast[n] == 1)
                ? atLeast
                : Corrections.minP(tails, resamples, whole, progress);
    }

    /** Works from the weakest test up, so that each meets the maximum of itself and the weaker ones. */
    private double[] stepDown(IntFunction<Scored<R>> tests, Progress progress) {
        int[] order = IntStream.of(made)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> counts.get(n).observed))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] adjusted = byTest(new double[0]);
        Arrays.fill(maxima, Double.NEGATIVE_INFINITY);
        Parallel.forEach(
                order.length,
                "Correcting across ROIs",
                progress,
                n -> {
                    Scored<R> test = tests.apply(order[n]);
                    return test.evidence.apply(test.scores);
                },
                (evidence, n) -> {
                    for (int r = 0; r < maxima.length; r++) {
                        maxima[r] = Math.max(maxima[r], evidence[r]);
                    }
                    adjusted[order[n]] = Math.max(p(order[n]), (double) Exceedances.size(maxima) / maxima.length);
                });
        for (int n = order.length - 2; n >= 0; n--) {
            adjusted[order[n]] = Math.max(adjusted[order[n]], adjusted[order[n + 1]]);
        }
        return adjusted;
    }

    private double[] byTest(double[] ofMade) {
        double[] all = new double[size()];
        Arrays.fill(all, Double.NaN);
        for (int n = 0; n < ofMade.length; n++) {
            all[made[n]] = ofMade[n];
        }
        return all;
    }
}
