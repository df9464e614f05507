package org.roishape.moments;

import java.util.List;
import org.roishape.moments.internal.MomentSummary;
import org.roishape.table.Table;

/** Sums up any number of measured rows by ROI, in little memory, and says what looks wrong about them. */
public final class MomentsOverview {
    private final MomentSummary inner = new MomentSummary();

    /** Counts one measurement. */
    public void add(String roi, Moments moments) {
        inner.add(roi, moments.inner);
    }

    /** Counts the rows of a result table. */
    public void add(Table rows) {
        inner.add(rows);
    }

    /** A row per ROI. */
    public Table table() {
        return inner.table();
    }

    public List<String> warnings() {
        return inner.warnings();
    }
}
