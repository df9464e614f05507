package org.roishape.report.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.StudyRow;
import org.roishape.study.internal.Unmeasurable;
import org.roishape.table.Table;
import org.roishape.task.internal.WarningKind;

/** A row of a study table. It keeps its own log of files and warnings, so that a report lists them in row order. */
public final class TableRow implements StudyRow {
    private final Study study;
    private final Table table;
    private final int index;
    private final InputLog inputs = new InputLog();

    public TableRow(Study study, int index) {
        this.study = study;
        this.index = index;
        table = study.table();
    }

    public static List<TableRow> all(Study study) {
        return IntStream.range(0, study.size())
                .mapToObj(index -> new TableRow(study, index))
                .toList();
    }

    /** Its place in the study, from 0. */
    public int index() {
        return index;
    }

    public InputLog inputs() {
        return inputs;
    }

    /** Does this row's work as {@link Outcome#attempt} does, and warns if nothing comes of it. */
    public <R> Outcome<R> attempt(boolean skipUnreadable, Supplier<R> work) {
        Outcome<R> outcome = Outcome.attempt(skipUnreadable, work);
        if (outcome.wasSkipped()) {
            warn(List.of(Outcome.skipped(outcome.cause())));
        } else if (outcome.result() == null) {
            warn(List.of(WarningKind.LOSS.of(study.name(index) + " has no result: " + outcome.reason() + ".")));
        }
        return outcome;
    }

    /** A study's rows always have a name: the subject, or else the file. */
    @Override
    public String nameOr(String fallback) {
        return study.name(index);
    }

    @Override
    public String note() {
        int column = table.find("note");
        return column < 0 ? "" : text(column);
    }

    @Override
    public boolean isMissing(int column) {
        return table.get(index, column) == null;
    }

    @Override
    public String text(int column) {
        return table.text(index, column);
    }

    @Override
    public Path path(int column) {
        if (isMissing(column)) {
            throw new Unmeasurable("'" + table.columns().get(column).name() + "' is missing");
        }
        return table.path(index, column);
    }

    @Override
    public ImageInput image(int column) {
        return image(column, this::open);
    }

    @Override
    public List<ImageInput> imagesBySide(int column) {
        NiftiFile left = open(path(column));
        return Stream.concat(Stream.of(left), study.rows().right(index, column, left).map(this::open).stream())
                .map(ImageInput::of)
                .toList();
    }

    @Override
    public ImageInput reopen(int column) {
        return image(column, NiftiFile::open);
    }

    /** Like {@link #image(int)}, noting what its headers say but no checksum. */
    public ImageInput header(int column) {
        return image(column, file -> inputs.header(file, study.name(index)));
    }

    private ImageInput image(int column, Function<Path, NiftiFile> opener) {
        // An empty cell makes the row unmeasurable, where the study would call it an error.
        path(column);
        return study.rows().image(index, column, opener);
    }

    /** An analysis may read a map more than once, but one checksum will do. */
    private NiftiFile open(Path file) {
        return inputs.has(file) ? NiftiFile.open(file) : inputs.image(file, study.name(index));
    }

    @Override
    public void warn(Collection<String> messages) {
        inputs.warn(messages);
    }
}
