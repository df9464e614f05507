package org.roishape.knime.node;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.roishape.roi.internal.Axes;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.task.InputException;

/** An input table's columns, among which a setting chooses. */
public final class Header {
    /** The setting that leaves the choice to the node. */
    public static final String AUTO = "<auto>";

    /** The setting for no column. */
    public static final String NONE = "<none>";

    /**
     * A study table's further files, which the reader carries as text. Text called z or mask is not among them: it may
     * be something else, and the image that the user had read is then the likelier choice.
     */
    private static final Set<String> FILE_COLUMNS = Set.of("map", "grey_matter", "sample", "model");

    /** Maps that a test gives after its statistic, and that nobody would measure unasked. */
    private static final Pattern AFTER_STATISTIC = Pattern.compile("(?i)(p|q|tfce)(_.*)?");

    private final DataTableSpec spec;
    private final int port;
    private final Picks picks;

    Header(DataTableSpec spec, int port, Picks picks) {
        this.spec = spec;
        this.port = port;
        this.picks = picks;
    }

    /** The columns at an input while a dialog is open, if they are known. */
    public static Optional<Header> of(NodeParametersInput input, int port) {
        return input.getInTableSpec(port).map(spec -> new Header(spec, port, new Picks(true)));
    }

    /** Whether a setting names a column. */
    public static boolean isNamed(@Nullable String setting) {
        return setting != null && !setting.isBlank() && !setting.equals(AUTO) && !setting.equals(NONE);
    }

    DataTableSpec spec() {
        return spec;
    }

    Picks picks() {
        return picks;
    }

    public String name(int column) {
        return spec.getColumnSpec(column).getName();
    }

    /** The column of text or numbers that a setting names, or empty text if it names none. */
    public String nameOrEmpty(String setting) {
        return isNamed(setting) ? name(pick(setting, Kind.PLAIN)) : "";
    }

    /** The columns that a filter lets through. One that was picked by hand must exist, and keeps its place. */
    public List<String> names(ColumnFilter filter, Kind kind) {
        Stream<String> byHand = Stream.of(filter.getMissingSelected(List.of()))
                .map(name -> name(pick(name, kind == Kind.NUMBER ? Kind.PLAIN : kind)));
        List<String> names = Stream.concat(byHand, Stream.of(filter.filter(ColumnLists.columns(spec, kind))))
                .distinct()
                .toList();
        if (names.isEmpty() && FilterMode.isRule(filter)) {
            picks.noMatch(port);
        }
        picks.named().addAll(names);
        return names;
    }

    public boolean is(int column, Kind kind) {
        return kind.suggests(spec.getColumnSpec(column).getType());
    }

    /**
     * The column that a setting names. Left to the node, it is the first preferred name that fits, else the last column
     * that does, but a statistic rather than its p-values. That last case becomes a warning.
     */
    public int pick(String setting, Kind kind, String... preferred) {
        int column = find(setting, kind, preferred);
        if (column < 0) {
            throw new InputException(
                    "Input " + (port + 1) + " has no column of " + kind.content() + ". " + kind.remedy());
        }
        List<Integer> fitting = fitting(kind);
        if (findNamed(setting, kind, preferred) < 0 && column != fitting.get(fitting.size() - 1)) {
            picks.doubt(name(column), port, fitting.stream().map(this::name).toList());
        }
        return column;
    }

    /** Like {@link #pick}, but -1 if the setting is {@link #NONE} or no column suggests itself. */
    public int find(String setting, Kind kind, String... preferred) {
        int column = findNamed(setting, kind, preferred);
        if (column >= 0 || NONE.equals(setting) || kind == Kind.PLAIN || kind == Kind.GROUP) {
            return column;
        }
        List<Integer> fitting = fitting(kind);
        int last = fitting.isEmpty() ? -1 : fitting.get(fitting.size() - 1);
        return noted(last >= 0 && followsStatistic(last) ? statistic(fitting).orElse(last) : last);
    }

    private List<Integer> fitting(Kind kind) {
        return IntStream.range(0, spec.getNumColumns())
                .filter(c -> is(c, kind))
                .boxed()
                .toList();
    }

    private boolean followsStatistic(int column) {
        return AFTER_STATISTIC.matcher(name(column)).matches();
    }

    private Optional<Integer> statistic(List<Integer> columns) {
        return columns.stream()
                .filter(c -> !followsStatistic(c))
                .max(Comparator.comparing((Integer c) -> name(c).matches("(?i)[tzf]"))
                        .thenComparing(c -> c));
    }

    /** Like {@link #find}, but a column is never taken for its type alone. */
    public int findNamed(String setting, Kind kind, String... preferred) {
        if (isNamed(setting)) {
            int column = spec.findColumnIndex(setting);
            if (column < 0) {
                throw new InputException(
                        "Input " + (port + 1) + " has no column '" + setting + "'. Choose another in the dialog.");
            }
            if (!kind.accepts(spec.getColumnSpec(column).getType())) {
                throw new InputException(
                        "Column '" + setting + "' does not hold " + kind.content() + ". Choose another in the dialog.");
            }
            picks.named().add(setting);
            return column;
        }
        if (NONE.equals(setting)) {
            return -1;
        }
        Table names = empty();
        for (String name : preferred) {
            int column = names.find(name);
            boolean mayBeText = kind == Kind.PATH || FILE_COLUMNS.contains(name);
            if (column >= 0
                    && (is(column, kind)
                            || (mayBeText
                                    && kind.accepts(spec.getColumnSpec(column).getType())))) {
                return noted(column);
            }
            // A z-map is renamed once a node has added the coordinate z.
            int renamed = names.find("input_" + name);
            if (renamed >= 0 && is(renamed, kind)) {
                return noted(renamed);
            }
        }
        return -1;
    }

    private int noted(int column) {
        if (column >= 0) {
            picks.note(name(column), port);
        }
        return column;
    }

    /** Whether the rows are points. Peak Finder's are, although they also carry the map that they came from. */
    public boolean hasCoordinates() {
        return empty().find("x", "x_mm", "mni_x") >= 0
                || !Axes.in(Headers.names(empty())).isEmpty();
    }

    /** The columns as a table without rows, on which core can check names before there is data. */
    public Table empty() {
        return Table.builder(ColumnNames.forCore(spec, picks.named())).build();
    }
}
