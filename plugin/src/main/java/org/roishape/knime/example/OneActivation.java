package org.roishape.knime.example;

import java.util.List;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.simulation.SimulatedCohort;
import org.roishape.task.Parallel;

/** Simulated maps of one activation that a few subjects have differently, and that activation without noise. */
final class OneActivation implements NodeJob {
    private static final OutputColumns TEMPLATE = OutputColumns.of(List.of()).add("image", ImageCell.TYPE);

    private final SimulatedCohort cohort;
    private final OutputColumns columns =
            OutputColumns.of(SimulatedCohort.COLUMNS.list()).add("image", ImageCell.TYPE);

    OneActivation(ExampleStudyParameters parameters) {
        cohort = SimulatedCohort.of(parameters.seed, parameters.subjectsOr(SimulatedCohort.DEFAULT_SUBJECTS));
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns, TEMPLATE, ExampleOutputs.EVENTS);
    }

    @Override
    public void execute(Run run) {
        Output output = run.output(columns);
        List<SimulatedCohort.Subject> subjects = cohort.subjects();
        Parallel.forEach(
                subjects.size(),
                "Simulating",
                run.progress(),
                n -> run.store(subjects.get(n).name() + "_simulated", cohort.map(subjects.get(n))),
                (image, n) -> output.add(Output.values(SimulatedCohort.COLUMNS.values(subjects.get(n)), image)));
        run.output(TEMPLATE).add(List.of(run.store("simulated_reference", cohort.template())));
        run.output(ExampleOutputs.EVENTS);
    }
}
