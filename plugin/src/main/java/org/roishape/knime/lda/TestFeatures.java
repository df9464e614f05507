package org.roishape.knime.lda;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.roishape.inference.internal.TestAnalysis;
import org.roishape.inference.internal.TestColumns;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.task.internal.Values;

/** Runs the permutation test on the whole input. */
final class TestFeatures implements NodeJob {
    private final Values values;
    private final OutputColumns tests;
    private final OutputColumns scores;
    private final OutputColumns weights;

    TestFeatures(LdaPermutationParameters parameters, Inputs inputs) {
        Header input = inputs.at(0);
        values = parameters.values(input);
        tests = OutputColumns.of(TestAnalysis.testColumns(input.empty(), values));
        scores = OutputColumns.after(input).add(List.of(TestColumns.SCORE));
        weights = OutputColumns.of(TestAnalysis.weightColumns(input.empty(), values));
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(tests, scores, weights);
    }

    @Override
    public void execute(Run run) {
        TestAnalysis.Tables results = TestAnalysis.run(run.input(0).toTable(), values, run);
        run.output(tests).addAll(results.tests());
        Output scored = run.output(scores);
        Iterator<Double> score = Arrays.stream(results.scores()).iterator();
        run.input(0).forEach(row -> scored.add(row, List.of(score.next())));
        run.output(weights).addAll(results.weights());
    }
}
