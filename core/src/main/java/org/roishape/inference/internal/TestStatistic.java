package org.roishape.inference.internal;

/** How the papers' test measures the difference between two groups. */
public enum TestStatistic {
    /** Fisher's largest eigenvalue, with the discriminant refitted in every permutation. */
    LDA,
    /** The mean scaled distance of group A's rows from group B's centroid. */
    DISTANCE
}
