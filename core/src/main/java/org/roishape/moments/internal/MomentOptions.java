package org.roishape.moments.internal;

import org.roishape.image.internal.Background;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Which voxels of a region make up its shape, and what they weigh. */
public final class MomentOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<MomentWeights> WEIGHTS = Option.choice("weights", "Weights", MomentWeights.VALUE)
            .help("What a voxel weighs. With value, the paper's, its value if above the threshold. With focal or broad,"
                    + " its rank in the ROI, as in compare: these need no threshold, and take zero as no data.")
            .in(ALL);

    public static final Option<Double> THRESHOLD = Option.number("threshold", "Threshold")
            .byDefault(1.96)
            .atLeast(0)
            .help("Voxels above this value are active. For deactivation, also measure negative values.")
            .in(ALL);

    public static final Option<Double> TOP_PERCENT = Option.number("topPercent", "Top percent")
            .label("N")
            .within(0, 100)
            .help("Take the shape from this share of each ROI's highest voxels, weighted by their excess over the cut,"
                    + " so that no row is missing.")
            .in(ALL);

    public static final Option<Boolean> NORMALISE_WEIGHTS = Option.toggle("normaliseWeights", "Normalise weights")
            .help("Divide the weights by their mean, so that scaling the active values changes no invariant.")
            .in(ALL);

    public static final Option<Boolean> NEGATIVES = Option.toggle("negatives", "Also measure negative values")
            .help("Adds seven more features, neg_J1 to neg_B6, from the negated map.")
            .in(ALL);

    public static final Option<String> SHOWN_ROW = Option.text("shownRow", "RowID to show")
            .nodeOnly()
            .help("The row in the figures. If empty, the one with the most active voxels.")
            .in(ALL);

    static {
        ALL.share(Background.ZEROS_ARE_MISSING);
    }

    private MomentOptions() {}

    /** Refuses options that contradict each other. */
    public static Values check(Values values) {
        if (values.get(WEIGHTS) != MomentWeights.VALUE
                && (values.find(TOP_PERCENT).orElse(0.0) > 0 || values.get(NORMALISE_WEIGHTS))) {
            throw new InputException("--top-percent and --normalise-weights go with --weights value, not with ranks");
        }
        return values;
    }
}
