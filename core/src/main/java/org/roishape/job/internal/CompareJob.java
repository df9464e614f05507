package org.roishape.job.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.roishape.compare.internal.Answer;
import org.roishape.compare.internal.CompareAnalysis;
import org.roishape.compare.internal.CompareInput;
import org.roishape.compare.internal.CompareOptions;
import org.roishape.compare.internal.CompareResult;
import org.roishape.compare.internal.StudyFeatures;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.roi.RoiSource;
import org.roishape.study.Study;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Compares the amplitude and pattern of maps in each region. */
public final class CompareJob extends StudyJob {

    /** What the arguments ask for, with the study and the regions read. */
    public record Call(Values values, List<TableRow> rows, CompareInput input) {}

    public CompareJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "Shape comparison";
    }

    @Override
    public OptionSet options() {
        return CompareOptions.ALL;
    }

    @Override
    public void analyse(JobRun run) {
        Values values = checkedValues();
        Supplier<Regions> regions = Regions.ahead(values, run.inputs());
        Study study = open(run.inputs());
        CompareAnalysis analysis = new CompareAnalysis(values, run);
        Call call = call(values, study, regions.get().byRow(study.table()), run.inputs());
        CompareResult result = analysis.run(call.input);
        call.rows.forEach(row -> run.inputs().addAll(row.inputs()));
        write(result, study.table(), run);
    }

    @Override
    public void inspect(JobRun run) {
        Values values = checkedValues();
        Study study = open(run.inputs());
        Call call = call(values, study, new Regions(values, run.inputs()).byRow(study.table()), run.inputs());
        Inspection.design(study.table(), values, run);
        Inspection.headers(study, skipUnreadable(), run);
        CompareAnalysis.checkSurfaces(call.input, values, run.progress().silent());
    }

    public Values checkedValues() {
        return checked(() -> CompareOptions.check(RegionOptions.checkFlags(values())));
    }

    /** Reads the meshes, if any are given. */
    public static Call call(Values values, Study study, Function<StudyRow, RoiSource> regions, InputLog inputs) {
        Table table = study.table();
        List<TableRow> rows = TableRow.all(study);
        boolean own = values.isSet(RegionOptions.ATLAS_COLUMN);
        return new Call(
                values,
                rows,
                new CompareInput(
                        rows, table, table.require(study.imageColumn()), regions, own, inputs.surfaces(values)));
    }

    public static void write(CompareResult result, Table study, JobRun run) {
        run.write("findings.tsv", result.findingTable());
        run.write("contrasts.tsv", result.contrastTable());
        run.write("tests.tsv", result.testTable());
        run.write("effects.tsv", result.effectTable(Answer.STANDARDISED_EFFECT_COLUMNS));
        StudyFeatures features = result.features();
        List<Column> columns = study.extend(StudyFeatures.COLUMNS).build().columns();
        try (GrowingTable file = new GrowingTable(run, "features.tsv", columns)) {
            Parallel.forEach(
                    study.size(),
                    "Writing",
                    run.progress().part(0.95, 1),
                    row -> {
                        Table.Builder part = Table.builder(columns);
                        features.cells(row).forEach(cells -> part.add(study.row(row), cells));
                        return file.spell(part.build());
                    },
                    (text, row) -> file.append(text));
        }
    }
}
