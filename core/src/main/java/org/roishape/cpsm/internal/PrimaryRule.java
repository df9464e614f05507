package org.roishape.cpsm.internal;

/** Which of a map's clusters is compared with the reference's largest. */
public enum PrimaryRule {
    /** The one with most voxels inside it. */
    OVERLAP,
    /** The largest, wherever it lies. */
    LARGEST
}
