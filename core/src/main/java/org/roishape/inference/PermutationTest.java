package org.roishape.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.roishape.inference.internal.FeatureTable;
import org.roishape.inference.internal.TestColumns;
import org.roishape.inference.internal.TestOptions;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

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
        Layout layout = new Layout(table, settings);
        FeatureTable input = new FeatureTable(table, settings.values());
        List<String> names = input.features(layout.warnings);
        double[][] features = names.stream().map(input::numbers).toArray(double[][]::new);
        List<PreparedRoi> comparisons = new ArrayList<>();
        for (Map.Entry<String, Design.Rows> test : layout.tests.entrySet()) {
            comparisons.add(new PreparedRoi(test.getKey(), test.getValue(), features, names, settings));
            progress.checkCancelled();
        }
        List<PreparedRoi> testable =
                comparisons.stream().filter(each -> each.separation != null).toList();
        Family family = new Family(testable, layout, settings, progress.part(0, 0.05));
        List<Family.Outcome> outcomes = family.test(progress.part(0.05, 1));
        double[] meanActive = input.numbers("mean_active");
        double[] percentActive = input.numbers("percent_active");
        Design design = layout.design;
        List<RoiTest> tests = new ArrayList<>();
        for (PreparedRoi each : comparisons) {
            Family.Outcome outcome =
                    each.separation == null ? Family.Outcome.NONE : outcomes.get(testable.indexOf(each));
            tests.add(new RoiTest(
                    each.name,
                    design.groupA(),
                    design.groupB(),
                    each.sample.sizeA(),
                    each.sample.rows().length - each.sample.sizeA(),
                    each.leftOut,
                    outcome.statistic(),
                    outcome.p(),
                    outcome.familyWise(),
                    outcome.falseDiscovery(),
                    Baseline.p(meanActive, each.rows, design.paired()),
                    Baseline.p(percentActive, each.rows, design.paired()),
                    outcome.labellings(),
                    outcome.exact(),
                    String.join("; ", each.notes)));
        }
        List<String> warnings = warnings(table, layout, comparisons, tests);
        UnequalSpread.warning(testable, design, settings.get(TestOptions.GROUP)).ifPresent(warnings::add);
        input.warnOfCoverage(row -> design.group(row) < 0 ? "" : "group " + design.group(row), warnings);
        return new TestResults(table, settings, layout, names, comparisons, family, tests, warnings);
    }

    private static List<String> warnings(
            Table table, Layout layout, List<PreparedRoi> comparisons, List<RoiTest> tests) {
        List<String> warnings = new ArrayList<>(table.warnings());
        warnings.addAll(layout.warnings);
        List<String> untested = tests.stream()
                .filter(test -> test.permutations() == 0)
                .map(RoiTest::name)
                .toList();
        if (!untested.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(untested.size() + " of " + tests.size() + " tests could not be made ("
                    + Warnings.some(untested) + "); the note column says why."));
        }
        List<String> uneven = comparisons.stream()
                .filter(each -> each.unevenlyMissing && each.separation != null)
                .map(each -> each.name)
                .toList();
        if (!uneven.isEmpty()) {
            warnings.add(
                    WarningKind.DOUBT.of(
                            "The groups differ much in how many rows lack features (" + Warnings.some(uneven)
                                    + "), so the rest may not be comparable. Measuring the top percent of each ROI loses no row."));
        }
        int most = tests.stream().mapToInt(RoiTest::permutations).max().orElse(0);
        int made = tests.size() - untested.size();
        if (made > 0 && most < 40 * made) {
            warnings.add(WarningKind.CAUTION.of(
                    "With at most " + most + " labellings for " + made + (made == 1 ? " test" : " tests")
                            + ", even a strong effect may not reach a family-wise p of 0.05."
                            + " Use more permutations or subjects, or fewer ROIs."));
        }
        return warnings;
    }
}
