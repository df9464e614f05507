package org.roishape.events.internal.runs;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * Every run's files, found before any is fitted, so that all faults are named at once and not hours apart.
 *
 * @param <T> what one run needs
 */
public final class Prepared<T> {
    private static final int MOST_FAULTS_SHOWN = 10;

    private final List<? extends StudyRow> rows;
    private final RunGroups groups;
    private final boolean skip;
    private final List<Outcome<T>> outcomes;

    /** @param skip whether a run with a fault is left out, rather than stopping the analysis */
    public Prepared(List<? extends StudyRow> rows, RunGroups groups, boolean skip, IntFunction<T> prepare) {
        this.rows = rows;
        this.groups = groups;
        this.skip = skip;
        outcomes = IntStream.range(0, rows.size())
                .mapToObj(row -> Outcome.attempt(true, () -> named(row, () -> prepare.apply(row))))
                .toList();
        List<String> faults = outcomes.stream()
                .filter(Outcome::wasSkipped)
                .map(Outcome::cause)
                .toList();
        if (!skip && !faults.isEmpty()) {
            List<String> distinct = faults.stream().distinct().toList();
            int shown = Math.min(MOST_FAULTS_SHOWN, distinct.size());
            throw new InputException(faults.size() + " of " + rows.size() + " runs cannot be used. "
                    + String.join(" ", distinct.subList(0, shown))
                    + (shown < distinct.size() ? " (And " + (distinct.size() - shown) + " more.)" : "")
                    + " To go on without them, skip them (--skip-unreadable).");
        }
    }

    /** Null for a run that is left out. */
    public @Nullable T at(int row) {
        return outcomes.get(row).result();
    }

    /**
     * Does a run's work. Null if the run is left out, of which its row warns.
     *
     * @param notes takes the reason
     */
    public <R> @Nullable R attempt(int row, Function<T, R> work, List<String> notes) {
        T run = at(row);
        Outcome<R> outcome = run == null
                ? new Outcome<>(null, outcomes.get(row).reason())
                : Outcome.attempt(skip, () -> named(row, () -> work.apply(run)));
        if (outcome.result() == null) {
            String note = groups.runName(row) + " was left out";
            String cause = outcome.cause().replace(groups.runName(row) + ": ", "");
            notes.add(note);
            rows.get(row)
                    .warn(List.of(
                            outcome.wasSkipped()
                                    ? Outcome.skipped(note + ": " + cause)
                                    : WarningKind.LOSS.of(note + ": " + cause)));
        }
        return outcome.result();
    }

    private <R> R named(int row, Supplier<R> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.isWriteFailure() || String.valueOf(e.getMessage()).contains(groups.runName(row))
                    ? e
                    : e.at(groups.runName(row));
        }
    }
}
