package org.roishape.knime.cmrep;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.group.CorrectionParameters;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Header;
import org.roishape.morphometry.internal.MorphometryOptions;
import org.roishape.task.internal.OptionSet;

@LoadDefaultsForAbsentFields
class MorphometryParameters extends CorrectionParameters {
    @Section(title = "What to measure")
    @After(Design.class)
    @Before(Correction.class)
    interface Measured {}

    @Section(title = "Surfaces")
    @After(Correction.class)
    @Advanced
    interface Surfaces {}

    enum Measures {
        @Label(value = "Both", description = "Thickness and displacement, corrected together.")
        BOTH,
        @Label(value = "Thickness", description = "From face to face, away from the rim.")
        THICKNESS,
        @Label(value = "Displacement", description = "How far each face lies outside the cohort's mean.")
        DISPLACEMENT
    }

    @Widget(
            title = "Model column",
            description =
                    "Model cells, or paths of .cmrep files. Left to the node: the column <i>model</i>, else the last model column.",
            advanced = true)
    @ChoicesProvider(Choices.Models.class)
    @Layout(Measured.class)
    String modelColumn = Header.AUTO;

    @Widget(
            title = "Measure",
            description = "What to test: thickness, displacement of each face, or both, which are corrected together.")
    @ValueSwitchWidget
    @Layout(Measured.class)
    Measures measure = Measures.BOTH;

    @Widget(
            title = "Asymmetry",
            description =
                    "Test left minus mirrored right: against 0, or with an effect, whether the asymmetry follows it.")
    @Layout(Measured.class)
    boolean asymmetry;

    @Widget(
            title = "Remove size",
            description =
                    "Scale each structure to the cohort's mean volume, so that only its shape is tested. For head size, adjust for a column of intracranial volumes instead.")
    @Layout(Measured.class)
    boolean removeSize;

    @Widget(
            title = "Folder for GIfTI files",
            description = "If set, the mean surfaces and the results on them are written here, for other viewers.")
    @Chooser(Chooser.Of.FOLDER)
    @Layout(Surfaces.class)
    FileChoice folder = FileChoice.NONE;

    @Widget(title = "Overwrite", description = "Replace files of the same name. Otherwise the node fails.")
    @Layout(Surfaces.class)
    boolean overwrite;

    @Override
    public OptionSet options() {
        return MorphometryOptions.ALL;
    }
}
