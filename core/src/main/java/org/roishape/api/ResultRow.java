package org.roishape.api;

import java.nio.file.Path;
import java.util.Optional;
import org.roishape.table.Table;
import org.roishape.task.InputException;

/**
 * A row of results. Each analysis has methods for its main columns, and any other column, such as one of the study's,
 * is read by name. Asking for a column that these results lack is an {@link InputException}.
 *
 * @since 1.2
 */
public class ResultRow {
    private final Table table;
    private final int row;

    ResultRow(Table table, int row) {
        this.table = table;
        this.row = row;
    }

    /** A cell as text, empty if it is missing. */
    public final String text(String column) {
        return table.text(row, table.require(column));
    }

    /** A cell as a number, NaN if it is missing. */
    public final double number(String column) {
        return table.number(row, table.require(column));
    }

    /** The file that a cell names, unless it is missing. */
    public final Optional<Path> path(String column) {
        int index = table.require(column);
        return table.get(row, index) == null ? Optional.empty() : Optional.of(table.path(row, index));
    }

    @Override
    public String toString() {
        return table.row(row).toString();
    }
}
