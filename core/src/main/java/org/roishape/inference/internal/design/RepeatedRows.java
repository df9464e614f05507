package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.study.Study;
import org.roishape.study.internal.MapKinds;
import org.roishape.study.internal.OppositeMaps;
import org.roishape.study.internal.RowFilter;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;

/** What a design averages within subjects: repeated runs, or the conditions of a factor that it does not name. */
final class RepeatedRows {
    /** A column with more values than this is no factor. */
    private static final int MOST_CONDITIONS = 12;

    /** Columns that tell kinds of map apart, whose average is seldom meant. */
    private static final Pattern KIND = Pattern.compile("suffix|map|folder|spm contrast|" + MapKinds.KIND.pattern());

    /** The entities and the words in a path that tell repeated measurements apart. */
    private static final Pattern REPEAT =
            Pattern.compile("(?i)(?<![a-z])((run|ses|sess|session|acq|dir|visit)-[a-z0-9]+"
                    + "|(run|ses|sess|session|visit|scan|rep|block|day|time|tp|wave|r|t)[-_ ]?[0-9]+[a-z]?)(?![a-z])");

    private static final Pattern GAP = Pattern.compile("[/\\\\]");

    private final Table table;
    private final DesignCells cells;
    private final int[] cellOfRow;
    /** The columns that tell a cell's rows apart, the one with the fewest values first. */
    private final List<Integer> factors = new ArrayList<>();

    private final int averaged;

    /** The column of the maps' paths, or -1. */
    private final int files;

    private final int subjects;

    private final Set<Integer> named;

    /** @param named the columns that the design uses */
    RepeatedRows(Table table, DesignCells cells, int[] cellOfRow, Set<Integer> named) {
        this.table = table;
        this.cells = cells;
        this.cellOfRow = cellOfRow;
        this.named = named;
        files = table.find(Study.PATH);
        subjects = Study.subjectColumn(table);
        averaged = (int) allCells()
                .filter(cell -> cells.cellStart[cell + 1] - cells.cellStart[cell] > 1)
                .count();
        for (int column = 0; column < table.columns().size() && averaged > 0; column++) {
            if (!named.contains(column) && isFactor(column)) {
                factors.add(column);
            }
        }
        factors.sort(Comparator.comparingLong(this::distinct));
    }

    /** A sentence, or nothing if no rows are averaged. */
    String sentence() {
        if (averaged == 0) {
            return "";
        }
        return "A subject's rows that the design does not tell apart were averaged (" + cells.used.length
                + " rows into "
                + (cells.cellStart.length - 1) + ")"
                + (factors.isEmpty()
                        ? "."
                        : ", so the effect is the average over "
                                + Wording.list(factors.stream()
                                        .map(column -> "'" + name(column) + "'")
                                        .toList())
                                + ".");
    }

    /** Whether averaging mixes conditions that may differ, so that a missing row shifts its subject's average. */
    String factor() {
        return factors.isEmpty() ? "" : name(factors.get(0));
    }

    void warnIfUneven(List<String> warnings) {
        for (int column : factors) {
            Map<Integer, List<String>> usual = new HashMap<>();
            boolean uneven = allCells().anyMatch(cell -> {
                List<String> own = values(cell, column);
                return !own.equals(usual.computeIfAbsent(cellOfRow[cells.row(cell)], first -> own));
            });
            if (uneven) {
                warnings.add(WarningKind.CAUTION.of(
                        "Subjects' rows were averaged over '" + name(column) + "', but not all have the same"
                                + " values of it, so a difference between those can pass for the effect. Adjust for it"
                                + " (--covariates " + name(column) + ")."));
                return;
            }
        }
    }

    /**
     * Refuses to average a contrast with its reverse, and warns of other kinds, whose average may be a main effect. A kind
     * of map that only spells out other factors, as SPM's contrast numbers may, is as good as those.
     */
    void checkKinds(List<String> warnings) {
        if (averaged == 0) {
            return;
        }
        List<Integer> kinds = IntStream.range(0, table.columns().size())
                .filter(this::isKind)
                .boxed()
                .toList();
        List<Integer> others = factors.stream()
                .filter(column -> !kinds.contains(column) && !holdsFiles(column))
                .toList();
        int before = warnings.size();
        for (int kind : kinds) {
            if (!named.contains(kind)
                    && allCells().anyMatch(cell -> !mixed(others, cell, kind).isEmpty())) {
                int fullest = allCells()
                        .boxed()
                        .max(Comparator.comparingInt(cell -> values(cell, kind).size()))
                        .orElseThrow();
                List<String> mixed = values(fullest, kind);
                // One kind may lie in the folders of several runs.
                String one = mixed.stream()
                        .filter(value -> REPEAT.matcher(value)
                                .replaceAll("")
                                .equals(REPEAT.matcher(mixed.get(0)).replaceAll("")))
                        .map(RowFilter::spell)
                        .collect(Collectors.joining(","));
                String rule = name(kind) + "=" + one;
                String remedy = "Keep one kind (--where " + (rule.matches("[\\w=.,+/-]+") ? rule : '"' + rule + '"')
                        + "), or, if their average is meant, adjust for it (--covariates " + name(kind) + ").";
                refuseOpposites(fullest, kind, remedy);
                warnings.add(WarningKind.DOUBT.of("Each subject's several rows were averaged over '" + name(kind)
                        + "' ("
                        + ShortList.of(mixed.stream().map(RowFilter::spell).toList()) + "). " + remedy));
            }
        }
        if (warnings.size() == before && files >= 0) {
            warnIfFilesDiffer(others, warnings);
        }
    }

    private void refuseOpposites(int cell, int kind, String remedy) {
        List<Integer> rows = Arrays.stream(cells.used, cells.cellStart[cell], cells.cellStart[cell + 1])
                .mapToObj(at -> cells.rows[at])
                .toList();
        Optional<List<Integer>> byName = OppositeMaps.byName(table, kind, rows);
        List<String> pair =
                byName.or(() -> files < 0 ? Optional.empty() : OppositeMaps.byValues(table, files, rows)).stream()
                        .flatMap(List::stream)
                        .map(row -> "'" + table.text(row, kind) + "'")
                        .distinct()
                        .toList();
        if (pair.size() == 2) {
            throw new InputException("Each subject's rows would be averaged over '" + name(kind)
                    + "', though " + Wording.list(pair) + " are opposite contrasts, as their "
                    + (byName.isPresent() ? "names" : "maps") + " show, and cancel out. " + remedy);
        }
    }

    /** Where no column tells, the same words in most subjects' paths do: faces and houses, or cope1 and cope2. */
    private void warnIfFilesDiffer(List<Integer> others, List<String> warnings) {
        allCells()
                .mapToObj(cell -> mixed(others, cell, files))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.groupingBy(words -> words, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(words -> words.getValue() > 1 && 2 * words.getValue() > averaged)
                .findFirst()
                .ifPresent(words -> warnings.add(
                        WarningKind.DOUBT.of("Each subject's several rows were averaged, though their paths differ"
                                + " in " + ShortList.of(words.getKey())
                                + ". Keep one kind of map or, if their average is"
                                + " meant, add a column that tells them apart.")));
    }

    /** By its name, or as a BIDS entity of the files that marks no repeat. */
    private boolean isKind(int column) {
        if (holdsFiles(column) || named.contains(column)) {
            return false;
        }
        String entity = name(column) + "-" + table.text(cells.row(0), column);
        return KIND.matcher(Headers.phrase(name(column))).matches()
                || (files >= 0
                        && table.text(cells.row(0), files).contains("_" + entity)
                        && !REPEAT.matcher(entity).matches());
    }

    /** What was averaged, for the report. */
    List<Choice> choices() {
        return List.of(Choice.Topic.AVERAGING.choice(
                averaged == 0 ? "No rows were averaged." : sentence(), RowOptions.WHERE, DesignOptions.COVARIATES));
    }

    private boolean holdsFiles(int column) {
        return table.columns().get(column).type() == Column.Type.PATH;
    }

    /** The words by which a cell's rows differ in a column, among rows that agree in the other factors. */
    private List<String> mixed(List<Integer> others, int cell, int column) {
        Map<List<String>, Set<String>> first = new HashMap<>();
        Set<String> differing = new TreeSet<>();
        for (int at = cells.cellStart[cell]; at < cells.cellStart[cell + 1]; at++) {
            int row = cells.rows[cells.used[at]];
            Set<String> own = words(table.text(row, column), row);
            Set<String> usual = first.computeIfAbsent(
                    others.stream().map(other -> table.text(row, other)).toList(), absent -> own);
            Stream.concat(own.stream(), usual.stream())
                    .filter(word -> !own.contains(word) || !usual.contains(word))
                    .forEach(differing::add);
        }
        return List.copyOf(differing);
    }

    /** The names of the folders and the file, less what names a run, a session or the row's subject. */
    private Set<String> words(String text, int row) {
        String subject = subjects < 0 ? "" : table.text(row, subjects);
        return GAP.splitAsStream(REPEAT.matcher(text).replaceAll(""))
                .map(name -> subject.isEmpty()
                        ? name
                        : name.replaceAll("(?<![0-9])" + Pattern.quote(subject) + "(?![0-9])", ""))
                .map(name -> name.replaceAll("^[-_. ]+|[-_. ]+$", ""))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    private boolean isFactor(int column) {
        boolean wholeOrText = !table.isNumeric(column)
                || IntStream.of(cells.used)
                        .mapToObj(at -> table.text(cells.rows[at], column))
                        .allMatch(text -> text.chars().allMatch(Character::isDigit));
        return wholeOrText
                && distinct(column) <= MOST_CONDITIONS
                && IntStream.of(cells.used).allMatch(at -> table.get(cells.rows[at], column) != null)
                && allCells().anyMatch(cell -> values(cell, column).size() > 1);
    }

    private long distinct(int column) {
        return IntStream.of(cells.used)
                .mapToObj(at -> table.text(cells.rows[at], column))
                .distinct()
                .count();
    }

    private List<String> values(int cell, int column) {
        return Arrays.stream(cells.used, cells.cellStart[cell], cells.cellStart[cell + 1])
                .mapToObj(at -> table.text(cells.rows[at], column))
                .distinct()
                .sorted()
                .toList();
    }

    private IntStream allCells() {
        return IntStream.range(0, cells.cellStart.length - 1);
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }
}
