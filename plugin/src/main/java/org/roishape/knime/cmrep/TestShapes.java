package org.roishape.knime.cmrep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roishape.knime.location.Location;
import org.roishape.knime.location.Saving;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.InputTable;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.morphometry.internal.Morphometry;
import org.roishape.morphometry.internal.MorphometryAnalysis;
import org.roishape.morphometry.internal.MorphometryOptions;
import org.roishape.task.internal.Values;

/** Tests all rows' models together. */
final class TestShapes implements NodeJob {
    private final MorphometryParameters parameters;
    private final OutputColumns peaks = OutputColumns.of(MorphometryAnalysis.PEAK_COLUMNS);
    private final OutputColumns maps = OutputColumns.of(MorphometryAnalysis.MAP_COLUMNS);
    private final Values values;
    private final int models;

    TestShapes(MorphometryParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        models = inputs.at(0).pick(parameters.modelColumn, Kind.MODEL, "model");
        values = MorphometryOptions.check(parameters.withDesign(Fields.read(parameters), inputs.at(0)));
        parameters.checkDesign(inputs.at(0));
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(peaks, maps);
    }

    @Override
    public void execute(Run run) {
        InputTable input = run.input(0);
        List<Row> rows = input.rows();
        input.warnOfRepeats(models);
        Morphometry.Result result = new MorphometryAnalysis(values, run)
                .run(rows, input.toTable(), models, n -> run.inContext(() -> Models.in(rows.get(n), models)), false);
        rows.forEach(run::takeWarnings);
        run.output(peaks).addAll(result.peaks());
        run.output(maps).addAll(result.maps());
        Location.of(parameters.folder).ifPresent(folder -> save(result, folder.open()));
    }

    private void save(Morphometry.Result result, Path target) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        MorphometryAnalysis.writeSurfaces(result, files::put);
        Saving.all(files, target, parameters.overwrite);
    }
}
