package org.roishape.knime.cmrep;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.roishape.cmrep.internal.analysis.ProjectOptions;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.task.internal.OptionSet;

@LoadDefaultsForAbsentFields
final class CmrepProjectParameters implements Declared {
    @Section(title = "What to project")
    interface Projected {}

    @Section(title = "Onto which subjects")
    @After(Projected.class)
    interface Subjects {}

    @Section(title = "Failures")
    @After(Subjects.class)
    @Advanced
    interface Failures {}

    @Widget(
            title = "Image in shape coordinates",
            description =
                    "A column of the second input if that is connected. Left to the node: the column <i>t</i> or <i>sample</i>, else the last image column.")
    @ChoicesProvider(Choices.CommonImages.class)
    @Layout(Projected.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "Model column",
            description =
                    "Model cells, or paths of .cmrep files. Left to the node: the column <i>model</i>, else the last model column.")
    @ChoicesProvider(Choices.Models.class)
    @Layout(Subjects.class)
    String modelColumn = Header.AUTO;

    @Widget(
            title = "Grid column",
            description =
                    "An image of the subject, which gives the result's grid and the figure's background. Left to the node: the column <i>mask</i>, <i>image</i> or <i>fitted_mask</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(Subjects.class)
    String likeColumn = Header.AUTO;

    @Widget(
            title = "Nearest point",
            description = "Take the nearest point's value, as labels and p-values need, and do not interpolate.")
    @Layout(Projected.class)
    boolean nearest;

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label.",
            advanced = true)
    @Layout(Projected.class)
    String mapVolume = "";

    @Widget(
            title = "Skip unreadable files",
            description = "Give a row whose image or model cannot be used a note, and go on. Otherwise the node fails.")
    @Layout(Failures.class)
    boolean skipUnreadable;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return ProjectOptions.ALL;
    }
}
