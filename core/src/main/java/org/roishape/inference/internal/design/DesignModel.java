package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * A study's design, read from its table and the {@link DesignOptions}: which rows count, which are one subject's, and
 * what is tested. Without an effect it is the mean. {@link #fit} gives the linear model for the rows that an ROI has.
 */
public final class DesignModel {
    private final Table table;
    private final Variance variance;
    private final boolean paired;
    private final List<String> warnings = new ArrayList<>();
    private final SortedMap<Integer, String> leftOut = new TreeMap<>();
    private final Terms terms;
    private final Subjects subjects;
    private final int[] cellOfRow;
    private final RepeatedRows repeats;
    private final Map<String, Integer> sizes;
    private final Fit fullest;
    private final int[] fullestRows;
    private final List<Choice> choices = new ArrayList<>();

    private DesignModel(Table table, Values values, List<int[]> allParts, int subjectColumn) {
        this.table = table;
        variance = values.get(DesignOptions.VARIANCE);
        DesignColumns columns = DesignColumns.of(table, values);
        paired = columns.pair() >= 0;
        List<int[]> parts =
                allParts.stream().map(part -> complete(part, columns.all())).toList();
        int[] rows = parts.stream().flatMapToInt(IntStream::of).toArray();
        if (rows.length == 0) {
            throw new InputException(table.source() + ": no row is left to test"
                    + (leftOut.isEmpty() ? "." : ": " + leftOut.get(leftOut.firstKey()) + ". Fill the column in."));
        }
        List<Variable> effect = variables(columns.effect(), rows, values);
        List<Variable> covariates = variables(columns.covariates(), rows, values);
        warnings.addAll(Levels.warnings(table, columns.pair()));
        requireLevels(effect, values.get(DesignOptions.BASELINE));
        subjects = new Subjects(table, parts, columns.pair(), subjectColumn, effect, warnings);
        terms = new Terms(effect, covariates, within(effect, covariates, parts));
        cellOfRow = numberCells(rows);
        if (terms.isWithin()) {
            parts.forEach(this::leaveOutSingleCells);
        }
        warnOfRowsLeftOut(subjectColumn);
        int[] largest = Collections.max(allParts, Comparator.comparingLong(this::countUsed));
        fullestRows = largest;
        DesignCells cells = cells(largest, at -> true);
        Checks checks = new Checks(terms, cells);
        try {
            Regressors regressors = checks.requireTestable(new double[0][]);
            checks.checkCovariates(regressors, warnings);
            fullest = new Fit(terms, cells, regressors, variance);
        } catch (InputException e) {
            throw e.at(table.source());
        }
        sizes = checks.sizes();
        repeats = new RepeatedRows(table, cells, cellOfRow, new HashSet<>(columns.all()));
        repeats.checkKinds(warnings);
        repeats.warnIfUneven(warnings);
        choices.addAll(DesignReading.choices(
                table,
                terms,
                columns.pair(),
                IntStream.of(largest).filter(row -> subject(row) >= 0).toArray()));
        choices.addAll(repeats.choices());
        SmallSamples.warning(fullest).ifPresent(warnings::add);
    }

    /** For a table with a row for each map. A design that cannot be tested is an {@link InputException}. */
    public static DesignModel of(Table table, Values values) {
        return of(table, values, List.of(IntStream.range(0, table.size()).toArray()), Study.subjectColumn(table));
    }

    /**
     * For a table that repeats the study for each ROI. The design is checked on the ROI with the most rows.
     *
     * @param parts each ROI's rows
     * @param subjectColumn what names the subjects if the design is not paired, or -1
     */
    public static DesignModel of(Table table, Values values, List<int[]> parts, int subjectColumn) {
        return new DesignModel(table, values, parts, subjectColumn);
    }

    /** Whether the options name an effect. */
    public static boolean hasEffect(Values values) {
        return !values.get(DesignOptions.EFFECT).isEmpty();
    }

    /** The model of all usable rows; with a row for each map, a position is a table row. */
    public Fit fit() {
        return fullest;
    }

    /**
     * The model of the rows that one ROI has. If they cannot answer the question, the {@link InputException} says why,
     * in words that suit a note.
     *
     * @param rows the table row at each position
     * @param present which positions have data
     * @param covariates this ROI's own covariates, by position; a position where one is not finite is left out
     */
    public Fit fit(int[] rows, IntPredicate present, double[]... covariates) {
        if (covariates.length == 0
                && Arrays.equals(rows, fullestRows)
                && IntStream.range(0, rows.length).allMatch(present)) {
            return fullest;
        }
        DesignCells cells = cells(rows, at -> present.test(at) && Vectors.areFinite(covariates, at));
        return new Fit(terms, cells, new Checks(terms, cells).requireTestable(covariates), variance);
    }

    /** The resamples that all ROIs or voxels share. */
    public SignFlips flips(int wanted, long seed) {
        return new SignFlips(subjects.count, wanted, seed);
    }

    /** The effect as the conditions that it compares. */
    public Conditions conditions() {
        return new Conditions(terms, subjects.ofRow);
    }

    /** How many subjects are numbered. */
    public int subjects() {
        return subjects.count;
    }

    /** A table row's subject, from 0; -1 if the row is left out. */
    public int subject(int row) {
        return subjects.ofRow[row];
    }

    /** The table rows that no test uses, each with its reason. The warnings sum them up. */
    public SortedMap<Integer, String> leftOut() {
        return Collections.unmodifiableSortedMap(leftOut);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** How the columns were read, and what was averaged. */
    public List<Choice> choices() {
        return List.copyOf(choices);
    }

    public Variance variance() {
        return variance;
    }

    /** Whether subjects are compared with themselves. */
    public boolean isWithin() {
        return terms.isWithin();
    }

    /** Such as {@code age} or {@code domain:aversive}; empty for a test of the mean. */
    public String effect() {
        return terms.effectName();
    }

    /** What each estimate is, such as "control - patient". A single one has a direction, and gives a t. */
    public List<String> contrasts() {
        return Wording.contrasts(terms.effect());
    }

    /** A used row's levels of the effect, such as "social, yes"; empty if the effect has only slopes. */
    public String level(int row) {
        return String.join(
                ", ",
                terms.effect().stream()
                        .filter(each -> !each.isSlope())
                        .map(each -> each.level(row))
                        .toList());
    }

    /** The levels of an effect of one column, the baseline last; else none. */
    public List<String> levels() {
        return terms.effect().size() == 1 ? terms.effect().get(0).levels : List.of();
    }

    /** The name of the effect's first slope; empty if it has none. */
    public String slopeName() {
        return slopes().map(each -> each.name).findFirst().orElse("");
    }

    /** A used row's value of the effect's first slope; NaN if it has none. */
    public double slope(int row) {
        return slopes().mapToDouble(each -> each.values[row]).findFirst().orElse(Double.NaN);
    }

    /** The column whose conditions are averaged within subjects though the design does not name it; else empty. */
    public String averagedOver() {
        return repeats.factor();
    }

    /** What a positive estimate or t means, as a sentence; empty if there are several contrasts. */
    public String direction() {
        return Wording.direction(terms.effect());
    }

    /** The question that is answered, with what was averaged and the direction. Show it with every result. */
    public String question() {
        return sentences(
                "Tested: " + Wording.tested(terms) + Wording.adjusted(terms) + ".", repeats.sentence(), direction());
    }

    /** Sentences for a paper, on the model and its resampling. */
    public String methods() {
        List<String> counts = new ArrayList<>();
        sizes.forEach((cell, size) -> counts.add(cell + ": " + size));
        return sentences(
                "A linear model of " + fullest.blocks() + " subjects"
                        + (counts.isEmpty() ? "" : " (" + String.join("; ", counts) + ")") + " tested "
                        + Wording.tested(terms) + Wording.adjusted(terms) + ".",
                repeats.sentence(),
                isWithin()
                        ? "Each subject had an intercept of its own."
                        : paired ? "Each subject contributed the mean of its conditions." : "",
                variance == Variance.EQUAL
                        ? "The statistic was that of ordinary least squares."
                        : "The Wald statistic used a sandwich covariance ("
                                + (fullest.observations() > fullest.blocks() ? "CR2, by subject" : "HC2")
                                + "), which allows unequal variance.",
                "Its null distribution came from a wild bootstrap, which flipped the signs of each subject's residuals"
                        + " under the model without the effect.");
    }

    private Stream<Variable> slopes() {
        return terms.effect().stream().filter(Variable::isSlope);
    }

    private static String sentences(String... sentences) {
        return String.join(
                " ", Arrays.stream(sentences).filter(each -> !each.isEmpty()).toList());
    }

    private DesignCells cells(int[] rows, IntPredicate present) {
        return new DesignCells(rows, present, subjects.ofRow, cellOfRow, terms.isWithin());
    }

    private long countUsed(int[] part) {
        return IntStream.of(part).filter(row -> subjects.ofRow[row] >= 0).count();
    }

    private int[] complete(int[] part, List<Integer> columns) {
        IntStream.Builder complete = IntStream.builder();
        for (int row : part) {
            List<String> empty = columns.stream()
                    .filter(column -> table.get(row, column) == null)
                    .map(column -> "'" + table.columns().get(column).name() + "'")
                    .toList();
            if (empty.isEmpty()) {
                complete.add(row);
            } else {
                leftOut.put(row, "no value in " + Wording.list(empty));
            }
        }
        return complete.build().toArray();
    }

    private List<Variable> variables(List<Integer> columns, int[] rows, Values values) {
        return columns.stream()
                .map(column -> new Variable(table, column, rows, values, warnings))
                .toList();
    }

    private void requireLevels(List<Variable> effect, List<String> baselines) {
        for (Variable variable : effect) {
            if (variable.levels.size() == 1) {
                throw new InputException(table.source() + ", column '" + variable.name + "': every usable row has '"
                        + variable.levels.get(0) + "', so there is nothing to compare. Choose another effect.");
            }
        }
        for (String baseline : baselines) {
            if (effect.stream().noneMatch(variable -> variable.levels.contains(baseline))) {
                List<String> levels =
                        effect.stream().flatMap(each -> each.levels.stream()).toList();
                throw new InputException("The baseline '" + baseline + "' is no level of the effect. "
                        + (levels.isEmpty()
                                ? "Leave it out, or list the effect's column as levels (--levels)."
                                : "Choose among " + ShortList.of(levels) + "."));
            }
        }
    }

    /** The variables that change within subjects. An effect that does so in only a few is more likely a slip. */
    private Set<Variable> within(List<Variable> effect, List<Variable> covariates, List<int[]> parts) {
        Set<Variable> within = new HashSet<>();
        for (Variable variable :
                paired ? Stream.concat(effect.stream(), covariates.stream()).toList() : List.<Variable>of()) {
            Set<Integer> repeated = new HashSet<>();
            SortedMap<Integer, Integer> changing = new TreeMap<>();
            for (int[] part : parts) {
                Map<Integer, Integer> firstRow = new HashMap<>();
                for (int row : part) {
                    Integer first = firstRow.putIfAbsent(subject(row), row);
                    if (first != null) {
                        repeated.add(subject(row));
                        if (variable.values[first] != variable.values[row]) {
                            changing.putIfAbsent(subject(row), row);
                        }
                    }
                }
            }
            if (!changing.isEmpty() && effect.contains(variable) && 4 * changing.size() < repeated.size()) {
                throw new InputException(table.place(Collections.min(changing.values()), variable.column)
                        + ": differs from the subject's other rows, but changes within only " + changing.size()
                        + " of " + repeated.size() + " subjects. Give each subject one value to compare subjects, or"
                        + " keep only those who change to compare them with themselves.");
            }
            if (!changing.isEmpty()) {
                within.add(variable);
            }
        }
        return within;
    }

    /** Rows are in one cell if they agree in the effect and in every covariate that has levels. */
    private int[] numberCells(int[] rows) {
        List<Variable> telling = Stream.concat(
                        terms.effect().stream(), terms.covariates().stream().filter(each -> !each.isSlope()))
                .filter(terms.within()::contains)
                .toList();
        int[] cells = new int[table.size()];
        Map<List<Double>, Integer> numbers = new HashMap<>();
        for (int row : telling.isEmpty() ? new int[0] : rows) {
            List<Double> key = telling.stream().map(each -> each.values[row]).toList();
            numbers.putIfAbsent(key, numbers.size());
            cells[row] = numbers.getOrDefault(key, 0);
        }
        return cells;
    }

    private void leaveOutSingleCells(int[] part) {
        boolean[] used = new boolean[part.length];
        IntStream.of(cells(part, at -> true).used).forEach(at -> used[at] = true);
        String reason = "the subject has no row with another value of "
                + Wording.names(
                        terms.effect().stream().filter(terms.within()::contains).toList());
        for (int at = 0; at < part.length; at++) {
            if (!used[at]) {
                leftOut.put(part[at], reason);
                subjects.ofRow[part[at]] = -1;
            }
        }
    }

    private void warnOfRowsLeftOut(int subjectColumn) {
        Map<String, List<Integer>> byReason = new LinkedHashMap<>();
        leftOut.forEach((row, reason) ->
                byReason.computeIfAbsent(reason, first -> new ArrayList<>()).add(row));
        byReason.forEach((reason, rows) -> {
            List<String> names = rows.stream()
                    .map(row -> subjectColumn < 0 || table.get(row, subjectColumn) == null
                            ? "row " + (row + 1)
                            : "subject " + table.text(row, subjectColumn))
                    .distinct()
                    .toList();
            warnings.add(WarningKind.LOSS.of(rows.size() + (rows.size() == 1 ? " row was" : " rows were")
                    + " left out: " + reason + " (" + ShortList.of(names) + ")."));
        });
    }
}
