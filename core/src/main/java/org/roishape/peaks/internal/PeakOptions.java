package org.roishape.peaks.internal;

import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** What counts as a peak. */
public final class PeakOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Double> THRESHOLD = Option.number("threshold", "Threshold")
            .byDefault(3.09)
            .help("Clusters are made of values beyond it. A z of 3.09 is one-tailed p = 0.001.")
            .in(ALL);

    public static final Option<PeakSign> SIGN = Option.choice("sign", "Sign", PeakSign.POSITIVE)
            .help("Which extremes to look for: positive, negative (below minus the threshold) or both.")
            .in(ALL);

    public static final Option<Double> MIN_DISTANCE = Option.number("minDistance", "Least distance")
            .unit("mm")
            .byDefault(8.0)
            .atLeast(0)
            .help("Of two peaks that are nearer, the weaker is dropped.")
            .in(ALL);

    public static final Option<Integer> MIN_CLUSTER_VOXELS = Option.integer("minClusterVoxels", "Least cluster size")
            .byDefault(1)
            .atLeast(1)
            .help("Clusters of fewer voxels are dropped.")
            .in(ALL);

    public static final Option<Integer> MAX_PEAKS = Option.integer("maxPeaks", "Limit the number of peaks")
            .byDefault(0)
            .atLeast(0)
            .help("Keep only so many of each map's strongest peaks; 0 keeps all.")
            .in(ALL);

    private PeakOptions() {}

    /** Refuses values that are each in bounds but do not go together. */
    public static Values check(Values values) {
        if (values.get(THRESHOLD) < 0 && values.get(SIGN) != PeakSign.POSITIVE) {
            throw new InputException("For negative peaks, give the threshold without its minus sign.");
        }
        return values;
    }
}
