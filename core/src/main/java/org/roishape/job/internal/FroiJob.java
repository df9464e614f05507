package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.froi.internal.FroiAnalysis;
import org.roishape.froi.internal.FroiColumns;
import org.roishape.froi.internal.FroiInput;
import org.roishape.froi.internal.FroiOptions;
import org.roishape.froi.internal.FroiResult;
import org.roishape.froi.internal.FroiTables;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.study.internal.Hemispheres;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Chooses each subject's functional ROIs, and measures them in maps that did not choose them. */
public final class FroiJob extends StudyJob {
    private static final String LEFT = ".L.func.gii";

    public FroiJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "Functional ROIs";
    }

    @Override
    public OptionSet options() {
        return FroiOptions.ALL;
    }

    private FroiInput input(Study study, List<TableRow> rows, Supplier<Regions> regions) {
        Values values = values();
        Table table = study.table();
        return new FroiInput(
                rows,
                table,
                new FroiColumns(table, table.require(study.imageColumn()), values, column -> false),
                FroiOptions.makesParcels(values) ? null : regions.get().byRow(table),
                values.isSet(RegionOptions.ATLAS_COLUMN));
    }

    @Override
    public void inspect(JobRun run) {
        Values values = checked(() -> FroiOptions.checkFlags(values()));
        Study study = open(run.inputs());
        new FroiAnalysis(input(study, TableRow.all(study), () -> new Regions(values, run.inputs())), values, run)
                .check();
        Inspection.headers(study, skipUnreadable(), run);
    }

    @Override
    public void analyse(JobRun run) {
        Values values = checked(() -> FroiOptions.checkFlags(values()));
        Supplier<Regions> regions = FroiOptions.makesParcels(values)
                ? () -> new Regions(values, run.inputs())
                : Regions.ahead(values, run.inputs());
        Study study = open(run.inputs());
        List<TableRow> rows = TableRow.all(study);
        FroiInput input = input(study, rows, regions);
        FroiResult result = new FroiAnalysis(input, values, run).run();
        rows.forEach(row -> run.inputs().addAll(row.inputs()));

        FroiTables tables = new FroiTables(result, input, true);
        write(
                run,
                "responses.tsv",
                start(tables.carriedByResponses(), FroiTables.RESPONSES),
                result.size(),
                tables::responses);
        write(run, "rois.tsv", start(tables.carriedBySubjects(), FroiTables.ROIS), result.size(), tables::rois);
        Table.Builder subjects = Table.builder(start(tables.carriedBySubjects(), FroiTables.SUBJECTS));
        IntStream.range(0, result.size())
                .forEach(n -> tables.images(n).forEach(line -> subjects.add(line.carried(), line.added())));
        run.write("subjects.tsv", withRightHemispheres(subjects.build(), FroiTables.SUBJECTS));
        Table.Builder maps = study.table().extend(List.of(FroiTables.HELD_OUT));
        result.heldOut().forEach((row, labels) -> maps.add(study.table().row(row), List.of(labels)));
        run.write("study.tsv", withRightHemispheres(maps.build(), List.of(FroiTables.HELD_OUT)));
        run.write("parcels.tsv", result.parcelTable());
        run.write("profiles.tsv", result.profileTable());
        run.write("labels.tsv", result.labelTable());
    }

    private static List<Column> start(List<Column> carried, List<Column> added) {
        return Table.builder(carried).build().extend(added).build().columns();
    }

    private static void write(
            JobRun run, String name, List<Column> columns, int subjects, IntFunction<List<FroiTables.Line>> lines) {
        try (GrowingTable file = new GrowingTable(run, name, columns)) {
            Parallel.forEach(
                    subjects,
                    "Writing",
                    run.progress().silent(),
                    subject -> {
                        Table.Builder part = Table.builder(columns);
                        lines.apply(subject).forEach(line -> part.add(line.carried(), line.added()));
                        return file.spell(part.build());
                    },
                    (text, subject) -> file.append(text));
        }
    }

    /** GIfTI has a file for each hemisphere, of which storing names only the left one. */
    private static Table withRightHemispheres(Table table, List<Column> images) {
        int[] paired = images.stream()
                .mapToInt(column -> table.require(column.name()))
                .filter(column -> IntStream.range(0, table.size())
                        .anyMatch(row -> table.text(row, column).endsWith(LEFT)))
                .toArray();
        Table.Builder wider = table.extend(IntStream.of(paired)
                .mapToObj(c -> new Column(
                        table.columns().get(c).name() + Hemispheres.RIGHT,
                        Column.Type.PATH,
                        "The right hemisphere's file"))
                .toList());
        for (int row = 0; row < table.size(); row++) {
            List<@Nullable Object> rights = new ArrayList<>();
            for (int column : paired) {
                String left = table.text(row, column);
                rights.add(
                        left.isEmpty()
                                ? null
                                : Path.of(left.substring(0, left.length() - LEFT.length()) + ".R.func.gii"));
            }
            wider.add(table.row(row), rights);
        }
        return wider.build();
    }
}
