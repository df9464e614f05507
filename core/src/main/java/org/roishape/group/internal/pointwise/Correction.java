package org.roishape.group.internal.pointwise;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A measure at every point, with its family-wise p. Both are NaN where nothing was tested.
 *
 * @param nullMaxima the measure's most extreme value anywhere under each resample, rising; empty after a {@link
 *     Balance}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Correction(double[] values, double[] p, double[] nullMaxima) {
    /**
     * Ranks each point among the maxima.
     *
     * @param greatest the most extreme value under each resample, in any order
     * @param level for a point, the value from which a resample counts as reaching it
     */
    public static Correction of(double[] values, double[] greatest, IntToDoubleFunction level) {
        double[] nullMaxima = greatest.clone();
        Arrays.sort(nullMaxima);
        double[] p = IntStream.range(0, values.length)
                .mapToDouble(point ->
                        Double.isNaN(values[point]) ? Double.NaN : shareFrom(nullMaxima, level.applyAsDouble(point)))
                .toArray();
        return new Correction(values, p, nullMaxima);
    }

    public static Correction ofTfce(double[] enhanced, double[] greatest) {
        return of(enhanced, greatest, point -> Math.abs(enhanced[point]) * (1 - TfceBatch.TIE));
    }

    /** The observed arrangement counts as one that reaches the value. */
    private static double shareFrom(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (sorted.length - low + 1.0) / (sorted.length + 1);
    }

    /** How many points have a p of this or less. */
    public long countUpTo(double alpha) {
        return Arrays.stream(p).filter(each -> each <= alpha).count();
    }
}
