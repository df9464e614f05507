package org.roishape.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.table.internal.Join;
import org.roishape.table.internal.Rework;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;

/**
 * Rows of cells under named columns; immutable. A table read from a file is all text as it was typed, and {@link #number} and
 * {@link #path} convert its cells, so code need not care where a table came from.
 */
public final class Table {
    private final List<Column> columns;
    private final List<Row> rows;
    private final @Nullable Path file;
    private final Remarks remarks;

    /** Reads text as a number by its whole column, even after rows were filtered out. */
    private final DecimalMarks numbers;

    /**
     * @param line where the row stands in its file, or its number from 1 if there is no file
     * @param joined by column, the cell of another table that it was joined from, if any
     */
    record Row(@Nullable Object[] cells, int line, Origins joined) {
        Row(@Nullable Object[] cells, int line) {
            this(cells, line, column -> null);
        }
    }

    interface Origins {
        Join.@Nullable Cell<Table> of(int column);
    }

    private record Remarks(List<String> warnings, List<Choice> choices) {}

    Table(
            List<Column> columns,
            List<Row> rows,
            @Nullable Path file,
            List<String> warnings,
            DecimalMarks.Origin origin) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
        this.file = file;
        remarks = new Remarks(List.copyOf(warnings), List.of());
        numbers = new DecimalMarks(cellsOf(this.rows), origin);
    }

    private Table(List<Column> columns, List<Row> rows, @Nullable Path file, Remarks remarks, DecimalMarks numbers) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
        this.file = file;
        this.remarks = remarks;
        this.numbers = numbers;
    }

    private static Iterable<@Nullable Object[]> cellsOf(List<Row> rows) {
        return () -> rows.stream().map(Row::cells).iterator();
    }

    public static Builder builder(List<Column> columns) {
        return new Builder(columns);
    }

    public List<Column> columns() {
        return columns;
    }

    /** The number of rows. */
    public int size() {
        return rows.size();
    }

    /** What had to be assumed in reading the file. Show them to the user. */
    public List<String> warnings() {
        return remarks.warnings;
    }

    /**
     * For RoiShape's own use: how the table was read, joined and filtered.
     *
     * @hidden
     */
    public List<Choice> choices() {
        return remarks.choices;
    }

    /**
     * The column that has the first of these names that occurs, or -1. Letter case, and spaces or hyphens in place of
     * underscores, matter only to tell two columns apart.
     */
    public int find(String... names) {
        for (String name : names) {
            for (int c = columns.size() - 1; c >= 0; c--) {
                if (columns.get(c).name().equals(name)) {
                    return c;
                }
            }
            String key = key(name);
            for (int c = 0; c < columns.size(); c++) {
                if (key(columns.get(c).name()).equals(key)) {
                    return c;
                }
            }
        }
        return -1;
    }

    /** Like {@link #find}, but an absent column is an error that lists the present ones. */
    public int require(String... names) {
        int column = find(names);
        if (column < 0) {
            throw new InputException(source() + ": has no column '" + names[0] + "'. Its columns are: "
                    + columns.stream().map(Column::name).collect(Collectors.joining(", ")) + "."
                    // The column may be that of a table that could not be joined.
                    + remarks.choices.stream()
                            .filter(choice -> choice.topic() == Choice.Topic.JOIN)
                            .map(choice -> " " + choice.text())
                            .collect(Collectors.joining()));
        }
        return column;
    }

    public @Nullable Object get(int row, int column) {
        return rows.get(row).cells()[column];
    }

    public List<@Nullable Object> row(int row) {
        return Collections.unmodifiableList(Arrays.asList(rows.get(row).cells()));
    }

    /** A cell as text, empty if it is missing. */
    public String text(int row, int column) {
        Object cell = get(row, column);
        return cell == null ? "" : cell instanceof Double number ? Numbers.format(number) : cell.toString();
    }

    /** A cell as a number, NaN if it is missing; other text is an error that names the cell. */
    public double number(int row, int column) {
        Object cell = get(row, column);
        if (cell instanceof Number number) {
            return number.doubleValue();
        }
        Join.Cell<Table> joined = rows.get(row).joined.of(column);
        if (joined != null) {
            return joined.table().number(joined.row(), joined.column());
        }
        try {
            return cell == null ? Double.NaN : numbers.parse(cell.toString(), column);
        } catch (InputException e) {
            throw e.at(place(row, column));
        }
    }

    /** Whether a column has numbers, and nothing else but missing cells. */
    public boolean isNumeric(int column) {
        boolean any = false;
        for (Row row : rows) {
            Object cell = row.cells()[column];
            if (cell != null && !(cell instanceof Number) && !Numbers.looksNumeric(cell.toString())) {
                return false;
            }
            any |= cell != null;
        }
        return any;
    }

    /** Whether a column is meant to hold numbers: a stray word in it should be reported, not hide the column. */
    public boolean isMostlyNumeric(int column) {
        Column.Type type = columns.get(column).type();
        if (type != Column.Type.TEXT || file == null) {
            return type == Column.Type.NUMBER || type == Column.Type.INTEGER;
        }
        int lead = 0;
        for (Row row : rows) {
            lead += row.cells()[column] instanceof String text ? (Numbers.looksNumeric(text) ? 1 : -1) : 0;
        }
        return lead > 0;
    }

    /** A cell as a path, resolved from the table's folder; a missing cell is an error that names it. */
    public Path path(int row, int column) {
        Object cell = get(row, column);
        if (cell instanceof Path path) {
            return path;
        }
        if (cell == null) {
            throw new InputException(place(row, column) + ": is empty. Fill in a path or remove the row.");
        }
        try {
            return PathText.resolve(file == null ? Path.of("") : file.resolveSibling(""), cell.toString());
        } catch (InputException e) {
            throw e.at(place(row, column));
        }
    }

    /** Names the table in messages. */
    public String source() {
        return file == null ? "The table" : file.toString();
    }

    /** Names a cell in messages. */
    public String place(int row, int column) {
        Join.Cell<Table> joined = rows.get(row).joined.of(column);
        if (joined != null) {
            return joined.table().place(joined.row(), joined.column());
        }
        return (file == null ? "Row " : file + ", line ") + rows.get(row).line() + ", column '"
                + columns.get(column).name() + "'";
    }

    /** The rows whose numbers pass the test. */
    public Table where(IntPredicate keep) {
        List<Row> kept = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            if (keep.test(r)) {
                kept.add(rows.get(r));
            }
        }
        return new Table(columns, kept, file, remarks, numbers);
    }

    /** The same table with more {@link #warnings}. */
    public Table withWarnings(List<String> more) {
        List<String> all =
                Stream.concat(remarks.warnings.stream(), more.stream()).toList();
        return new Table(columns, rows, file, new Remarks(all, remarks.choices), numbers);
    }

    /**
     * For RoiShape's own use: the same table with more {@link #choices}.
     *
     * @hidden
     */
    public Table withChoices(List<Choice> more) {
        List<Choice> all =
                Stream.concat(remarks.choices.stream(), more.stream()).toList();
        return new Table(columns, rows, file, new Remarks(remarks.warnings, all), numbers);
    }

    /**
     * For RoiShape's own use: with other tables' columns at the right.
     *
     * @hidden
     */
    public Table with(Join<Table> join) {
        int width = columns.size();
        List<Column> all =
                Stream.concat(columns.stream(), join.added().stream()).toList();
        List<Row> wider = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            int row = r;
            Row own = rows.get(r);
            @Nullable Object[] cells = Arrays.copyOf(own.cells, all.size());
            for (int c = width; c < cells.length; c++) {
                Join.Cell<Table> cell = join.source().of(r, c - width);
                cells[c] = cell == null ? null : cell.table().get(cell.row(), cell.column());
            }
            wider.add(new Row(
                    cells,
                    own.line,
                    c -> c < width ? own.joined.of(c) : join.source().of(row, c - width)));
        }
        return new Table(all, wider, file, remarks, numbers);
    }

    /** For RoiShape's own use: with rows dropped or repeated, and columns replaced or added. */
    public Table with(Rework rework) {
        List<Column> all = Stream.concat(
                        columns.stream(), rework.cells().keySet().stream().filter(column -> !columns.contains(column)))
                .toList();
        List<Row> changed = new ArrayList<>();
        for (int old : rework.rows()) {
            Row own = rows.get(old);
            @Nullable Object[] cells = Arrays.copyOf(own.cells, all.size());
            rework.cells().forEach((column, cell) -> cells[all.indexOf(column)] = cell.apply(changed.size()));
            changed.add(
                    new Row(cells, own.line, c -> rework.cells().containsKey(all.get(c)) ? null : own.joined.of(c)));
        }
        return new Table(all, changed, file, remarks, numbers);
    }

    /** The named columns alone, in that order. */
    public Table select(List<String> names) {
        int[] chosen = names.stream().mapToInt(this::require).toArray();
        Builder narrow = builder(Arrays.stream(chosen).mapToObj(columns::get).toList());
        for (Row row : rows) {
            narrow.add(Arrays.stream(chosen).mapToObj(c -> row.cells()[c]).toList());
        }
        return narrow.build();
    }

    /** The same table with a column's text turned into paths, so that they stay right when it is written elsewhere. */
    public Table withPaths(int column) {
        if (columns.get(column).type() == Column.Type.PATH) {
            return this;
        }
        List<Column> typed = new ArrayList<>(columns);
        Column old = columns.get(column);
        typed.set(column, new Column(old.name(), Column.Type.PATH, old.description()));
        List<Row> converted = new ArrayList<>();
        Map<Object, Path> resolved = new HashMap<>();
        for (int r = 0; r < rows.size(); r++) {
            int row = r;
            @Nullable Object[] cells = rows.get(r).cells().clone();
            cells[column] =
                    cells[column] == null ? null : resolved.computeIfAbsent(cells[column], same -> path(row, column));
            converted.add(new Row(cells, rows.get(r).line, rows.get(r).joined));
        }
        return new Table(typed, converted, file, remarks, numbers);
    }

    /** The same table with each path cell changed, as after moving files. */
    public Table mapPaths(UnaryOperator<Path> change) {
        List<Row> changed = new ArrayList<>();
        for (Row row : rows) {
            @Nullable Object[] cells = row.cells().clone();
            for (int c = 0; c < cells.length; c++) {
                cells[c] = cells[c] instanceof Path path ? change.apply(path) : cells[c];
            }
            changed.add(new Row(cells, row.line, row.joined));
        }
        return new Table(columns, changed, file, remarks, numbers);
    }

    /**
     * Starts a table of this one's columns followed by more. A column of this table whose name is taken by a new one
     * gets {@code input_} in front.
     */
    public Builder extend(List<Column> added) {
        List<String> taken = new ArrayList<>();
        added.forEach(column -> taken.add(key(column.name())));
        List<Column> all = new ArrayList<>();
        for (Column column : columns) {
            String name = column.name();
            while (taken.contains(key(name)) || (!name.equals(column.name()) && find(name) >= 0)) {
                name = "input_" + name;
            }
            all.add(column.named(name));
        }
        all.addAll(added);
        return builder(all);
    }

    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    static @Nullable Object orMissing(@Nullable Object cell) {
        return "".equals(cell) || (cell instanceof Double number && number.isNaN()) ? null : cell;
    }

    /** Collects rows. */
    public static final class Builder {
        private final List<Column> columns;
        private final List<Row> rows = new ArrayList<>();

        private Builder(List<Column> columns) {
            this.columns = List.copyOf(columns);
        }

        /** Adds a row; NaN and empty text become missing cells. */
        public void add(List<? extends @Nullable Object> cells) {
            add(cells, List.of());
        }

        /** Adds a row from its left and right parts. */
        public void add(List<? extends @Nullable Object> left, List<? extends @Nullable Object> right) {
            if (left.size() + right.size() != columns.size()) {
                throw new IllegalArgumentException(left.size() + right.size() + " cells for " + columns.size());
            }
            @Nullable Object[] cells = new Object[columns.size()];
            for (int c = 0; c < cells.length; c++) {
                cells[c] = orMissing(c < left.size() ? left.get(c) : right.get(c - left.size()));
            }
            rows.add(new Row(cells, rows.size() + 1));
        }

        public Table build() {
            return new Table(columns, rows, null, List.of(), DecimalMarks.Origin.OTHER);
        }
    }
}
