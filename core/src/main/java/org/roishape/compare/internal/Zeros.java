package org.roishape.compare.internal;

/** What a voxel of exactly 0 means. */
public enum Zeros {
    /** It lies outside the map's mask, as in t, z and contrast maps. */
    MISSING,

    /** It is a value, as in binary, thresholded and probability maps. */
    DATA
}
