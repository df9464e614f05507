package org.roishape.knime.fibres;

import java.util.List;
import org.roishape.fibres.internal.FibreAnalysis;
import org.roishape.fibres.internal.FibreOptions;
import org.roishape.fibres.internal.FibreTables;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.task.InputException;

/** Runs the fibre check on the whole input. */
final class TraceFibres implements NodeJob {
    private final FibreConsistencyParameters parameters;
    private final Header input;
    private final FibreAnalysis.Layout columns;
    private final List<OutputColumns> outputs =
            FibreTables.columns().stream().map(OutputColumns::of).toList();

    TraceFibres(FibreConsistencyParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        Fields.read(parameters);
        input = inputs.at(0);
        columns = new FibreAnalysis.Layout(
                named(parameters.streamlinesColumn, Kind.PATH, FibreOptions.STREAMLINES_NAMES, "streamlines"),
                named(parameters.beforeColumn, Kind.REGION, FibreOptions.BEFORE_NAMES, "ROIs before"),
                named(parameters.afterColumn, Kind.REGION, FibreOptions.AFTER_NAMES, "ROIs after"),
                input.findNamed(parameters.affineColumn, Kind.PATH, FibreOptions.AFFINE_NAME));
    }

    /** Before and after have one type, so no column is taken for its type alone. */
    private int named(String setting, Kind kind, List<String> usual, String what) {
        int column = input.findNamed(setting, kind, usual.toArray(String[]::new));
        if (column < 0) {
            throw new InputException(
                    "The input has no column called '" + usual.get(0) + "'. Choose the " + what + " in the dialog.");
        }
        return column;
    }

    @Override
    public List<OutputColumns> outputs() {
        return outputs;
    }

    @Override
    public void execute(Run run) {
        FibreAnalysis analysis = new FibreAnalysis(run.values(parameters), run);
        List<Row> rows = run.input(0).rows();
        FibreTables results = analysis.run(
                rows,
                columns,
                (row, column) -> input.is(column, Kind.ROI) ? List.of(row.roi(column)) : analysis.regions(row, column));
        rows.forEach(run::takeWarnings);
        run.output(outputs.get(0)).addAll(results.rois());
        run.output(outputs.get(1)).addAll(results.subjects());
        run.output(outputs.get(2)).addAll(results.maps());
    }
}
