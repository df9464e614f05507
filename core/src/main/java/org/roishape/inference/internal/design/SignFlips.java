package org.roishape.inference.internal.design;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.rng.UniformRandomProvider;
import org.roishape.task.Seeds;

/**
 * The resamples of a wild bootstrap: for each, which subjects have their residuals' signs flipped. Resample 0 flips
 * none, and so is the observed data. They are made when asked for, from the seed and their number alone.
 */
public final class SignFlips implements Resamples {
    /** Up to so many words of signs are kept, since every ROI asks for the same. */
    private static final int MOST_KEPT = 1 << 17;

    private static final int MOST_BATCHES = 16;

    private final AtomicReferenceArray<long[]> kept;
    private final Map<Long, int[][]> keptWords = new ConcurrentHashMap<>();
    private final int subjects;
    private final long seed;
    private final int count;
    private final boolean exact;

    /** @param wanted how many random ones; if no more patterns than that exist, each is used once */
    public SignFlips(int subjects, int wanted, long seed) {
        this.subjects = subjects;
        this.seed = seed;
        exact = subjects < Integer.SIZE - 1 && 1 << subjects <= wanted;
        count = exact ? 1 << subjects : wanted + 1;
        kept = new AtomicReferenceArray<>(Math.min(count, MOST_KEPT / (subjects / Long.SIZE + 1)));
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public String kind() {
        return "sign flips";
    }

    /** A bit for each subject, set to flip it. Bits beyond the last subject mean nothing. The array may be shared. */
    public long[] bits(int resample) {
        if (resample >= kept.length()) {
            return draw(resample);
        }
        long[] bits = kept.get(resample);
        if (bits == null) {
            bits = draw(resample);
            kept.set(resample, bits);
        }
        return bits;
    }

    /** The {@link #bits} of some resamples, by 32 subjects and then by resample. The arrays may be shared. */
    public int[][] words(int first, int resamples) {
        return first + resamples <= kept.length() && keptWords.size() < MOST_BATCHES
                ? keptWords.computeIfAbsent((long) first << Integer.SIZE | resamples, key -> turned(first, resamples))
                : turned(first, resamples);
    }

    private int[][] turned(int first, int resamples) {
        int[][] words = new int[(subjects + Integer.SIZE - 1) / Integer.SIZE][resamples];
        for (int r = 0; r < resamples; r++) {
            long[] bits = bits(first + r);
            for (int word = 0; word < words.length; word++) {
                words[word][r] = (int) (bits[word / 2] >>> (word % 2 * Integer.SIZE));
            }
        }
        return words;
    }

    private long[] draw(int resample) {
        long[] bits = new long[(subjects + Long.SIZE - 1) / Long.SIZE];
        if (exact || resample == 0) {
            bits[0] = resample;
            return bits;
        }
        UniformRandomProvider random = Seeds.stream(seed, resample);
        for (int word = 0; word < bits.length; word++) {
            bits[word] = random.nextLong();
        }
        return bits;
    }

    /** 1 or -1. */
    public static int sign(long[] bits, int subject) {
        return 1 - 2 * (int) (bits[subject >> 6] >>> subject & 1);
    }
}
