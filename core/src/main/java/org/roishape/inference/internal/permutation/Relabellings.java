package org.roishape.inference.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.roishape.inference.internal.TestOptions;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.Seeds;
import org.roishape.task.internal.Values;

/**
 * The labellings of a permutation test, the observed one first: all there are, or random ones. Units are numbered with
 * group A's first.
 *
 * <p>All ROIs share them, which keeps the dependence between ROIs. An ROI that lacks some subjects must still keep its
 * own group sizes, so a random labelling is a random order of the subjects, in which each ROI's first ones become A.
 */
final class Relabellings {
    private static final int CHUNK = 2048;

    private final int units;
    private final int sizeA;
    private final int words;
    private final List<Chunk> chunks;

    /** @param orders each labelling's order of units, or empty if no ROI needs it */
    private record Chunk(int count, long[] labellings, char[] orders) {}

    private Relabellings(int units, int sizeA, List<Chunk> chunks) {
        this.units = units;
        this.sizeA = sizeA;
        this.words = words(units);
        this.chunks = chunks;
    }

    /** How many labellings there are. Here and below, a paired design has all its units in A. */
    static double possible(int units, int sizeA) {
        double count = sizeA == units ? Math.pow(2, units) : 1;
        for (int k = 1; k <= Math.min(sizeA, units - sizeA); k++) {
            count = count * (units - k + 1) / k;
        }
        return Math.rint(count);
    }

    static Relabellings all(int units, int sizeA) {
        int total = (int) possible(units, sizeA);
        int words = words(units);
        int[] members = new int[sizeA];
        Arrays.setAll(members, n -> n);
        List<Chunk> chunks = new ArrayList<>();
        for (int done = 0; done < total; done += CHUNK) {
            int count = Math.min(CHUNK, total - done);
            long[] labellings = new long[count * words];
            for (int n = 0; n < count; n++) {
                if (sizeA == units) {
                    labellings[n] = ~(long) (done + n);
                } else {
                    for (int member : members) {
                        flip(labellings, n * words, member);
                    }
                    advance(members, units);
                }
            }
            chunks.add(new Chunk(count, labellings, new char[0]));
        }
        return new Relabellings(units, sizeA, chunks);
    }

    /** The observed labelling and so many random ones; {@code forSubsets} if some ROI lacks a subject. */
    static Relabellings random(int units, int sizeA, boolean forSubsets, Values settings, Progress progress) {
        long seed = settings.get(TestOptions.SEED);
        int total = settings.get(TestOptions.PERMUTATIONS) + 1;
        boolean keepOrders = forSubsets && sizeA < units;
        double bytes = (double) total * (8 * words(units) + (keepOrders ? 2 * units : 0));
        if (units > Character.MAX_VALUE
                || bytes > 0.6 * (double) Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    settings.get(TestOptions.PERMUTATIONS) + " permutations of " + units + " subjects need "
                            + (long) (bytes / 1e6) + " MB; the limit is 65535 subjects and Java's memory."
                            + " Use fewer permutations, or raise -Xmx.");
        }
        List<Chunk> chunks = Parallel.map((total - 1) / CHUNK + 1, "Drawing permutations", progress, number -> {
            UniformRandomProvider random = Seeds.stream(seed, number);
            int count = Math.min(CHUNK, total - number * CHUNK);
            return sizeA == units
                    ? signFlips(count, units, number == 0, random)
                    : shuffles(count, units, sizeA, number == 0, keepOrders, random);
        });
        return new Relabellings(units, sizeA, chunks);
    }

    /** The number of labellings, the observed one included. */
    int count() {
        return chunks.stream().mapToInt(Chunk::count).sum();
    }

    /**
     * Writes every labelling's score for one ROI into an array of {@link #count} places, and returns that.
     *
     * @param present the unit behind each of the ROI's own
     */
    double[] scores(Separation separation, int[] present, double[] scores, Progress progress) {
        Separation.Scorer scorer = separation.scorer(present, words);
        boolean subset = present.length < units && sizeA < units;
        long[] mask = new long[words];
        int wanted = 0;
        for (int unit : present) {
            flip(mask, 0, unit);
            wanted += unit < sizeA ? 1 : 0;
        }

        for (int number = 0; number < chunks.size(); number++) {
            Chunk chunk = chunks.get(number);
            long[] labellings = subset ? resized(chunk, mask, wanted) : chunk.labellings();
            scorer.score(labellings, chunk.count(), scores, number * CHUNK);
            progress.checkCancelled();
        }
        return scores;
    }

    /** Moves each labelling's boundary between A and B along its order, until so many present units are in A. */
    private long[] resized(Chunk chunk, long[] present, int wanted) {
        long[] labellings = chunk.labellings().clone();
        for (int n = 0; n < chunk.count(); n++) {
            int surplus = -wanted;
            for (int word = 0; word < words; word++) {
                surplus += Long.bitCount(labellings[n * words + word] & present[word]);
            }
            int step = surplus > 0 ? -1 : 1;
            int at = n * units + (surplus > 0 ? sizeA - 1 : sizeA);
            for (int left = Math.abs(surplus); left > 0; at += step) {
                int unit = chunk.orders()[at];
                flip(labellings, n * words, unit);
                left -= (int) (present[unit >> 6] >>> unit) & 1;
            }
        }
        return labellings;
    }

    private static Chunk signFlips(int count, int units, boolean first, UniformRandomProvider random) {
        long[] labellings = new long[count * words(units)];
        Arrays.setAll(labellings, at -> first && at < words(units) ? -1L : random.nextLong());
        return new Chunk(count, labellings, new char[0]);
    }

    private static Chunk shuffles(
            int count, int units, int sizeA, boolean first, boolean keepOrders, UniformRandomProvider random) {
        int words = words(units);
        long[] labellings = new long[count * words];
        char[] orders = new char[keepOrders ? count * units : 0];
        char[] order = new char[units];
        for (int unit = 0; unit < units; unit++) {
            order[unit] = (char) unit;
        }
        for (int n = 0; n < count; n++) {
            if (!first || n > 0) {
                shuffle(order, random);
            }
            mark(order, sizeA, labellings, n * words);
            if (keepOrders) {
                System.arraycopy(order, 0, orders, n * units, units);
            }
        }
        return new Chunk(count, labellings, orders);
    }

    private static void shuffle(char[] order, UniformRandomProvider random) {
        for (int at = 0; at < order.length - 1; at++) {
            int other = at + random.nextInt(order.length - at);
            char unit = order[other];
            order[other] = order[at];
            order[at] = unit;
        }
    }

    private static void mark(char[] order, int sizeA, long[] labellings, int start) {
        for (int at = 0; at < sizeA; at++) {
            flip(labellings, start, order[at]);
        }
    }

    /** To the next subset in dictionary order; the last one stays. */
    private static void advance(int[] members, int units) {
        int at = members.length - 1;
        while (at >= 0 && members[at] == units - members.length + at) {
            at--;
        }
        for (int next = at; at >= 0 && next < members.length; next++) {
            members[next] = next == at ? members[at] + 1 : members[next - 1] + 1;
        }
    }

    private static void flip(long[] labellings, int start, int unit) {
        labellings[start + (unit >> 6)] ^= 1L << unit;
    }

    private static int words(int units) {
        return Math.max(1, (units + 63) / 64);
    }
}
