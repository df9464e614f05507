package org.roishape.glm.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** What a first-level GLM fits and tests. */
public final class GlmOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<String> CONTRAST = Option.text("contrast", "Contrast")
            .label("EXPR")
            .required()
            .repeatable()
            .help(
                    "What to test, such as face - house or (face + cat)/2 - house. There may be several, and in a study each may be named, as in faces = face - house.")
            .in(ALL);

    public static final Option<Path> CONFOUNDS = Option.file("confounds", "Confounds file")
            .help("A single run's nuisance regressors, a row per volume: fMRIPrep's table or a motion file.")
            .in(ALL);

    public static final Option<List<String>> CONFOUND_NAMES = Option.texts("confoundNames", "Confounds to use")
            .flag("--confound-columns")
            .label("COL")
            .help(
                    "Their names, separated by commas; a name may end in *. If not given, all of them, or the six motion parameters of fMRIPrep's table.")
            .in(ALL);

    public static final Option<Boolean> USE_CONFOUNDS = Option.toggle("useConfounds", "Use confounds")
            .flag("--no-confounds")
            .byDefault(true)
            .commandOnly()
            .help("Use the confounds that a study's column or BIDS gives each run.")
            .in(ALL);

    public static final Option<Boolean> STEADY_ONLY = Option.toggle("steadyOnly", "Leave out non-steady volumes")
            .byDefault(true)
            .help(
                    "Give each volume that the confounds flag as non_steady_state_outlier a regressor of its own, whichever"
                            + " other confounds are used.")
            .in(ALL);

    public static final Option<Boolean> PERCENT = Option.toggle("percent", "Effects in percent")
            .help("Give effects in percent of each run's mean signal, so that runs and subjects share a unit.")
            .in(ALL);

    public static final Option<Boolean> KEEP_RUNS = Option.toggle("keepRuns", "Keep each run's maps")
            .commandOnly()
            .help("Also write each run's own maps, and list them in runs.tsv, which is a study for functional ROIs.")
            .in(ALL);

    public static final Option<Path> MASK = Option.file("mask", "Mask")
            .label("IMAGE")
            .commandOnly()
            .help("Fit only within this mask or label image.")
            .in(ALL);

    public static final Option<Double> HIGH_PASS = Option.number("highPass", "High-pass period")
            .unit("s")
            .byDefault(128.0)
            .atLeast(0)
            .help("Drifts slower than this are modelled. Give 10 or more, or 0 for none.")
            .in(ALL);

    public static final Option<Double> SMOOTHING = Option.number("smoothing", "Smoothing")
            .flag("--smooth")
            .unit("mm")
            .byDefault(0.0)
            .within(0, 100)
            .help("The full width at half maximum of Gaussian smoothing; 0 for none.")
            .in(ALL);

    public static final Option<String> NOISE = Option.text("noise", "Noise model")
            .label("MODEL")
            .byDefault("ar1")
            .oneOf("ar1", "ar1-uncorrected", "white")
            .help(
                    "How noise depends on that of the volume before: ar1, or for comparisons ar1-uncorrected (as nipy) or white, whose p-values are too small.")
            .in(ALL);

    private GlmOptions() {}

    /** Refuses what the bounds alone let through. */
    public static Values check(Values values) {
        double highPass = values.get(HIGH_PASS);
        if (highPass > 0 && highPass < 10) {
            throw new InputException("The high-pass cut-off is a period in seconds, not a frequency:"
                    + " give 10 or more, or 0 for none, not " + highPass + ".");
        }
        return values;
    }

    /** Blank for the mean of all conditions against rest. */
    public static String contrast(Values values) {
        return values.find(CONTRAST).orElse("");
    }

    public static NoiseModel noise(Values values) {
        return NoiseModel.valueOf(values.get(NOISE).toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
