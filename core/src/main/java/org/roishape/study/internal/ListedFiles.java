package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.roishape.table.Table;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;

/** What the files in a column of paths say about each other, for a node that then reads them row by row. */
public final class ListedFiles {
    private final Predicate<Path> secondHalf;
    private final Table described;
    private final Map<Path, Integer> rows = new HashMap<>();

    /** Describing the files takes memory for each, so it is done only if their entities are wanted. */
    public ListedFiles(List<Path> files, boolean describe) {
        secondHalf = Pairs.secondHalfAmong(files);
        List<Path> images = describe ? Pairs.once(files).stream().distinct().toList() : List.of();
        Table table = FileLayout.describe(images);
        int paths = table.require(ImageRows.PATH);
        described = table.withWarnings(MapKinds.warnings(MapKinds.withTitles(table, paths, false), paths, false));
        images.forEach(file -> rows.put(file, rows.size()));
    }

    /** Makes the row of an .img file {@link Unmeasurable} if its .hdr is listed too, or the image would count twice. */
    public void requireFirstHalf(Path file) {
        if (secondHalf.test(file)) {
            throw new Unmeasurable(
                    WarningKind.LOSS.of(file.getFileName() + " is the other half of an image that is listed too"));
        }
    }

    /** Such as the subject or the session; empty if the file's name and folders do not tell. */
    public String entity(Path file, String name) {
        Integer row = rows.get(file);
        int column = described.find(name);
        return row == null || column < 0 ? "" : described.text(row, column);
    }

    public List<Choice> choices() {
        return described.choices();
    }

    public List<String> warnings() {
        return described.warnings();
    }
}
