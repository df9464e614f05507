package org.roishape.group.internal.pointwise;

/** The alternative hypothesis, or tail, of a test. In a comparison, positive means that the first level is higher. */
public enum Alternative {
    /** Positive for one sample, and both for a comparison. */
    AUTO,
    POSITIVE,
    NEGATIVE,
    BOTH;

    /** What {@link #AUTO} means for a design; any other stays. */
    public Alternative resolved(boolean oneSample) {
        return this != AUTO ? this : oneSample ? POSITIVE : BOTH;
    }

    /** How far a statistic lies in this direction. */
    public double extremity(double statistic) {
        return this == BOTH ? Math.abs(statistic) : this == NEGATIVE ? -statistic : statistic;
    }

    public int sides() {
        return this == BOTH ? 2 : 1;
    }

    public String describe() {
        return switch (this) {
            case BOTH -> "two-tailed";
            case NEGATIVE -> "one-tailed for negative effects";
            default -> "one-tailed for positive effects";
        };
    }
}
