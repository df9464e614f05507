package org.roishape.cpsm.internal;

import java.util.Locale;

/** What each map is compared with. */
public enum ReferenceKind {
    /** The mean of all maps. */
    MEAN,
    /** The mean of the other maps. */
    LEAVE_ONE_OUT,
    /** An image from elsewhere. */
    IMAGE,
    /** Every other map in turn. */
    PAIRS;

    /** As in flags and the {@code reference} column, such as {@code leave-one-out}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
