package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.data.DataCell;
import org.roishape.study.internal.FailedRows;
import org.roishape.study.internal.Outcome;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/**
 * Work in which a row's result depends on no other row, so that a chunk loop changes nothing. Rows are measured in
 * parallel, and their results and warnings are handed on in order, on the node's own thread.
 */
public final class RowWise {
    /** A table that is sorted against the sharing reads each image once per this many rows. */
    private static final int SHARING_WINDOW = 1 << 15;

    private static final int WINDOW = 1 << 10;

    private final RowHost run;
    private final long rowCount;
    private final Consumer<Consumer<Row>> eachRow;
    private final String activity;
    private Progress progress;
    private boolean skipUnreadable;
    private final FailedRows failures = new FailedRows();

    RowWise(RowHost run, long rowCount, Consumer<Consumer<Row>> eachRow, String activity) {
        this.run = run;
        this.rowCount = rowCount;
        this.eachRow = eachRow;
        this.activity = activity;
        progress = run.progress();
    }

    /** Whether bad input in one row, such as a damaged file, becomes its note rather than stopping the node. */
    public RowWise skipUnreadable(boolean skip) {
        skipUnreadable = skip;
        return this;
    }

    /** Reports progress as this part of the node's. */
    public RowWise part(double from, double to) {
        progress = run.progress().part(from, to);
        return this;
    }

    /**
     * Measures rows side by side.
     *
     * @param failed takes a row without a result, and the reason
     */
    public <R> void measure(Function<Row, R> task, BiConsumer<Row, R> sink, BiConsumer<Row, String> failed) {
        inWindows(
                WINDOW,
                (rows, share) -> Parallel.forEach(
                        rows.size(),
                        activity,
                        share,
                        n -> run.inContext(() -> attempt(rows.get(n), task)),
                        (outcome, n) -> deliver(rows.get(n), outcome, sink, failed)));
    }

    /** Takes one row at a time, for work that needs much memory and uses the cores by itself. */
    public <R> void measureInTurn(
            BiFunction<Row, Progress, R> task, BiConsumer<Row, R> sink, BiConsumer<Row, String> failed) {
        inWindows(
                1,
                (rows, share) ->
                        deliver(rows.get(0), attempt(rows.get(0), row -> task.apply(row, share)), sink, failed));
    }

    /**
     * Prepares once for all rows with the same cell in a column, as when many ROIs share one image. Results wait for
     * their turn, so they should be small.
     */
    public <R> void measureSharing(
            int column,
            Function<Row, Function<Row, R>> prepare,
            BiConsumer<Row, R> sink,
            BiConsumer<Row, String> failed) {
        inWindows(SHARING_WINDOW, (rows, share) -> {
            Map<DataCell, List<Row>> byCell = new LinkedHashMap<>();
            rows.forEach(row -> byCell.computeIfAbsent(row.data().getCell(column), cell -> new ArrayList<>())
                    .add(row));
            List<List<Row>> groups = List.copyOf(byCell.values());
            Map<Row, Outcome<R>> outcomes = new HashMap<>();
            Parallel.forEach(
                    groups.size(),
                    activity,
                    share,
                    n -> run.inContext(() -> attemptAll(groups.get(n), prepare)),
                    (measured, n) -> outcomes.putAll(measured));
            for (Row row : rows) {
                share.checkCancelled();
                deliver(row, Objects.requireNonNull(outcomes.get(row)), sink, failed);
            }
        });
    }

    private void inWindows(int size, BiConsumer<List<Row>, Progress> work) {
        List<Row> window = new ArrayList<>();
        long[] seen = {0};
        double total = (double) rowCount;
        eachRow.accept(row -> {
            window.add(row);
            if (++seen[0] == rowCount || window.size() == size) {
                work.accept(List.copyOf(window), progress.part((seen[0] - window.size()) / total, seen[0] / total));
                window.clear();
            }
        });
        run.report().warn(failures.warnings(rowCount));
    }

    private <R> Map<Row, Outcome<R>> attemptAll(List<Row> group, Function<Row, Function<Row, R>> prepare) {
        Outcome<Function<Row, R>> prepared = attempt(group.get(0), prepare);
        Function<Row, R> task = prepared.result();
        Map<Row, Outcome<R>> outcomes = new HashMap<>();
        group.forEach(
                row -> outcomes.put(row, task == null ? new Outcome<>(null, prepared.reason()) : attempt(row, task)));
        return outcomes;
    }

    private <R> Outcome<R> attempt(Row row, Function<Row, R> task) {
        progress.checkCancelled();
        try {
            Outcome<R> outcome = Outcome.attempt(skipUnreadable, () -> task.apply(row));
            // Cancelling interrupts the thread, which makes a running read fail.
            progress.checkCancelled();
            return outcome;
        } catch (InputException e) {
            progress.checkCancelled();
            throw e.at("RowID " + row.id());
        }
    }

    private <R> void deliver(Row row, Outcome<R> outcome, BiConsumer<Row, R> sink, BiConsumer<Row, String> failed) {
        run.takeWarnings(row);
        if (outcome.result() != null) {
            sink.accept(row, outcome.result());
            return;
        }
        run.warnIfSkipped(outcome);
        failures.add(row.nameOr(row.id()), outcome.reason());
        failed.accept(row, outcome.reason());
    }
}
