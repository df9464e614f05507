package org.roishape.inference.internal;

/** The two step-down family-wise corrections of Westfall and Young (1993, Resampling-Based Multiple Testing). */
public enum FamilyWise {
    /** Each statistic is compared with the largest one of each resample. */
    MAX_STATISTIC,

    /** Each p is compared with the smallest. It cannot go below the least possible p times the number of tests. */
    MIN_P
}
