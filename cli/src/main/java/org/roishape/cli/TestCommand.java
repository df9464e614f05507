package org.roishape.cli;

import org.roishape.inference.internal.TestAnalysis;
import org.roishape.inference.internal.TestColumns;
import org.roishape.inference.internal.TestOptions;
import org.roishape.study.Study;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Runs the permutation test on a feature table. */
final class TestCommand extends Analysis {
    @Override
    Usage usage() {
        return new Usage(
                "Test in each ROI whether features differ between groups or follow a score, into tests.tsv.",
                Usage.Operand.one("TABLE", "Any table of features, such as moments.tsv or cpsm.tsv."),
                "test m/moments.tsv --effect condition --pair subject --out t");
    }

    @Override
    String title() {
        return "LDA and permutation test";
    }

    @Override
    OptionSet options() {
        return OptionSet.of(
                TestOptions.ALL,
                RowOptions.JOINING,
                RowOptions.ALL.without(RowOptions.IMAGE_COLUMN, RowOptions.SKIP_UNREADABLE));
    }

    @Override
    void analyse(CommandRun run) {
        Values values = fromFlags(() -> TestOptions.check(values()));
        Table input = read(values, run);
        TestAnalysis.Tables results = TestAnalysis.run(input, values, run);
        run.out().write("tests.tsv", results.tests());
        run.out().write("scores.tsv", TestColumns.withScores(input, results.scores()));
        run.out().write("weights.tsv", results.weights());
    }

    @Override
    void inspect(CommandRun run) {
        Values values = fromFlags(() -> TestOptions.check(values()));
        run.inputs().warn(TestAnalysis.check(read(values, run), values, run));
    }

    private Table read(Values values, CommandRun run) {
        StudyReader reader = new StudyReader(values, run.inputs().reading());
        Table table = reader.table(path(), TestOptions.testedColumns(values));
        reader.tables().forEach(run.inputs()::note);
        run.inputs().record(table.choices());
        return Study.withPaths(table);
    }
}
