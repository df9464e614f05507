package org.roishape.moments;

import org.roishape.moments.internal.MomentOptions;
import org.roishape.moments.internal.VoxelWeighting;
import org.roishape.task.internal.Values;

/** Which voxels of a region make up its shape, and what they weigh. Immutable. */
public final class MomentSettings {
    public static final double DEFAULT_THRESHOLD = 1.96;

    private final Values values;

    private MomentSettings(Values values) {
        this.values = values;
    }

    VoxelWeighting inner() {
        return VoxelWeighting.of(values);
    }

    /** The paper's: voxels above 1.96, weighted by their values. */
    public static MomentSettings defaults() {
        return new MomentSettings(Values.DEFAULTS);
    }

    /** Voxels above this value are active. */
    public MomentSettings withThreshold(double value) {
        return new MomentSettings(values.with(MomentOptions.THRESHOLD, value));
    }

    /** Also measures the negated map, as seven more features. */
    public MomentSettings withNegatives(boolean measured) {
        return new MomentSettings(values.with(MomentOptions.NEGATIVES, measured));
    }

    /** Divides the weights by their mean, so that scaling the active values changes no invariant. */
    public MomentSettings withNormalisedWeights(boolean normalised) {
        return new MomentSettings(values.with(MomentOptions.NORMALISE_WEIGHTS, normalised));
    }

    /** Takes the shape from this share of each region's highest voxels, not from the active ones; 0 turns it off. */
    public MomentSettings withTopPercent(double percent) {
        return new MomentSettings(values.with(MomentOptions.TOP_PERCENT, percent));
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        return inner().methods();
    }
}
