package org.roishape.group.internal.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.inference.internal.permutation.TwoGroups;
import org.roishape.study.Study;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * What is tested at each point: a mean against zero, a difference within pairs or a difference between two groups,
 * with any covariates. Its units are the images or, in a paired design, the pairs.
 */
public final class TTestModel {
    private static final double COLLINEAR = 1e-7;

    /** Groups that differ this much in size let unequal variances bias the test. */
    private static final double UNBALANCED = 1.5;

    /** Ratios of standard deviations that bias the test: less is enough where the smaller group varies more. */
    private static final double WIDER = 1.4;

    private static final double WIDER_IF_SMALLER = 1.15;

    private final Kind kind;
    private final int[] rows;
    private final int firstGroup;
    private final String description;
    private final List<String> warnings;
    private final List<String> covariates = new ArrayList<>();
    private final List<double[]> nuisance = new ArrayList<>();
    private final double[] tested;
    private final double testedLength;

    public enum Kind {
        ONE_SAMPLE,
        PAIRED,
        TWO_SAMPLE
    }

    private TTestModel(Table table, Kind kind, TwoGroups.Members members, String description, List<String> columns) {
        this.kind = kind;
        this.description = description;
        rows = IntStream.concat(IntStream.of(members.a()), IntStream.of(members.b()))
                .toArray();
        firstGroup = members.a().length;
        warnings = new ArrayList<>(members.warnings());
        int units = kind == Kind.PAIRED ? firstGroup : rows.length;
        if (units < 2) {
            throw new InputException(table.source() + ": a t-test needs at least two "
                    + (kind == Kind.PAIRED ? "complete pairs" : "images") + ", not " + units + ".");
        }
        if (kind == Kind.TWO_SAMPLE) {
            nuisance.add(DoubleStream.generate(() -> 1 / Math.sqrt(units))
                    .limit(units)
                    .toArray());
        }
        Covariates source = new Covariates(table, rows, kind == Kind.PAIRED);
        for (String column : columns) {
            List<Covariates.Regressor> regressors = source.of(column);
            for (Covariates.Regressor regressor : regressors) {
                double[] values = regressor.values();
                makeOrthonormal(
                        values,
                        nuisance,
                        table.source() + ": the covariate '" + column
                                + "' follows from the ones before it. Leave one of them out.");
                nuisance.add(values);
            }
            covariates.add(column + (regressors.get(0).withinPairs() ? " (as its difference within pairs)" : ""));
        }
        warnings.addAll(source.warnings());
        tested = IntStream.range(0, units)
                .mapToDouble(i -> i < members.a().length ? 1 : 0)
                .toArray();
        testedLength = makeOrthonormal(
                tested,
                nuisance,
                table.source() + ": the covariates " + String.join(", ", columns)
                        + " alone tell the groups or conditions apart, so no effect is left to test. Leave one out.");
    }

    /**
     * Reads the design from a table with a row per image.
     *
     * @param groupColumn two groups or conditions, or empty to test the mean against zero
     * @param pairColumn the id that a pair's rows share, or empty
     * @param covariates columns of numbers, or of text for categories
     */
    public static TTestModel of(Table table, String groupColumn, String pairColumn, List<String> covariates) {
        if (groupColumn.isEmpty()) {
            if (!pairColumn.isEmpty()) {
                throw new InputException("A paired test also needs the column with the two conditions.");
            }
            TwoGroups.Members all =
                    new TwoGroups.Members(IntStream.range(0, table.size()).toArray(), new int[0], repeats(table));
            return new TTestModel(
                    table, Kind.ONE_SAMPLE, all, "A one-sample t-test of " + table.size() + " images", covariates);
        }
        TwoGroups design = TwoGroups.of(table, groupColumn, pairColumn);
        TwoGroups.Members rows = design.rows();
        String description = design.paired()
                ? "A paired t-test of " + design.groupA() + " minus " + design.groupB() + " in " + rows.a().length
                        + " pairs"
                : "A two-sample t-test with pooled variance of " + design.groupA() + " (" + rows.a().length
                        + " images) minus " + design.groupB() + " (" + rows.b().length + ")";
        TTestModel model =
                new TTestModel(table, design.paired() ? Kind.PAIRED : Kind.TWO_SAMPLE, rows, description, covariates);
        model.warnings.addAll(Levels.warnings(table, table.require(groupColumn)));
        return model;
    }

    private static List<String> repeats(Table table) {
        int subjects = Study.subjectColumn(table);
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, subjects < 0 ? 0 : table.size())
                .mapToObj(row -> table.text(row, subjects))
                .filter(name -> !name.isEmpty() && !seen.add(name))
                .limit(1)
                .map(
                        name -> WarningKind.DOUBT.of(
                                "Subject " + name
                                        + " has several rows, but rows are taken as independent, so p-values may be wrong. Keep one row each."))
                .toList();
    }

    /** Takes the basis out of a vector and scales it to unit length; returns the length that it had left. */
    private static double makeOrthonormal(double[] vector, List<double[]> basis, String ifNothingIsLeft) {
        double before = MathArrays.safeNorm(vector);
        // The second round removes what rounding left of the first.
        for (int round = 0; round < 2; round++) {
            for (double[] column : basis) {
                double along = MathArrays.linearCombination(column, vector);
                Arrays.setAll(vector, i -> vector[i] - along * column[i]);
            }
        }
        double length = MathArrays.safeNorm(vector);
        if (length <= COLLINEAR * before) {
            throw new InputException(ifNothingIsLeft);
        }
        MathArrays.scaleInPlace(1 / length, vector);
        return length;
    }

    /** Rows that were left out, subjects that repeat, and lone categories. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Says where pooling the variance of two groups would mislead.
     *
     * @param squares the first group's squared errors over the second's
     */
    List<String> spreadWarnings(double squares) {
        int second = rows.length - firstGroup;
        if (kind != Kind.TWO_SAMPLE) {
            return List.of();
        }
        String sizes = "The groups have " + firstGroup + " and " + second + " images";
        String remedy =
                " To allow for unequal variance, name the column as the effect (--effect) instead of the group.";
        double ratio = Math.sqrt(squares * (second - 1) / (firstGroup - 1));
        double wider = Math.max(ratio, 1 / ratio);
        boolean smallerIsWider = ratio > 1 ? firstGroup < second : second < firstGroup;
        if (Math.min(firstGroup, second) > 2 && wider > (smallerIsWider ? WIDER_IF_SMALLER : WIDER)) {
            return List.of(WarningKind.DOUBT.of(sizes + ", and the " + (ratio > 1 ? "first" : "second") + " has "
                    + Numbers.format(wider, 2)
                    + " times the other's spread. The test assumes equal variance, so its p-values may be wrong."
                    + remedy));
        }
        return Math.max(firstGroup, second) > UNBALANCED * Math.min(firstGroup, second)
                ? List.of(WarningKind.CAUTION.of(sizes
                        + ". The test assumes equal variance, and its p-values are too small if the smaller group varies more."
                        + remedy))
                : List.of();
    }

    public int degreesOfFreedom(boolean covariateImage) {
        int regressors = 1 + nuisance.size() + (covariateImage ? 1 : 0);
        if (regressors >= units()) {
            throw new InputException("The model has " + regressors + " terms for " + units()
                    + (kind == Kind.PAIRED ? " pairs" : " images")
                    + ", which leaves no degree of freedom. Use fewer covariates.");
        }
        return units() - regressors;
    }

    Kind kind() {
        return kind;
    }

    /** The table's rows in use: the first group, then the second. */
    public int[] rows() {
        return rows;
    }

    int units() {
        return tested.length;
    }

    /** The size of the first group. */
    int firstGroup() {
        return firstGroup;
    }

    /** The regressor of interest, orthogonal to the nuisance and of unit length. */
    double[] tested() {
        return tested;
    }

    /** That regressor's length before it was scaled. */
    double testedLength() {
        return testedLength;
    }

    /** Orthonormal columns: the intercept of two samples, then the covariates. */
    List<double[]> nuisance() {
        return nuisance;
    }

    boolean hasCovariates() {
        return !covariates.isEmpty();
    }

    public List<String> covariates() {
        return covariates;
    }

    public String describe() {
        return description;
    }
}
