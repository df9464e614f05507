package org.roishape.study;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.nifti.ImageNames;
import org.roishape.study.internal.FileLayout;
import org.roishape.study.internal.Repeats;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.study.internal.SubjectIds;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A table with a row per image. Its columns are carried into results, so one result is the next step's study. */
public final class Study {
    /** The column with the images, unless another is chosen. */
    public static final String PATH = "path";

    private static final Pattern FILE_NAME =
            Pattern.compile("(?is).+\\.(gii|vtk|tsv|csv|txt|json|xlsx|cmrep|trk|tck|trx)(\\.gz)?");

    private final Table table;
    private final int images;
    private final List<String> stems;

    private Study(Table table, int images, List<String> stems) {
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
        return new StudyReader(values).open(sources);
    }

    public static Study of(Table source, String imageColumn) {
        int images = source.require(imageColumn);
        if (source.size() == 0) {
            throw new InputException(source.source() + ": has no rows. Add a row for each image.");
        }
        Study unnamed = new Study(withPaths(source).withPaths(images), images, List.of());
        FileNames names = new FileNames();
        return new Study(
                unnamed.table,
                images,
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
        Table table = source;
        for (int c = 0; c < source.columns().size(); c++) {
            int column = c;
            boolean files = IntStream.range(0, source.size())
                    .mapToObj(row -> source.text(row, column))
                    .allMatch(text -> text.isEmpty() || namesLocalFile(text));
            // A column may also merely mention files, as CPSM's reference does.
            boolean paths = files
                    && source.columns().get(c).type() == Column.Type.TEXT
                    && (c == source.find(PATH)
                            || IntStream.range(0, source.size())
                                    .anyMatch(row -> source.get(row, column) != null
                                            && Files.exists(source.path(row, column), LinkOption.NOFOLLOW_LINKS)));
            table = paths ? table.withPaths(c) : table;
        }
        return table;
    }

    private static boolean namesLocalFile(String text) {
        return (ImageNames.isImage(text) || FILE_NAME.matcher(text).matches())
                && !text.contains("://")
                && !text.startsWith(":", 1);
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
        int subjects = subjectColumn(table);
        if (subjects >= 0 && table.get(row, subjects) != null) {
            return table.text(row, subjects);
        }
        return table.get(row, images) == null ? "row " + (row + 1) : ImageNames.stem(path(row));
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
        return new Study(table.where(inside), images, stems.subList(from, to));
    }

    /** Those of the table, and what suggests that a subject or an image counts twice, or that an image is no subject. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(table.warnings());
        warnings.addAll(new Repeats(this).warnings());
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
