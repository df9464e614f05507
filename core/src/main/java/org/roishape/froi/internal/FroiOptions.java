package org.roishape.froi.internal;

import java.util.List;
import java.util.stream.Stream;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** How functional ROIs are chosen and measured, and how parcels are made where there is no atlas. */
public final class FroiOptions {
    /** As the column of runs, says that the localiser shares no data with the other maps. */
    public static final String INDEPENDENT = "none";

    public static final OptionSet OWN = OptionSet.of();

    public static final Option<String> LOCALISER = Option.text("localiser", "Localiser")
            .label("COL=VALUE")
            .commandOnly("Conditions, Localiser")
            .help(
                    "The column of conditions, and the condition that chooses the ROIs, or a difference such as condition=face - house. If not given, every map is a localiser.")
            .in(OWN);

    public static final Option<String> RUNS = Option.column("runsColumn", "Runs")
            .flag("--runs")
            .help(
                    "The column that tells a subject's independent runs apart; by default run, if present. With none, the localiser is independent of the other maps.")
            .in(OWN);

    public static final Option<String> LOCALISER_COLUMN = Option.column("localiserColumn", "Choose by the images in")
            .help("Another column of images to choose by, such as t where effects are measured.")
            .in(OWN);

    public static final Option<List<String>> SEPARATE = Option.texts("separate", "Keep apart by")
            .label("COL")
            .help("Columns, such as session, for each value of which a subject gets ROIs and responses of its own.")
            .in(OWN);

    public static final Option<Double> TOP_PERCENT = Option.number("topPercent", "Top percent")
            .byDefault(10.0)
            .above(0)
            .atMost(100)
            .help("Choose this percentage of each parcel's voxels with data, rounded up.")
            .in(OWN);

    public static final Option<Integer> TOP_COUNT = Option.integer("topCount", "Top count")
            .atLeast(1)
            .commandOnly("Top count")
            .help("Choose so many voxels in each parcel instead.")
            .in(OWN);

    public static final Option<Double> THRESHOLD = Option.number("threshold", "Threshold")
            .commandOnly("Threshold")
            .help("Choose the voxels where the mean of the localiser maps is above this value instead.")
            .in(OWN);

    public static final Option<String> ZEROS = Option.text("zeros", "Zeros")
            .label("NAME")
            .byDefault("missing")
            .oneOf("missing", "data")
            .help("With missing, a voxel of 0 lies outside the map's mask. With data, it is a value.")
            .in(OWN);

    /** Those that only parcels from the group have a use for. */
    public static final OptionSet OF_PARCELS = OptionSet.of();

    public static final Option<Double> PARCEL_THRESHOLD = Option.number("parcelThreshold", "Active above")
            .byDefault(3.09)
            .help(
                    "For parcels from the group: a subject is active where the localiser is above this value, which suits z-maps.")
            .in(OF_PARCELS);

    public static final Option<Double> PARCEL_PERCENT = Option.number("parcelPercent", "Active in the top percent")
            .above(0)
            .atMost(100)
            .help("If set, a subject is active in this percentage of its voxels instead, whatever the maps' unit.")
            .in(OF_PARCELS);

    public static final Option<Double> PARCEL_SMOOTHING = Option.number("parcelSmoothing", "Smoothing of the overlap")
            .flag("--parcel-smooth")
            .unit("mm")
            .byDefault(8.0)
            .above(0)
            .atMost(30)
            .help("The full width at half maximum with which the subjects' overlap is smoothed.")
            .in(OF_PARCELS);

    public static final Option<Double> PARCEL_OVERLAP = Option.number("parcelOverlap", "Least overlap")
            .unit("percent")
            .byDefault(10.0)
            .above(0)
            .atMost(100)
            .help("Parcels reach as far as the smoothed overlap is at least this percentage of the subjects.")
            .in(OF_PARCELS);

    public static final Option<Double> PARCEL_SUBJECTS = Option.number("parcelSubjects", "Fewest active subjects")
            .unit("percent")
            .byDefault(60.0)
            .within(0, 100)
            .help("A parcel is kept if at least this percentage of the subjects is active somewhere in it.")
            .in(OF_PARCELS);

    public static final Option<String> PARCEL_RUNS = Option.text("parcelRuns", "Runs for the parcels")
            .label("NAME")
            .byDefault("first")
            .oneOf("first", "all")
            .help(
                    "With first, each subject's first localiser run makes the parcels and is not measured. With all, no run is set aside, and responses are biased upwards.")
            .in(OF_PARCELS);

    public static final OptionSet ALL = OptionSet.of(
            OWN, RegionOptions.ALL, OF_PARCELS, VolumeChoice.ALL, SurfaceOptions.WITH_ATLAS, Underlay.OPTIONS);

    private FroiOptions() {}

    /** Refuses values that are each in bounds but do not go together. */
    public static Values check(Values values) {
        if (Stream.of(TOP_PERCENT, TOP_COUNT, THRESHOLD).filter(values::isSet).count() > 1) {
            throw new InputException("Give only one of --top-percent, --top-count and --threshold");
        }
        if (values.find(LOCALISER)
                .filter(text -> !text.matches("(?s).*\\S.*=.*\\S.*"))
                .isPresent()) {
            throw new InputException("--localiser takes a column and a value, such as condition=face");
        }
        return values;
    }

    /** Like {@link #check}, for flags, which name the parcels' source only by being given. */
    public static Values checkFlags(Values values) {
        if (values.isSet(PARCEL_THRESHOLD) && values.isSet(PARCEL_PERCENT)) {
            throw new InputException("Give only one of --parcel-threshold and --parcel-percent");
        }
        if (makesParcels(values)) {
            return check(values);
        }
        for (Option<?> option : OF_PARCELS.list()) {
            if (values.isSet(option)) {
                throw new InputException(option.flag() + " is for parcels from the group, not for those of an atlas");
            }
        }
        return check(RegionOptions.checkFlags(values));
    }

    /** Whether no flag speaks of regions, so that they are made from the group. */
    public static boolean makesParcels(Values values) {
        return RegionOptions.ALL.list().stream().noneMatch(values::isSet);
    }

    static boolean parcelsUseAllRuns(Values values) {
        return values.get(PARCEL_RUNS).equalsIgnoreCase("all");
    }
}
