package org.roishape.knime.example;

import java.util.List;
import org.roishape.events.Events;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.roi.Roi;

/** The outputs that all example studies share. */
final class ExampleOutputs {
    static final OutputColumns REGIONS = OutputColumns.of(Roi.COLUMNS.list()).add("roi_mask", RoiCell.TYPE);
    static final OutputColumns EVENTS = OutputColumns.of(Events.COLUMNS.list());

    private ExampleOutputs() {}

    static void writeRegions(List<Roi> rois, Run run) {
        Output output = run.output(REGIONS);
        List<RoiCell> cells = RoiCell.of(run.context(), rois);
        for (int n = 0; n < rois.size(); n++) {
            output.add(Output.values(Roi.COLUMNS.values(rois.get(n)), cells.get(n)));
        }
    }
}
