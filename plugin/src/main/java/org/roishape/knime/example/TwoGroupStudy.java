package org.roishape.knime.example;

import java.util.List;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.roi.Atlas;
import org.roishape.simulation.SimulatedStudy;
import org.roishape.task.Parallel;

/** Simulated maps of two groups or conditions, and their four regions. */
final class TwoGroupStudy implements NodeJob {
    private final SimulatedStudy study;
    private final OutputColumns columns =
            OutputColumns.of(SimulatedStudy.COLUMNS.list()).add("image", ImageCell.TYPE);

    TwoGroupStudy(ExampleStudyParameters parameters) {
        study = SimulatedStudy.of(
                parameters.seed,
                parameters.subjectsOr(SimulatedStudy.DEFAULT_SUBJECTS),
                parameters.paired,
                parameters.stretch);
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns, ExampleOutputs.REGIONS, ExampleOutputs.EVENTS);
    }

    @Override
    public void execute(Run run) {
        Output output = run.output(columns);
        List<SimulatedStudy.Scan> scans = study.scans();
        Parallel.forEach(
                scans.size(),
                "Simulating",
                run.progress(),
                n -> run.store(
                        scans.get(n).subject() + "_" + scans.get(n).group() + "_simulated", study.map(scans.get(n))),
                (image, n) -> output.add(Output.values(SimulatedStudy.COLUMNS.values(scans.get(n)), image)));
        Atlas atlas = Atlas.of("The simulated atlas", study.atlas(), study.labels());
        ExampleOutputs.writeRegions(atlas.cut(atlas.grid()), run);
        run.output(ExampleOutputs.EVENTS);
    }
}
