package org.roishape.knime.example;

import java.util.List;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.simulation.internal.SimulatedHead;
import org.roishape.task.Parallel;

/** Simulated subcortical segmentations of controls and patients. */
final class Heads implements NodeJob {
    private static final int USUAL_SUBJECTS = 6;

    private final ExampleStudyParameters parameters;
    private final OutputColumns columns =
            OutputColumns.of(SimulatedHead.COLUMNS.list()).add("image", ImageCell.TYPE);

    Heads(ExampleStudyParameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns, ExampleOutputs.REGIONS, ExampleOutputs.EVENTS);
    }

    @Override
    public void execute(Run run) {
        Output output = run.output(columns);
        Parallel.forEach(
                2 * parameters.subjectsOr(USUAL_SUBJECTS),
                "Simulating",
                run.progress(),
                n -> {
                    SimulatedHead head = SimulatedHead.of(parameters.seed, n);
                    return Output.values(
                            SimulatedHead.COLUMNS.values(head),
                            run.store(head.subject() + "_simulated_dseg", head.labels()));
                },
                (values, n) -> output.add(values));
        run.output(ExampleOutputs.REGIONS);
        run.output(ExampleOutputs.EVENTS);
    }
}
