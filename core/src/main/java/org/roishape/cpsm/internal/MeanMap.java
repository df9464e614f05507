package org.roishape.cpsm.internal;

import java.util.Arrays;

/**
 * The mean of maps at each voxel, over those that are finite there. A zero counts as a value. Where fewer than half are
 * finite there is no mean: one map's own cluster would otherwise stand for the cohort's.
 */
final class MeanMap {
    private final double[] sums;
    private final int[] counts;
    private int maps;

    MeanMap(int voxels) {
        sums = new double[voxels];
        counts = new int[voxels];
    }

    void add(double[] values) {
        maps++;
        for (int v = 0; v < sums.length; v++) {
            if (Double.isFinite(values[v])) {
                sums[v] += values[v];
                counts[v]++;
            }
        }
    }

    int maps() {
        return maps;
    }

    double[] mean() {
        double[] mean = new double[sums.length];
        Arrays.setAll(mean, v -> of(sums[v], counts[v], maps));
        return mean;
    }

    /** The mean of all but one of the maps that were added. */
    double[] without(double[] values) {
        double[] mean = new double[sums.length];
        Arrays.setAll(
                mean,
                v -> Double.isFinite(values[v])
                        ? of(sums[v] - values[v], counts[v] - 1, maps - 1)
                        : of(sums[v], counts[v], maps - 1));
        return mean;
    }

    private static double of(double sum, int finite, int all) {
        return 2 * finite >= all ? sum / finite : Double.NaN;
    }
}
