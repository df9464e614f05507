package org.roishape.wavelet.internal;

import java.nio.file.Path;
import java.util.List;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Where ROIs start, and how they are measured and optimised. */
public final class XwtOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Path> PEAKS = Option.file("peaks", "Peaks")
            .label("TABLE")
            .commandOnly()
            .help("Start at these x, y and z, in world mm.")
            .in(ALL);

    public static final Option<Path> ROIS = Option.file("rois", "Starting ROIs")
            .label("IMAGE")
            .commandOnly()
            .help("Or start from the regions of this label image.")
            .in(ALL);

    public static final Option<Path> LABELS = Option.file("labels", "Label list")
            .label("TABLE")
            .help("Optional names for a label image's regions.")
            .in(ALL);

    static {
        ALL.share(LabelOptions.COLUMNS, LabelOptions.FIRST);
    }

    public static final Option<Integer> FIRST = Option.integer("first", "Limit the number of ROIs")
            .byDefault(0)
            .atLeast(0)
            .help("Use only so many of each run's peaks or regions; 0 for all.")
            .in(ALL);

    public static final Option<Double> START_RADIUS = Option.number("startRadius", "Start radius")
            .flag("--radius")
            .unit("voxels")
            .byDefault(3.0)
            .within(0, 10)
            .help("The ball around each peak from which its ROI starts.")
            .in(ALL);

    public static final Option<Path> GREY_MATTER = Option.file("greyMatter", "Grey matter file")
            .label("IMAGE")
            .help("A mask or probability map within which ROIs stay.")
            .in(ALL);

    public static final Option<Double> GREY_THRESHOLD = Option.number("greyThreshold", "Grey matter threshold")
            .byDefault(0.5)
            .within(0, 1)
            .help("Grey matter is where its image is at least this share of its highest value.")
            .in(ALL);

    public static final Option<Path> HELD_OUT = Option.file("heldOut", "Held-out run")
            .flag("--validate")
            .label("BOLD")
            .commandOnly()
            .help("A second run in the same space, for the held-out gain.")
            .in(ALL);

    public static final Option<List<Path>> HELD_OUT_EVENTS = Option.files("heldOutEvents", "Held-out events")
            .flag("--validate-events")
            .commandOnly()
            .help("The second run's events.")
            .in(ALL);

    public static final Option<Integer> SHIFTS = Option.integer("shifts", "Shifted paradigms")
            .byDefault(19)
            .within(0, 10_000)
            .help("How many time-shifted paradigms give the chance gain; 0 skips it.")
            .in(ALL);

    public static final Option<Long> SEED =
            Option.seed("seed", "Seed").byDefault(1L).help("Seeds the shifts.").in(ALL);

    public static final Option<String> CONTRAST = Option.text("contrast", "Contrast")
            .label("EXPR")
            .byDefault("")
            .help("For the check of mean z, such as face - house. If empty, all conditions against rest.")
            .in(ALL);

    public static final Option<Double> MERGE_GAP = Option.number("mergeGap", "Merge gap")
            .unit("s")
            .byDefault(0.0)
            .within(0, 60)
            .help("Trials of one condition that are at most this far apart form one block.")
            .in(ALL);

    public static final Option<String> NOISE = Option.text("noise", "Fit red noise to")
            .label("SERIES")
            .byDefault("raw")
            .oneOf("raw", "residual")
            .help(
                    "The raw series, as in the paper, or the residual of a GLM, which is our variant, keeps ROIs on the activation and has a band of 37 scales.")
            .in(ALL);

    public static final Option<Double> VOTE_WIDTH = Option.number("voteWidth", "Vote width")
            .label("SD")
            .byDefault(1.0)
            .within(0.1, 100)
            .help("In standard deviations of the votes. Smaller keeps only voxels with higher votes.")
            .in(ALL);

    public static final Option<Double> SIZE_WIDTH = Option.number("sizeWidth", "Size width")
            .unit("voxels")
            .byDefault(6.0)
            .within(1, 30)
            .help("Smaller keeps ROIs smaller.")
            .in(ALL);

    public static final Option<Double> MOVEMENT_WIDTH = Option.number("movementWidth", "Movement width")
            .unit("voxels")
            .byDefault(8.0)
            .within(1, 30)
            .help("Smaller keeps ROIs nearer their starts.")
            .in(ALL);

    public static final Option<Integer> BAND_SCALES = Option.integer("bandScales", "Scales in the band")
            .byDefault(13)
            .within(1, 61)
            .help("How many of the finest scales, at 12 to the octave, make up the high-frequency band.")
            .in(ALL);

    public static final Option<Integer> RESIDUAL_BAND_SCALES = Option.integer(
                    "residualBandScales", "Scales with residual noise")
            .nodeOnly()
            .byDefault(37)
            .within(1, 61)
            .help(BAND_SCALES.help())
            .in(ALL);

    public static final Option<Boolean> DETREND = Option.toggle("detrend", "Detrend")
            .byDefault(true)
            .help("Remove each series' linear trend.")
            .in(ALL);

    public static final Option<Integer> MAX_ROUNDS = Option.integer("maxRounds", "Most rounds")
            .byDefault(100)
            .within(0, 1000)
            .help("Of growing and trimming; 0 only measures the starting ROIs.")
            .in(ALL);

    private XwtOptions() {}

    public static boolean isResidual(Values values) {
        return values.get(NOISE).equals("residual");
    }

    /** With the band that suits the noise model, unless one was chosen. */
    public static Values resolved(Values values) {
        return isResidual(values) && !values.isSet(BAND_SCALES)
                ? values.with(BAND_SCALES, values.get(RESIDUAL_BAND_SCALES))
                : values;
    }

    /** Refuses what the bounds alone let through. */
    public static Values check(Values values) {
        if (values.get(FIRST) == 1) {
            throw new InputException("The number of ROIs to use must be 2 or more, or 0 for all, not 1.");
        }
        return values;
    }
}
