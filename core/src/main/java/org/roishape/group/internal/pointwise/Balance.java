package org.roishape.group.internal.pointwise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Corrects a measure over kinds of points that have it in different units, as the cortex and the voxels below it have
 * cluster mass and TFCE. One maximum over both would always be the cortex's, and hide any effect in the voxels. So each
 * kind's maxima become p-values first, and the least of them is the statistic of the family (Westfall and Young's min-p).
 */
final class Balance {
    /** Each resample's least p over the kinds, negated so that more extreme is greater. */
    private final double[] extremes;

    /**
     * @param maxima for each kind, its greatest value under each resample
     * @param observed for each kind, its greatest value as the data were observed
     */
    Balance(List<double[]> maxima, double[] observed) {
        extremes = new double[maxima.get(0).length];
        Arrays.fill(extremes, -1);
        for (int kind = 0; kind < maxima.size(); kind++) {
            double[] own = maxima.get(kind);
            // A resample is ranked among the other arrangements, the observed one included, just as the observed one
            // is.
            double[] p = Correction.of(own, own, s -> own[s]).p();
            double step = 1.0 / (own.length + 1);
            for (int s = 0; s < own.length; s++) {
                extremes[s] = Math.max(extremes[s], -(own[s] > observed[kind] ? p[s] - step : p[s]));
            }
        }
    }

    /** From p-values that are corrected within one kind. The result has no null distribution in the measure's unit. */
    Correction across(Correction within) {
        double slack = 0.5 / (extremes.length + 1);
        double[] p = Correction.of(within.values(), extremes, point -> -within.p()[point] - slack)
                .p();
        return new Correction(
                within.values(),
                IntStream.range(0, p.length)
                        .mapToDouble(point -> Math.max(p[point], within.p()[point]))
                        .toArray(),
                new double[0]);
    }
}
