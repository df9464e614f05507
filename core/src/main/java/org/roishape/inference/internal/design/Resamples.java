package org.roishape.inference.internal.design;

/** The rearrangements of a study from which a null distribution is drawn. */
public interface Resamples {
    /** With the observed one. A p-value is the share of these that reach the observed statistic. */
    int count();

    /** Whether they are all that there are. */
    boolean isExact();

    /** Such as "sign flips". */
    String kind();

    /** The number to report: the observed one counts only if all are used. */
    default int tried() {
        return isExact() ? count() : count() - 1;
    }

    /** Such as "all 512 sign flips". */
    default String describe(long seed) {
        return isExact() ? "all " + tried() + " " + kind() : tried() + " random " + kind() + " (seed " + seed + ")";
    }
}
