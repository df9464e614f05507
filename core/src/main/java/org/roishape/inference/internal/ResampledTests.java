package org.roishape.inference.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * A family of tests that share their resamples, with each one's p and the step-down corrections of Westfall and Young
 * (1993, Resampling-Based Multiple Testing, algorithms 2.8 and 4.1). A test that was not made has NaN throughout.
 *
 * @param <R> what else is known of a test
 */
public final class ResampledTests<R> {
    /** Beyond this many scores in all, a correction computes them again. */
    private static final long MOST_SCORES_KEPT = 1 << 24;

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
     */
    public record Scored<R>(R result, double[] scores, UnaryOperator<double[]> evidence) {
        public static <R> Scored<R> untested(R result) {
            return new Scored<>(result, new double[0], UnaryOperator.identity());
        }
    }

    private record Counted<R>(Scored<R> test, int tail, double observed) {}

    /**
     * Makes the tests.
     *
     * @param test called on any thread, and perhaps again for the same number
     * @param withMinP whether to correct by the smallest p as well as by the largest statistic
     */
    public ResampledTests(int tests, int resamples, IntFunction<Scored<R>> test, boolean withMinP, Progress progress) {
        boolean keep = (long) tests * resamples <= MOST_SCORES_KEPT;
        double share = keep ? 0.98 : withMinP ? 0.34 : 0.5;
        counts = Parallel.map(tests, "Resampling", progress.part(0, share), n -> count(test.apply(n), keep));
        made = IntStream.range(0, tests).filter(n -> counts.get(n).tail > 0).toArray();
        IntFunction<Scored<R>> again = n -> keep ? counts.get(n).test : test.apply(n);
        double middle = withMinP ? (share + 1) / 2 : 1;
        maxima = new double[resamples];
        maxStatistic = stepDown(again, progress.part(share, middle));
        Arrays.sort(maxima);
        minP = byTest(
                withMinP
                        ? Corrections.familyWise(
                                IntStream.of(made).map(n -> counts.get(n).tail).toArray(),
                                resamples,
                                n -> again.apply(made[n]).scores,
                                progress.part(middle, 1))
                        : new double[0]);
    }

    public int size() {
        return counts.size();
    }

    public R result(int test) {
        return counts.get(test).test.result;
    }

    /** The share of the resamples, the observed one among them, that reach the observed score. */
    public double p(int test) {
        int tail = counts.get(test).tail;
        return tail > 0 ? (double) tail / maxima.length : Double.NaN;
    }

    public double familyWiseP(int test, FamilyWise by) {
        return (by == FamilyWise.MIN_P ? minP : maxStatistic)[test];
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

    private static <R> Counted<R> count(Scored<R> test, boolean keep) {
        return test.scores.length == 0
                ? new Counted<>(test, 0, Double.NaN)
                : new Counted<>(
                        keep ? test : Scored.untested(test.result),
                        Exceedances.size(test.scores),
                        test.evidence.apply(new double[] {test.scores[0]})[0]);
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
