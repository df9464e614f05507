package org.roishape.knime.mask;

import java.util.List;
import java.util.function.Function;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.mask.internal.MaskAnalysis;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.study.internal.StudyRow;

/** Gives each image its ROI cells. */
final class CutRois implements NodeJob {
    private final RoiMaskParameters parameters;
    private final int images;
    private final RegionInput regions;
    private final OutputColumns columns;

    CutRois(RoiMaskParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        images = inputs.at(0).pick(parameters.imageColumn, Kind.IMAGE, "z", "image");
        regions = new RegionInput(parameters, inputs, images);
        columns = OutputColumns.after(inputs.at(0))
                .add(Roi.COLUMNS.list())
                .add("roi_mask", RoiCell.TYPE)
                .addNote();
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns);
    }

    @Override
    public void execute(Run run) {
        MaskAnalysis analysis = new MaskAnalysis(run, images, rois -> RoiCell.of(run.context(), rois));
        Function<StudyRow, RoiSource> sources = regions.open(run);
        Function<Row, MaskAnalysis.Cut> cutter =
                row -> regions.areOwn() ? analysis.cutOwn(row, sources) : analysis.cutShared(row, sources.apply(row));
        Output output = run.output(columns);
        run.input(0)
                .rowWise("Cutting regions")
                .skipUnreadable(parameters.skipUnreadable)
                .measure(
                        cutter,
                        (row, cut) -> {
                            for (int n = 0; n < cut.rows().size(); n++) {
                                output.add(row, n, cut.rows().get(n));
                            }
                            analysis.report(row, cut);
                        },
                        output::addNumberedFailure);
    }
}
