package org.roishape.knime.mask;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.OptionSet;

@LoadDefaultsForAbsentFields
class RoiMaskParameters extends RegionParameters {
    @Section(title = "Failures")
    @After(Input.class)
    @Advanced
    interface Failures {}

    @Widget(
            title = "Image column",
            description =
                    "The images to cut. Left to the node: the column <i>z</i> or <i>image</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(Input.class)
    String imageColumn = Header.AUTO;

    @Widget(
            title = "Skip unreadable files",
            description = "Note an unreadable file and go on, instead of stopping. Its row gets missing cells.")
    @Layout(Failures.class)
    boolean skipUnreadable;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return OptionSet.of(RegionOptions.ALL, RowOptions.SKIPPING, Reading.OPTIONS);
    }
}
