package org.roishape.inference.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/** Corrects p-values for testing many ROIs. */
public final class Corrections {
    private Corrections() {}

    /**
     * Westfall and Young's step-down minimum p. Working from the least significant test up needs only each resample's
     * smallest rank so far.
     *
     * @param tailSizes each test's {@link Exceedances#size}
     * @param tails if they are cut at some rank, the p of a test whose tail is larger may come out too small
     */
    static double[] minP(int[] tailSizes, int resamples, IntFunction<Exceedances> tails, Progress progress) {
        int[] order = falling(tailSizes.length, roi -> tailSizes[roi]);
        int[] smallest = new int[resamples];
        // The observed data reach themselves in every test.
        Arrays.fill(smallest, 1, resamples, Integer.MAX_VALUE);
        double[] adjusted = new double[order.length];
        Parallel.forEach(order.length, "Correcting across ROIs", progress, n -> tails.apply(order[n]), (tail, n) -> {
            lower(smallest, tail);
            adjusted[order[n]] = (double) countUpTo(smallest, tailSizes[order[n]]) / resamples;
        });
        for (int n = order.length - 2; n >= 0; n--) {
            adjusted[order[n]] = Math.max(adjusted[order[n]], adjusted[order[n + 1]]);
        }
        return adjusted;
    }

    private static void lower(int[] smallest, Exceedances tail) {
        int[] resamples = tail.resamples();
        int[] ranks = tail.ranks();
        for (int n = 0; n < resamples.length; n++) {
            smallest[resamples[n]] = Math.min(smallest[resamples[n]], ranks[n]);
        }
    }

    private static int countUpTo(int[] ranks, int most) {
        int beyond = 0;
        for (int rank : ranks) {
            beyond += (most - rank) >>> 31;
        }
        return ranks.length - beyond;
    }

    /** The false discovery rate's adjustment (Benjamini and Hochberg 1995, J. R. Statist. Soc. B 57:289). */
    public static double[] falseDiscovery(double[] p) {
        int[] order = falling(p.length, roi -> p[roi]);
        double[] adjusted = new double[p.length];
        double least = 1;
        for (int n = 0; n < p.length; n++) {
            least = Math.min(least, p[order[n]] * p.length / (p.length - n));
            adjusted[order[n]] = least;
        }
        return adjusted;
    }

    private static int[] falling(int count, IntToDoubleFunction key) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -key.applyAsDouble(n)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
