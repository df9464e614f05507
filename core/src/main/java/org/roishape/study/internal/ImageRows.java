package org.roishape.study.internal;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/**
 * A table, and the column of it that names the images.
 *
 * @param volumes the column that names each row's map within its file, or -1
 */
public record ImageRows(Table table, int images, int volumes) {
    public static final String PATH = RowOptions.PATH;

    private static final Pattern FILE_NAME =
            Pattern.compile("(?is).+\\.(gii|vtk|tsv|csv|txt|json|xlsx|cmrep|trk|tck|trx)(\\.gz)?");

    public ImageRows(Table table, int images) {
        this(table, images, -1);
    }

    /** With the column of maps that the options name. */
    public static ImageRows of(Table table, String column, Values values) {
        int volumes = values.get(RowOptions.EACH_VOLUME)
                ? table.require(EachVolume.COLUMN)
                : values.find(RowOptions.VOLUME_COLUMN).map(table::require).orElse(-1);
        return new ImageRows(table, table.require(column), volumes);
    }

    /** The image in any column: both hemispheres if it has two, and of the study's own only the row's map. */
    public ImageInput image(int row, int column, Function<Path, NiftiFile> opener) {
        NiftiFile file = opener.apply(table.path(row, column));
        ImageInput image = ImageInput.of(right(row, column, file)
                .map(path -> file.withRight(opener.apply(path).header()))
                .orElse(file));
        if (column != images || volumes < 0 || (image.volumes() == 1 && table.get(row, volumes) == null)) {
            return image;
        }
        if (table.get(row, volumes) == null) {
            throw new InputException(table.place(row, volumes) + ": is empty, but the row's file has " + image.volumes()
                    + " maps. Fill in a number or a name.");
        }
        return VolumeChoice.of(image, volume(row), warnings -> {}).named(image.name() + " " + volume(row));
    }

    /** The right hemisphere's file that goes with a cell's opened file. A volume has none. */
    public Optional<Path> right(int row, int column, NiftiFile left) {
        int right = left.layout().isEmpty() ? -1 : Hemispheres.rightOf(table, column);
        return right < 0 || table.get(row, right) == null ? Optional.empty() : Optional.of(table.path(row, right));
    }

    /** A row's choice of map as the table spells it, or empty. */
    public String volume(int row) {
        return volumes < 0 ? "" : table.text(row, volumes);
    }

    /** A row's image; an empty cell is an error that names it. */
    public Path path(int row) {
        return table.path(row, images);
    }

    /** What to call a row: its subject, or else its file. */
    public String name(int row) {
        int subjects = SubjectIds.column(table);
        if (subjects >= 0 && table.get(row, subjects) != null) {
            return table.text(row, subjects);
        }
        return table.get(row, images) == null ? "row " + (row + 1) : ImageNames.stem(path(row));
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
}
