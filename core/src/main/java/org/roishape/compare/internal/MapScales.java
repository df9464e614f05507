package org.roishape.compare.internal;

/**
 * A map's traits. CIFTI's voxels are noisier than its vertices, and so have their own.
 *
 * @param whole those of its vertices if any region has some, and else of its voxels
 */
record MapScales(MapTraits whole, MapTraits ofVoxels) {
    MapTraits in(Patch patch) {
        return patch.isOnSurface() ? whole : ofVoxels;
    }
}
