package org.roishape.table.internal;

import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.roishape.table.Column;

/**
 * A change to a table after which its rows still know their lines.
 *
 * @param rows the old row that each new one starts from
 * @param cells by new row, for each column that is replaced or added
 */
@SuppressWarnings("ArrayRecordComponent")
public record Rework(int[] rows, Map<Column, IntFunction<@Nullable Object>> cells) {}
