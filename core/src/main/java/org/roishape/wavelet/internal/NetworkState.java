package org.roishape.wavelet.internal;

import java.util.Arrays;

/**
 * ROIs with their coherence.
 *
 * @param rois each one's voxels, rising
 * @param votes of those voxels
 * @param pairs the coherence of each two ROIs; NaN on the diagonal
 */
record NetworkState(int[][] rois, double[][] votes, double[][] pairs) {
    /** The mean over pairs of ROIs. */
    double coherence() {
        return Arrays.stream(pairs)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElseThrow();
    }

    /** The rise from an earlier state, as a share of that; NaN if it had no coherence. */
    double gainOver(NetworkState earlier) {
        return earlier.coherence() > 0 ? coherence() / earlier.coherence() - 1 : Double.NaN;
    }
}
