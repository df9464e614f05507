package org.roishape.job.internal;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.report.internal.InputLog;
import org.roishape.study.Study;
import org.roishape.study.internal.ImageRows;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A job that takes a study: a table with a row per image, or a folder or list of images. */
public abstract class StudyJob extends Job {
    protected StudyJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    OptionSet inputOptions() {
        return options().list().contains(VolumeChoice.VOLUME)
                ? OptionSet.of(StudyReader.OPTIONS, RowOptions.MAPS)
                : StudyReader.OPTIONS;
    }

    /** Reads the study, noting its tables' checksums and its warnings. */
    public final Study open(InputLog inputs) {
        StudyReader reader = new StudyReader(values());
        return noted(Study.of(reader.open(paths())), reader, inputs);
    }

    /** Like {@link #open}, but unless the user chose a column, the images are in the first of these that passes the test. */
    final Study openPreferring(List<String> columns, BiPredicate<Table, String> test, InputLog inputs) {
        StudyReader reader = new StudyReader(values());
        return noted(Study.of(reader.open(paths(), columns, test)), reader, inputs);
    }

    /** Likewise, with one column to prefer. */
    final Study openPreferring(String column, Predicate<Table> test, InputLog inputs) {
        return openPreferring(List.of(column), (table, only) -> test.test(table), inputs);
    }

    private Study noted(Study study, StudyReader reader, InputLog inputs) {
        Values values = values();
        if (!values.isSet(RowOptions.IMAGE_COLUMN)) {
            settle(
                    RowOptions.IMAGE_COLUMN,
                    study.imageColumn().equalsIgnoreCase(Study.PATH) ? Study.PATH : study.imageColumn());
        }
        boolean paired = values.isSet(DesignOptions.PAIR);
        reader.tables().forEach(inputs::note);
        inputs.record(study);
        inputs.warn(study.warnings().stream()
                .filter(warning -> !(paired && WarningKind.SEVERAL_ROWS.isKindOf(warning)))
                .toList());
        return study;
    }

    /** Result rows as a study, for opening their images again. */
    public final Study studyOf(Table results) {
        String imageColumn = values().get(RowOptions.IMAGE_COLUMN);
        return Study.of(ImageRows.of(
                results, results.find(imageColumn) >= 0 ? imageColumn : StudyReader.imageColumn(results), values()));
    }

    final boolean skipUnreadable() {
        return values().get(RowOptions.SKIP_UNREADABLE);
    }
}
