package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.internal.WarningKind;

/** Numbers the subjects, so that one subject gets the same sign in every ROI, whatever the order of the rows. */
final class Subjects {
    /** By table row; -1 in rows that are not used. */
    final int[] ofRow;

    final int count;

    private record Key(String id, String levels, int repeat) {}

    /**
     * @param parts the used rows, by ROI
     * @param pair the column to pair by, or -1
     * @param named the column that names subjects where rows are independent, or -1
     */
    Subjects(Table table, List<int[]> parts, int pair, int named, List<Variable> effect, List<String> warnings) {
        int ids = pair >= 0 ? pair : named >= 0 ? named : parts.size() > 1 ? table.find(Study.PATH) : -1;
        ofRow = new int[table.size()];
        Arrays.fill(ofRow, -1);
        Map<Key, Integer> numbers = new HashMap<>();
        List<Key> keys = new ArrayList<>();
        String repeated = "";
        for (int[] part : parts) {
            Map<Key, Integer> repeats = new HashMap<>();
            Map<String, Integer> rowsOfId = new HashMap<>();
            for (int row : part) {
                Key key = new Key(ids < 0 ? "" : table.text(row, ids), pair >= 0 ? "" : levels(effect, row), 0);
                if (pair < 0) {
                    key = new Key(key.id(), key.levels(), repeats.merge(key, 1, Integer::sum));
                    if (named >= 0 && rowsOfId.merge(key.id(), 1, Integer::sum) > 1 && repeated.isEmpty()) {
                        repeated = key.id();
                    }
                }
                ofRow[row] = numbers.computeIfAbsent(key, added -> {
                    keys.add(added);
                    return keys.size() - 1;
                });
            }
        }
        count = keys.size();
        if (pair >= 0 || named >= 0) {
            sortBy(keys);
        }
        if (!repeated.isEmpty()) {
            String name = table.columns().get(named).name();
            warnings.add(WarningKind.DOUBT.of("Subject " + repeated
                    + " has several rows, but rows are taken as independent, so p-values"
                    + " may be wrong. If they are one person's, pair by '" + name + "' (--pair " + name + ")."));
        }
        if (ids < 0 && parts.size() > 1) {
            warnings.add(WarningKind.CAUTION.of(
                    "No column names the subjects, so the family-wise correction takes each test's rows to be"
                            + " in the same order. Name the subject column to be sure."));
        }
    }

    /** Shorter ids come first, so that 1, 2, 10 are numbered as 01, 02, 10 are. */
    private void sortBy(List<Key> keys) {
        Comparator<Key> order = Comparator.<Key>comparingInt(key -> key.id().length())
                .thenComparing(Key::id)
                .thenComparing(Key::levels)
                .thenComparingInt(Key::repeat);
        List<Integer> sorted = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(keys::get, order))
                .toList();
        int[] rank = new int[count];
        for (int n = 0; n < count; n++) {
            rank[sorted.get(n)] = n;
        }
        Arrays.setAll(ofRow, row -> ofRow[row] < 0 ? -1 : rank[ofRow[row]]);
    }

    /** Groups may each number their subjects from 1. */
    private static String levels(List<Variable> effect, int row) {
        StringBuilder levels = new StringBuilder();
        for (Variable variable : effect) {
            levels.append(variable.isSlope() ? "" : variable.level(row)).append('\t');
        }
        return levels.toString();
    }
}
