package org.roishape.knime.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.ColumnTypes;
import org.roishape.knime.node.OutputColumns;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.task.InputException;

/** A study's columns as KNIME's: files as Path cells, numbers as numbers, and ids as text even if they are digits. */
final class StudyColumns {
    /** Matches a column's name in words. */
    private static final Pattern ID = Pattern.compile("(.* )?(id|ids|code|key)|subject|session|ses|run|task|acq|echo");

    private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,9}");

    /** A number would lose a leading zero or plus, and a long one may lose digits. */
    private static final Pattern CODE = Pattern.compile("-?0[0-9].*|\\+.*|-?[0-9]{10,}");

    /** KNIME's own limit for a column's possible values. */
    private static final int MOST_LISTED = 60;

    private final Table table;
    private final ColumnTypes types;
    private final Location source;
    private final List<Column.Type> kinds;

    StudyColumns(Table table, ColumnTypes types, Location source) {
        this.table = table;
        this.types = types;
        this.source = source;
        kinds = IntStream.range(0, table.columns().size()).mapToObj(this::kind).toList();
    }

    private Column.Type kind(int column) {
        Column declared = table.columns().get(column);
        if (types == ColumnTypes.TEXT
                || declared.type() != Column.Type.TEXT
                || isId(column)
                || !table.isNumeric(column)) {
            return declared.type();
        }
        Map<String, Double> numbers = new HashMap<>();
        try {
            IntStream.range(0, table.size())
                    .filter(row -> table.get(row, column) != null)
                    .forEach(row -> numbers.put(table.text(row, column), table.number(row, column)));
        } catch (InputException ambiguous) {
            // As text it does no harm, and a test that uses it says which cell is unclear.
            return Column.Type.TEXT;
        }
        // As levels, 1.1 and 1.10 would become one.
        if (numbers.keySet().stream().anyMatch(CODE.asMatchPredicate())
                || Set.copyOf(numbers.values()).size() < numbers.size()) {
            return Column.Type.TEXT;
        }
        return numbers.keySet().stream().allMatch(WHOLE.asMatchPredicate()) ? Column.Type.INTEGER : Column.Type.NUMBER;
    }

    private boolean isId(int column) {
        return column == Study.subjectColumn(table)
                || ID.matcher(Headers.phrase(table.columns().get(column).name()))
                        .matches();
    }

    OutputColumns layout() {
        OutputColumns layout = OutputColumns.of(List.of());
        for (int column = 0; column < kinds.size(); column++) {
            String name = table.columns().get(column).name();
            if (kinds.get(column) == Column.Type.PATH) {
                layout = layout.addFiles(name, types, source);
            } else if (kinds.get(column) == Column.Type.TEXT && values(column).size() <= MOST_LISTED) {
                layout = layout.addLevels(name, values(column));
            } else {
                layout = layout.add(List.of(new Column(name, kinds.get(column), "")));
            }
        }
        return layout;
    }

    private List<String> values(int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(MOST_LISTED + 1)
                .toList();
    }

    List<@Nullable Object> row(int row) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (int column = 0; column < kinds.size(); column++) {
            Object cell = table.get(row, column);
            if (cell instanceof Path file) {
                cell = types.cell(source.near(file));
            } else if (cell != null && kinds.get(column) == Column.Type.INTEGER) {
                cell = (int) table.number(row, column);
            } else if (cell != null && kinds.get(column) == Column.Type.NUMBER) {
                cell = table.number(row, column);
            }
            cells.add(cell);
        }
        return cells;
    }
}
