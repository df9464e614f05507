package org.roishape.job.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.cmrep.internal.analysis.Sources;
import org.roishape.morphometry.internal.Morphometry;
import org.roishape.morphometry.internal.MorphometryAnalysis;
import org.roishape.morphometry.internal.MorphometryOptions;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Tests the thickness, displacement or asymmetry of fitted structures. */
public final class MorphometryJob extends StudyJob {

    public MorphometryJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "Morphometry";
    }

    @Override
    public OptionSet options() {
        return MorphometryOptions.ALL;
    }

    @Override
    public void inspect(JobRun run) {
        Values values = checked(() -> MorphometryOptions.check(values()));
        String model = FitAnalysis.MODEL.name();
        Table table = openPreferring(model, fits -> fits.find(model) >= 0, run.inputs())
                .table();
        // A subject has a row for each structure and side, and each of those is tested by itself.
        int[] part = Stream.of("structure", FitAnalysis.SIDE)
                .mapToInt(table::find)
                .filter(column -> column >= 0)
                .toArray();
        Inspection.design(
                table.where(row ->
                        IntStream.of(part).allMatch(c -> table.text(row, c).equals(table.text(0, c)))),
                values,
                run);
    }

    @Override
    public void analyse(JobRun run) {
        MorphometryAnalysis analysis = new MorphometryAnalysis(checked(() -> MorphometryOptions.check(values())), run);
        String model = FitAnalysis.MODEL.name();
        Study study = openPreferring(model, table -> table.find(model) >= 0, run.inputs());
        Table table = study.table();
        if (study.imageColumn().equalsIgnoreCase(Study.PATH) && table.find(model) < 0) {
            throw new InputException(
                    table.source() + ": has no column 'model'. Give the fits.tsv that cmrep-fit wrote.");
        }
        int models = table.require(study.imageColumn());
        List<TableRow> rows = TableRow.all(study);
        Morphometry.Result result = analysis.run(
                rows,
                table,
                models,
                n -> Sources.uncheckedModel(
                        rows.get(n).path(models), rows.get(n).inputs()),
                skipUnreadable());
        rows.forEach(row -> run.inputs().addAll(row.inputs()));
        run.write("peaks.tsv", result.peaks());
        run.write("maps.tsv", result.maps());
        MorphometryAnalysis.writeSurfaces(result, (name, bytes) -> run.write("surfaces/" + name, bytes));
    }
}
