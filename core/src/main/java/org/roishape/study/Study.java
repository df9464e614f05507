package org.roishape.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roishape.nifti.ImageNames;
import org.roishape.study.internal.FileLayout;
import org.roishape.study.internal.ImageRows;
import org.roishape.study.internal.Repeats;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.study.internal.SubjectIds;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A table with a row per image. Its columns are carried into results, so one result is the next step's study. */
public final class Study {
    /** The column with the images, unless another is chosen. */
    public static final String PATH = ImageRows.PATH;

    private final Table table;
    private final int images;
    private final int volumes;
    private final List<String> stems;

    private Study(Table table, int images, int volumes, List<String> stems) {
        this.volumes = volumes;
        this.table = table;
        this.images = images;
        this.stems = stems;
    }

    /**
     * From one table, or from any number of images and folders, whose BIDS entities and participants.tsv become columns.
     */
    public static Study open(List<Path> sources, String imageColumn) {
        Values values =
                imageColumn.equals(PATH) ? Values.DEFAULTS : Values.DEFAULTS.with(RowOptions.IMAGE_COLUMN, imageColumn);
        return of(new StudyReader(values).open(sources));
    }

    public static Study of(Table source, String imageColumn) {
        return of(new ImageRows(source, source.require(imageColumn)));
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static Study of(ImageRows rows) {
        Table source = rows.table();
        int images = rows.images();
        if (source.size() == 0) {
            throw new InputException(source.source() + ": has no rows. Add a row for each image.");
        }
        Study unnamed = new Study(withPaths(source).withPaths(images), images, rows.volumes(), List.of());
        FileNames names = new FileNames();
        return new Study(
                unnamed.table,
                images,
                rows.volumes(),
                IntStream.range(0, source.size())
                        .mapToObj(row -> names.next(unnamed.name(row)))
                        .toList());
    }

    /**
     * A row per file, with its BIDS entities and its path. A name without a subject entity is the subject, unless the
     * names are alike and the folders differ.
     */
    public static Table describe(List<Path> files) {
        return FileLayout.describe(files);
    }

    /** The table with every column of file names as paths, so that they stay right when it is written elsewhere. */
    public static Table withPaths(Table source) {
        return ImageRows.withPaths(source);
    }

    /** The column that identifies subjects, or -1. */
    public static int subjectColumn(Table table) {
        return SubjectIds.column(table);
    }

    public Table table() {
        return table;
    }

    public int size() {
        return table.size();
    }

    /** A row's image; an empty cell is an error that names it. */
    public Path path(int row) {
        return table.path(row, images);
    }

    /** What to call a row: its subject, or else its file. */
    public String name(int row) {
        return rows().name(row);
    }

    /** For RoiShape's own use. */
    public ImageRows rows() {
        return new ImageRows(table, images, volumes);
    }

    /** A safe name for a row's output files, distinct over the whole study even in a {@link #shard} of it. */
    public String fileStem(int row) {
        return stems.get(row);
    }

    /** The name of the column with the images. */
    public String imageColumn() {
        return table.columns().get(images).name();
    }

    /** One of {@code count} consecutive, nearly equal blocks of rows, counted from 1. */
    public Study shard(int number, int count) {
        int from = (int) ((long) size() * (number - 1) / count);
        int to = (int) ((long) size() * number / count);
        IntPredicate inside = row -> row >= from && row < to;
        return new Study(table.where(inside), images, volumes, stems.subList(from, to));
    }

    /** Those of the table, and what suggests that a subject or an image counts twice, or that an image is no subject. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(table.warnings());
        warnings.addAll(new Repeats(rows()).warnings());
        List<String> strays = IntStream.range(0, size())
                .filter(row -> table.get(row, images) != null && name(row).equals(ImageNames.stem(path(row))))
                .mapToObj(this::name)
                .filter(name -> !name.startsWith("sub-"))
                .toList();
        if (!strays.isEmpty()
                && IntStream.range(0, size()).anyMatch(row -> name(row).startsWith("sub-"))) {
            warnings.add(WarningKind.DOUBT.of(
                    "Some images, such as " + strays.get(0) + ", are not named like the others' sub-..., but count"
                            + " as subjects. If they are masks or atlases, move them or list the maps in a table."));
        }
        return warnings;
    }
}
