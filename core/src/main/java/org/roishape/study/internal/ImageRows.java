package org.roishape.study.internal;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.nifti.ImageNames;
import org.roishape.table.Column;
import org.roishape.table.Table;

/** A table, and the column of it that names the images. */
public record ImageRows(Table table, int images) {
    public static final String PATH = "path";

    private static final Pattern FILE_NAME =
            Pattern.compile("(?is).+\\.(gii|vtk|tsv|csv|txt|json|xlsx|cmrep|trk|tck|trx)(\\.gz)?");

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
