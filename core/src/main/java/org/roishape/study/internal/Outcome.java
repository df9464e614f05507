package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.roishape.table.Column;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** What came of one row: its result, or the reason for its note. */
public record Outcome<R>(@Nullable R result, String reason) {
    /** Marks the note of a row whose file was skipped. Result tables and shards store it, so it cannot change. */
    public static final String UNREADABLE = "unreadable: ";

    /** How the warning about such a row begins, which is all that tells its kind in the shards of 1.0 and 1.1. */
    public static final String SKIPPED = "Skipped: ";

    /**
     * Does a row's work. A row that cannot be measured gets a reason and the analysis goes on. Bad input stops it,
     * unless the user skips unreadable files; a failed write always does.
     */
    public static <R> Outcome<R> attempt(boolean skipUnreadable, Supplier<R> work) {
        try {
            return new Outcome<>(work.get(), "");
        } catch (Unmeasurable e) {
            return new Outcome<>(null, String.valueOf(e.getMessage()));
        } catch (InputException e) {
            if (!skipUnreadable || e.isWriteFailure()) {
                throw e;
            }
            return new Outcome<>(null, UNREADABLE + e.getMessage());
        }
    }

    /** The cells of a row without a result: all missing but the note. */
    public List<@Nullable Object> cells(List<Column> columns) {
        List<@Nullable Object> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(column.name().equals("note") ? reason : null));
        return cells;
    }

    /** A row without a result, from its stored note. */
    public static Outcome<Object> noted(String note) {
        return new Outcome<>(null, note);
    }

    /** The warning that a file was skipped. */
    public static String skipped(String cause) {
        return WarningKind.SKIPPED.of(SKIPPED + cause);
    }

    /** The reason, without the mark of a skipped file. */
    public String cause() {
        return reason.substring(wasSkipped() ? UNREADABLE.length() : 0);
    }

    /** Of a warning that the row has no result. */
    public WarningKind warningKind() {
        return wasSkipped() ? WarningKind.SKIPPED : WarningKind.LOSS;
    }

    public boolean wasSkipped() {
        return reason.startsWith(UNREADABLE);
    }
}
