package org.roishape.knime.example;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.roishape.events.Events;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.roi.Roi;
import org.roishape.simulation.SimulatedRun;
import org.roishape.simulation.internal.SimulatedGreyMatter;
import org.roishape.table.Column;
import org.roishape.task.Parallel;

/** Two simulated BOLD runs for each subject, with the planted ROIs and the events. */
final class BoldRuns implements NodeJob {
    private static final OutputColumns SUBJECT = OutputColumns.of(List.of(Column.text("subject")));
    private static final OutputColumns RUNS =
            SUBJECT.add("bold", ImageCell.TYPE).add("held_out", ImageCell.TYPE);
    private static final OutputColumns PLANTED = SUBJECT.add(Roi.COLUMNS.list()).add("roi_mask", RoiCell.TYPE);
    private static final OutputColumns EVENTS = SUBJECT.add(Events.COLUMNS.list());

    /** Keeps the subjects of neighbouring seeds apart. */
    private static final long SEED_STEP = 1_000_003;

    private final ExampleStudyParameters parameters;

    private record Simulated(String subject, SimulatedRun truth, List<ImageCell> runs) {}

    BoldRuns(ExampleStudyParameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(parameters.greyMatter ? RUNS.add("grey_matter", ImageCell.TYPE) : RUNS, PLANTED, EVENTS);
    }

    @Override
    public void execute(Run run) {
        Output runs = run.output(outputs().get(0));
        Output planted = run.output(PLANTED);
        Output events = run.output(EVENTS);
        Parallel.forEach(parameters.subjectsOr(1), "Simulating", run.progress(), n -> simulate(n, run), (one, n) -> {
            List<ImageCell> mask = parameters.greyMatter
                    ? List.of(run.store(
                            one.subject + "_simulated_grey_matter", SimulatedGreyMatter.around(one.truth.truthImage())))
                    : List.of();
            runs.add(Output.values(one.subject, one.runs, mask));
            List<Roi> rois = one.truth.truth();
            List<RoiCell> cells = RoiCell.of(run.context(), rois);
            for (int r = 0; r < rois.size(); r++) {
                planted.add(Output.values(one.subject, Roi.COLUMNS.values(rois.get(r)), cells.get(r)));
            }
            one.truth
                    .events()
                    .list()
                    .forEach(event -> events.add(Output.values(one.subject, Events.COLUMNS.values(event))));
        });
    }

    private Simulated simulate(int number, Run run) {
        SimulatedRun usual = SimulatedRun.of(parameters.seed + number * SEED_STEP);
        SimulatedRun truth = parameters.pureNoise ? usual.withSignal(0, 0) : usual;
        String subject = String.format(Locale.ROOT, "sim-%02d", number + 1);
        return new Simulated(
                subject,
                truth,
                Stream.of(1, 2)
                        .map(n -> run.store(subject + "_simulated_run-" + n, truth.bold(n)))
                        .toList());
    }
}
