package org.roishape.inference.internal.permutation;

/**
 * Measures how far apart the groups lie under any labelling. A labelling is a run of 64-bit words with a bit per unit:
 * set for a row in group A, or for a pair in its observed order.
 */
interface Separation {
    /**
     * Prepares to score many labellings. The result is for one thread.
     *
     * @param bits the bit of each of the sample's units; other bits are ignored
     * @param words the words in a labelling
     */
    Scorer scorer(int[] bits, int words);

    /** The statistic to report for a score; it rises with the score. */
    double statistic(double score);

    /** Scores labellings. */
    @FunctionalInterface
    interface Scorer {
        /** Writes the scores, never negative, of the first {@code count} labellings from {@code scores[offset]} on. */
        void score(long[] labellings, int count, double[] scores, int offset);
    }
}
