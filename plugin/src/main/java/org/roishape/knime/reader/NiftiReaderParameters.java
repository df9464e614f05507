package org.roishape.knime.reader;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation.IsNotBlankValidation;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.ColumnTypes;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.study.internal.ReaderOptions;
import org.roishape.study.internal.RowOptions;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
class NiftiReaderParameters implements Declared {
    enum Source {
        @Label(value = "File", description = "One image, or a study table that lists images.")
        FILE,
        @Label(value = "Folder", description = "All images in a folder and below it, such as a BIDS data set.")
        FOLDER,
        @Label(
                value = "BOLD runs",
                description =
                        "Each BOLD run of an fMRIPrep or BIDS folder, once. If there are several spaces, choose one under <i>Only rows where</i>.")
        RUNS
    }

    enum Storage {
        @Label(value = "Copy", description = "The saved workflow carries the images.")
        COPY,
        @Label(
                value = "Link",
                description =
                        "The workflow only points to the files, which suits large runs. A file that has changed since is refused.")
        LINK
    }

    @Section(title = "Files")
    @Effect(predicate = Connected.First.class, type = Effect.EffectType.HIDE)
    interface Alone {}

    @Section(title = "Files in the input table")
    @Effect(predicate = Connected.First.class, type = Effect.EffectType.SHOW)
    @After(Alone.class)
    interface Listed {}

    @Section(title = "Images")
    @After(Listed.class)
    interface Reading {}

    interface SourceRef extends ParameterReference<Source> {}

    static final class IsFolder implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(SourceRef.class).isOneOf(Source.FOLDER, Source.RUNS);
        }
    }

    @Widget(title = "Read", description = "Where the images are listed.")
    @ValueSwitchWidget
    @ValueReference(SourceRef.class)
    @Layout(Alone.class)
    Source source = Source.FILE;

    @Widget(
            title = "Image or study table",
            description = "An image, or a table (CSV, TSV or .xlsx) with a row per image.")
    @Effect(predicate = IsFolder.class, type = Effect.EffectType.HIDE)
    @Layout(Alone.class)
    @Chooser({Chooser.Of.IMAGE, Chooser.Of.TABLE})
    FileChoice file = FileChoice.NONE;

    @Widget(
            title = "Study table's path column",
            description = "The column of the study table that names the images.",
            advanced = true)
    @Effect(predicate = IsFolder.class, type = Effect.EffectType.HIDE)
    @Layout(Alone.class)
    @TextInputWidget(patternValidation = IsNotBlankValidation.class)
    String studyColumn = Values.DEFAULTS.get(RowOptions.IMAGE_COLUMN);

    @Widget(title = "Folder", description = "Searched with its subfolders. Hidden files are passed over.")
    @Effect(predicate = IsFolder.class, type = Effect.EffectType.SHOW)
    @Layout(Alone.class)
    @Chooser(Chooser.Of.FOLDER)
    FileChoice folder = FileChoice.NONE;

    @Widget(
            title = "Table of subjects",
            description =
                    "A table with a row per subject, whose columns are added to each of that subject's rows. If not set, a folder's BIDS participants.tsv.")
    @Layout(Alone.class)
    @Chooser(Chooser.Of.TABLE)
    FileChoice participants = FileChoice.NONE;

    @Widget(
            title = "Only rows where",
            description =
                    "Use only rows that meet these conditions, such as <i>stat=z</i>. Name a column twice to allow either value. Separate conditions by commas; they may name BIDS entities too. Other files are not read.")
    @Layout(Alone.class)
    @TextInputWidget(placeholder = "stat=z, group=control")
    String where = "";

    @Widget(
            title = "Join by",
            description =
                    "The column with the ids in the table of subjects, then any that tell a subject's rows apart, as in scan_no,visit=session. After an equals sign stands the study's column.",
            advanced = true)
    @Layout(Alone.class)
    String joinBy = "";

    @Widget(
            title = "Also missing",
            description =
                    "Further words and codes that mean missing in the study's tables, such as refused or age=999.",
            advanced = true)
    @Layout(Alone.class)
    String missing = "";

    @Widget(
            title = "Not missing",
            description = "Words that usually mean missing but are values in the study's tables, such as site=NA.",
            advanced = true)
    @Layout(Alone.class)
    String notMissing = "";

    @Widget(
            title = "Volume column",
            description =
                    "The study table's column with each row's map within its file: a number, counted from 1, or a name.",
            advanced = true)
    @Effect(predicate = IsFolder.class, type = Effect.EffectType.HIDE)
    @Layout(Alone.class)
    String volumeColumn = "";

    @Widget(
            title = "A row for each volume",
            description = "Give each map of a file a row, with its name or number in the column <i>volume</i>.",
            advanced = true)
    @Layout(Alone.class)
    boolean eachVolume;

    @Widget(
            title = "Code page of tables",
            description =
                    "For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows' own, with a warning.",
            advanced = true)
    @Layout(Alone.class)
    String encoding = "";

    @Widget(
            title = "Give the study's columns as",
            description = "Ids, and digits with leading zeros, are always strings.",
            advanced = true)
    @ValueSwitchWidget
    @Migration(ColumnTypes.AsReleased.class)
    @Layout(Alone.class)
    ColumnTypes columnTypes = ColumnTypes.TYPED;

    @Widget(
            title = "Path column",
            description =
                    "A Path, URI or string column. Left to the node: the one called <i>path</i>, else the last Path or URI column.")
    @ChoicesProvider(Choices.Paths.class)
    @Layout(Listed.class)
    String pathColumn = Header.AUTO;

    @Widget(
            title = "Base folder",
            description =
                    "Where relative paths in a string column start. If empty, the workflow's folder, or a connected file system's working folder.",
            advanced = true)
    @Chooser(Chooser.Of.FOLDER)
    @Layout(Listed.class)
    FileChoice baseFolder = FileChoice.NONE;

    @Widget(
            title = "BIDS entities",
            description =
                    "The entities of the file name to add as columns, separated by commas, unless the table has them already.")
    @Layout(Listed.class)
    String entities = String.join(", ", Values.DEFAULTS.get(ReaderOptions.ENTITIES));

    @Widget(title = "Keep images as", description = "Whether the workflow holds the voxels.")
    @ValueSwitchWidget
    @Layout(Reading.class)
    Storage storage = Storage.COPY;

    @Widget(title = "Output column", description = "The name of the new image column.", advanced = true)
    @Layout(Reading.class)
    @TextInputWidget(patternValidation = IsNotBlankValidation.class)
    String outputColumn = Values.DEFAULTS.get(ReaderOptions.OUTPUT_COLUMN);

    @Widget(
            title = "Skip unreadable files",
            description = "Note an unreadable file and go on, instead of stopping. Its row gets missing cells.",
            advanced = true)
    @Layout(Reading.class)
    boolean skipUnreadable;

    /** Whether the output has the header's facts, as the deprecated node's always does. */
    boolean hasHeaderFacts() {
        return true;
    }

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return ReaderOptions.ALL;
    }
}
