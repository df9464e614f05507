package org.roishape.inference.internal;

import java.util.List;
import java.util.stream.Stream;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Variance;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** What the permutation test compares, and how. An empty name leaves the choice of a column to the test. */
public final class TestOptions {
    /** As the column that splits the table, makes one test of all rows. */
    public static final String WHOLE_TABLE = "none";

    public static final OptionSet ALL = OptionSet.of(DesignOptions.ALL);

    public static final Option<String> GROUP = Option.column("groupColumn", "Group column")
            .flag("--group")
            .byDefault("")
            .help("Two groups or conditions, in place of an effect. Unless the variance is set to unequal or there are"
                    + " covariates, they get the papers' test, which permutes labels.")
            .in(ALL);

    public static final Option<String> BY = Option.column("byColumn", "One test for each")
            .flag("--by")
            .byDefault("")
            .help(
                    "The column that splits the table; by default roi, if present. With none, the whole table is one test.")
            .in(ALL);

    public static final Option<String> SUBJECT = Option.column("subjectColumn", "Subject column")
            .flag("--subject")
            .byDefault("")
            .help(
                    "Identifies subjects across ROIs, so that they are relabelled jointly; by default subject or the like.")
            .in(ALL);

    public static final Option<List<String>> FEATURES = Option.texts("features", "Features")
            .label("COL")
            .help(
                    "If none is chosen: the moment invariants, else the CPSM measures, else all numeric columns outside the design.")
            .in(ALL);

    public static final Option<Boolean> LOG = Option.toggle("logPositive", "Take logarithms")
            .flag("--no-log")
            .byDefault(true)
            .help("Use the logarithm of a feature that is positive throughout. The papers' test always does.")
            .in(ALL);

    public static final Option<TestStatistic> STATISTIC = Option.choice("statistic", "Statistic", TestStatistic.LDA)
            .help("How the difference between the groups is measured: lda, or the paper's distance.")
            .in(ALL);

    public static final Option<Integer> PERMUTATIONS = Option.integer("permutations", "Permutations")
            .byDefault(10_000)
            .within(1, 10_000_000)
            .help("The number of random relabellings or sign flips; if no more than that exist, all are tried.")
            .in(ALL);

    public static final Option<Double> SHRINKAGE = Option.number("shrinkage", "Shrinkage")
            .byDefault(0.01)
            .within(0, 1)
            .help("From 0, plain LDA, to 1, uncorrelated features. A little keeps small samples defined.")
            .in(ALL);

    public static final Option<Long> SEED = Option.seed("seed", "Seed")
            .byDefault(1L)
            .help("The same seed gives the same p-values, on any number of cores.")
            .in(ALL);

    public static final Option<FamilyWise> CORRECTION = Option.choice(
                    "familyWiseCorrection", "Family-wise correction", FamilyWise.MAX_STATISTIC)
            .flag("--correction")
            .help(
                    "How an effect's p_fwer is found: max-statistic, or min-p as in release 1.1, which can miss large effects. The papers' test always uses min-p.")
            .in(ALL);

    private TestOptions() {}

    /** Refuses values that are each in bounds but do not go together. */
    public static Values check(Values values) {
        boolean group = !values.get(GROUP).isEmpty();
        if (group && DesignModel.hasEffect(values)) {
            throw new InputException(
                    "Both an effect (--effect) and a group column (--group) are named. Keep the effect.");
        }
        if (!group && !DesignModel.hasEffect(values)) {
            throw new InputException("Nothing is named to test"
                    + (values.get(DesignOptions.COVARIATES).isEmpty() ? "" : ": covariates are only adjusted for")
                    + ". Name a column with --effect, or two groups for the papers' test with --group.");
        }
        if (needBootstrap(values) && values.get(STATISTIC) == TestStatistic.DISTANCE) {
            throw new InputException("The distance statistic only compares the two groups of a group column (--group),"
                    + " with no other design option. Choose lda.");
        }
        return values;
    }

    /** The names by which a table's header is known. */
    public static String[] testedColumns(Values values) {
        return DesignModel.hasEffect(values)
                ? values.get(DesignOptions.EFFECT).split(":", -1)
                : new String[] {values.get(GROUP)};
    }

    /** Whether the options ask for more than the papers' permutation test. */
    static boolean needBootstrap(Values values) {
        return DesignModel.hasEffect(values)
                || !values.get(LOG)
                || Stream.of(
                                DesignOptions.COVARIATES,
                                DesignOptions.LEVELS,
                                DesignOptions.SLOPES,
                                DesignOptions.BASELINE)
                        .anyMatch(option -> !values.get(option).isEmpty())
                || (values.isSet(DesignOptions.VARIANCE) && values.get(DesignOptions.VARIANCE) == Variance.UNEQUAL);
    }
}
