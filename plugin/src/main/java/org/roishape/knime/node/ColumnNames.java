package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.roishape.table.Column;
import org.roishape.table.Table;

/**
 * Settles which of two columns keeps a name that both want. A user's column does, and the result gets {@code result_} in
 * front. An earlier result gives way instead, and gets {@code input_}. Results are told apart by a property.
 */
final class ColumnNames {
    private static final String PROPERTY = "RoiShape result";
    private static final String DISPLACED = "result_";

    private ColumnNames() {}

    /** The column as a result of that name. */
    static DataColumnSpec result(DataColumnSpec column, String name) {
        return named(column, name, Map.of(PROPERTY, name));
    }

    /** The column as one of the user's. */
    static DataColumnSpec users(DataColumnSpec column) {
        return named(column, column.getName(), Map.of());
    }

    private static DataColumnSpec named(DataColumnSpec column, String name, Map<String, String> properties) {
        DataColumnSpecCreator copy = new DataColumnSpecCreator(column);
        copy.setName(name);
        copy.setProperties(new DataColumnProperties(properties));
        return copy.createSpec();
    }

    /** A result that the user has renamed is the user's. */
    private static boolean isResult(DataColumnSpec column) {
        return Kind.STORED.suggests(column.getType())
                || column.getProperties().getProperty(PROPERTY, "").equals(column.getName());
    }

    /** The carried columns and then the added ones, each under a name of its own. */
    static List<DataColumnSpec> join(List<DataColumnSpec> carried, List<DataColumnSpec> added, Picks picks) {
        Table users = table(carried.stream()
                .filter(column -> picks.keepsNames() && !isResult(column))
                .toList());
        List<DataColumnSpec> results = new ArrayList<>();
        for (DataColumnSpec column : added) {
            String name = column.getName();
            while (users.find(name) >= 0) {
                name = DISPLACED + name;
            }
            if (!name.equals(column.getName())) {
                picks.displaced(column.getName(), name);
            }
            results.add(result(column, name));
        }
        List<Column> renamed =
                table(carried).extend(table(results).columns()).build().columns();
        List<DataColumnSpec> all = new ArrayList<>();
        for (DataColumnSpec column : carried) {
            all.add(carry(column, renamed.get(all.size()).name(), picks));
        }
        all.addAll(results);
        return all;
    }

    private static DataColumnSpec carry(DataColumnSpec column, String name, Picks picks) {
        if (name.equals(column.getName())) {
            return column;
        }
        if (isResult(column)) {
            return result(column, name);
        }
        picks.replaced(column.getName(), name);
        return named(column, name, Map.of());
    }

    /**
     * The columns as core is to see them. Core finds results such as {@code roi} or {@code z} by name, so a displaced one
     * gets its name back, unless a setting names either of the two.
     */
    static List<Column> forCore(DataTableSpec spec, Set<String> named) {
        List<Column> columns = new ArrayList<>(Cells.columns(spec));
        Table all = Table.builder(Cells.columns(spec)).build();
        for (int c = 0; c < columns.size(); c++) {
            String name = spec.getColumnSpec(c).getName();
            if (!name.startsWith(DISPLACED) || !isResult(spec.getColumnSpec(c)) || named.contains(name)) {
                continue;
            }
            String own = name.replaceFirst("^(" + DISPLACED + ")+", "");
            int other = all.find(own);
            if (other < 0) {
                columns.set(c, columns.get(c).named(own));
            } else if (!named.contains(spec.getColumnSpec(other).getName())) {
                columns.set(
                        other,
                        all.extend(List.of(Column.text(own))).build().columns().get(other));
                columns.set(c, columns.get(c).named(own));
            }
        }
        return columns;
    }

    private static Table table(List<DataColumnSpec> columns) {
        return Table.builder(columns.stream()
                        .map(column -> Column.text(column.getName()))
                        .toList())
                .build();
    }
}
