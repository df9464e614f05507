package org.roishape.inference.internal;

import java.util.Arrays;

/**
 * The labellings that score at least as high as the observed one, which is the first.
 *
 * @param labellings their numbers
 * @param ranks for each, how many labellings score at least as high: its own p-value times their total
 */
public record Exceedances(int[] labellings, int[] ranks) {
    private static final double TIE_RELATIVE = 1e-9;
    /** Scores are of standardised features, so one this small is zero but for rounding. */
    private static final double TIE_ABSOLUTE = 1e-20;
    /** Enough for the number of any labelling. */
    private static final int NUMBER_BITS = 24;

    /** The size of the tail alone. */
    public static int size(double[] scores) {
        double least = leastTying(scores[0]);
        int size = 0;
        for (double score : scores) {
            size += score >= least ? 1 : 0;
        }
        return size;
    }

    static Exceedances of(double[] scores) {
        long[] keys = sortedKeys(scores);
        int[] labellings = new int[keys.length];
        int[] ranks = new int[keys.length];
        for (int n = 0; n < keys.length; n++) {
            labellings[n] = (int) keys[n] & ((1 << NUMBER_BITS) - 1);
        }
        int firstTying = 0;
        for (int n = 0; n < keys.length; n++) {
            double least = leastTying(scores[labellings[n]]);
            while (scores[labellings[firstTying]] < least) {
                firstTying++;
            }
            ranks[n] = keys.length - firstTying;
        }
        return new Exceedances(labellings, ranks);
    }

    /** Each key is a score's leading bits, which sort as the score does, followed by its labelling's number. */
    private static long[] sortedKeys(double[] scores) {
        double least = leastTying(scores[0]);
        long[] keys = new long[scores.length];
        int size = 0;
        for (int n = 0; n < scores.length; n++) {
            keys[size] = (Double.doubleToRawLongBits(scores[n]) >>> NUMBER_BITS << NUMBER_BITS) | n;
            size += scores[n] >= least ? 1 : 0;
        }
        return bucketSorted(keys, size);
    }

    /** Scores spread smoothly, so dealing them into as many buckets as keys leaves almost nothing to compare. */
    private static long[] bucketSorted(long[] keys, int size) {
        long lowest = Long.MAX_VALUE;
        long highest = 0;
        for (int n = 0; n < size; n++) {
            lowest = Math.min(lowest, keys[n]);
            highest = Math.max(highest, keys[n]);
        }
        int shift = 64 - Long.numberOfLeadingZeros((highest - lowest) / (2L * size));
        int[] ends = new int[(int) ((highest - lowest) >>> shift) + 2];
        for (int n = 0; n < size; n++) {
            ends[(int) ((keys[n] - lowest) >>> shift) + 1]++;
        }
        for (int bucket = 1; bucket < ends.length; bucket++) {
            ends[bucket] += ends[bucket - 1];
        }
        long[] sorted = new long[size];
        for (int n = 0; n < size; n++) {
            sorted[ends[(int) ((keys[n] - lowest) >>> shift)]++] = keys[n];
        }
        int start = 0;
        for (int end : ends) {
            if (end - start > 1) {
                Arrays.sort(sorted, start, end);
            }
            start = end;
        }
        return sorted;
    }

    private static double leastTying(double score) {
        return score * (1 - Math.copySign(TIE_RELATIVE, score)) - TIE_ABSOLUTE;
    }
}
