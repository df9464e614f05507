package org.roishape.cpsm.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map's clusters within one region, the largest first.
 *
 * @param gaps the voxels where the map has no finite value, as {@link Cluster#toBits} numbers them
 * @param lack why there are none, or empty
 */
@SuppressWarnings("ArrayRecordComponent")
record Activation(List<Cluster> clusters, int voxels, long[] gaps, String lack) {
    static Activation none(String why) {
        return new Activation(List.of(), 0, new long[0], why);
    }

    Cluster largest() {
        return clusters.get(0);
    }

    /** The cluster that shares most voxels with these bits, the larger one in a tie; null if none shares any. */
    @Nullable
    Cluster mostOverlapping(long[] bits) {
        Cluster best = null;
        int most = 0;
        for (Cluster cluster : clusters) {
            if (cluster.size() <= most) {
                break;
            }
            int shared = cluster.overlap(bits);
            if (shared > most) {
                most = shared;
                best = cluster;
            }
        }
        return best;
    }
}
