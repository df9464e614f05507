package org.roishape.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.roishape.table.internal.Markers;
import org.roishape.task.internal.Choice;

/** Empties the cells that say "missing". Among words, "null", "Nan" and "Na" may be a condition or a name. */
final class MissingCells {
    private static final Set<String> ALWAYS =
            Set.of("NA", "na", "NaN", "nan", "n/a", "N/A", "N/a", "#N/A", "<NA>", "#NV", "#NULL!", ".", "._");
    private static final Set<String> AMONG_NUMBERS = Set.of("na", "n/a", "#n/a", "nan", "<na>", "null", "#nv");
    private static final Set<String> CONDITIONS = Set.of("trial_type", "condition");

    private final List<Table.Row> rows;
    private final List<String> names;
    private final List<Set<String>> missing;
    private final List<Set<String>> kept;

    /** By column, how often each word was taken as missing. */
    private final Map<Integer, Map<String, Integer>> taken = new TreeMap<>();

    private MissingCells(List<Table.Row> rows, List<String> names, Markers markers) {
        this.rows = rows;
        this.names = names;
        missing = names.stream().map(markers::missingIn).toList();
        kept = names.stream().map(markers::keptIn).toList();
    }

    /** Stata and SAS write a full stop, and for their further kinds of missing a letter behind it. */
    static boolean isMarker(String cell) {
        return cell.isEmpty()
                || (cell.length() <= "#NULL!".length() && ALWAYS.contains(cell))
                || (cell.length() == 2 && cell.charAt(0) == '.' && Character.isLetter(cell.charAt(1)));
    }

    /** Empties the cells, and returns for each column that had any a phrase such as {@code age ('NA' 3 times)}. */
    static List<String> clear(List<Table.Row> rows, List<String> names, Markers markers) {
        MissingCells cells = new MissingCells(rows, names, markers);
        cells.clearDoubtful(cells.clearCertain());
        List<String> phrases = new ArrayList<>();
        cells.taken.forEach((column, words) -> phrases.add(names.get(column) + " ("
                + words.entrySet().stream()
                        .map(word -> "'" + word.getKey() + "' in " + Choice.count(word.getValue(), "row"))
                        .collect(Collectors.joining(", "))
                + ")"));
        return phrases;
    }

    /** Returns which columns have words that depend on their company. */
    private boolean[] clearCertain() {
        boolean[] doubtful = new boolean[names.size()];
        for (Table.Row row : rows) {
            for (int c = 0; c < doubtful.length; c++) {
                if (row.cells()[c] instanceof String text) {
                    if (isMarker(text) || isAmong(missing.get(c), text)) {
                        take(row, c, text);
                    } else {
                        doubtful[c] |= mayBeMarker(text);
                    }
                }
            }
        }
        return doubtful;
    }

    /** A database's NULL, or a word that numbers have too, is missing. */
    private void clearDoubtful(boolean[] doubtful) {
        boolean[] words = new boolean[names.size()];
        boolean amongNumbers = false;
        for (int c = 0; c < doubtful.length; c++) {
            int column = c;
            words[c] = doubtful[c]
                    && rows.stream()
                            .anyMatch(row -> row.cells()[column] instanceof String text
                                    && !mayBeMarker(text)
                                    && !Numbers.looksNumeric(text));
            amongNumbers |= doubtful[c] && !words[c];
        }
        for (int c = 0; c < doubtful.length; c++) {
            if (doubtful[c] && !CONDITIONS.contains(Table.key(names.get(c)))) {
                for (Table.Row row : rows) {
                    if (row.cells()[c] instanceof String text
                            && mayBeMarker(text)
                            && (!words[c] || amongNumbers || text.equals("NULL"))) {
                        take(row, c, text);
                    }
                }
            }
        }
    }

    private void take(Table.Row row, int column, String text) {
        if (!isAmong(kept.get(column), text)) {
            row.cells()[column] = null;
            taken.computeIfAbsent(column, first -> new TreeMap<>()).merge(text, 1, Integer::sum);
        }
    }

    private static boolean isAmong(Set<String> keys, String cell) {
        return !keys.isEmpty() && keys.contains(Markers.key(cell));
    }

    private static boolean mayBeMarker(String cell) {
        return cell.length() <= 4 && AMONG_NUMBERS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
