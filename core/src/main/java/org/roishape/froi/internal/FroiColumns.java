package org.roishape.froi.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.study.Study;
import org.roishape.study.internal.Hemispheres;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** What each column of a study is to functional ROIs. It needs no rows. */
public final class FroiColumns {
    final int images;
    /** The images that choose; mostly the same. */
    final int choosing;
    /** Each is -1 if there is none. */
    final int subjects;

    final int conditions;
    /** As typed; empty if every map is a localiser. */
    final String localiser;
    /** Empty if the localiser is independent. */
    final int[] runs;

    final int[] separate;
    private final int[] carried;

    /** @param unwanted further columns that results must not carry */
    public FroiColumns(Table table, int images, Values values, IntPredicate unwanted) {
        this.images = images;
        choosing = values.find(FroiOptions.LOCALISER_COLUMN).map(table::require).orElse(images);
        subjects = Study.subjectColumn(table);
        String typed = values.find(FroiOptions.LOCALISER).orElse("");
        int split = IntStream.range(0, typed.length())
                .filter(at -> typed.charAt(at) == '=' && table.find(typed.substring(0, at)) >= 0)
                .findFirst()
                .orElse(typed.indexOf('='));
        conditions = split < 0 ? -1 : table.require(typed.substring(0, split).strip());
        localiser = typed.substring(split + 1).strip();
        runs = runs(
                table, values.find(FroiOptions.RUNS).orElse(table.find("run") < 0 ? FroiOptions.INDEPENDENT : "run"));
        separate = values.get(FroiOptions.SEPARATE).stream()
                .mapToInt(table::require)
                .toArray();
        if (subjects < 0 && (conditions >= 0 || runs.length > 0)) {
            throw new InputException(
                    table.source() + ": does not say whose maps its rows are. Add a column 'subject'.");
        }
        Set<Integer> roles = new HashSet<>();
        for (int column : IntStream.concat(
                        IntStream.of(subjects, conditions),
                        IntStream.concat(IntStream.of(runs), IntStream.of(separate)))
                .toArray()) {
            if (column >= 0 && !roles.add(column)) {
                throw new InputException(
                        "Column '" + table.columns().get(column).name()
                                + "' can only be one of the subjects, the conditions, the runs and what is kept apart. Choose another.");
            }
        }
        Set<Integer> ofMaps = new HashSet<>(List.of(
                images,
                choosing,
                table.find("note"),
                Hemispheres.rightOf(table, images),
                Hemispheres.rightOf(table, choosing)));
        IntStream.of(runs).forEach(ofMaps::add);
        carried = IntStream.range(0, table.columns().size())
                .filter(column -> !ofMaps.contains(column) && !unwanted.test(column))
                .toArray();
    }

    private static int[] runs(Table table, String named) {
        if (named.equals(FroiOptions.INDEPENDENT)) {
            return new int[0];
        }
        return table.find(named) >= 0
                ? new int[] {table.find(named)}
                : Stream.of(named.split(","))
                        .map(String::strip)
                        .mapToInt(table::require)
                        .toArray();
    }

    /** Those that a row for a subject and condition carries. */
    public int[] ofResponses() {
        return carried.clone();
    }

    /** Those that a row for a subject carries. */
    public int[] ofSubjects() {
        return IntStream.of(carried).filter(column -> column != conditions).toArray();
    }
}
