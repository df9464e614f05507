package org.roishape.roi.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Finds the voxel values and the names among the columns of a label table. */
public final class LabelTable {
    private static final String REGION = "(label|roi|region|structure|parcel|area|node|atlas|segment)";

    /** Each list has the surest names first. */
    private static final List<Pattern> INDEX = patterns(
            "(label|voxel|pixel) ?value|intensity",
            "index",
            "roi label",
            REGION + " ?(id|index|idx|no|nr|num|number|value|code)",
            "id",
            "value",
            "number|no|nr|num|idx|key|code|#",
            REGION);

    private static final List<Pattern> NAME = patterns(
            "names?",
            "roi",
            "((sub ?)?" + REGION + "|full|long|struct) ?(long ?)?name",
            "labels?|" + REGION + " label",
            REGION + "s?",
            ".* names?");

    private static final Pattern NO_NAME = Pattern.compile(".*(colou?r|rgba?|hex|hemi|hemisphere|side).*");
    private static final Pattern NO_INDEX = Pattern.compile("[rgbaxyz]|red|green|blue|alpha|opacity"
            + "|(.* )?([xyz]|mni|colou?r|rgba?|volume|size|voxels|count|mm)( .*)?");
    private static final Pattern LEFT = Pattern.compile("(.* )?(left|lh|l)( .*)?");
    private static final Pattern RIGHT = Pattern.compile("(.* )?(right|rh|r)( .*)?");

    /** How many of the index's names say outright that a column holds voxel values. */
    private static final int STATING = 3;

    private static final int ABBREVIATION = 5;

    private final Table table;
    private final List<String> warnings;

    private LabelTable(Table table) {
        this.table = table;
        warnings = new ArrayList<>(table.warnings());
    }

    static boolean isHeader(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        // A data frame's row numbers have no name, and pandas and R call a bare list of names 0 and x.
        boolean rowNumbers = cells.size() > 1 && cells.get(0).isEmpty();
        if (rowNumbers && List.of(List.of("0"), List.of("x")).contains(filled)) {
            return true;
        }
        return (filled.size() > 1 || rowNumbers)
                && filled.stream().noneMatch(cell -> cell.matches("[-0-9.]+"))
                && filled.stream()
                        .map(Headers::phrase)
                        .anyMatch(phrase -> Stream.concat(INDEX.stream(), NAME.stream())
                                .anyMatch(pattern -> pattern.matcher(phrase).matches()));
    }

    /** By the columns that the user named, if any. */
    public static Entries read(Table table, List<String> chosen) {
        LabelTable list = new LabelTable(table);
        return chosen.isEmpty() ? list.read() : list.read(chosen);
    }

    private Entries read(List<String> chosen) {
        List<Integer> columns = chosen.stream()
                .map(name -> table.find(name) < 0
                                && name.matches("[1-9][0-9]?")
                                && Integer.parseInt(name) <= table.columns().size()
                        ? Integer.parseInt(name) - 1
                        : table.require(name))
                .toList();
        List<Integer> indexes = columns.stream().filter(this::holdsNumbers).toList();
        List<Integer> names = columns.stream().filter(c -> !holdsNumbers(c)).toList();
        if (names.size() > 1) {
            throw new InputException(table.source() + ": both '" + header(names.get(0)) + "' and '"
                    + header(names.get(1)) + "' hold text. Name one column of names (--label-columns).");
        }
        int name = names.isEmpty() ? name(indexes.get(0)) : names.get(0);
        return indexes.isEmpty() ? withRivals(name) : entries(indexes, name, Entries.Numbering.STATED);
    }

    private Entries read() {
        if (table.columns().size() == 1 && holdsNumbers(0)) {
            throw new InputException(table.source() + ": has only numbers. Add a column of names.");
        }
        int index = named(INDEX).filter(this::holdsNumbers).findFirst().orElseGet(this::firstNumbers);
        return withRivals(table.columns().size() == 1 ? 0 : name(index));
    }

    /** The likeliest reading of the voxel values, with all other possible ones as its rivals. */
    private Entries withRivals(int name) {
        List<Integer> called = new ArrayList<>(
                named(INDEX).filter(c -> c != name && holdsNumbers(c)).boxed().toList());
        // Row numbers from 0 are no voxel values, if another column may hold those.
        if (called.size() > 1
                && table.text(0, called.get(0)).equals("0")
                && !LabelMatch.isBackground(table.text(0, name))
                && isIndex(called.get(1))) {
            Collections.swap(called, 0, 1);
        }
        List<Integer> sides = sides(name);
        List<Entries> readings = new ArrayList<>();
        for (int column : called) {
            if (readings.isEmpty() || isIndex(column)) {
                boolean stated = named(INDEX.subList(0, STATING)).anyMatch(c -> c == column);
                readings.add(entries(
                        List.of(column),
                        name,
                        stated && readings.isEmpty() ? Entries.Numbering.STATED : Entries.Numbering.SUGGESTED));
            }
        }
        if (!sides.isEmpty()) {
            readings.add(entries(sides, name, Entries.Numbering.SUGGESTED));
        }
        int first = firstNumbers();
        if (readings.isEmpty() && first >= 0 && first != name) {
            readings.add(entries(List.of(first), name, Entries.Numbering.SUGGESTED));
        }
        if (readings.isEmpty()) {
            return entries(List.of(), name, Entries.Numbering.COUNTED);
        }
        columns()
                .filter(c -> c != name && !sides.contains(c) && mayBeIndex(c) && isIndex(c))
                .forEach(c -> readings.add(entries(List.of(c), name, Entries.Numbering.POSSIBLE)));
        Set<List<Double>> seen = new HashSet<>();
        readings.removeIf(reading ->
                !seen.add(reading.all.stream().map(Entries.Entry::label).toList()));
        readings.get(0).rivals.addAll(readings.subList(1, readings.size()));
        return readings.get(0);
    }

    /** With several columns of voxel values, each name gets its column's side in front. */
    private Entries entries(List<Integer> indexes, int name, Entries.Numbering numbering) {
        Entries entries = new Entries(warnings);
        entries.numbering = numbering;
        entries.indexColumns = indexes.stream().map(this::header).collect(Collectors.joining(","));
        entries.nameColumn = header(name);
        for (int n = 0; n < table.size(); n++) {
            int row = n;
            if (indexes.isEmpty()) {
                entries.add(row + 1, table.text(row, name), table.place(row, name));
            }
            List<Integer> own = indexes.stream()
                    .filter(c -> indexes.size() == 1 || table.get(row, c) != null)
                    .toList();
            boolean oneRegion = indexes.size() == 1
                    || (own.size() > 1
                            && own.stream()
                                            .map(c -> table.text(row, c))
                                            .distinct()
                                            .count()
                                    == 1);
            for (int index : own) {
                entries.add(
                        table.number(row, index),
                        (oneRegion ? "" : side(index) + " ") + table.text(row, name),
                        table.place(row, index));
            }
        }
        return entries;
    }

    private String side(int column) {
        String phrase = Headers.phrase(header(column));
        return LEFT.matcher(phrase).matches() ? "Left" : RIGHT.matcher(phrase).matches() ? "Right" : header(column);
    }

    /** A column of voxel values for the left side and one for the right, or none. */
    private List<Integer> sides(int name) {
        List<Integer> found = Stream.of(LEFT, RIGHT)
                .flatMap(side -> Headers.matching(table, side)
                        .filter(c -> c != name && (header(c).equalsIgnoreCase("r") || mayBeIndex(c)) && holdsNumbers(c))
                        .limit(1)
                        .boxed())
                .distinct()
                .toList();
        return found.size() == 2 ? found : List.of();
    }

    private boolean holdsNumbers(int column) {
        return table.isMostlyNumeric(column) || table.isNumeric(column);
    }

    private boolean mayBeIndex(int column) {
        // Without a header, the numbers behind the first are colours or codes.
        return !Headers.areNumbered(table)
                && !NO_INDEX.matcher(Headers.phrase(header(column))).matches();
    }

    private boolean isWhole(int column) {
        try {
            return table.isNumeric(column)
                    && IntStream.range(0, table.size()).noneMatch(row -> table.number(row, column) % 1 > 0);
        } catch (InputException ambiguous) {
            return false;
        }
    }

    private boolean isIndex(int column) {
        return isWhole(column) && distinct(column) == table.size();
    }

    /** The first column of numbers that are no colours or coordinates, or -1. */
    private int firstNumbers() {
        List<Integer> numeric = columns()
                .filter(c -> holdsNumbers(c) && (Headers.areNumbered(table) || mayBeIndex(c)))
                .boxed()
                .toList();
        // A data frame's row numbers stand in a first column without a name.
        boolean rowNumbers =
                numeric.size() > 1 && numeric.get(0) == table.find("column_1", "Unnamed: 0") && isIndex(numeric.get(1));
        return numeric.isEmpty() ? table.find("index") : numeric.get(rowNumbers ? 1 : 0);
    }

    /** A column of lobes or tissues may be called "region" or "structure" too, but tells fewer rows apart. */
    private int name(int index) {
        List<Integer> called =
                named(NAME).filter(c -> c != index && distinct(c) > 0).boxed().toList();
        List<Integer> texts = called.stream().filter(c -> !table.isNumeric(c)).toList();
        if (!texts.isEmpty() && texts.get(0) == table.find("name")) {
            return texts.get(0);
        }
        if (!texts.isEmpty()) {
            return texts.stream().max(Comparator.comparingLong(this::distinct)).orElseThrow();
        }
        List<Integer> others = columns()
                .filter(c -> c != index && distinct(c) > 0 && !table.isNumeric(c) && !isDecoration(c))
                .boxed()
                .toList();
        if (others.isEmpty()) {
            int next = called.isEmpty() ? (index == 0 ? 1 : 0) : called.get(0);
            if (cells(next).stream().anyMatch(cell -> cell.matches("#\\p{XDigit}{6}"))) {
                throw new InputException(table.source() + ": has colours but no names. Add a column 'name'.");
            }
            return next;
        }
        int chosen = others.stream()
                .max(Comparator.comparingLong(this::distinct).thenComparing(c -> !isAbbreviated(c)))
                .orElseThrow();
        if (others.size() > 1) {
            warnings.add(WarningKind.ROUTINE.of(
                    table.source() + ": the regions' names were taken from column '" + header(chosen) + "' among "
                            + others.stream().map(this::header).collect(Collectors.joining("', '", "'", "'"))
                            + ". To use another, name it (--label-columns)."));
        }
        return chosen;
    }

    private boolean isDecoration(int column) {
        return NO_NAME.matcher(Headers.phrase(header(column))).matches()
                || cells(column).stream().allMatch(cell -> cell.matches("(#|0x)\\p{XDigit}+|[-0-9., ]*"));
    }

    private boolean isAbbreviated(int column) {
        return cells(column).stream().mapToInt(String::length).sum() <= ABBREVIATION * table.size();
    }

    private IntStream named(List<Pattern> names) {
        return names.stream()
                .flatMapToInt(name -> Headers.matching(table, name))
                .distinct();
    }

    private IntStream columns() {
        return IntStream.range(0, table.columns().size());
    }

    private List<String> cells(int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, column))
                .toList();
    }

    private long distinct(int column) {
        return cells(column).stream().filter(cell -> !cell.isEmpty()).distinct().count();
    }

    private String header(int column) {
        return table.columns().get(column).name();
    }

    private static List<Pattern> patterns(String... phrases) {
        return Stream.of(phrases).map(Pattern::compile).toList();
    }
}
