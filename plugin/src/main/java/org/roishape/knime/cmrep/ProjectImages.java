package org.roishape.knime.cmrep;

import java.util.List;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.analysis.ProjectAnalysis;
import org.roishape.imageinput.internal.VolumeChoice;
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
import org.roishape.task.InputException;

/** Projects each row's own image, or a common one, through the row's model. */
final class ProjectImages implements NodeJob {
    private final CmrepProjectParameters parameters;
    private final boolean common;
    private final int images;
    private final String unit;
    private final int models;
    private final int grids;
    private final OutputColumns columns;

    private record Stored(ProjectAnalysis.Result result, ImageCell cell) {}

    ProjectImages(CmrepProjectParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        common = inputs.isConnected(1);
        Header sources = inputs.at(common ? 1 : 0);
        images = sources.pick(parameters.imageColumn, Kind.IMAGE, "t", "sample");
        unit = sources.name(images);
        models = inputs.at(0).pick(parameters.modelColumn, Kind.MODEL, "model");
        grids = inputs.at(0).pick(parameters.likeColumn, Kind.IMAGE, "mask", "image", "fitted_mask");
        columns = OutputColumns.after(inputs.at(0))
                .add("projected", ImageCell.TYPE)
                .addNote();
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns);
    }

    @Override
    public void execute(Run run) {
        ProjectAnalysis analysis = new ProjectAnalysis(run.values(parameters), run);
        List<ProjectAnalysis.Source> shared =
                common ? run.input(1).each("an image in shape coordinates", this::source) : List.of();
        if (common && shared.isEmpty()) {
            throw new InputException("Input 2 has no rows. Check the node before it.");
        }
        Output output = run.output(columns);
        run.input(0)
                .rowWise("Projecting")
                .skipUnreadable(parameters.skipUnreadable)
                .measure(
                        row -> project(row, shared, analysis, run),
                        (row, stored) -> {
                            output.add(row, List.of(stored.cell, ""));
                            analysis.report(
                                    unit, row.nameOr(stored.result.like().name()), stored.result);
                        },
                        output::addFailure);
    }

    private ProjectAnalysis.Source source(Row row) {
        return ProjectAnalysis.Source.read(VolumeChoice.orAll(row.image(images), Fields.read(parameters), row::warn));
    }

    private Stored project(Row row, List<ProjectAnalysis.Source> shared, ProjectAnalysis analysis, Run run) {
        CmRepModel model = Models.in(row, models);
        ProjectAnalysis.Source source = common ? ProjectAnalysis.Source.matching(shared, model) : source(row);
        ProjectAnalysis.Result result =
                analysis.measure(source, model, row.image(grids), run.progress().silent());
        return new Stored(result, run.store(result.like().name() + "_" + unit + "_projected", result.projected()));
    }
}
