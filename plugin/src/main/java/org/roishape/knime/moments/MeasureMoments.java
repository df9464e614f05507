package org.roishape.knime.moments;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.moments.internal.MomentAnalysis;
import org.roishape.moments.internal.MomentPlots;
import org.roishape.report.internal.quality.MapCheck;
import org.roishape.report.internal.quality.QualityControl;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Roi;
import org.roishape.task.internal.Values;

/** Measures each row, reading an image once for all of its ROIs. */
final class MeasureMoments implements NodeJob {
    private final MomentInvariantsParameters parameters;
    private final Values values;
    private final int images;
    private final int rois;
    private final OutputColumns columns;

    /** Only the cells wait for their turn, since Moments holds its ROI's voxels. */
    private record Measured(MomentPlots.Source source, String roi, List<@Nullable Object> values) {}

    MeasureMoments(MomentInvariantsParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        values = parameters.values();
        Header input = inputs.at(0);
        images = input.pick(parameters.imageColumn, Kind.IMAGE, "z", "image");
        rois = Header.NONE.equals(parameters.roiColumn) ? -1 : input.pick(parameters.roiColumn, Kind.ROI);
        columns = OutputColumns.after(input).add(MomentAnalysis.columns(values));
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns);
    }

    @Override
    public void execute(Run run) {
        Output output = run.output(columns);
        MomentAnalysis analysis = new MomentAnalysis(
                values.with(
                        Underlay.FILE,
                        run.values(parameters).find(Underlay.FILE).orElse(null)),
                run);
        run.input(0)
                .rowWise("Measuring")
                .skipUnreadable(parameters.skipUnreadable)
                .measureSharing(
                        images,
                        first -> {
                            MomentAnalysis.OpenMap map = analysis.open(first, images, new MapValues.Memory());
                            String file = first.image(images).name();
                            MapCheck check = map.check();
                            return row -> {
                                String name = QualityControl.name(row.nameOr(file), file);
                                MomentPlots.Source source =
                                        new MomentPlots.Source(List.of(name, row.cell(images)), name, () -> check);
                                Roi roi = roi(row, map.grid());
                                return new Measured(source, roi.name(), map.measure(row, roi));
                            };
                        },
                        (row, measured) -> {
                            output.add(row, measured.values);
                            analysis.count(
                                    measured.source,
                                    row.id(),
                                    measured.roi,
                                    measured.values,
                                    () -> example(row, analysis));
                        },
                        output::addFailure);
        analysis.report();
    }

    private Roi roi(Row row, Grid grid) {
        return rois < 0 ? Roi.whole(grid) : row.roi(rois);
    }

    private MomentAnalysis.Example example(Row row, MomentAnalysis analysis) {
        Image map = analysis.open(row, images, new MapValues.Memory()).image();
        return new MomentAnalysis.Example(row.nameOr(row.text(images)), map, roi(row, map.grid()), List.of());
    }
}
