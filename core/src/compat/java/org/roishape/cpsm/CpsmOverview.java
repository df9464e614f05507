package org.roishape.cpsm;

import java.util.List;
import org.roishape.cpsm.internal.CpsmSummary;
import org.roishape.figure.Figure;
import org.roishape.table.Table;

/** What a run of comparisons shows as a whole: warnings, rows where CPSM misleads, figures and a methods paragraph. */
public final class CpsmOverview {
    final CpsmSummary inner;

    CpsmOverview(CpsmSummary inner) {
        this.inner = inner;
    }

    public List<String> warnings() {
        return inner.warnings();
    }

    /** The comparisons whose rank by CPSM is half the list or more from their rank by Dice or by surface distance. */
    public Table disagreements() {
        return inner.disagreements();
    }

    /**
     * The orbital graph, CPSM and SPR by map, the overlaid slices, and CPSM against Dice. For pairs, a heat map follows,
     * and stacked bars if the cohort is small. They show the region with most results; without any, one figure says so.
     */
    public List<Figure> figures() {
        return inner.figures();
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        return inner.methods();
    }
}
