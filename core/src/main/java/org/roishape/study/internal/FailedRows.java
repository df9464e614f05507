package org.roishape.study.internal;

import java.util.List;
import org.roishape.task.internal.WarningKind;

/** Counts the rows that have no result, for one warning about them all. */
public final class FailedRows {
    private long count;
    private String first = "";
    private WarningKind kind = WarningKind.LOSS;

    public void add(String rowName, String reason) {
        if (count++ == 0) {
            first = rowName + ": " + reason;
            kind = Outcome.noted(reason).warningKind();
        }
    }

    public List<String> warnings(long rows) {
        return count == 0
                ? List.of()
                : List.of(kind.of(count + " of " + rows + " rows have no result. The first is " + first));
    }
}
