package org.roishape.inference.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.roishape.inference.internal.FeatureTable;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** How a feature table falls into tests, and which rows of different tests are the same subject. */
final class TestLayout {
    final TwoGroups design;
    /** The column that splits the table, or -1. */
    final int by;
    /** Each test's rows by its name, in the table's order. Within a group, rows are in the order of their units. */
    final Map<String, TwoGroups.Members> tests = new LinkedHashMap<>();

    final Set<String> warnings = new LinkedHashSet<>();
    /** For each row, the subject or pair that is relabelled with it. Group A's subjects come first. */
    final int[] unitOfRow;

    TestLayout(Table table, Values settings) {
        design = TwoGroups.of(table, settings.get(TestOptions.GROUP), settings.get(DesignOptions.PAIR));
        FeatureTable features = new FeatureTable(table, settings);
        by = features.by();
        int ids = features.subjects() >= 0 ? features.subjects() : table.find(Study.PATH);
        Map<String, int[]> split = features.split(warnings);
        warnings.addAll(Levels.warnings(table, table.find(settings.get(TestOptions.GROUP))));
        split.forEach((name, rows) -> tests.put(name, design.rows(rows, ids)));
        tests.values().forEach(rows -> warnings.addAll(rows.warnings()));
        if (design.paired() && tests.values().stream().allMatch(rows -> rows.a().length < 2)) {
            throw new InputException(table.source() + ", column '" + settings.get(DesignOptions.PAIR)
                    + "': fewer than two of its values have a row in both conditions. Pair by the subject's column.");
        }
        if (ids < 0 && !design.paired() && tests.size() > 1) {
            warnings.add(WarningKind.CAUTION.of(
                    "No column names the subjects, so the family-wise correction takes each test's rows to be"
                            + " in the same order. Name the subject column to be sure."));
        }
        unitOfRow = numberUnits(table, ids);
        if (!design.paired()) {
            tests.replaceAll(
                    (name, rows) -> new TwoGroups.Members(byUnit(rows.a()), byUnit(rows.b()), rows.warnings()));
        }
    }

    private int[] numberUnits(Table table, int ids) {
        Map<String, List<Integer>> rowsByKey = new HashMap<>();
        for (TwoGroups.Members rows : tests.values()) {
            Map<String, Integer> repeats = new HashMap<>();
            for (int[] group : List.of(rows.a(), rows.b())) {
                for (int row : group) {
                    String key = design.paired()
                            ? design.pair(row)
                            : design.group(row) + (ids < 0 ? "" : table.text(row, ids));
                    if (!design.paired()) {
                        key += "\t" + repeats.merge(key, 1, Integer::sum);
                    }
                    rowsByKey.computeIfAbsent(key, same -> new ArrayList<>()).add(row);
                }
            }
        }
        int[] units = new int[table.size()];
        int unit = 0;
        for (List<Integer> rows : new TreeMap<>(rowsByKey).values()) {
            for (int row : rows) {
                units[row] = unit;
            }
            unit++;
        }
        return units;
    }

    private int[] byUnit(int[] rows) {
        long[] keys = new long[rows.length];
        Arrays.setAll(keys, n -> (long) unitOfRow[rows[n]] << 32 | rows[n]);
        Arrays.sort(keys);
        int[] sorted = new int[rows.length];
        Arrays.setAll(sorted, n -> (int) keys[n]);
        return sorted;
    }
}
