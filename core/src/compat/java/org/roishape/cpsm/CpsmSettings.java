package org.roishape.cpsm;

import org.roishape.cpsm.internal.CpsmOptions;
import org.roishape.cpsm.internal.PrimaryRule;
import org.roishape.cpsm.internal.ReferenceKind;
import org.roishape.task.internal.Values;

/**
 * How maps are compared.
 *
 * @param threshold voxels at or above it are active
 */
public record CpsmSettings(Reference reference, double threshold, Primary primary) {
    public static final double DEFAULT_THRESHOLD = 3;

    /** What each map is compared with. */
    public enum Reference {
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
            return ReferenceKind.valueOf(name()).label();
        }
    }

    /** Which of a map's clusters is compared with the reference's largest. */
    public enum Primary {
        /** The one with most voxels inside it. */
        OVERLAP,
        /** The largest, wherever it lies. */
        LARGEST
    }

    /** @deprecated Start from {@link #defaults} instead. */
    @Deprecated(since = "1.1")
    public CpsmSettings {
        values(reference, threshold, primary); // Refuses what is out of bounds.
    }

    public static CpsmSettings defaults() {
        Values all = Values.DEFAULTS;
        return new CpsmSettings(
                Reference.valueOf(all.get(CpsmOptions.REFERENCE).name()),
                all.get(CpsmOptions.THRESHOLD),
                Primary.valueOf(all.get(CpsmOptions.PRIMARY).name()));
    }

    Values toValues() {
        return values(reference, threshold, primary);
    }

    private static Values values(Reference reference, double threshold, Primary primary) {
        return Values.DEFAULTS
                .with(CpsmOptions.REFERENCE, ReferenceKind.valueOf(reference.name()))
                .with(CpsmOptions.THRESHOLD, threshold)
                .with(CpsmOptions.PRIMARY, PrimaryRule.valueOf(primary.name()));
    }

    public CpsmSettings withReference(Reference value) {
        return new CpsmSettings(value, threshold, primary);
    }

    public CpsmSettings withThreshold(double value) {
        return new CpsmSettings(reference, value, primary);
    }

    public CpsmSettings withPrimary(Primary value) {
        return new CpsmSettings(reference, threshold, value);
    }
}
