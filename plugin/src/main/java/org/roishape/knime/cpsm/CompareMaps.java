package org.roishape.knime.cpsm;

import java.util.List;
import org.roishape.cpsm.SliceScore;
import org.roishape.cpsm.internal.CpsmAnalysis;
import org.roishape.cpsm.internal.CpsmOptions;
import org.roishape.cpsm.internal.MapComparison;
import org.roishape.cpsm.internal.ReferenceKind;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.table.Columns;
import org.roishape.task.internal.Values;

/** Compares all rows' maps with their references. */
final class CompareMaps implements NodeJob {
    private final CpsmCompareParameters parameters;
    private final Values values;
    private final int images;
    private final int references;
    private final int rois;
    private final int groups;
    private final Columns<MapComparison> measures;
    private final Columns<MapComparison> sliceKeys;
    private final OutputColumns comparisons;
    private final OutputColumns slices;

    CompareMaps(CpsmCompareParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        Header input = inputs.at(0);
        images = input.pick(parameters.imageColumn, Kind.IMAGE, "z", "image");
        references = inputs.isConnected(1) ? inputs.at(1).pick(Header.AUTO, Kind.IMAGE, "z", "t", "image") : -1;
        rois = inputs.isConnected(2) ? inputs.at(2).pick(Header.AUTO, Kind.ROI) : -1;
        Values chosen = Fields.read(parameters);
        values = references >= 0 ? chosen.with(CpsmOptions.REFERENCE, ReferenceKind.IMAGE) : chosen;
        if (hasOutsideReference() && references < 0) {
            Location.require(parameters.referenceImage, "reference image");
            inputs.expect(parameters.referenceImage);
        }
        groups = hasOutsideReference() ? -1 : input.findNamed(parameters.groupColumn, Kind.PLAIN);
        measures = MapComparison.columns(rois >= 0);
        sliceKeys = MapComparison.sliceKeys(rois >= 0);
        comparisons = OutputColumns.after(input).add(measures.list());
        slices = OutputColumns.after(input).add(sliceKeys.list()).add(SliceScore.COLUMNS.list());
    }

    private boolean hasOutsideReference() {
        return values.get(CpsmOptions.REFERENCE) == ReferenceKind.IMAGE;
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(comparisons, slices);
    }

    @Override
    public void execute(Run run) {
        Output comparisonRows = run.output(comparisons);
        Output sliceRows = run.output(slices);
        List<Row> rows = run.input(0).rows();
        run.input(0).warnOfRepeats(images);
        int[] compared = new int[rows.size()];
        int[] sliced = new int[rows.size()];
        new CpsmAnalysis(
                        values,
                        hasOutsideReference() ? template(run) : null,
                        rois < 0 ? null : run.input(2).regions(rois),
                        run)
                .run(rows, images, groups, parameters.skipUnreadable, new CpsmAnalysis.Sink() {
                    @Override
                    public void add(int n, MapComparison comparison) {
                        comparisonRows.add(rows.get(n), compared[n]++, measures.values(comparison));
                        for (SliceScore slice : comparison.slices()) {
                            sliceRows.add(
                                    rows.get(n),
                                    sliced[n]++,
                                    Output.values(sliceKeys.values(comparison), SliceScore.COLUMNS.values(slice)));
                        }
                    }

                    @Override
                    public void addFailure(int n, String reason) {
                        comparisonRows.addNumberedFailure(rows.get(n), reason);
                    }
                });
        rows.forEach(run::takeWarnings);
    }

    private CpsmAnalysis.Template template(Run run) {
        ImageInput image = references >= 0
                ? run.input(1).only("a reference image", row -> row.image(references))
                : ImageInput.of(run.inputs().image(run.values(parameters).get(CpsmOptions.REFERENCE_IMAGE)));
        return CpsmAnalysis.Template.of(image.name(), image, values, run);
    }
}
