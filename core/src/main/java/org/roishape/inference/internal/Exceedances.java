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

    private static final long INFINITE = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /** How many there are in all. */
    public static int size(double[] scores) {
        double least = leastTying(scores[0]);
        int size = 0;
        for (double score : scores) {
            size += reaches(score, least);
        }
        return size;
    }

    /** 1 if a score is at least this finite number, and else 0, without a branch that would be a coin toss. */
    static int reaches(double score, double least) {
        long excess = Double.doubleToRawLongBits(score - least);
        return (int) (~(excess | (INFINITE - excess)) >>> 63);
    }

    static double leastTying(double score) {
        return Math.min(Double.MAX_VALUE, score * (1 - Math.copySign(TIE_RELATIVE, score)) - TIE_ABSOLUTE);
    }
}
