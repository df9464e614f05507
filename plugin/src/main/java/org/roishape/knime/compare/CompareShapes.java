package org.roishape.knime.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roishape.compare.internal.Answer;
import org.roishape.compare.internal.CompareAnalysis;
import org.roishape.compare.internal.CompareInput;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.compare.internal.CompareResult;
import org.roishape.compare.internal.FindingColumns;
import org.roishape.compare.internal.StudyFeatures;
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
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** Compares all rows' maps in each region. */
final class CompareShapes implements NodeJob {
    /** One of the tables before the features. */
    record Part(List<Column> columns, Function<CompareResult, Table> content) {
        static final Part FINDINGS = new Part(FindingColumns.OF_REGIONS.list(), CompareResult::findingTable);
        static final Part TESTS = new Part(Answer.COLUMNS.list(), CompareResult::testTable);
        static final Part CONTRASTS = new Part(FindingColumns.OF_CONTRASTS.list(), CompareResult::contrastTable);

        static Part effects(Columns<Answer.Effect> columns) {
            return new Part(columns.list(), result -> result.effectTable(columns));
        }
    }

    private final List<Part> parts;
    private final ShapeComparisonParameters parameters;
    private final Values values;
    private final Optional<Location> underlay;
    private final int images;
    private final RegionInput regions;
    private final OutputColumns features;

    CompareShapes(ShapeComparisonParameters parameters, Inputs inputs, List<Part> parts) {
        this.parts = parts;
        this.parameters = parameters;
        underlay = Location.of(parameters.underlay);
        Header input = inputs.at(0);
        images = input.pick(parameters.imageColumn, Kind.IMAGE, "z", "image");
        regions = new RegionInput(parameters, inputs, images);
        values = CompareOptions.check(parameters.values(input));
        parameters.design.checkDesign(input);
        features = OutputColumns.after(input).add(StudyFeatures.COLUMNS);
    }

    @Override
    public List<OutputColumns> outputs() {
        return Stream.concat(parts.stream().map(part -> OutputColumns.of(part.columns)), Stream.of(features))
                .toList();
    }

    @Override
    public void execute(Run run) {
        InputTable input = run.input(0);
        List<Row> rows = input.rows();
        input.warnOfRepeats(images);
        Values all = SurfaceControls.withMeshes(values, parameters.leftMesh, parameters.rightMesh, parameters.coarsen)
                .with(Underlay.FILE, underlay.map(Location::resolve).orElse(null));
        CompareResult result = new CompareAnalysis(all, run)
                .run(new CompareInput(
                        rows,
                        input.toTable(),
                        images,
                        regions.open(run),
                        regions.areOwn(),
                        run.inputs().surfaces(all)));
        rows.forEach(run::takeWarnings);
        parts.forEach(part -> run.output(OutputColumns.of(part.columns)).addAll(part.content.apply(result)));
        Output output = run.output(features);
        for (int row = 0; row < rows.size(); row++) {
            run.progress().checkCancelled();
            int number = 0;
            for (var cells : result.features().cells(row)) {
                output.add(rows.get(row), number++, cells);
            }
        }
    }
}
