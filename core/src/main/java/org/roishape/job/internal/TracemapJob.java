package org.roishape.job.internal;

import java.util.List;
import org.roishape.fibres.internal.FibreAnalysis;
import org.roishape.fibres.internal.FibreOptions;
import org.roishape.fibres.internal.FibreTables;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.table.Table;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Checks subjects' ROIs against their fibres. */
public final class TracemapJob extends Job {
    private static final OptionSet OPTIONS =
            OptionSet.of(FibreOptions.ALL, RowOptions.ALL.without(RowOptions.IMAGE_COLUMN), RowOptions.JOINING);

    public TracemapJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "Fibre consistency";
    }

    @Override
    public OptionSet options() {
        return OPTIONS;
    }

    @Override
    public void analyse(JobRun run) {
        Values values = values();
        Table table = read(run);
        FibreAnalysis.Layout columns = new FibreAnalysis.Layout(
                column(table, FibreOptions.STREAMLINES, FibreOptions.STREAMLINES_NAMES),
                column(table, FibreOptions.BEFORE, FibreOptions.BEFORE_NAMES),
                column(table, FibreOptions.AFTER, FibreOptions.AFTER_NAMES),
                values.find(FibreOptions.AFFINE).map(table::require).orElse(table.find(FibreOptions.AFFINE_NAME)));
        List<TableRow> rows = TableRow.all(
                Study.of(table, table.columns().get(columns.streamlines()).name()));
        FibreAnalysis analysis = new FibreAnalysis(values, run);
        FibreTables results = analysis.run(rows, columns, analysis::regions);
        rows.forEach(row -> run.inputs().addAll(row.inputs()));
        run.write("consistency.tsv", results.rois());
        run.write("subjects.tsv", results.subjects());
        run.write("tracemaps.tsv", results.maps());
    }

    @Override
    public void inspect(JobRun run) {
        read(run);
    }

    private Table read(JobRun run) {
        StudyReader reader = new StudyReader(values(), run.inputs().reading());
        Table table = reader.table(path());
        reader.tables().forEach(run.inputs()::note);
        run.inputs().warn(table.warnings());
        run.inputs().record(table.choices());
        return table;
    }

    private int column(Table table, Option<String> option, List<String> usual) {
        return table.require(values().find(option).map(List::of).orElse(usual).toArray(String[]::new));
    }
}
