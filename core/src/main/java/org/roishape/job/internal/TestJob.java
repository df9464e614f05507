package org.roishape.job.internal;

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
public final class TestJob extends Job {

    public TestJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "LDA and permutation test";
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(
                TestOptions.ALL,
                RowOptions.JOINING,
                RowOptions.ALL.without(RowOptions.IMAGE_COLUMN, RowOptions.SKIP_UNREADABLE));
    }

    @Override
    public void analyse(JobRun run) {
        Values values = checked(() -> TestOptions.check(values()));
        Table input = read(values, run);
        TestAnalysis.Tables results = TestAnalysis.run(input, values, run);
        run.write("tests.tsv", results.tests());
        run.write("scores.tsv", TestColumns.withScores(input, results.scores()));
        run.write("weights.tsv", results.weights());
    }

    @Override
    public void inspect(JobRun run) {
        Values values = checked(() -> TestOptions.check(values()));
        run.inputs().warn(TestAnalysis.check(read(values, run), values, run));
    }

    private Table read(Values values, JobRun run) {
        StudyReader reader = new StudyReader(values, run.inputs().reading());
        Table table = reader.table(path(), TestOptions.testedColumns(values));
        reader.tables().forEach(run.inputs()::note);
        run.inputs().record(table.choices());
        return Study.withPaths(table);
    }
}
