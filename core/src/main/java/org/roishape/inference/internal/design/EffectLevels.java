package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** How a design would read one column, for a dialog to offer before there is a design. */
public final class EffectLevels {
    private EffectLevels() {}

    /** The column's levels, with the default baseline last; none for a slope. Only the lists of levels and slopes count. */
    public static List<String> of(Table table, int column, Values values) {
        int[] filled = IntStream.range(0, table.size())
                .filter(row -> table.get(row, column) != null)
                .toArray();
        return new Variable(table, column, filled, values.with(DesignOptions.BASELINE, null), new ArrayList<>()).levels;
    }
}
