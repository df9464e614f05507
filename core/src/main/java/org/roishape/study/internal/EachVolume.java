package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.roishape.nifti.NiftiFile;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Rework;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Choice;

/** Gives each map of a file a row of its own. */
public final class EachVolume {
    /** The added column, with each map's name or else its number. */
    public static final String COLUMN = "volume";

    private static final int MOST_ROWS = 1_000_000;

    private EachVolume() {}

    public static Table expand(Table study, int images) {
        if (study.find(COLUMN) >= 0) {
            throw new InputException(study.source() + ": has a column '" + COLUMN + "' already. To take each row's map"
                    + " from it, name it (--volume-column " + COLUMN + ").");
        }
        List<List<String>> byRow = Parallel.map(study.size(), "", Progress.NONE, row -> names(study, row, images));
        List<String> names = new ArrayList<>();
        IntStream.Builder rows = IntStream.builder();
        for (int row = 0; row < study.size(); row++) {
            for (String name : byRow.get(row)) {
                rows.add(row);
                names.add(name);
            }
            if (names.size() > MOST_ROWS) {
                throw new InputException(
                        "The files have over " + MOST_ROWS + " maps. Give maps, not runs (--each-volume).");
            }
        }
        return study.with(new Rework(rows.build().toArray(), Map.of(Column.text(COLUMN), names::get)))
                .withChoices(List.of(Choice.Topic.ROWS.choice(
                        "Each map of a file has a row, named in the column '" + COLUMN + "': " + names.size()
                                + " in all.",
                        RowOptions.EACH_VOLUME)));
    }

    /** The names of a file's maps if they tell them apart, and else their numbers. */
    public static List<String> names(NiftiFile file) {
        List<String> labels = file.contents().volumeLabels();
        boolean telling = Set.copyOf(labels).size() == file.volumes()
                && labels.stream().allMatch(label -> label.equals(label.strip()) && !label.matches("[-+]?[0-9]*"));
        return telling
                ? labels
                : IntStream.rangeClosed(1, file.volumes())
                        .mapToObj(Integer::toString)
                        .toList();
    }

    private static List<String> names(Table study, int row, int images) {
        try {
            return names(NiftiFile.open(study.path(row, images)));
        } catch (InputException reportedWhenRead) {
            return List.of("1");
        }
    }
}
