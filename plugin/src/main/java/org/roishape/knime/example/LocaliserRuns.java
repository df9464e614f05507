package org.roishape.knime.example;

import java.util.List;
import java.util.Locale;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.simulation.internal.SimulatedLocaliser;
import org.roishape.table.Column;
import org.roishape.task.Parallel;

/** Simulated maps of each subject, run and condition, with parcels in which to look for functional ROIs. */
final class LocaliserRuns implements NodeJob {
    private static final OutputColumns MAPS = OutputColumns.of(List.of(Column.text("subject"), Column.text("run")))
            .addLevels("condition", SimulatedLocaliser.CONDITIONS)
            .add("image", ImageCell.TYPE);
    private static final int USUAL_SUBJECTS = 12;
    private static final int CONDITIONS = SimulatedLocaliser.CONDITIONS.size();
    private static final int PER_SUBJECT = SimulatedLocaliser.RUNS * CONDITIONS;

    private final long seed;
    private final int subjects;

    LocaliserRuns(ExampleStudyParameters parameters) {
        seed = parameters.seed;
        subjects = parameters.subjectsOr(USUAL_SUBJECTS);
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(MAPS, ExampleOutputs.REGIONS, ExampleOutputs.EVENTS);
    }

    @Override
    public void execute(Run run) {
        Output output = run.output(MAPS);
        Parallel.forEach(
                subjects * PER_SUBJECT,
                "Simulating",
                run.progress(),
                n -> run.store(
                        String.join("_", cells(n)) + "_simulated",
                        SimulatedLocaliser.map(seed, n / PER_SUBJECT, n % PER_SUBJECT / CONDITIONS, n % CONDITIONS)),
                (image, n) -> output.add(Output.values(cells(n), image)));
        ExampleOutputs.writeRegions(SimulatedLocaliser.parcels(), run);
        run.output(ExampleOutputs.EVENTS);
    }

    private static List<String> cells(int map) {
        return List.of(
                String.format(Locale.ROOT, "sim-%02d", map / PER_SUBJECT + 1),
                "run-" + (map % PER_SUBJECT / CONDITIONS + 1),
                SimulatedLocaliser.CONDITIONS.get(map % CONDITIONS));
    }
}
