package org.roishape.knime.fibres;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.roishape.fibres.internal.FibreAnalysis;
import org.roishape.fibres.internal.FibreOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.FirstLabel;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Limits;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class FibreConsistencyParameters implements Declared {
    @Section(title = "Fibres and ROIs")
    interface Input {}

    @Section(title = "Comparison")
    @After(Input.class)
    interface Comparison {}

    static final class FewestDraws extends Limits.Least {
        FewestDraws() {
            super(FibreOptions.DRAWS);
        }
    }

    static final class MostDraws extends Limits.Most {
        MostDraws() {
            super(FibreOptions.DRAWS);
        }
    }

    @Widget(
            title = "Streamlines column",
            description =
                    "Each subject's .trk, .tck or .trx file. If not set, the column called <i>streamlines</i> or <i>tracts</i>.")
    @ChoicesProvider(Choices.Paths.class)
    @Layout(Input.class)
    String streamlinesColumn = Header.AUTO;

    @Widget(
            title = "ROIs before",
            description =
                    "The column with each subject's ROIs before optimisation, in the space of the streamlines. Left to the node: <i>roi_start</i> or <i>labels_before</i>.")
    @ChoicesProvider(Choices.Regions.class)
    @Layout(Input.class)
    String beforeColumn = Header.AUTO;

    @Widget(
            title = "ROIs after",
            description =
                    "The column with the same ROIs after optimisation. Left to the node: <i>roi_mask</i> or <i>labels_after</i>.")
    @ChoicesProvider(Choices.Regions.class)
    @Layout(Input.class)
    String afterColumn = Header.AUTO;

    @Widget(
            title = "Affine column",
            description =
                    "For subjects in spaces of their own: a text file with the matrix from the subject's world millimetres to the common space's. If not set, the column called <i>to_common</i>, if any.")
    @ChoicesProvider(Choices.OptionalPaths.class)
    @Layout(Input.class)
    String affineColumn = Header.AUTO;

    @Widget(title = "Label list", description = "Optional names for the regions of label images.", advanced = true)
    @Chooser(Chooser.Of.LABELS)
    @Layout(Input.class)
    FileChoice labels = FileChoice.NONE;

    @Widget(
            title = "Label list's columns",
            description =
                    "The label list's column of voxel values, or one for each side, and its column of names. Without a header, count the columns from 1.",
            advanced = true)
    @Layout(Input.class)
    String labelColumns = "";

    @Widget(
            title = "First label",
            description =
                    "The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its regions from 0.",
            advanced = true)
    @Layout(Input.class)
    @OptionalWidget(defaultProvider = FirstLabel.class)
    Optional<Integer> firstLabel = Optional.empty();

    @Widget(
            title = "Skip unreadable files",
            description = "Note an unreadable file and go on, instead of stopping.",
            advanced = true)
    @Layout(Input.class)
    boolean skipUnreadable;

    @Widget(
            title = "Fewest fibres",
            description = "A subject with fewer fibres in an ROI, before or after, is left out of that ROI.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Comparison.class)
    int minFibres = Values.DEFAULTS.get(FibreOptions.MIN_FIBRES);

    @Widget(
            title = "Random ROIs",
            description = "How many random ROIs of the new size give the change that size alone brings.",
            advanced = true)
    @NumberInputWidget(minValidation = FewestDraws.class, maxValidation = MostDraws.class)
    @Layout(Comparison.class)
    int draws = Values.DEFAULTS.get(FibreOptions.DRAWS);

    @Widget(title = "Seed", description = "Seeds the random ROIs.", advanced = true)
    @Layout(Comparison.class)
    long seed = Values.DEFAULTS.get(FibreOptions.SEED);

    @Override
    public OptionSet options() {
        return FibreAnalysis.OPTIONS;
    }
}
