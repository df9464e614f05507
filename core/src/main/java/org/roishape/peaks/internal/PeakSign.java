package org.roishape.peaks.internal;

/** Which extremes are looked for. */
public enum PeakSign {
    POSITIVE,
    NEGATIVE,
    BOTH
}
