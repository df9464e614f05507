package org.roishape.knime.example;

import java.util.List;
import org.roishape.events.Events;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Job;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.roi.Roi;

/** Chooses the simulated study, and holds the columns that the studies share. */
final class ExampleStudies {
    static final OutputColumns REGIONS = OutputColumns.of(Roi.COLUMNS.list()).add("roi_mask", RoiCell.TYPE);
    static final OutputColumns EVENTS = OutputColumns.of(Events.COLUMNS.list());

    private ExampleStudies() {}

    static Job plan(ExampleStudyParameters parameters, Inputs inputs) {
        return switch (parameters.study) {
            case MOMENTS -> new TwoGroups(parameters);
            case CHANGES -> new SixChanges(parameters);
            case CMREP -> new Hippocampi(parameters);
            case SUBCORTEX -> new Heads(parameters);
            case CPSM -> new OneActivation(parameters);
            case XWT -> new BoldRuns(parameters);
            case FIBRES -> new RunsWithFibres(parameters);
        };
    }

    static void writeRegions(List<Roi> rois, Run run) {
        Output output = run.output(REGIONS);
        List<RoiCell> cells = RoiCell.of(run.context(), rois);
        for (int n = 0; n < rois.size(); n++) {
            output.add(Output.values(Roi.COLUMNS.values(rois.get(n)), cells.get(n)));
        }
    }
}
