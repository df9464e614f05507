package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.BufferedDataTable;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.EffectLevels;
import org.roishape.inference.internal.design.ShortList;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/**
 * The columns of an effect and their levels, as far as they are known before the node executes.
 *
 * @param levels for each column that has some, with the default baseline last
 * @param known false if a column's values cannot be seen yet
 */
record EffectColumns(List<String> names, List<List<String>> levels, boolean known) {
    /** Stands in for numbers that cannot be seen yet. If even these would be a slope, so will they. */
    private static final List<DataCell> CODES = IntStream.of(1, 1, 1, 2, 2, 2, 3, 3, 3)
            .<DataCell>mapToObj(IntCell::new)
            .toList();

    /**
     * @param rows the executed input, if at hand; else the values come from the columns' domains
     * @param design the effect, the interaction, and the lists of levels and slopes
     */
    static EffectColumns of(DataTableSpec spec, @Nullable BufferedDataTable rows, Values design) {
        String effect = design.get(DesignOptions.EFFECT);
        // A flow variable may name an interaction as A:B.
        Stream<String> parts = spec.findColumnIndex(effect) >= 0
                ? Stream.of(effect)
                : Stream.of(effect.split(":")).map(String::strip);
        List<String> names = Stream.concat(
                        parts, Stream.of(effect.isEmpty() ? "" : design.get(DesignOptions.INTERACTION)))
                .filter(name -> !name.isEmpty())
                .toList();
        List<Optional<List<String>>> found =
                names.stream().map(name -> levels(spec, rows, name, design)).toList();
        return new EffectColumns(
                names,
                found.stream()
                        .flatMap(Optional::stream)
                        .filter(own -> !own.isEmpty())
                        .toList(),
                found.stream().allMatch(Optional::isPresent));
    }

    private static Optional<List<String>> levels(
            DataTableSpec spec, @Nullable BufferedDataTable rows, String name, Values design) {
        int index = spec.findColumnIndex(name);
        if (index < 0) {
            return Optional.empty();
        }
        Column column = Cells.columns(spec).get(index);
        List<DataCell> cells = cells(spec, rows, index);
        boolean unseenNumbers =
                cells.isEmpty() && (column.type() == Column.Type.INTEGER || column.type() == Column.Type.NUMBER);
        Table.Builder table = Table.builder(List.of(column));
        (unseenNumbers ? CODES : cells)
                .forEach(cell -> table.add(Collections.singletonList(Cells.toCore(cell, column.type()))));
        Values listed = Values.DEFAULTS
                .with(
                        DesignOptions.LEVELS,
                        design.get(DesignOptions.LEVELS).stream()
                                .filter(name::equals)
                                .toList())
                .with(
                        DesignOptions.SLOPES,
                        design.get(DesignOptions.SLOPES).stream()
                                .filter(name::equals)
                                .toList());
        try {
            return cells.isEmpty() && !unseenNumbers
                    ? Optional.empty()
                    : Optional.of(EffectLevels.of(table.build(), 0, listed))
                            .filter(found -> !unseenNumbers || found.isEmpty());
        } catch (InputException saidOnExecuting) {
            return Optional.empty();
        }
    }

    private static List<DataCell> cells(DataTableSpec spec, @Nullable BufferedDataTable table, int column) {
        if (table == null) {
            return List.copyOf(Objects.requireNonNullElse(
                    spec.getColumnSpec(column).getDomain().getValues(), Set.of()));
        }
        List<DataCell> cells = new ArrayList<>();
        try (CloseableRowIterator rows = table.iterator()) {
            rows.forEachRemaining(row -> cells.add(row.getCell(column)));
        }
        cells.removeIf(DataCell::isMissing);
        return cells;
    }

    boolean mayHaveLevels() {
        return !known || !levels.isEmpty();
    }

    boolean isLevel(String text) {
        return levels.stream().anyMatch(own -> own.contains(text));
    }

    /** A setting's levels: one for each column, between commas, unless the commas belong to a level's name. */
    List<String> baselines(String setting) {
        if (setting.equals(Header.AUTO)) {
            return List.of();
        }
        return isLevel(setting) ? List.of(setting) : Settings.list(setting);
    }

    /** Why the setting cannot be the baseline; empty if it can, or may yet. */
    Optional<String> fault(String setting) {
        String columns = "'" + String.join("' and '", names) + "'";
        return baselines(setting).stream()
                .filter(level -> known && !names.isEmpty() && !isLevel(level))
                .findFirst()
                .map(level -> "The baseline '" + level + "' is no level of " + columns + ". "
                        + (levels.isEmpty()
                                ? "For a slope, set 'Baseline level' to automatic. If the numbers name categories, add the column to 'Numbers that are levels'."
                                : "Choose among "
                                        + ShortList.of(levels.stream()
                                                .flatMap(List::stream)
                                                .toList()) + "."));
    }
}
