package org.roishape.cli;

import java.nio.file.Path;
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
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.RoiSource;
import org.roishape.study.Study;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

final class CompareCommand extends SplitAnalysis {
    private final StudyOptions source = new StudyOptions(this);

    /** What the arguments ask for, with the study and the regions read. */
    record Call(Values values, List<TableRow> rows, CompareInput input) {}

    @Override
    Usage usage() {
        return new Usage(
                "Find where amplitude or pattern differ, and how, from t, z or contrast maps.",
                StudyOptions.STUDY,
                "compare study.tsv --atlas aal.nii.gz --labels aal.txt --effect diagnosis"
                        + " --covariates age --out results");
    }

    @Override
    String title() {
        return "Shape comparison";
    }

    @Override
    OptionSet options() {
        return CompareOptions.ALL;
    }

    @Override
    void analyse(CommandRun run) {
        Values values = checkedValues();
        Supplier<Regions> regions = Regions.ahead(values, run.inputs());
        Study study = source.open(run.inputs());
        CompareAnalysis analysis = new CompareAnalysis(values, run);
        Call call = call(values, study, regions.get().byRow(study.table()));
        CompareResult result = analysis.run(call.input);
        call.rows.forEach(row -> run.inputs().addAll(row.inputs()));
        write(result, study.table(), run);
    }

    @Override
    void inspect(CommandRun run) {
        Values values = checkedValues();
        Study study = source.open(run.inputs());
        new Regions(values, run.inputs()).byRow(study.table());
        InputCheck.design(study.table(), values, run);
        InputCheck.headers(study, source.skipUnreadable(), run);
    }

    @Override
    void runShard(Shard part, Terminal terminal) {
        String settings = settings(Path.of("")).toString();
        Values values = checkedValues();
        InputLog shared = newInputLog();
        Study study = source.open(shared);
        // The merge would find a fault in it only after all the work.
        Underlay.open(values, shared);
        Call call = call(values, study, new Regions(values, shared).byRow(study.table()));
        new CompareShards(this, part, terminal, call, shared, ShardRecord.fingerprint(settings, study, shared)).run();
    }

    /** The design comes from the study itself, so that its cells are read exactly as in a single run. */
    @Override
    void merge(List<Part> parts, CommandRun run) {
        Values values = checkedValues();
        InputLog again = newInputLog();
        Study study = source.open(again);
        again.checksums().forEach((file, checksum) -> {
            if (!parts.get(0).record().inputs().containsValue(checksum)) {
                throw new InputException(file + ": was changed after the shards ran. Run them again, then merge.");
            }
        });
        parts.forEach(part -> part.noteIn(run));
        CompareAnalysis analysis =
                new CompareAnalysis(values, new CommandRun(run.out(), run.report(), again, run.progress()));
        Call call = call(values, study, row -> {
            throw new IllegalStateException("A merge measures nothing");
        });
        CompareResult result =
                analysis.merge(call.input, parts.stream().map(Part::folder).toList());
        reportIfPossible(run, () -> analysis.report(result));
        write(result, study.table(), run);
    }

    private Values checkedValues() {
        return fromFlags(() -> CompareOptions.check(RegionOptions.checkFlags(values())))
                .with(RowOptions.SKIP_UNREADABLE, source.skipUnreadable());
    }

    private static Call call(Values values, Study study, Function<StudyRow, RoiSource> regions) {
        Table table = study.table();
        List<TableRow> rows = TableRow.all(study);
        boolean own = values.isSet(RegionOptions.ATLAS_COLUMN);
        return new Call(values, rows, new CompareInput(rows, table, table.require(study.imageColumn()), regions, own));
    }

    private static void write(CompareResult result, Table study, CommandRun run) {
        run.out().write("findings.tsv", result.findingTable());
        run.out().write("contrasts.tsv", result.contrastTable());
        run.out().write("tests.tsv", result.testTable());
        run.out().write("effects.tsv", result.effectTable(Answer.STANDARDISED_EFFECT_COLUMNS));
        StudyFeatures features = result.features();
        List<Column> columns = study.extend(StudyFeatures.COLUMNS).build().columns();
        try (GrowingTable file = new GrowingTable(run.out(), "features.tsv", columns)) {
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
