package org.roishape.inference;

import java.util.List;
import org.roishape.inference.internal.FeatureTable;
import org.roishape.inference.internal.TestColumns;
import org.roishape.inference.internal.permutation.TwoGroupTest;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/** Tests, for each ROI of a feature table, whether two groups or paired conditions differ. */
public final class PermutationTest {
    private PermutationTest() {}

    /** The columns of {@link TestResults#tests}, from a table that need not have rows yet. */
    public static List<Column> columns(Table table, TestSettings settings) {
        return TestColumns.tests(table, new FeatureTable(table, settings.values()).by())
                .list();
    }

    /** The columns of {@link TestResults#weights}, from a table that need not have rows yet. */
    public static List<Column> weightColumns(Table table, TestSettings settings) {
        return TestColumns.weights(table, new FeatureTable(table, settings.values()).by())
                .list();
    }

    /**
     * The moment invariants if the table has them, else CPSM and its companions, else every numeric column that is
     * neither an id nor part of the design.
     */
    public static List<String> defaultFeatures(Table table, TestSettings settings) {
        return new FeatureTable(table, settings.values()).defaults().names();
    }

    public static TestResults run(Table table, TestSettings settings, Progress progress) {
        return new TestResults(table, new TwoGroupTest(table, settings.values(), progress));
    }
}
