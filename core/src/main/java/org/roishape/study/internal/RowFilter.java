package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Keeps the rows that {@link RowOptions#WHERE} asks for: in every column that it names, any of that column's values. */
public final class RowFilter {
    /** Stands for an empty cell, unless the column has this word. */
    private static final String NONE = "none";

    private final List<Condition> conditions = new ArrayList<>();

    /** @param text what stands behind the equals sign: values set apart by commas, or with commas of their own */
    private record Condition(String column, String text) {}

    public RowFilter(Values values) {
        for (String condition : values.get(RowOptions.WHERE)) {
            String[] sides = condition.split("=", 2);
            if (sides.length == 2) {
                conditions.add(new Condition(sides[0].strip(), sides[1]));
            } else if (conditions.isEmpty()) {
                throw new InputException("'" + condition + "' is not a condition. Write it like stat=z.");
            } else {
                // A dialog's text is split at every comma.
                Condition last = conditions.remove(conditions.size() - 1);
                conditions.add(new Condition(last.column, last.text + "," + condition));
            }
        }
    }

    boolean names(String column) {
        return conditions.stream().anyMatch(condition -> condition.column.equalsIgnoreCase(column));
    }

    public Table apply(Table all) {
        Map<Integer, List<String>> wanted = new LinkedHashMap<>();
        for (Condition condition : conditions) {
            int column = column(all, condition.column);
            Set<String> present = cells(all, column);
            Levels.rejoin(List.of(condition.text.split(",", -1)), present).stream()
                    .flatMap(value -> meant(value, all.columns().get(column).name(), present))
                    .forEach(wanted.computeIfAbsent(column, same -> new ArrayList<>())::add);
        }
        Table kept = all;
        for (Map.Entry<Integer, List<String>> entry : wanted.entrySet()) {
            Table before = kept;
            int column = entry.getKey();
            String name = all.columns().get(column).name();
            kept = before.where(
                    row -> entry.getValue().contains(before.text(row, column).strip()));
            if (kept.size() == 0) {
                throw new InputException(all.source() + ": no row is left with '" + String.join(",", entry.getValue())
                        + "' in column '" + name + "'. Check the spelling. It has "
                        + Warnings.some(cells(before, column).stream()
                                .map(RowFilter::spell)
                                .toList()) + ".");
            }
            String condition = name + "="
                    + entry.getValue().stream().map(RowFilter::spell).distinct().collect(Collectors.joining(","));
            List<String> lost = lostSubjects(before, kept);
            kept = kept.withWarnings(nearMisses(all, column, entry.getValue()))
                    .withWarnings(
                            lost.isEmpty() || !variesWithinSubjects(before, column)
                                    ? List.of()
                                    : List.of(WarningKind.LOSS.of("Some subjects have no row with " + condition
                                            + " and were left out: " + Warnings.some(lost) + ".")))
                    .withChoices(List.of(Choice.Topic.ROWS.choice(
                            condition + " kept " + kept.size() + " of " + Choice.count(before.size(), "row") + "."
                                    + (lost.isEmpty() ? "" : " It left out all of " + Warnings.some(lost) + "."),
                            RowOptions.WHERE)));
        }
        return kept;
    }

    /** A value as a condition has it. */
    public static String spell(String value) {
        return value.isEmpty() ? NONE : value;
    }

    /** BIDS's sub and ses are the columns subject and session. */
    private static int column(Table table, String name) {
        return table.require(name, name.equals("ses") ? "session" : name.equals("sub") ? "subject" : name);
    }

    /** The cells that a value stands for: itself, the same index with other zeros, or ses-1 for 1. */
    private static Stream<String> meant(String value, String column, Set<String> present) {
        List<String> same = present.stream()
                .filter(cell -> BidsName.plain(column, cell).equals(BidsName.plain(column, value)))
                .toList();
        return !same.isEmpty()
                ? same.stream()
                : Stream.of(Stream.of(
                                value.replaceFirst("^(ses|run|task)-", ""),
                                "sub-" + value,
                                value.equals(NONE) ? "" : value)
                        .filter(present::contains)
                        .findFirst()
                        .orElse(value));
    }

    private static List<String> lostSubjects(Table before, Table after) {
        int subjects = SubjectIds.column(before);
        if (subjects < 0) {
            return List.of();
        }
        Set<String> lost = cells(before, subjects);
        lost.removeAll(cells(after, subjects));
        return List.copyOf(lost);
    }

    /** Choosing among each subject's maps should lose no subject, whereas choosing a group does. */
    private static boolean variesWithinSubjects(Table table, int column) {
        int subjects = SubjectIds.column(table);
        Map<String, String> first = new HashMap<>();
        return IntStream.range(0, table.size())
                .anyMatch(row -> !first.computeIfAbsent(table.text(row, subjects), name -> table.text(row, column))
                        .equals(table.text(row, column)));
    }

    /** Values that no row has, and rows that are lost only by their spelling. */
    private static List<String> nearMisses(Table all, int column, List<String> wanted) {
        String name = all.columns().get(column).name();
        Set<String> present = cells(all, column);
        List<String> warnings = new ArrayList<>();
        for (String value : wanted) {
            if (!present.contains(value)) {
                warnings.add(WarningKind.LOSS.of(
                        "Column '" + name + "' has no row with '" + value + "'. Check the spelling."));
            }
            present.stream()
                    .filter(other ->
                            !wanted.contains(other) && Levels.key(other).equals(Levels.key(value)))
                    .forEach(other -> warnings.add(WarningKind.DOUBT.of(
                            "Rows with '" + other + "' in column '" + name + "' were left out, and those with '" + value
                                    + "' kept. If they are one, spell them alike.")));
        }
        return warnings;
    }

    private static Set<String> cells(Table table, int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, column).strip())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
