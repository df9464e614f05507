package org.roishape.group.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Variance;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** What a group test compares, where, and how. */
public final class GroupOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<String> GROUP = Option.column("groupColumn", "Group column")
            .flag("--group")
            .help(
                    "Two groups or conditions, in place of an effect. Their variance is pooled unless unequal variance is chosen.")
            .in(ALL);

    public static final Option<String> IMAGE_COVARIATE = Option.column("imageCovariate", "Image covariate")
            .help("A column of images, such as thickness, to adjust for point by point.")
            .in(ALL);

    public static final Option<Path> MASK = Option.file("mask", "Mask file")
            .label("IMAGE")
            .help("An optional mask, on any grid; only points inside it are tested.")
            .in(ALL);

    public static final Option<Double> MASK_THRESHOLD = Option.number("maskThreshold", "Mask threshold")
            .needs(MASK)
            .help("If set, the mask is a probability map, used at or above this value.")
            .in(ALL);

    public static final Option<Alternative> TAIL = Option.choice("tail", "Tail", Alternative.AUTO)
            .label("TAIL")
            .help(
                    "The direction of the test: positive, negative, both, or auto, which is positive for one sample and both for a comparison.")
            .in(ALL);

    public static final Option<Double> CLUSTER_P = Option.number("clusterP", "Uncorrected cluster-forming p")
            .label("P")
            .byDefault(0.001)
            .within(1e-10, 0.1)
            .help("The uncorrected p below which points form clusters.")
            .in(ALL);

    public static final Option<Boolean> TFCE = Option.toggle("tfce", "TFCE")
            .help(
                    "Also correct by threshold-free cluster enhancement, which needs no cluster-forming p but takes longer.")
            .in(ALL);

    public static final Option<Boolean> ZEROS_ARE_DATA = Option.toggle("zerosAreData", "Zeros are data")
            .help("Count an exact 0 as a value. Otherwise it marks a point outside that image's brain.")
            .in(ALL);

    public static final Option<Boolean> RESAMPLE = Option.toggle("resample", "Resample to the first grid")
            .help("Interpolate images that lie on another grid than the first. They must be in the same space.")
            .in(ALL);

    public static final Option<Integer> PERMUTATIONS = Option.integer("permutations", "Permutations")
            .byDefault(10_000)
            .within(1, 1_000_000)
            .help("If there are no more arrangements than this, all are used.")
            .in(ALL);

    public static final Option<Long> SEED = Option.seed("seed", "Seed")
            .byDefault(1L)
            .help("The same seed gives the same p-values, on any number of cores.")
            .in(ALL);

    private GroupOptions() {}

    /** Refuses values that are each in bounds but do not go together. */
    public static Values check(Values values) {
        boolean effect = DesignModel.hasEffect(values);
        if (effect && values.isSet(GROUP)) {
            throw new InputException(
                    "Both an effect (--effect) and a group column (--group) are named. Keep the effect.");
        }
        if (!effect && !values.get(DesignOptions.INTERACTION).isEmpty()) {
            throw new InputException("An interaction needs an effect to interact with. Choose one.");
        }
        if (!effect && !values.isSet(GROUP) && !values.get(DesignOptions.PAIR).isEmpty()) {
            throw new InputException(
                    "Pairs need an effect (--effect) or a group column (--group) with the conditions. Choose one.");
        }
        return values;
    }

    /** Whether the options ask for more than the permutation t-test of one sample, pairs or two groups. */
    static boolean needBootstrap(Values values) {
        // For a plain mean the two are the same test.
        boolean plainMean = !values.isSet(GROUP) && adjustedFor(values).isEmpty();
        return DesignModel.hasEffect(values)
                || Stream.of(DesignOptions.LEVELS, DesignOptions.SLOPES, DesignOptions.BASELINE)
                        .anyMatch(option -> !values.get(option).isEmpty())
                || (values.isSet(DesignOptions.VARIANCE)
                        && values.get(DesignOptions.VARIANCE) == Variance.UNEQUAL
                        && !plainMean);
    }

    /** The columns of covariates and of the image covariate. */
    static List<String> adjustedFor(Values values) {
        return Stream.concat(values.get(DesignOptions.COVARIATES).stream(), values.find(IMAGE_COVARIATE).stream())
                .toList();
    }

    public static PointSettings settings(Values values) {
        return new PointSettings(
                values.get(PERMUTATIONS), values.get(SEED), values.get(TAIL), values.get(CLUSTER_P), values.get(TFCE));
    }
}
