package org.roishape.inference.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.roishape.inference.internal.design.DesignColumns;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.DesignReading;
import org.roishape.inference.internal.permutation.TwoGroupTest;
import org.roishape.inference.internal.permutation.TwoGroups;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.changes.RegionChanges;
import org.roishape.study.internal.FeatureColumns;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Ahead;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.Warnings;

/** Tests a table of features, under a design or as the papers did, and reports on it. */
public final class TestAnalysis {
    /** The result tables, and the score of each input row. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Tables(Table tests, Table weights, double[] scores) {}

    private TestAnalysis() {}

    /** The columns of the tests, from a table that need not have rows yet. */
    public static List<Column> testColumns(Table table, Values values) {
        int by = new FeatureTable(table, TestOptions.check(values)).by();
        if (!TestOptions.needBootstrap(values)) {
            return TestColumns.tests(table, by).list();
        }
        DesignColumns.of(table, DesignOptions.withGroup(values, values.get(TestOptions.GROUP)));
        return TestColumns.designedTests(table, by).list();
    }

    public static List<Column> weightColumns(Table table, Values values) {
        int by = new FeatureTable(table, values).by();
        return TestOptions.needBootstrap(values)
                ? TestColumns.designedWeights(table, by).list()
                : TestColumns.weights(table, by).list();
    }

    /** Notes how the features and the design are read, and returns what is doubtful in that. It tests nothing. */
    public static List<String> check(Table table, Values values, Host host) {
        FeatureTable input = new FeatureTable(table, TestOptions.check(values));
        List<String> warnings = new ArrayList<>(table.warnings());
        List<int[]> parts = List.copyOf(input.split(warnings).values());
        Values design = DesignOptions.withGroup(values, values.get(TestOptions.GROUP));
        if (TestOptions.needBootstrap(values)) {
            DesignModel model = DesignModel.of(table, design, parts, input.subjects());
            warnings.addAll(model.warnings());
            host.inputs().record(model.choices());
        } else {
            TwoGroups.of(table, values.get(TestOptions.GROUP), values.get(DesignOptions.PAIR));
            warnings.addAll(recordGroups(table, values, host));
        }
        input.readFeatures(warnings);
        recordFeatures(table, values, host);
        return warnings;
    }

    private static List<String> recordGroups(Table table, Values values, Host host) {
        int[] largest = new FeatureTable(table, values)
                .split(new ArrayList<>()).values().stream()
                        .max(Comparator.comparingInt(rows -> rows.length))
                        .orElse(new int[0]);
        DesignReading reading =
                DesignReading.of(table, DesignOptions.withGroup(values, values.get(TestOptions.GROUP)), largest);
        host.inputs().record(reading.choices());
        return reading.warnings();
    }

    private static void recordFeatures(Table table, Values values, Host host) {
        FeatureTable input = new FeatureTable(table, values);
        host.inputs()
                .record(List.of(Choice.Topic.DESIGN.choice(
                        "The features are " + Warnings.some(input.chosen().names())
                                + (input.by() < 0
                                        ? ", in one test."
                                        : ", in a test for each '"
                                                + table.columns()
                                                        .get(input.by())
                                                        .name() + "'."),
                        TestOptions.FEATURES,
                        TestOptions.BY)));
    }

    public static Tables run(Table table, Values values, Host host) {
        Progress progress = host.progress().part(0, 0.9);
        FeatureTable input = new FeatureTable(table, TestOptions.check(values));
        TableTest test = TestOptions.needBootstrap(values)
                ? new EffectTest(table, values, progress)
                : new TwoGroupTest(table, values, progress);
        Tables tables = new Tables(test.testTable(), test.weightTable(), test.scores());
        TestViews views = new TestViews(table, values, test);
        Ahead<RegionChanges> changes = Ahead.of(() -> views.changes(test.tests()));
        TestFigures figures = TestFigures.of(test, progress.silent());
        Report report = host.report();
        report.verdict(verdict(test.tests(), test.effect(), test.question(), input.chosen(), views));
        report.warn(test.warnings());
        if (test instanceof TwoGroupTest) {
            report.warn(recordGroups(table, values, host));
        } else if (test instanceof EffectTest effect) {
            host.inputs().record(effect.model.choices());
        }
        recordFeatures(table, values, host);
        report.methods(test.methods());
        report.add(page -> changes.get().writeTo(page));
        report.add(ResultTable.of("All tests", tables.tests())
                .corrected("p_fwer", "p_fdr")
                .sortedBy("p_fwer", "p"));
        report.add(figures::writeNulls);
        host.portFigures(figures::pictures);
        return tables;
    }

    private static Verdict verdict(
            List<TestRow> tests, String effect, String question, FeatureColumns features, TestViews views) {
        long made = tests.stream().filter(test -> test.permutations() > 0).count();
        List<TestRow> found = tests.stream()
                .filter(test -> test.familyWiseP() <= Verdict.ALPHA)
                .sorted(Comparator.comparingDouble(TestRow::familyWiseP))
                .toList();
        String of = " of " + Verdict.count(made, "test") + ", after family-wise correction.";
        Verdict verdict = made == 0
                ? Verdict.nothing("Nothing could be tested.")
                : found.isEmpty()
                        ? Verdict.nothing("No effect of '" + effect + "' was found in any" + of)
                        : Verdict.found("An effect of '" + effect + "' was found in " + found.size() + of);
        found.forEach(test -> verdict.finding(views.finding(test)));
        verdict.note(question);
        if (!features.account().isEmpty()) {
            verdict.note(features.account());
        }
        if (!found.isEmpty() && features.names().stream().anyMatch(FeatureTable.INVARIANTS::contains)) {
            verdict.doubt("The invariants also change with the strength of activation. To tell shape from amplitude,"
                    + " use compare (node Shape Comparison).");
        }
        return verdict;
    }
}
