package org.roishape.knime.example;

import java.util.List;
import java.util.Locale;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.roi.Atlas;
import org.roishape.simulation.internal.SimulatedChanges;
import org.roishape.table.Column;
import org.roishape.task.Parallel;

/** Simulated maps of two groups that differ in another way in each region, as in the command line's demo. */
final class SixChanges implements NodeJob {
    private static final OutputColumns MAPS = OutputColumns.of(List.of(Column.text("subject"), Column.text("group")))
            .add("image", ImageCell.TYPE);

    private static final int USUAL_PER_GROUP = 16;

    private final long seed;
    private final int perGroup;

    SixChanges(ExampleStudyParameters parameters) {
        seed = parameters.seed;
        perGroup = parameters.subjectsOr(USUAL_PER_GROUP);
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(MAPS, ExampleOutputs.REGIONS, ExampleOutputs.EVENTS);
    }

    @Override
    public void execute(Run run) {
        Output output = run.output(MAPS);
        Parallel.forEach(
                2 * perGroup,
                "Simulating",
                run.progress(),
                n -> run.store(subject(n) + "_simulated", SimulatedChanges.map(seed, n, n >= perGroup)),
                (image, n) -> output.add(List.of(subject(n), n < perGroup ? "A" : "B", image)));
        Atlas atlas = Atlas.of("The simulated atlas", SimulatedChanges.atlas(), SimulatedChanges.labels());
        ExampleOutputs.writeRegions(atlas.cut(atlas.grid()), run);
        run.output(ExampleOutputs.EVENTS);
    }

    private static String subject(int number) {
        return String.format(Locale.ROOT, "sim-%02d", number + 1);
    }
}
