package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.List;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.moments.internal.RankWeights;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** The regions, the design, and how maps are weighed and tested. */
public final class CompareOptions {
    public static final OptionSet ALL = OptionSet.of(RegionOptions.ALL, SurfaceOptions.WITH_ATLAS, DesignOptions.ALL);

    public static final Option<String> GROUP = Option.column("groupColumn", "Group column")
            .flag("--group")
            .commandOnly()
            .help("The same as --effect, with numbers taken as levels.")
            .in(ALL);

    public static final Option<RankWeights> WEIGHTS = Option.choice("weights", "Weights", RankWeights.FOCAL)
            .help("What position and shape describe: with focal, the ROI's highest voxels; with broad, the pattern"
                    + " across the ROI. Choose before you see the results.")
            .in(ALL);

    public static final Option<Zeros> ZEROS = Option.choice("zeros", "Zeros", Zeros.MISSING)
            .help(
                    "With missing, a voxel of 0 lies outside the map's mask. Choose data for binary, thresholded and probability maps: 0 then counts in amplitude and pattern, and weighs nothing in position and shape.")
            .in(ALL);

    public static final Option<Integer> RESAMPLES = Option.integer("permutations", "Resamples")
            .byDefault(Values.DEFAULTS.get(TestOptions.PERMUTATIONS))
            .within(1, TestOptions.PERMUTATIONS.bounds().most())
            .help("The number of random sign flips; if no more than that exist, all are tried.")
            .in(ALL);

    static {
        ALL.share(TestOptions.SHRINKAGE, TestOptions.SEED, TestOptions.CORRECTION, VolumeChoice.VOLUME, Underlay.FILE);
    }

    private CompareOptions() {}

    /** Refuses settings that name nothing to test, and returns them with a group column as the effect. */
    public static Values check(Values values) {
        if (values.isSet(GROUP)) {
            if (DesignModel.hasEffect(values)) {
                throw new InputException(
                        "Give --effect or --group, not both. For their interaction, give --effect A:B.");
            }
            List<String> levels = new ArrayList<>(values.get(DesignOptions.LEVELS));
            levels.add(values.get(GROUP));
            return values.with(DesignOptions.EFFECT, values.get(GROUP))
                    .with(DesignOptions.LEVELS, levels)
                    .with(GROUP, null);
        }
        if (!DesignModel.hasEffect(values)) {
            throw new InputException("Choose the column to test as 'Effect' (--effect), such as the group or a score.");
        }
        return values;
    }
}
