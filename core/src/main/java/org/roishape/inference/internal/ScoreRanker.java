package org.roishape.inference.internal;

import java.util.Arrays;

/** Finds and ranks the {@link Exceedances} of one test after another. For one thread, since it reuses its memory. */
final class ScoreRanker {
    /** Enough for the number of any resample. */
    private static final int NUMBER_BITS = 24;
    /** Leaves a score's exponent and four bits of its fraction: sixteen bins to the octave. */
    private static final int BIN_SHIFT = 48;
    /** Up to this many keys are sorted by insertion. */
    private static final int FEW = 16;

    private static final int SAMPLE = 8192;
    /** Scores above this cannot tie if their keys are so far apart. */
    private static final long CLEAR_OF_ZERO = Double.doubleToRawLongBits(1e-9);

    private static final long APART = 2L << NUMBER_BITS;

    private final int[] bins = new int[1 << (Long.SIZE - 1 - BIN_SHIFT)];
    private long[] keys = {};
    private long[] sorted = {};
    private int[] ends = {};

    /**
     * @param scores never negative
     * @param depth those that rank beyond this may be left out
     */
    Exceedances of(double[] scores, int depth) {
        double least = Exceedances.leastTying(scores[0]);
        double floor = depth < scores.length ? likelyFloor(scores, depth) : 0;
        Exceedances best = above(scores, least, floor);
        return floor <= least || best.ranks().length >= depth ? best : above(scores, least, 0);
    }

    private Exceedances above(double[] scores, double least, double floor) {
        // What ties with the floor is ranked too, so that the ranks above it are whole.
        int size = collect(scores, Math.max(least, Exceedances.leastTying(floor * (1 - 1e-6))));
        sort(size);
        int below = 0;
        while (below < size && scores[number(below)] < floor) {
            below++;
        }
        return ranked(scores, below, size);
    }

    /** A score that at least so many are likely to reach, and not many more, as judged by a sample. */
    private double likelyFloor(double[] scores, int depth) {
        Arrays.fill(bins, 0);
        int step = scores.length / SAMPLE + 1;
        int bin = 0;
        for (int n = 0; n < scores.length; n += step) {
            int own = (int) (Double.doubleToRawLongBits(scores[n]) >>> BIN_SHIFT) & (bins.length - 1);
            bins[own]++;
            bin = Math.max(bin, own);
        }
        double wanted = (double) depth / step + (step == 1 ? 0 : 2 * Math.sqrt((double) depth / step));
        for (int above = bins[bin]; above < wanted && bin > 0; above += bins[bin]) {
            bin--;
        }
        return Double.longBitsToDouble((long) bin << BIN_SHIFT);
    }

    /** Each key is a score's leading bits, which sort as the score does, followed by its resample's number. */
    private int collect(double[] scores, double least) {
        long[] into = keys.length < scores.length ? new long[scores.length] : keys;
        keys = into;
        int size = 0;
        for (int n = 0; n < scores.length; n++) {
            into[size] = (Double.doubleToRawLongBits(scores[n]) >>> NUMBER_BITS << NUMBER_BITS) | n;
            size += Exceedances.reaches(scores[n], least);
        }
        return size;
    }

    /** Scores spread smoothly, so dealing them into more buckets than keys leaves almost nothing to compare. */
    private void sort(int size) {
        if (sorted.length < size) {
            sorted = new long[Math.min(keys.length, 2 * size)];
            ends = new int[2 * sorted.length + 2];
        }
        long lowest = Long.MAX_VALUE;
        long highest = 0;
        for (int n = 0; n < size; n++) {
            lowest = Math.min(lowest, keys[n]);
            highest = Math.max(highest, keys[n]);
        }
        int shift = 64 - Long.numberOfLeadingZeros((highest - lowest) / (2L * size));
        int buckets = (int) ((highest - lowest) >>> shift) + 1;
        deal(size, lowest, shift, buckets);
        int start = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            if (ends[bucket] - start > FEW) {
                Arrays.sort(sorted, start, ends[bucket]);
            }
            start = ends[bucket];
        }
        insert(sorted, size);
    }

    private void deal(int size, long lowest, int shift, int buckets) {
        Arrays.fill(ends, 0, buckets + 1, 0);
        for (int n = 0; n < size; n++) {
            ends[(int) ((keys[n] - lowest) >>> shift) + 1]++;
        }
        for (int bucket = 1; bucket < buckets; bucket++) {
            ends[bucket] += ends[bucket - 1];
        }
        for (int n = 0; n < size; n++) {
            sorted[ends[(int) ((keys[n] - lowest) >>> shift)]++] = keys[n];
        }
    }

    private static void insert(long[] nearlySorted, int size) {
        for (int n = 1; n < size; n++) {
            long key = nearlySorted[n];
            int at = n;
            for (; at > 0 && nearlySorted[at - 1] > key; at--) {
                nearlySorted[at] = nearlySorted[at - 1];
            }
            nearlySorted[at] = key;
        }
    }

    private int number(int place) {
        return (int) sorted[place] & ((1 << NUMBER_BITS) - 1);
    }

    private Exceedances ranked(double[] scores, int from, int size) {
        int[] resamples = new int[size - from];
        int[] ranks = new int[size - from];
        int firstTying = 0;
        for (int n = from; n < size; n++) {
            boolean alone = n > 0 && sorted[n] > CLEAR_OF_ZERO && sorted[n] - sorted[n - 1] > APART;
            firstTying = alone ? n : firstTying(scores, firstTying, n);
            resamples[n - from] = number(n);
            ranks[n - from] = size - firstTying;
        }
        return new Exceedances(resamples, ranks);
    }

    private int firstTying(double[] scores, int from, int place) {
        double least = Exceedances.leastTying(scores[number(place)]);
        int first = from;
        while (scores[number(first)] < least) {
            first++;
        }
        return first;
    }
}
