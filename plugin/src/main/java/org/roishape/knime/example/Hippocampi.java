package org.roishape.knime.example;

import java.util.List;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.simulation.SimulatedHippocampus;
import org.roishape.table.Column;
import org.roishape.task.Parallel;

/** Simulated hippocampi of differing shapes, each with a map. */
final class Hippocampi implements NodeJob {
    private static final int USUAL_SUBJECTS = 12;

    private final ExampleStudyParameters parameters;
    private final OutputColumns columns = OutputColumns.of(List.of(Column.text("subject")))
            .add("mask", ImageCell.TYPE)
            .add("map", ImageCell.TYPE);

    Hippocampi(ExampleStudyParameters parameters) {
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
                parameters.subjectsOr(USUAL_SUBJECTS),
                "Simulating",
                run.progress(),
                n -> {
                    SimulatedHippocampus one = SimulatedHippocampus.of(parameters.seed, n);
                    return Output.values(
                            one.subject(),
                            run.store(one.subject() + "_simulated_mask", one.mask()),
                            run.store(one.subject() + "_simulated_map", one.map()));
                },
                (values, n) -> output.add(values));
        run.output(ExampleOutputs.REGIONS);
        run.output(ExampleOutputs.EVENTS);
    }
}
