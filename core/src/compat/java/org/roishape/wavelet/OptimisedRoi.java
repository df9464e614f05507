package org.roishape.wavelet;

import org.roishape.roi.Roi;
import org.roishape.table.Columns;
import org.roishape.wavelet.internal.XwtRoi;

/** One ROI before and after optimisation. One that could not take part is empty, and its note says why. */
public final class OptimisedRoi {
    public static final Columns<OptimisedRoi> COLUMNS =
            Columns.<OptimisedRoi>of().include(XwtRoi.COLUMNS, one -> one.inner);

    final XwtRoi inner;

    OptimisedRoi(XwtRoi inner) {
        this.inner = inner;
    }

    /** On the run's grid. */
    public Roi before() {
        return inner.before();
    }

    /** On the run's grid. */
    public Roi after() {
        return inner.after();
    }
}
