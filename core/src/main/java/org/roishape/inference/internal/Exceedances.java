package org.roishape.inference.internal;

/**
 * Resamples that score at least as high as the observed one, which is the first.
 *
 * @param resamples their numbers
 * @param ranks for each, how many resamples score at least as high: its own p-value times their total
 */
@SuppressWarnings("ArrayRecordComponent")
public record Exceedances(int[] resamples, int[] ranks) {
    private static final double TIE_RELATIVE = 1e-9;
    /** Scores are of standardised features, so one this small is zero but for rounding. */
    private static final double TIE_ABSOLUTE = 1e-20;

    /** How many there are in all. */
    public static int size(double[] scores) {
        double least = leastTying(scores[0]);
        int size = 0;
        for (double score : scores) {
            size += score >= least ? 1 : 0;
        }
        return size;
    }

    static double leastTying(double score) {
        return score * (1 - Math.copySign(TIE_RELATIVE, score)) - TIE_ABSOLUTE;
    }
}
