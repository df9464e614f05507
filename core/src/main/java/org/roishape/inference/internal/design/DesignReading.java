package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;

/**
 * How a design's columns are read, for the tests that build no {@link DesignModel}.
 *
 * @param needsModel whether a covariate is not simply a slope of numbers or levels of text, as those tests take it
 */
public record DesignReading(List<Choice> choices, List<String> warnings, boolean needsModel) {
    /** Reads the effect and the covariates in the rows that have them all. */
    public static DesignReading of(Table table, Values values, int[] rows) {
        DesignColumns columns = DesignColumns.of(table, values);
        int[] complete = IntStream.of(rows)
                .filter(row -> columns.all().stream().allMatch(column -> table.get(row, column) != null))
                .toArray();
        List<String> warnings = new ArrayList<>();
        Function<List<Integer>, List<Variable>> read = some -> some.stream()
                .map(column -> new Variable(table, column, complete, values, warnings))
                .toList();
        Terms terms = new Terms(read.apply(columns.effect()), read.apply(columns.covariates()), Set.of());
        return new DesignReading(
                choices(table, terms, columns.pair(), complete),
                warnings,
                terms.covariates().stream().anyMatch(variable -> variable.isNumbered || !variable.unit.isEmpty()));
    }

    /** @param pair the column to pair by, or -1 */
    static List<Choice> choices(Table table, Terms terms, int pair, int[] rows) {
        List<Choice> choices = new ArrayList<>();
        terms.effect().forEach(variable -> choices.add(variable.choice("effect", rows)));
        terms.covariates().forEach(variable -> choices.add(variable.choice("covariate", rows)));
        long subjects = pair < 0
                ? 0
                : IntStream.of(rows)
                        .mapToObj(row -> table.text(row, pair))
                        .distinct()
                        .count();
        choices.add(Choice.Topic.DESIGN.choice(
                pair < 0
                        ? "The " + rows.length + " rows in the test count as independent subjects."
                        : "The " + rows.length + " rows in the test are those of " + subjects + " subjects, by '"
                                + table.columns().get(pair).name() + "'.",
                DesignOptions.PAIR));
        return choices;
    }
}
