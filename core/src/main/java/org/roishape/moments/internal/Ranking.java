package org.roishape.moments.internal;

/** A region's values from the highest down. They are taken in single precision, as maps are stored. */
public final class Ranking {
    private static final int DIGITS = 256;

    private final float[] values;

    /** In the upper half a key that falls as the value rises, and in the lower the value's position. */
    private final long[] sorted;

    /** The values must be finite; the array is kept. */
    public Ranking(float[] values) {
        this.values = values;
        sorted = new long[values.length];
        int[] next = new int[Integer.BYTES * DIGITS];
        count(values, sorted, next);
        // A radix sort, which takes a quarter of the time of a comparison sort on regions of the usual size.
        long[] other = new long[values.length];
        for (int digit = 0; digit < Integer.BYTES; digit += 2) {
            deal(sorted, other, next, digit);
            deal(other, sorted, next, digit + 1);
        }
    }

    /** A value in single precision; NaN for what is no data, which is zero and all that is not finite. */
    public static float datum(double value) {
        float single = (float) value;
        return single != 0 && Float.isFinite(single) ? single : Float.NaN;
    }

    /** Bits whose order as an unsigned number is that of the values. */
    public static int key(float value) {
        int bits = Float.floatToRawIntBits(value);
        return bits ^ (bits >> 31 | Integer.MIN_VALUE);
    }

    /** The value that has this {@link #key}. */
    public static float value(int key) {
        return Float.intBitsToFloat(key ^ (~key >> 31 | Integer.MIN_VALUE));
    }

    public int size() {
        return values.length;
    }

    /** Where the value of this rank stands among the values; the highest has rank 0. */
    public int position(int rank) {
        return (int) sorted[rank];
    }

    public double at(int rank) {
        return values[position(rank)];
    }

    public double median() {
        return (at((size() - 1) / 2) + at(size() / 2)) / 2;
    }

    /** Writes the keys, and counts the values of each of their four bytes. */
    private static void count(float[] values, long[] keys, int[] counts) {
        for (int n = 0; n < keys.length; n++) {
            int key = ~key(values[n]);
            keys[n] = (long) key << Integer.SIZE | n;
            counts[key & (DIGITS - 1)]++;
            counts[DIGITS + (key >>> 8 & (DIGITS - 1))]++;
            counts[2 * DIGITS + (key >>> 16 & (DIGITS - 1))]++;
            counts[3 * DIGITS + (key >>> 24)]++;
        }
    }

    /** Sorts by one of those bytes, and uses its counts up. */
    private static void deal(long[] from, long[] to, int[] next, int digit) {
        int first = digit * DIGITS;
        for (int n = first, start = 0; n < first + DIGITS; n++) {
            int count = next[n];
            next[n] = start;
            start += count;
        }
        int shift = Integer.SIZE + digit * Byte.SIZE;
        for (long key : from) {
            to[next[first + ((int) (key >>> shift) & (DIGITS - 1))]++] = key;
        }
    }
}
