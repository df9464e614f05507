package org.roishape.cli;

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
final class MorphometryCommand extends Analysis {
    private final StudyOptions source = new StudyOptions(this);

    @Override
    Usage usage() {
        return new Usage(
                "Test where fitted structures are thinner, displaced or asymmetric, with family-wise p.",
                StudyOptions.STUDY,
                "morphometry fits/fits.tsv --effect diagnosis --covariates age,icv --out shape");
    }

    @Override
    String title() {
        return "Morphometry";
    }

    @Override
    OptionSet options() {
        return MorphometryOptions.ALL;
    }

    @Override
    void inspect(CommandRun run) {
        Values values = fromFlags(() -> MorphometryOptions.check(values()));
        String model = FitAnalysis.MODEL.name();
        Table table = source.openPreferring(model, fits -> fits.find(model) >= 0, run.inputs())
                .table();
        // A subject has a row for each structure and side, and each of those is tested by itself.
        int[] part = Stream.of("structure", FitAnalysis.SIDE)
                .mapToInt(table::find)
                .filter(column -> column >= 0)
                .toArray();
        InputCheck.design(
                table.where(row ->
                        IntStream.of(part).allMatch(c -> table.text(row, c).equals(table.text(0, c)))),
                values,
                run);
    }

    @Override
    void analyse(CommandRun run) {
        MorphometryAnalysis analysis =
                new MorphometryAnalysis(fromFlags(() -> MorphometryOptions.check(values())), run);
        String model = FitAnalysis.MODEL.name();
        Study study = source.openPreferring(model, table -> table.find(model) >= 0, run.inputs());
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
                source.skipUnreadable());
        rows.forEach(row -> run.inputs().addAll(row.inputs()));
        run.out().write("peaks.tsv", result.peaks());
        run.out().write("maps.tsv", result.maps());
        MorphometryAnalysis.writeSurfaces(result, (name, bytes) -> run.write("surfaces/" + name, bytes));
    }
}
