package org.roishape.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.roishape.table.internal.Markers;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * The one reader of tables: CSV, TSV or .xlsx, in any usual encoding, separator and decimal mark, with title and blank
 * rows. All cells stay text as typed, so that an id such as 007 keeps its zeros.
 */
public final class TableReader {
    private static final int MAX_TITLE_ROWS = 50;

    private final Path file;
    private final Reading reading;
    private final List<String> warnings = new ArrayList<>();
    private DecimalMarks.Origin origin = DecimalMarks.Origin.WORKBOOK;

    private TableReader(Path file, Reading reading) {
        this.file = file;
        this.reading = reading;
    }

    /**
     * Reads a table that has a header.
     *
     * @param expected column names, any of which marks the header among title rows; without a match, its width does
     */
    public static Table read(Path file, String... expected) {
        return read(file, Reading.USUAL, expected);
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static Table read(Path file, Reading reading, String... expected) {
        TableReader reader = new TableReader(file, reading);
        List<Line> lines = reader.lines(false);
        int header = reader.headerByName(lines, expected);
        return reader.withHeader(lines, header >= 0 ? header : aboveNumbers(lines, headerByWidth(lines)), true);
    }

    /**
     * Reads a list that may lack a header and may be separated by spaces, such as FSL events, motion estimates or a
     * colour table. The header is the row with an expected name or else, if none are given, a first full row without
     * numbers. With no header, rows before the first that is shaped like data are titles and the columns are called
     * {@code 1}, {@code 2} and so on. Lines that start with {@code #} are comments.
     */
    public static Table readLoose(Path file, String... expected) {
        return readLoose(file, Reading.USUAL, expected);
    }

    /**
     * For RoiShape's own use.
     *
     * @hidden
     */
    public static Table readLoose(Path file, Reading reading, String... expected) {
        return new TableReader(file, reading).loose(expected);
    }

    private Table loose(String[] expected) {
        boolean known = reading.header() != null;
        List<Line> all = lines(true);
        int marked = known ? headerByName(all, expected) : -1;
        // A first column called # makes no comment of the header.
        if (marked >= 0 && all.get(marked).cells().get(0).startsWith("#") && fitsRowBelow(all, marked)) {
            return withHeader(all, marked, true);
        }
        List<Line> lines = withoutComments(all);
        boolean named = known || expected.length > 0;
        int header = named || lines.isEmpty() ? headerByName(lines, expected) : headerByWidth(lines);
        // Beside an expected name, a header may have a column that is called by a number.
        if (header >= 0
                && !(named
                        ? startsWithNumber(lines.get(header))
                        : lines.get(header).hasNumber())) {
            return withHeader(lines, header, known);
        }
        List<Line> body = lines.stream()
                .dropWhile(line -> isTitle(line, lines.get(lines.size() - 1))
                        && !(known && lacksItsNumber(line, lines.get(lines.size() - 1))))
                .toList();
        if (body.isEmpty()) {
            return withHeader(lines, headerByWidth(lines), false);
        }
        List<String> names = new ArrayList<>();
        for (int c = body.stream().mapToInt(Line::width).max().orElse(0); c > 0; c--) {
            names.add(0, Integer.toString(c));
        }
        return table(names, known ? SummaryRows.above(file, body, warnings) : body);
    }

    private static boolean startsWithNumber(Line line) {
        return Numbers.looksNumeric(line.cells().get(0));
    }

    private static boolean fitsRowBelow(List<Line> lines, int at) {
        return at + 1 < lines.size()
                && lines.get(at + 1).width() == lines.get(at).width();
    }

    private List<Line> withoutComments(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        for (Line line : lines) {
            if (!Line.isComment(line.cells().get(0))) {
                kept.add(line);
            } else if (line.endsLike(lines.get(lines.size() - 1))
                    && warnings.stream().noneMatch(w -> w.endsWith("comments."))) {
                warnings.add(WarningKind.LOSS.of(file.getFileName() + ", line " + line.number()
                        + ": rows that start with # count as comments."));
            }
        }
        return kept;
    }

    /** A first row of data whose first cell is bad must be reported, not passed over. */
    private static boolean isTitle(Line line, Line data) {
        return !Numbers.looksNumeric(line.cells().get(0)) && !line.endsLike(data);
    }

    /** In a list of numbers and names, only the first cell can tell a bad row from a header. */
    private static boolean lacksItsNumber(Line line, Line data) {
        String first = line.cells().get(0);
        return line.width() == data.width()
                && startsWithNumber(data)
                && (MissingCells.isMarker(first) || first.matches(".*[0-9].*"));
    }

    /** Reads back exactly what {@link TableWriter} wrote, guessing nothing. */
    public static Table readWritten(Path file) {
        List<Line> lines = DelimitedText.split(
                        file, "sep=\t\n" + TextFile.read(file).text(), false)
                .lines();
        List<Table.Row> rows = new ArrayList<>();
        for (Line line : lines) {
            Object[] cells = line.cells().stream()
                    .map(cell -> cell.equals("n/a") ? null : Formulas.unguard(cell))
                    .toArray();
            rows.add(new Table.Row(cells, line.number() - 1));
        }
        List<Column> columns = lines.get(0).cells().stream()
                .map(name -> Column.text(Formulas.unguard(name)))
                .toList();
        return new Table(columns, rows.subList(1, rows.size()), file, List.of(), DecimalMarks.Origin.OTHER);
    }

    private List<Line> lines(boolean orSpaces) {
        if (Workbook.isWorkbook(file)) {
            return Workbook.read(file, warnings);
        }
        TextFile text = TextFile.read(file, reading);
        warnings.addAll(text.warnings());
        DelimitedText.Split split = DelimitedText.split(file, text.text(), orSpaces);
        origin = split.origin();
        return split.lines();
    }

    /** The fullest row with an expected name, since a title may mention one too; -1 if there is none. */
    private int headerByName(List<Line> lines, String[] expected) {
        List<String> keys = Arrays.stream(expected).map(Table::key).toList();
        Predicate<List<String>> isHeader = Objects.requireNonNullElse(
                reading.header(), cells -> cells.stream().map(Table::key).anyMatch(keys::contains));
        int header = -1;
        for (int n = 0; n < Math.min(lines.size(), MAX_TITLE_ROWS); n++) {
            if (isHeader.test(lines.get(n).cells())
                    && (header < 0 || lines.get(n).width() > lines.get(header).width())) {
                header = n;
            }
        }
        return header;
    }

    /** The first row as wide as most are; a title is narrower, and one cell may be blank, above row names. */
    private static int headerByWidth(List<Line> lines) {
        int[] widths = lines.stream()
                .limit(4 * MAX_TITLE_ROWS)
                .mapToInt(Line::width)
                .sorted()
                .toArray();
        for (int n = 0; n < lines.size(); n++) {
            int usual = widths[widths.length / 2];
            if (lines.get(n).width() >= usual && lines.get(n).filled() >= Math.min(usual, 2)) {
                return n;
            }
        }
        return 0;
    }

    /** If the first full row has numbers and the row above it has names, that is the header, though it is too short. */
    private static int aboveNumbers(List<Line> lines, int full) {
        boolean namesAbove = full > 0
                && lines.get(full - 1).filled() > 1
                && !lines.get(full - 1).hasNumber();
        return namesAbove && lines.get(full).hasNumber() ? full - 1 : full;
    }

    private Table withHeader(List<Line> lines, int at, boolean mayHaveTotals) {
        if (lines.isEmpty()) {
            throw new InputException(file + ": is empty. It needs a header and at least one row.");
        }
        Line header = lines.get(at);
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String cell : header.cells().subList(0, header.width())) {
            String name = cell.isEmpty() ? "column_" + (names.size() + 1) : Formulas.unguard(cell);
            while (reading.header() != null && seen.contains(name)) {
                name += " (" + (names.size() + 1) + ")";
            }
            if (!seen.add(name)) {
                throw new InputException(
                        file + ", line " + header.number() + ": two columns are called '" + name + "'. Rename one.");
            }
            names.add(name);
        }
        List<Line> body = new ArrayList<>(lines.subList(at + 1, lines.size()));
        // Tables joined end to end repeat their header.
        body.removeIf(line -> line.cells().equals(header.cells()));
        List<Line> rows = mayHaveTotals ? SummaryRows.above(file, body, warnings) : body;
        rows.stream()
                .filter(line -> line.cells().size() < names.size() && origin != DecimalMarks.Origin.WORKBOOK)
                .findFirst()
                .ifPresent(line -> warnings.add(WarningKind.LOSS.of(file.getFileName() + ", line " + line.number()
                        + ": has fewer cells than the header; the rest count as missing.")));
        return table(names, rows);
    }

    private Table table(List<String> names, List<Line> body) {
        List<Table.Row> rows = new ArrayList<>();
        for (Line line : body) {
            if (line.width() > names.size()) {
                throw new InputException(file + ", line " + line.number() + ": has " + line.width()
                        + " cells under a header of " + names.size()
                        + ". Name every column, and quote cells that hold the separator.");
            }
            @Nullable Object[] cells = new Object[names.size()];
            for (int c = 0; c < line.width(); c++) {
                String cell = line.cells().get(c);
                cells[c] = cell.isEmpty() ? null : Formulas.unguard(cell);
            }
            rows.add(new Table.Row(cells, line.number()));
        }
        List<String> missing = MissingCells.clear(rows, names, reading.markers());
        List<Choice> choices = new ArrayList<>();
        choices.add(Choice.Topic.FILES.choice(Choice.name(file) + " was read as a table of "
                + Choice.count(rows.size(), "row")
                + (rows.isEmpty() ? "" : ", from line " + rows.get(0).line() + " on")
                + ", with the columns " + Warnings.some(names) + "."));
        if (!missing.isEmpty()) {
            choices.add(Choice.Topic.MISSING.choice(
                    "In " + Choice.name(file) + ", these count as missing, like empty cells: " + Warnings.some(missing)
                            + ".",
                    Markers.MISSING,
                    Markers.NOT_MISSING));
        }
        return new Table(names.stream().map(Column::text).toList(), rows, file, warnings, origin).withChoices(choices);
    }
}
