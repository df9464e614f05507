package org.roishape.inference.internal.permutation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * Which rows of a table are compared: two independent groups, or two conditions paired by an id. Group A is the one
 * whose name sorts first, so the order of rows changes nothing.
 */
public final class TwoGroups {
    private static final int GROUPS_LISTED = 6;

    private final Table table;
    private final int groups;
    private final int pairs;
    private final List<String> names;

    private TwoGroups(Table table, int groups, int pairs, List<String> names) {
        this.table = table;
        this.groups = groups;
        this.pairs = pairs;
        this.names = names;
    }

    /**
     * Checks that the group column has exactly two groups of at least two rows.
     *
     * @param pairColumn the id that a pair's rows share, or empty for independent groups
     */
    public static TwoGroups of(Table table, String groupColumn, String pairColumn) {
        int groups = table.require(groupColumn);
        int pairs = pairColumn.isEmpty() ? -1 : table.require(pairColumn);
        if (groups == pairs) {
            throw new InputException("Column '" + groupColumn + "' cannot give both the groups and the pairs."
                    + " Pair by the column that names the subject.");
        }
        Map<String, Integer> sizes = new TreeMap<>();
        IntStream.range(0, table.size()).forEach(row -> sizes.merge(table.text(row, groups), 1, Integer::sum));
        sizes.remove("");
        String place = table.source() + ", column '" + groupColumn + "': ";
        if (sizes.size() != 2) {
            String listed = sizes.keySet().stream().limit(GROUPS_LISTED).collect(Collectors.joining("', '", "'", "'"));
            throw new InputException(place + "has " + sizes.size() + (sizes.size() == 1 ? " group" : " groups")
                    + (sizes.isEmpty() ? "" : " (" + listed + (sizes.size() > GROUPS_LISTED ? ", ...)" : ")"))
                    + ", and the test compares exactly two. Choose another column, or filter the rows."
                    + (sizes.size() > 2 ? " For more levels or a slope, name it as the effect (--effect)." : ""));
        }
        sizes.forEach((name, size) -> {
            if (size < 2) {
                throw new InputException(
                        place + "group '" + name + "' has one row, and each of the two needs at least two.");
            }
        });
        return new TwoGroups(table, groups, pairs, List.copyOf(sizes.keySet()));
    }

    public String groupA() {
        return names.get(0);
    }

    public String groupB() {
        return names.get(1);
    }

    public boolean paired() {
        return pairs >= 0;
    }

    /** 0 for a row of group A, 1 for B and -1 for a row without a group. */
    public int group(int row) {
        return names.indexOf(table.text(row, groups));
    }

    /** The id that pairs a row, empty if it has none. */
    String pair(int row) {
        return table.text(row, pairs);
    }

    /**
     * Rows by group. In a paired design both arrays are in the order of the ids, and rows without a partner are in
     * neither.
     *
     * @param warnings rows that were left out, and subjects that repeat without pairing
     */
    public record Members(int[] a, int[] b, List<String> warnings) {}

    /** Sorts all rows into the groups; a subject with two rows in one condition of a paired design is an error. */
    public Members rows() {
        return rows(IntStream.range(0, table.size()).toArray(), Study.subjectColumn(table));
    }

    Members rows(int[] among, int subjects) {
        List<String> warnings = new ArrayList<>();
        int[] a = IntStream.of(among).filter(row -> group(row) == 0).toArray();
        int[] b = IntStream.of(among).filter(row -> group(row) == 1).toArray();
        if (a.length + b.length < among.length) {
            warnings.add(WarningKind.LOSS.of(
                    "Rows with no value in '" + table.columns().get(groups).name() + "' were left out."));
        }
        if (!paired()) {
            Set<String> seen = new HashSet<>();
            IntStream.concat(IntStream.of(a), IntStream.of(b))
                    .filter(row -> subjects >= 0 && table.get(row, subjects) != null)
                    .filter(row -> !seen.add(table.text(row, subjects)))
                    .findFirst()
                    .ifPresent(row -> warnings.add(WarningKind.DOUBT.of("Subject " + table.text(row, subjects)
                            + " has several rows, but rows are taken as independent, so p-values may be wrong."
                            + " Pair by subject, or keep one row each.")));
            return new Members(a, b, warnings);
        }
        Map<String, Integer> inA = byPair(a);
        Map<String, Integer> inB = byPair(b);
        inA.keySet().retainAll(inB.keySet());
        inB.keySet().retainAll(inA.keySet());
        if (2 * inA.size() < a.length + b.length) {
            warnings.add(WarningKind.LOSS.of("Rows without a partner of the same '"
                    + table.columns().get(pairs).name() + "' in the other condition were left out."));
        }
        return new Members(
                inA.values().stream().mapToInt(Integer::intValue).toArray(),
                inB.values().stream().mapToInt(Integer::intValue).toArray(),
                warnings);
    }

    private Map<String, Integer> byPair(int[] rows) {
        Map<String, Integer> byId = new TreeMap<>();
        for (int row : rows) {
            if (!pair(row).isEmpty() && byId.put(pair(row), row) != null) {
                throw new InputException(table.place(row, pairs) + ": '" + pair(row) + "' has a second row in '"
                        + table.text(row, groups)
                        + "', and a pair is one row in each condition. Filter or average them.");
            }
        }
        return byId;
    }
}
