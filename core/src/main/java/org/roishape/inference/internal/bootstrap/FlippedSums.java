package org.roishape.inference.internal.bootstrap;

import java.util.Arrays;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.task.Progress;

/**
 * Sums a vector over the subjects under every pattern of signs. The 256 sums of each eight subjects are made once and
 * then looked up, so a resample costs one addition for every eight subjects.
 */
final class FlippedSums {
    /** Subjects are taken in this many bytes at a time. */
    private static final int TABLES = Integer.BYTES;

    private static final int MOST_RESAMPLES_AT_ONCE = 1 << 14;
    private static final int MOST_SUMS_AT_ONCE = 1 << 21;

    /** What is summed. */
    interface Summands {
        int length();

        /** Writes a block's vector, as it is with its sign unchanged. */
        void write(int block, double[] into);

        /** The score of one resample's sums, which it may overwrite. */
        double score(double[] sums);

        /** Writes the scores of at most {@link LaneMatrices#COUNT} resamples, from a place on. */
        default void score(double[][] sums, double[] into, int at) {
            for (int r = 0; r < sums.length; r++) {
                into[at + r] = score(sums[r]);
            }
        }
    }

    /** The resamples' sums, kept from one ROI to the next. For one thread. */
    static final class Memory {
        private double[][] sums = {};

        private double[][] sums(int resamples, int length) {
            if (sums.length != resamples || sums[0].length != length) {
                sums = new double[resamples][length];
            }
            return sums;
        }
    }

    private final Fit fit;
    private final Summands summands;
    private final double[] step;
    private final double[][][] tables;

    private FlippedSums(Fit fit, Summands summands) {
        this.fit = fit;
        this.summands = summands;
        step = new double[summands.length()];
        tables = new double[TABLES][256][step.length];
    }

    /** The sums with no sign flipped. */
    static double[] observed(Fit fit, Summands summands) {
        double[] total = new double[summands.length()];
        double[] own = new double[total.length];
        for (int block = 0; block < fit.blocks(); block++) {
            summands.write(block, own);
            for (int n = 0; n < total.length; n++) {
                total[n] += own[n];
            }
        }
        return total;
    }

    /** The score of each resample. */
    static double[] scores(Fit fit, Summands summands, SignFlips flips, Memory memory, Progress progress) {
        return new FlippedSums(fit, summands).scores(flips, memory, progress);
    }

    private double[] scores(SignFlips flips, Memory memory, Progress progress) {
        double[] total = observed(fit, summands);
        double[] scores = new double[flips.count()];
        int atOnce = Math.max(256, Math.min(MOST_RESAMPLES_AT_ONCE, MOST_SUMS_AT_ONCE / total.length));
        double[][] sums = memory.sums(Math.min(atOnce, scores.length), total.length);

        for (int first = 0; first < scores.length; first += atOnce) {
            int count = Math.min(atOnce, scores.length - first);
            int[][] words = flips.words(first, count);
            for (int r = 0; r < count; r++) {
                System.arraycopy(total, 0, sums[r], 0, total.length);
            }
            int block = 0;
            while (block < fit.blocks()) {
                progress.checkCancelled();
                int word = fit.subject(block) / Integer.SIZE;
                block = fillTables(word * Integer.SIZE, block);
                addFlips(words[word], sums, count);
            }
            for (int r = 0; r < count; r += LaneMatrices.COUNT) {
                progress.checkCancelled();
                summands.score(Arrays.copyOfRange(sums, r, Math.min(count, r + LaneMatrices.COUNT)), scores, first + r);
            }
        }
        return scores;
    }

    /** Lists what each pattern of flips among the next subjects changes, and returns the block after them. */
    private int fillTables(int firstSubject, int firstBlock) {
        int block = firstBlock;
        for (int bit = 0; bit < 8 * TABLES; bit++) {
            if (block < fit.blocks() && fit.subject(block) == firstSubject + bit) {
                summands.write(block++, step);
            } else {
                Arrays.fill(step, 0);
            }
            double[][] table = tables[bit / 8];
            int set = 1 << bit % 8;
            for (int lower = 0; lower < set; lower++) {
                flip(table[lower], step, table[set + lower]);
            }
        }
        return block;
    }

    private static void flip(double[] before, double[] step, double[] after) {
        for (int n = 0; n < after.length; n++) {
            after[n] = before[n] - 2 * step[n];
        }
    }

    private void addFlips(int[] bits, double[][] sums, int count) {
        for (int r = 0; r < count; r++) {
            addFlips(bits[r], sums[r]);
        }
    }

    private void addFlips(int bits, double[] sums) {
        double[] a = tables[0][bits & 255];
        double[] b = tables[1][bits >>> 8 & 255];
        double[] c = tables[2][bits >>> 16 & 255];
        double[] d = tables[3][bits >>> 24];
        for (int n = 0; n < sums.length; n++) {
            sums[n] += a[n] + b[n] + (c[n] + d[n]);
        }
    }
}
