package org.roishape.group;

/** The direction of a test. In a comparison, positive means that the first group or condition is higher. */
public enum Tail {
    /** Positive for one sample, and both for a comparison. */
    AUTO,
    POSITIVE,
    NEGATIVE,
    BOTH
}
