package org.roishape.knime.cmrep;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.ShapeSample;
import org.roishape.cmrep.internal.analysis.SampleAnalysis;
import org.roishape.cmrep.internal.sampling.SampleOptions;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.cell.ModelCell;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.table.Column;
import org.roishape.task.internal.WarningKind;

/** Samples each row's image through its own model or a common one. */
final class SampleImages implements NodeJob {
    private final CmrepSampleParameters parameters;
    private final int images;
    private final boolean common;
    private final int models;
    private final OutputColumns columns;

    /** A model with its thickness, depth and volume element. */
    private record Geometry(CmRepModel model, List<Object> cells) {}

    private record Result(String name, CmRepModel model, ShapeSample sample, List<@Nullable Object> cells) {}

    SampleImages(CmrepSampleParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        SampleOptions.check(Fields.read(parameters));
        images = inputs.at(0).pick(parameters.imageColumn, Kind.IMAGE, "map", "z", "image");
        common = inputs.isConnected(1);
        models = inputs.at(common ? 1 : 0).pick(parameters.modelColumn, Kind.MODEL, "model");
        OutputColumns layout = OutputColumns.after(inputs.at(0));
        for (Column image : SampleAnalysis.IMAGES) {
            layout = layout.add(image.name(), ImageCell.TYPE);
        }
        columns = layout.add(ShapeSample.COLUMNS.list());
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(columns);
    }

    @Override
    public void execute(Run run) {
        SampleAnalysis analysis = new SampleAnalysis(run.values(parameters), run);
        Geometry shared = common ? run.input(1).only("a model", row -> geometry(row, analysis)) : null;
        Output output = run.output(columns);
        run.input(0)
                .rowWise("Sampling")
                .skipUnreadable(parameters.skipUnreadable)
                .measure(
                        row -> sample(row, shared == null ? geometry(row, analysis) : shared, analysis),
                        (row, result) -> {
                            output.add(row, result.cells);
                            analysis.add(
                                    result.name, result.model, result.sample.withFitNote(common ? "" : row.note()));
                        },
                        output::addFailure);
        analysis.finish();
    }

    private Geometry geometry(Row row, SampleAnalysis analysis) {
        if (common && !row.note().isEmpty()) {
            row.warn(List.of(WarningKind.CAUTION.of("The common model has a note: " + row.note())));
        }
        CmRepModel model = Models.in(row, models);
        String name = row.cell(models) instanceof ModelCell cell ? cell.name() : "model";
        return new Geometry(model, analysis.storeGeometry(model, name));
    }

    private Result sample(Row row, Geometry geometry, SampleAnalysis analysis) {
        ImageInput image = row.image(images);
        if (!common
                && !Header.isNamed(parameters.imageColumn)
                && row.cell(models) instanceof ModelCell model
                && model.name().equals(image.name() + SampleAnalysis.suffix(geometry.model))) {
            row.warn(
                    List.of(
                            WarningKind.CAUTION.of(
                                    "The sampled images are the segmentations that the models were fitted to. Choose the image column in the dialog.")));
        }
        ShapeSample sample = analysis.measure(geometry.model, image, row::warn);
        return new Result(
                row.nameOr(image.name()),
                geometry.model,
                sample,
                analysis.store(sample, image.name() + SampleAnalysis.suffix(geometry.model), geometry.cells));
    }
}
