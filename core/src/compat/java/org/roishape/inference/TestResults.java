package org.roishape.inference;

import java.util.List;
import org.roishape.figure.Figure;
import org.roishape.inference.internal.TableTest;
import org.roishape.inference.internal.TestColumns;
import org.roishape.inference.internal.TestFigures;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/** Everything that a {@code PermutationTest} found. */
public final class TestResults {
    /** The column that {@link #scoreTable} adds to the input's. */
    public static final Column SCORE = TestColumns.SCORE;

    private final Table input;
    private final TableTest test;

    TestResults(Table input, TableTest test) {
        this.input = input;
        this.test = test;
    }

    /** A result per ROI, in the order of the table. */
    public List<RoiTest> list() {
        return test.tests().stream()
                .map(row -> new RoiTest(
                        row.name(),
                        row.groupA(),
                        row.groupB(),
                        row.sizeA(),
                        row.sizeB(),
                        row.leftOut(),
                        row.statistic(),
                        row.p(),
                        row.familyWiseP(),
                        row.falseDiscoveryP(),
                        row.meanActiveP(),
                        row.percentActiveP(),
                        row.permutations(),
                        row.exact(),
                        row.note()))
                .toList();
    }

    /** The results as a table. */
    public Table tests() {
        return test.testTable();
    }

    /** The discriminant score of each input row; NaN for rows that were left out. */
    public double[] scores() {
        return test.scores().clone();
    }

    /** The input with each row's score. */
    public Table scoreTable() {
        return TestColumns.withScores(input, test.scores());
    }

    /** A row per ROI and feature with its weight in the discriminant. */
    public Table weights() {
        return test.weightTable();
    }

    public List<String> warnings() {
        return test.warnings();
    }

    /** Always three: shape against amplitude p-values, then the scores and null histograms of the best ROIs. */
    public List<Figure> figures() {
        return TestFigures.of(test, Progress.NONE).pictures();
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        return test.methods();
    }
}
