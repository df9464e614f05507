package org.roishape.roi;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import org.roishape.roi.internal.Entries;
import org.roishape.roi.internal.LabelFile;
import org.roishape.roi.internal.LabelMatch;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.roi.internal.LabelTable;
import org.roishape.table.Table;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** The names of an atlas's regions by voxel value. An {@link Atlas} checks them against the labels that it has. */
public final class LabelList {
    public static final LabelList NONE = of(Map.of());

    private final String source;
    private final LabelMatch match;
    private final LabelMatch.Matched alone;

    private LabelList(String source, Entries entries, Optional<Integer> first) {
        this.source = source;
        match = new LabelMatch(source, entries, first);
        alone = match.alone();
    }

    public static LabelList of(Map<Integer, String> names) {
        return new LabelList("The label list", Entries.of(names), Optional.empty());
    }

    /** Reads a table with index and name, or the label list of a usual tool, which is told from the content. */
    public static LabelList read(Path file) {
        return read(file, Reading.USUAL, Values.DEFAULTS);
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static LabelList read(Path file, Reading reading, Values values) {
        LabelList list = new LabelList(
                file.toString(),
                LabelFile.read(file, reading, values.get(LabelOptions.COLUMNS)),
                values.find(LabelOptions.FIRST));
        if (list.names().isEmpty()) {
            throw new InputException(file + ": names no region. Each row needs a voxel value and a name.");
        }
        return list;
    }

    /** From columns such as {@code index} and {@code name}, or else the first with whole numbers and with text. */
    public static LabelList of(Table table) {
        return new LabelList(table.source(), LabelTable.read(table, List.of()), Optional.empty());
    }

    /** Names by voxel value; the background, 0, is left out. */
    public SortedMap<Integer, String> names() {
        return Collections.unmodifiableSortedMap(alone.names());
    }

    public List<String> warnings() {
        return List.copyOf(alone.warnings());
    }

    String source() {
        return source;
    }

    /**
     * For RoiShape's own use: the reading that fits an image's labels.
     *
     * @hidden
     */
    public LabelMatch.Matched matchedTo(SortedSet<Integer> labels) {
        return match.to(labels);
    }
}
