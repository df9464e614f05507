package org.roishape.knime.writer;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.roishape.imagefile.internal.WriterOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.ColumnLists;
import org.roishape.knime.node.ColumnTypes;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class NiftiWriterParameters implements Declared {

    @Section(title = "What to write")
    interface What {}

    @Section(title = "Files")
    @After(What.class)
    interface Where {}

    @Section(title = "Output table")
    @After(Where.class)
    @Advanced
    interface Result {}

    @Widget(
            title = "Column to write",
            description =
                    "Left to the node: the last column of images, ROIs or models, but a statistic rather than the p-maps after it.")
    @ChoicesProvider(Choices.Stored.class)
    @Layout(What.class)
    String column = Header.AUTO;

    @Widget(
            title = "Also write",
            description =
                    "Further columns, each of which adds a column <i>file_NAME</i> to the output. With a name column, their files end in <i>_NAME</i>.",
            advanced = true)
    @ChoicesProvider(ColumnLists.Stored.class)
    @Layout(What.class)
    ColumnFilter furtherColumns = new ColumnFilter();

    @Widget(title = "Folder", description = "Where the files go. It is made if need be.")
    @Chooser(Chooser.Of.FOLDER)
    @Layout(Where.class)
    FileChoice folder = FileChoice.NONE;

    @Widget(
            title = "Name column",
            description =
                    "The column with the files' names. Left to the node: the cell's own name, after the row's subject unless it holds that already. With none: the RowID.")
    @ChoicesProvider(Choices.PlainOrAuto.class)
    @Layout(Where.class)
    String nameColumn = Header.AUTO;

    @Widget(title = "Compress", description = "Write .nii.gz rather than .nii. Surface maps keep their format.")
    @Layout(Where.class)
    boolean compress = Values.DEFAULTS.get(WriterOptions.COMPRESS);

    @Widget(title = "If a file exists", description = "What to do about a file of the same name in the folder.")
    @ValueSwitchWidget
    @Layout(Where.class)
    IfExists ifExists = IfExists.FAIL;

    @Widget(title = "Give the files as", description = "The type of the output's file columns.")
    @ValueSwitchWidget
    @Migration(ColumnTypes.AsReleased.class)
    @Layout(Result.class)
    ColumnTypes columnTypes = ColumnTypes.TYPED;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return WriterOptions.ALL;
    }
}
