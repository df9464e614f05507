package org.roishape.group.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Turns a table's columns into regressors, one value per unit of a model. */
final class Covariates {
    private final Table table;
    private final int[] rows;
    private final boolean paired;
    private final List<String> warnings = new ArrayList<>();

    /** @param withinPairs whether the values are differences within pairs; otherwise they are centred */
    @SuppressWarnings("ArrayRecordComponent")
    record Regressor(double[] values, boolean withinPairs) {}

    /** @param rows for pairs, all first members and then all second ones */
    Covariates(Table table, int[] rows, boolean paired) {
        this.table = table;
        this.rows = rows;
        this.paired = paired;
    }

    /** One regressor for a column of numbers; for text, one for each value but the first. */
    List<Regressor> of(String name) {
        int column = table.require(name);
        int numbers = 0;
        for (int row : rows) {
            if (table.get(row, column) == null) {
                throw new InputException(
                        table.place(row, column) + ": the covariate is missing. Fill it in or remove the row.");
            }
            numbers += table.where(other -> other == row).isNumeric(column) ? 1 : 0;
        }
        // A slip such as "31y" among numbers must be reported, not turn the column into categories.
        if (numbers > 0) {
            return List.of(regressor(name, row -> finite(row, column)));
        }
        List<String> levels = Arrays.stream(rows)
                .mapToObj(row -> table.text(row, column))
                .distinct()
                .toList();
        Set<String> folded = new HashSet<>();
        for (String level : levels) {
            if (!folded.add(level.toLowerCase(Locale.ROOT))) {
                throw new InputException(table.source() + ": the covariate '" + name + "' has '" + level
                        + "' in more than one letter case. Spell each value one way.");
            }
            int[] having = Arrays.stream(rows)
                    .filter(row -> table.text(row, column).equals(level))
                    .toArray();
            if (having.length == 1) {
                warnings.add(WarningKind.CAUTION.of(table.place(having[0], column) + ": no other row has '" + level
                        + "', so this row is fitted by a term of its own. Check the spelling."));
            }
        }
        return levels.stream()
                .skip(levels.size() > 1 ? 1 : 0)
                .map(level -> regressor(name, row -> table.text(row, column).equals(level) ? 1 : 0))
                .toList();
    }

    List<String> warnings() {
        return warnings;
    }

    private double finite(int row, int column) {
        double value = table.number(row, column);
        if (!Double.isFinite(value)) {
            throw new InputException(table.place(row, column) + ": the covariate must be a finite number.");
        }
        return value;
    }

    private Regressor regressor(String name, IntToDoubleFunction value) {
        int units = paired ? rows.length / 2 : rows.length;
        double[] values = Arrays.stream(rows, 0, units).mapToDouble(value).toArray();
        if (paired) {
            double[] differences = IntStream.range(0, units)
                    .mapToDouble(i -> values[i] - value.applyAsDouble(rows[units + i]))
                    .toArray();
            if (Arrays.stream(differences).anyMatch(difference -> difference != 0)) {
                return new Regressor(differences, true);
            }
        }
        if (Arrays.stream(values).allMatch(each -> each == values[0])) {
            throw new InputException(
                    table.source() + ": the covariate '" + name + "' is the same in every row. Leave it out.");
        }
        double mean = Arrays.stream(values).average().orElseThrow();
        return new Regressor(Arrays.stream(values).map(each -> each - mean).toArray(), false);
    }
}
