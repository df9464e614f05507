package org.roishape.cli;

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
 * A command whose results for one row of a study depend on no other row. Rows are measured in parallel and written as
 * they come, and the study can be split into shards that {@code merge} joins.
 */
abstract class RowWiseAnalysis extends ShardedAnalysis {
    private final StudyOptions studyOptions = new StudyOptions(this);

    /** Measures one row of the study, on any thread. */
    @FunctionalInterface
    interface RowTask {
        /**
         * Returns the added cells of each result row. An {@link InputException} marks the row as unreadable; a row that
         * merely cannot be measured returns its reason in {@code note}.
         */
        List<List<@Nullable Object>> measure(TableRow row);
    }

    /** The columns added to the study's; one is {@code note}. */
    abstract List<Column> columns();

    /** May start on what needs no study, while that is opened. */
    void begin(CommandRun run) {}

    /** Checks flags and reads what all rows share. A task's own files go to {@code run.out()}, by fileStem(row). */
    abstract RowTask prepare(Study study, CommandRun run);

    /** Result rows as a study, for a summary that opens their images again. */
    final Study studyOf(Table results) {
        return studyOptions.of(results);
    }

    @Override
    final Plan plan(CommandRun run, Shard part) {
        begin(run);
        Study whole = studyOptions.open(run.inputs());
        Study study = part.count() > 1 ? whole.shard(part.number(), part.count()) : whole;
        RowTask task = prepare(study, run);
        return new Plan(whole, listener -> measure(study, task, run, listener));
    }

    @Override
    final void inspect(CommandRun run) {
        InputCheck.headers(plan(run, new Shard(1, 1)).whole(), studyOptions.skipUnreadable(), run);
    }

    private void measure(Study study, RowTask task, CommandRun run, Consumer<Table> listener) {
        List<Column> added = columns();
        Table source = study.table();
        List<Column> all = source.extend(added).build().columns();
        Progress progress = run.progress();
        try (GrowingTable table = new GrowingTable(run.out(), tableName(), all)) {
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
        Outcome<List<List<@Nullable Object>>> outcome =
                row.attempt(studyOptions.skipUnreadable(), () -> task.measure(row));
        return outcome.result() == null ? List.of(outcome.cells(added)) : outcome.result();
    }

    private record Measured(Table rows, String text, InputLog inputs) {}
}
