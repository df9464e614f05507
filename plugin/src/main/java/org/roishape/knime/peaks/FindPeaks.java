package org.roishape.knime.peaks;

import java.util.List;
import org.knime.core.data.def.IntCell;
import org.roishape.cmrep.internal.analysis.ShapeViews;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.peaks.Peak;
import org.roishape.peaks.internal.PeakAnalysis;
import org.roishape.peaks.internal.PeakOptions;
import org.roishape.peaks.internal.PeakSearch;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.Values;

/** Lists each map's peaks and stores its clusters. */
final class FindPeaks implements NodeJob {
    private final PeakFinderParameters parameters;
    private final int images;
    private final OutputColumns peaks;
    private final OutputColumns clusters;

    private record Found(String name, PeakSearch peaks, ImageCell clusters) {}

    FindPeaks(PeakFinderParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        PeakOptions.check(Fields.read(parameters));
        Header input = inputs.at(0);
        images = input.pick(parameters.imageColumn, Kind.IMAGE, "z", "t", "image");
        peaks = OutputColumns.after(input).add(Peak.COLUMNS.list());
        clusters = OutputColumns.after(input)
                .add("peaks", IntCell.TYPE)
                .add("clusters", ImageCell.TYPE)
                .addNote();
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(peaks, clusters);
    }

    @Override
    public void execute(Run run) {
        Values values = run.values(parameters);
        run.inputs().readTablesAs(Reading.of(values));
        PeakAnalysis analysis = new PeakAnalysis(values, run, ShapeViews::onTypical);
        Output peakRows = run.output(peaks);
        Output clusterRows = run.output(clusters);
        run.input(0)
                .rowWise("Finding peaks")
                .skipUnreadable(parameters.skipUnreadable)
                .measure(
                        row -> find(row, analysis, run),
                        (row, found) -> {
                            int count = found.peaks.list().size();
                            peakRows.addAll(row, found.peaks.table());
                            clusterRows.add(row, List.of(count, found.clusters, count == 0 ? "no peak" : ""));
                            analysis.report(row.nameOr(found.name), found.peaks);
                        },
                        clusterRows::addFailure);
    }

    private Found find(Row row, PeakAnalysis analysis, Run run) {
        ImageInput image = row.image(images);
        PeakSearch found = analysis.measure(image);
        return new Found(image.name(), found, run.store(image.name() + "_clusters", found.clusterImage()));
    }
}
