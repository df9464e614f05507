package org.roishape.knime.group;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.roishape.group.internal.GroupOptions;
import org.roishape.knime.node.DesignParameters;
import org.roishape.knime.node.Limits;
import org.roishape.task.internal.Values;

/** The controls of a design and its correction, for the nodes that test point by point. */
@LoadDefaultsForAbsentFields
public abstract class CorrectionParameters extends DesignParameters {
    /** The section that holds these controls. */
    @Section(title = "Correction")
    @After(Design.class)
    public interface Correction {}

    static final class LeastP extends Limits.Least {
        LeastP() {
            super(GroupOptions.CLUSTER_P);
        }
    }

    static final class MostP extends Limits.Most {
        MostP() {
            super(GroupOptions.CLUSTER_P);
        }
    }

    static final class MostPermutations extends Limits.Most {
        MostPermutations() {
            super(GroupOptions.PERMUTATIONS);
        }
    }

    @Widget(
            title = "TFCE",
            description =
                    "Also correct by threshold-free cluster enhancement, which needs no cluster-forming p but takes longer.")
    @Layout(Correction.class)
    public boolean tfce;

    @Widget(
            title = "Uncorrected cluster-forming p",
            description = "The uncorrected p below which points form clusters.")
    @NumberInputWidget(minValidation = LeastP.class, maxValidation = MostP.class)
    @Layout(Correction.class)
    public double clusterP = Values.DEFAULTS.get(GroupOptions.CLUSTER_P);

    @Widget(
            title = "Permutations",
            description = "If there are no more arrangements than this, all are used.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostPermutations.class)
    @Layout(Correction.class)
    public int permutations = Values.DEFAULTS.get(GroupOptions.PERMUTATIONS);

    @Widget(
            title = "Seed",
            description = "The same seed gives the same p-values, on any number of cores.",
            advanced = true)
    @Layout(Correction.class)
    public long seed = Values.DEFAULTS.get(GroupOptions.SEED);
}
