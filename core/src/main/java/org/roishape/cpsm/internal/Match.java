package org.roishape.cpsm.internal;

import org.apache.commons.math3.util.MathArrays;
import org.roishape.image.Affine;

/**
 * The two clusters that stand for a reference and a map, and how many active voxels each leaves outside.
 *
 * @param referenceUnseen voxels of the reference's cluster where the map has no value
 * @param observedUnseen voxels of the map's cluster where the reference has no value
 */
record Match(
        Cluster reference,
        Cluster observed,
        int shared,
        int referenceSpurious,
        int observedSpurious,
        int referenceUnseen,
        int observedUnseen) {
    /** From this share of a cluster on, missing values are reported. */
    private static final double NOTABLE = 0.1;

    boolean mapFallsShort() {
        return referenceUnseen >= NOTABLE * reference.size();
    }

    boolean referenceFallsShort() {
        return observedUnseen >= NOTABLE * observed.size();
    }

    int firstCommonSlice() {
        return Math.max(reference.firstSlice(), observed.firstSlice());
    }

    int commonSlices() {
        return Math.max(0, Math.min(reference.lastSlice(), observed.lastSlice()) - firstCommonSlice() + 1);
    }

    /** In the space that the affine takes voxel indices to. */
    double centroidDistance(Affine space) {
        double[] one = reference.centroid();
        double[] other = observed.centroid();
        return MathArrays.distance(space.apply(one[0], one[1], one[2]), space.apply(other[0], other[1], other[2]));
    }
}
