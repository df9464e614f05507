package org.roishape.table.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.table.Column;

/** Columns to be put beside a table's own. Their cells stay those of other tables, which messages name. */
public record Join<T>(List<Column> added, Source<T> source) {
    /** A cell of another table. */
    public record Cell<T>(T table, int row, int column) {}

    /** Gives a row's cell in one of the added columns, or null if it has none. */
    @FunctionalInterface
    public interface Source<T> {
        @Nullable
        Cell<T> of(int row, int added);
    }
}
