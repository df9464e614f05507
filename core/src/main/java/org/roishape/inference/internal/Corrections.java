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
     * Westfall and Young's step-down minimum p. Working from the least significant ROI up needs only each labelling's
     * smallest rank so far, so scores are computed again here rather than kept for all ROIs.
     *
     * @param tailSizes each ROI's {@link Exceedances#size}
     * @param scores an ROI's scores under the shared labellings
     */
    public static double[] familyWise(
            int[] tailSizes, int labellings, IntFunction<double[]> scores, Progress progress) {
        int[] order = falling(tailSizes.length, roi -> tailSizes[roi]);
        int[] smallest = new int[labellings];
        Arrays.fill(smallest, Integer.MAX_VALUE);
        double[] adjusted = new double[order.length];
        Parallel.forEach(
                order.length,
                "Correcting across ROIs",
                progress,
                n -> Exceedances.of(scores.apply(order[n])),
                (tail, n) -> {
                    adjusted[order[n]] = (double) lower(smallest, tail) / labellings;
                });
        for (int n = order.length - 2; n >= 0; n--) {
            adjusted[order[n]] = Math.max(adjusted[order[n]], adjusted[order[n + 1]]);
        }
        return adjusted;
    }

    /** Takes in an ROI's ranks, and counts the labellings whose best rank is as good as its observed one. */
    private static int lower(int[] smallest, Exceedances tail) {
        int size = tail.labellings().length;
        for (int n = 0; n < size; n++) {
            int labelling = tail.labellings()[n];
            smallest[labelling] = Math.min(smallest[labelling], tail.ranks()[n]);
        }
        int asGood = 0;
        for (int rank : smallest) {
            asGood += rank <= size ? 1 : 0;
        }
        return asGood;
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
