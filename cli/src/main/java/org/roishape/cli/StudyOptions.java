package org.roishape.cli;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.roishape.report.internal.InputLog;
import org.roishape.study.Study;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The arguments of every command that takes a study. Such a command also gets the flags of {@link StudyReader}. */
final class StudyOptions {
    static final Usage.Operand STUDY = new Usage.Operand(
            "STUDY", true, true, "A table with a row per image (CSV, TSV or .xlsx), or a folder or list of images.");

    private final Command command;

    StudyOptions(Command command) {
        this.command = command;
    }

    /** Reads the study, noting its tables' checksums and its warnings. */
    Study open(InputLog inputs) {
        StudyReader reader = new StudyReader(values());
        return noted(Study.of(reader.open(command.paths())), reader, inputs);
    }

    /** Like {@link #open}, but unless the user chose a column, the images are in the first of these that passes the test. */
    Study openPreferring(List<String> columns, BiPredicate<Table, String> test, InputLog inputs) {
        StudyReader reader = new StudyReader(values());
        return noted(Study.of(reader.open(command.paths(), columns, test)), reader, inputs);
    }

    /** Likewise, with one column to prefer. */
    Study openPreferring(String column, Predicate<Table> test, InputLog inputs) {
        return openPreferring(List.of(column), (table, only) -> test.test(table), inputs);
    }

    private Study noted(Study study, StudyReader reader, InputLog inputs) {
        CommandSpec flags = command.spec();
        if (!values().isSet(RowOptions.IMAGE_COLUMN)) {
            // The report lists the flag's value.
            flags.findOption(RowOptions.IMAGE_COLUMN.flag())
                    .setValue(study.imageColumn().equalsIgnoreCase(Study.PATH) ? Study.PATH : study.imageColumn());
        }
        OptionSpec pair = flags.findOption("--pair");
        boolean paired = pair != null && !pair.originalStringValues().isEmpty();
        reader.tables().forEach(inputs::note);
        inputs.record(study);
        inputs.warn(study.warnings().stream()
                .filter(warning -> !(paired && WarningKind.SEVERAL_ROWS.isKindOf(warning)))
                .toList());
        return study;
    }

    /** Result rows as a study, for opening their images again. */
    Study of(Table results) {
        String imageColumn = values().get(RowOptions.IMAGE_COLUMN);
        return Study.of(results, results.find(imageColumn) >= 0 ? imageColumn : StudyReader.imageColumn(results));
    }

    boolean skipUnreadable() {
        return values().get(RowOptions.SKIP_UNREADABLE);
    }

    private Values values() {
        return Flags.read(StudyReader.OPTIONS, command.spec());
    }
}
