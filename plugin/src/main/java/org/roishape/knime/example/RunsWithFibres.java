package org.roishape.knime.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.roishape.events.Events;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.simulation.SimulatedRun;
import org.roishape.simulation.internal.SimulatedFibres;
import org.roishape.table.Column;
import org.roishape.task.InputException;

/** A simulated BOLD run and streamlines for each subject. Streamlines are files, so they go into the workflow's data folder. */
final class RunsWithFibres implements NodeJob {
    private static final String FOLDER = "data/simulated-fibres";
    private static final int USUAL_SUBJECTS = 4;
    private static final OutputColumns RUNS = OutputColumns.of(
                    List.of(Column.text("subject"), Column.text("streamlines")))
            .add("bold", ImageCell.TYPE);
    private static final OutputColumns PEAKS =
            OutputColumns.of(SimulatedRun.of(1).displacedPeaks().columns());

    private final ExampleStudyParameters parameters;

    RunsWithFibres(ExampleStudyParameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(RUNS, PEAKS, ExampleOutputs.EVENTS);
    }

    @Override
    public void execute(Run run) {
        Output runs = run.output(RUNS);
        int subjects = parameters.subjectsOr(USUAL_SUBJECTS);
        for (int n = 1; n <= subjects; n++) {
            run.progress().update((n - 1.0) / subjects, "Simulating");
            long seed = parameters.seed + n;
            SimulatedRun subject = SimulatedRun.of(seed);
            String name = String.format(Locale.ROOT, "sim-%02d", n);
            // With the seed in its name, another Example Study never changes this file.
            String streamlines = FOLDER + "/seed-" + seed + ".tck";
            Path file = Location.WORKFLOW.child(streamlines).resolve();
            try {
                Files.createDirectories(file.resolveSibling(""));
                Files.write(file, SimulatedFibres.of(subject, seed));
            } catch (IOException e) {
                throw InputException.writing(file, e);
            }
            runs.add(Output.values(name, streamlines, run.store(name + "_simulated_run-1", subject.bold(1))));
        }
        // All subjects have the same starting peaks and events.
        SimulatedRun any = SimulatedRun.of(parameters.seed);
        run.output(PEAKS).addAll(any.displacedPeaks());
        run.output(ExampleOutputs.EVENTS)
                .addAll(Events.COLUMNS.table(any.events().list()));
    }
}
