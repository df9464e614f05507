package org.roishape.morphometry.internal;

import java.util.List;
import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** What morphometry measures, and how it is tested. */
public final class MorphometryOptions {
    /** The measures of one run, which are corrected together. */
    public enum Measures {
        BOTH,
        THICKNESS,
        DISPLACEMENT
    }

    private static final OptionSet OWN = OptionSet.of();

    public static final Option<Measures> MEASURE = Option.choice("measure", "Measure", Measures.BOTH)
            .label("NAME")
            .help("What to test: thickness, displacement of each face, or both, which are corrected together.")
            .in(OWN);

    public static final Option<Boolean> ASYMMETRY = Option.toggle("asymmetry", "Asymmetry")
            .help("Test left minus mirrored right: against 0, or with an effect, whether the asymmetry follows it.")
            .in(OWN);

    public static final Option<Boolean> REMOVE_SIZE = Option.toggle("removeSize", "Remove size")
            .help("Scale each structure to the cohort's mean volume, so that only its shape is tested."
                    + " For head size, adjust for a column of intracranial volumes instead.")
            .in(OWN);

    static {
        OWN.share(GroupOptions.TFCE, GroupOptions.CLUSTER_P, GroupOptions.PERMUTATIONS, GroupOptions.SEED);
    }

    public static final OptionSet ALL = OptionSet.of(DesignOptions.ALL, OWN);

    private MorphometryOptions() {}

    /** Refuses a run without a question. All tests are two-tailed. */
    public static Values check(Values values) {
        if (!DesignModel.hasEffect(values) && !values.get(ASYMMETRY)) {
            throw new InputException(
                    "There is nothing to test. Name an effect (--effect), or test the asymmetry (--asymmetry).");
        }
        return values.with(GroupOptions.TAIL, Alternative.BOTH);
    }

    static List<Measure> measures(Values values) {
        Measures chosen = values.get(MEASURE);
        return chosen == Measures.BOTH ? List.of(Measure.values()) : List.of(Measure.valueOf(chosen.name()));
    }
}
