package org.roishape.group.internal.pointwise;

import java.util.Arrays;

/** Under each resample, the most extreme value of the three measures in any stratum so far. */
@SuppressWarnings("ArrayRecordComponent")
record Maxima(double[] statistic, double[] mass, double[] tfce) {
    static Maxima none(int resamples) {
        double[] least = new double[resamples];
        Arrays.fill(least, Double.NEGATIVE_INFINITY);
        return new Maxima(least, new double[resamples], new double[resamples]);
    }

    /** With these maxima of the statistic, for points whose clusters are measured in another unit. */
    Maxima ofAnotherKind() {
        return new Maxima(statistic, new double[mass.length], new double[tfce.length]);
    }

    static void raise(double[] maxima, int from, double[] found) {
        for (int s = 0; s < found.length; s++) {
            maxima[from + s] = Math.max(maxima[from + s], found[s]);
        }
    }
}
