package org.roishape.moments.internal;

import java.util.Arrays;
import org.roishape.image.internal.MapValues;

/** What one pass over a map's values in a region finds. */
final class Tally {
    /** The voxels that have data. */
    final int present;

    final int zeros;
    final int nonFinite;

    /** The voxels with data above the threshold, their values, and the sum of those. */
    final int[] active;

    final double[] values;
    final double sum;

    /** @param threshold 0 or more */
    Tally(MapValues map, int[] voxels, double threshold, boolean zerosAreMissing) {
        int[] above = new int[Math.min(voxels.length, 256)];
        int count = 0;
        int exactZeros = 0;
        int others = 0;
        double total = 0;
        for (int voxel : voxels) {
            double value = map.at(voxel);
            if (value == 0) {
                exactZeros++;
            } else if (!(Math.abs(value) <= Double.MAX_VALUE)) {
                others++;
            } else if (value > threshold) {
                above = count < above.length ? above : Arrays.copyOf(above, Math.min(voxels.length, 4 * count));
                above[count++] = voxel;
                total += value;
            }
        }
        zeros = exactZeros;
        nonFinite = others;
        present = voxels.length - nonFinite - (zerosAreMissing ? zeros : 0);
        active = Arrays.copyOf(above, count);
        values = map.at(active);
        sum = total;
    }
}
