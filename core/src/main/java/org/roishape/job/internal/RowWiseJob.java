package org.roishape.job.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.TableRow;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * A job whose results for one row of a study depend on no other row. Rows are measured in parallel and written as
 * they come, and the study can be split into shards that {@code merge} joins.
 */
public abstract class RowWiseJob extends TableJob {

    /** Measures one row of the study, on any thread. */
    @FunctionalInterface
    interface RowTask {
        /**
         * Returns the added cells of each result row. An {@link InputException} marks the row as unreadable; a row that
         * merely cannot be measured returns its reason in {@code note}.
         */
        List<List<@Nullable Object>> measure(TableRow row);
    }

    protected RowWiseJob(Arguments arguments) {
        super(arguments);
    }

    /** The columns added to the study's; one is {@code note}. */
    abstract List<Column> columns();

    /** May start on what needs no study, while that is opened. */
    void begin(JobRun run) {}

    /** Checks the options and reads what all rows share. A task's own files go to {@code run.out()}, by fileStem(row). */
    abstract RowTask prepare(Study study, JobRun run);

    @Override
    public final Plan plan(JobRun run, Shard part) {
        begin(run);
        Study whole = open(run.inputs());
        Study study = part.count() > 1 ? whole.shard(part.number(), part.count()) : whole;
        RowTask task = prepare(study, run);
        return new Plan(whole, listener -> measure(study, task, run, listener));
    }

    @Override
    public final void inspect(JobRun run) {
        Inspection.headers(plan(run, new Shard(1, 1)).whole(), skipUnreadable(), run);
    }

    private void measure(Study study, RowTask task, JobRun run, Consumer<Table> listener) {
        List<Column> added = columns();
        Table source = study.table();
        List<Column> all = source.extend(added).build().columns();
        Progress progress = run.progress();
        try (GrowingTable table = new GrowingTable(run, tableName(), all)) {
            Parallel.forEach(
                    study.size(),
                    title(),
                    progress,
                    row -> {
                        TableRow input = new TableRow(study, row);
                        Table.Builder rows = Table.builder(all);
                        measureOrSkip(task, input, added).forEach(cells -> rows.add(source.row(row), cells));
                        Table built = rows.build();
                        return new Measured(built, table.spell(built), input.inputs());
                    },
                    (measured, row) -> {
                        table.append(measured.text());
                        run.inputs().addAll(measured.inputs());
                        listener.accept(measured.rows());
                    });
        }
    }

    private List<List<@Nullable Object>> measureOrSkip(RowTask task, TableRow row, List<Column> added) {
        Outcome<List<List<@Nullable Object>>> outcome = row.attempt(skipUnreadable(), () -> task.measure(row));
        return outcome.result() == null ? List.of(outcome.cells(added)) : outcome.result();
    }

    private record Measured(Table rows, String text, InputLog inputs) {}
}
