package org.roishape.knime.froi;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.roishape.froi.internal.FroiAnalysis;
import org.roishape.froi.internal.FroiColumns;
import org.roishape.froi.internal.FroiInput;
import org.roishape.froi.internal.FroiOptions;
import org.roishape.froi.internal.FroiResult;
import org.roishape.froi.internal.FroiTables;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.location.Location;
import org.roishape.knime.mask.RegionInput;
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
import org.roishape.report.internal.slices.Underlay;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** Chooses and measures all subjects' functional ROIs. */
final class ChooseRois implements NodeJob {
    private final FunctionalRoisParameters parameters;
    private final Values values;
    private final Optional<Location> underlay;
    private final FroiColumns columns;
    private final @Nullable RegionInput regions;
    private final OutputColumns responses;
    private final OutputColumns rois;
    private final OutputColumns parcels = OutputColumns.of(FroiResult.parcelColumns());
    private final OutputColumns images;
    private final OutputColumns maps;

    ChooseRois(FunctionalRoisParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        Header input = inputs.at(0);
        int measured = input.pick(parameters.imageColumn, Kind.IMAGE, "effect", "image");
        underlay = Location.of(parameters.underlay);
        values = FroiOptions.check(parameters.values(input));
        regions = parameters.groupParcels && !inputs.isConnected(1)
                ? null
                : new RegionInput(parameters, inputs, measured);
        Table study = input.empty();
        columns = new FroiColumns(study, measured, values, column -> input.is(column, Kind.STORED));
        responses = OutputColumns.of(FroiTables.carried(study, columns.ofResponses()))
                .asUsers(inputs)
                .add(FroiTables.RESPONSES);
        OutputColumns subjects = OutputColumns.of(FroiTables.carried(study, columns.ofSubjects()))
                .asUsers(inputs);
        rois = subjects.add(FroiTables.ROIS);
        images = withImages(subjects, FroiTables.SUBJECTS);
        maps = withImages(OutputColumns.after(input), List.of(FroiTables.HELD_OUT));
    }

    private static OutputColumns withImages(OutputColumns start, List<Column> added) {
        OutputColumns all = start;
        for (Column column : added) {
            all = column.type() == Column.Type.PATH ? all.add(column.name(), ImageCell.TYPE) : all.add(List.of(column));
        }
        return all;
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(responses, rois, parcels, images, maps);
    }

    @Override
    public void execute(Run run) {
        InputTable table = run.input(0).requireRows();
        List<Row> rows = table.rows();
        FroiInput input = new FroiInput(
                rows,
                table.toTable(),
                columns,
                regions == null ? null : regions.open(run),
                regions != null && regions.areOwn());
        FroiResult result = new FroiAnalysis(
                        input,
                        SurfaceControls.withMeshes(
                                        values, parameters.leftMesh, parameters.rightMesh, parameters.coarsen)
                                .with(
                                        Underlay.FILE,
                                        underlay.map(Location::resolve).orElse(null)),
                        run)
                .run();
        rows.forEach(run::takeWarnings);
        FroiTables tables = new FroiTables(result, input, false);
        write(run, responses, result.size(), tables::responses);
        write(run, rois, result.size(), tables::rois);
        run.output(parcels).addAll(result.parcelTable());
        write(run, images, result.size(), tables::images);
        Output measured = run.output(maps);
        result.heldOut().forEach((row, labels) -> measured.add(rows.get(row), List.of(labels)));
    }

    private static void write(Run run, OutputColumns layout, int subjects, IntFunction<List<FroiTables.Line>> lines) {
        Output output = run.output(layout);
        for (int subject = 0; subject < subjects; subject++) {
            run.progress().checkCancelled();
            lines.apply(subject).forEach(line -> output.add(line.carried(), line.added()));
        }
    }
}
