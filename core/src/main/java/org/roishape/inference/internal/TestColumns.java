package org.roishape.inference.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.design.Estimate;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;

/** The result tables of a feature test. Those of a design have the permutation test's columns, and then more. */
public final class TestColumns {
    /** What {@link #withScores} adds to the input. */
    public static final Column SCORE = new Column(
            "score", Column.Type.NUMBER, "Position on the discriminant fitted to these rows; group A lies higher");

    private static final Columns<TestRow> TEST = Columns.<TestRow>of()
            .integer("n_a", "Complete rows in group A", test -> test.groupA().isEmpty() ? null : test.sizeA())
            .integer("n_b", "Complete rows in group B", test -> test.groupB().isEmpty() ? null : test.sizeB())
            .number(
                    "statistic",
                    "t or F; in the papers' test, Fisher's eigenvalue or the mean distance from B's centroid",
                    TestRow::statistic)
            .number("p", "Resampling p-value, uncorrected", TestRow::p)
            .number("p_fwer", "Family-wise p over all tests, by step-down minimum p", TestRow::familyWiseP)
            .number("p_fdr", "Benjamini-Hochberg p over all tests", TestRow::falseDiscoveryP)
            .number("p_mean_active", "Test of the mean active value, uncorrected", TestRow::meanActiveP)
            .number("p_percent_active", "Test of the percentage of active voxels, uncorrected", TestRow::percentActiveP)
            .integer(
                    "permutations",
                    "Labellings or sign flips tried",
                    test -> test.permutations() > 0 ? test.permutations() : null)
            .bool("exact", "Whether all that exist were tried", test -> test.permutations() > 0 ? test.exact() : null)
            .integer("n_left_out", "Rows left out for a missing feature, partners included", TestRow::leftOut)
            .text("group_a", "The group whose name sorts first, unless it is the baseline", TestRow::groupA)
            .text("group_b", "The other group", TestRow::groupB)
            .text("note", "Why there is no test, or what to know about it", TestRow::note);

    private static final Columns<Estimated> ESTIMATE = Columns.<Estimated>of()
            .text("contrast", "What is estimated", row -> row.estimate == null ? "" : row.estimate.contrast())
            .number(
                    "estimate",
                    "Its size, in the feature's units or its natural logarithm's",
                    row -> row.get(Estimate::value))
            .number("ci_low", "The lower end of its uncorrected 95% interval", row -> row.get(Estimate::low))
            .number("ci_high", "The upper end", row -> row.get(Estimate::high))
            .number("se", "Its standard error", row -> row.get(Estimate::standardError))
            .number("df", "The degrees of freedom of the interval", row -> row.get(Estimate::degreesOfFreedom));

    /** A feature's weight in an ROI's discriminant. */
    public record Weight(String name, String feature, boolean logged, double weight) {}

    /** An ROI's test under a design. */
    record Designed(TestRow test, FeatureResult result, String effect) {}

    /** A feature's weight, with one of its estimates. */
    record Weighted(Weight weight, Estimate estimate) {}

    private record Estimated(@Nullable Estimate estimate) {
        @Nullable
        Double get(Columns.Cell<Estimate, Double> cell) {
            return estimate == null ? null : cell.of(estimate);
        }
    }

    private TestColumns() {}

    /** For an input that the column {@code by} splits, or none if that is -1. */
    public static Columns<TestRow> tests(Table input, int by) {
        return named(input, by, TestRow::name).include(TEST, test -> test);
    }

    public static Columns<Weight> weights(Table input, int by) {
        return named(input, by, Weight::name)
                .text("feature", "The feature's column", Weight::feature)
                .bool("log", "Whether its logarithm was used", Weight::logged)
                .number("weight", "Its weight once standardised; an ROI's weights have length 1", Weight::weight);
    }

    /** The input with each row's score. */
    public static Table withScores(Table input, double[] scores) {
        Table.Builder table = input.extend(List.of(SCORE));
        for (int row = 0; row < input.size(); row++) {
            table.add(input.row(row), List.of(scores[row]));
        }
        return table.build();
    }

    static Columns<Designed> designedTests(Table input, int by) {
        return Columns.<Designed>of()
                .include(tests(input, by), Designed::test)
                .text("effect", "What was tested", Designed::effect)
                .integer("n", "Subjects used", row -> row.result().subjects())
                .text(
                        "statistic_kind",
                        "t for one feature and one contrast, else F",
                        row -> !row.result().isTested() ? "" : row.result().isT() ? "t" : "F")
                .include(
                        ESTIMATE,
                        row -> new Estimated(
                                row.result().isT() && row.result().estimates().size() == 1
                                        ? row.result().estimates().get(0).get(0)
                                        : null));
    }

    static Columns<Weighted> designedWeights(Table input, int by) {
        return Columns.<Weighted>of()
                .include(weights(input, by), Weighted::weight)
                .include(ESTIMATE, row -> new Estimated(row.estimate()));
    }

    private static <T> Columns<T> named(Table input, int by, Columns.Cell<T, String> name) {
        return by < 0
                ? Columns.of()
                : Columns.<T>of().text(input.columns().get(by).name(), "What was tested", name);
    }
}
