package org.roishape.table.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.table.Column;
import org.roishape.table.Table;

/** Columns to be put beside a table's own. Their cells stay those of other tables, which messages name. */
public record Join(List<Column> added, Source source) {
    /** A cell of another table. */
    public record Cell(Table table, int row, int column) {}

    /** Gives a row's cell in one of the added columns, or null if it has none. */
    @FunctionalInterface
    public interface Source {
        @Nullable
        Cell of(int row, int added);
    }
}
