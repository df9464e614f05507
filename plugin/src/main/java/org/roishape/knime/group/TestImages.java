package org.roishape.knime.group;

import java.util.List;
import org.knime.core.data.def.IntCell;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.group.internal.GroupAnalysis;
import org.roishape.group.internal.GroupFamily;
import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.Place;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.InputTable;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.knime.node.SurfaceControls;
import org.roishape.roi.RoiSource;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** Tests all rows' images together. */
final class TestImages implements NodeJob {
    private final GroupStatisticsParameters parameters;
    private final OutputColumns maps;
    private final OutputColumns peaks;
    private final int images;
    private final int covariateImages;
    private final int masks;

    /** Whether the input has the columns of named structures, so that the outputs say which each row is of. */
    private final boolean placed;

    TestImages(GroupStatisticsParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        Values values = GroupOptions.check(parameters.withDesign(Fields.read(parameters), inputs.at(0)));
        Header input = inputs.at(0);
        placed = input.empty().find(FitAnalysis.STRUCTURE.name()) >= 0
                && input.empty().find(FitAnalysis.SIDE) >= 0;
        OutputColumns layout = OutputColumns.of(placed ? Place.COLUMNS.list() : List.of());
        for (String name : GroupAnalysis.imageNames(values)) {
            layout = layout.add(name, ImageCell.TYPE);
        }
        maps = layout.add("dof", IntCell.TYPE);
        peaks = OutputColumns.of(GroupFamily.columns(
                        SurfaceControls.withAnyMesh(values, parameters.leftMesh, parameters.rightMesh), placed)
                .list());
        images = input.pick(parameters.imageColumn, Kind.IMAGE, "sample", "effect", "image");
        covariateImages = input.findNamed(parameters.imageCovariate, Kind.IMAGE);
        masks = inputs.isConnected(1) ? inputs.at(1).pick(Header.AUTO, Kind.REGION, "roi_mask", "mask", "image") : -1;
        if (masks < 0) {
            inputs.expect(parameters.mask);
        }
        input.findNamed(parameters.groupColumn, Kind.PLAIN);
        parameters.checkDesign(input);
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(maps, peaks);
    }

    @Override
    public void execute(Run run) {
        GroupAnalysis analysis = new GroupAnalysis(
                parameters.withDesign(
                        parameters.onSurface(
                                masks < 0 ? run.values(parameters) : run.values(parameters, GroupOptions.MASK)),
                        run.input(0).header()),
                run);
        InputTable input = run.input(0);
        List<Row> rows = input.rows();
        input.warnOfRepeats(images);
        GroupAnalysis.Subjects subjects = new GroupAnalysis.Subjects(
                rows,
                input.toTable(),
                images,
                covariateImages,
                n -> rows.get(n).nameOr(rows.get(n).text(images)));
        GroupAnalysis.Result result =
                analysis.run(subjects, masks < 0 ? analysis.maskFile() : mask(run.input(1), analysis), false);
        rows.forEach(run::takeWarnings);
        if (result.family().isSeveral() && !placed) {
            throw new InputException("The samples are of several structures or sides. Keep the columns 'structure' and"
                    + " 'fitted_side' in the input, so that the outputs can tell them apart.");
        }
        Output output = run.output(maps);
        for (GroupAnalysis.Stored each : result.maps()) {
            output.add(Output.values(
                    placed ? Place.COLUMNS.values(each.place()) : List.of(), each.images(), each.degreesOfFreedom()));
        }
        run.output(peaks).addAll(result.family().peaks(placed));
    }

    private RoiSource mask(InputTable table, GroupAnalysis analysis) {
        return table.header().is(masks, Kind.ROI)
                ? table.regions(masks)
                : table.only("a mask", row -> analysis.asMask(row.image(masks)));
    }
}
