package org.roishape.cmrep;

import java.util.Optional;
import org.roishape.cmrep.internal.ModelFit;
import org.roishape.figure.Figure;
import org.roishape.table.Columns;

/** The outcome of fitting one mask: a valid model with its quality, or the reason why there is none. */
public final class CmRepFit {
    /** The columns of a fit, apart from the model and its files. */
    public static final Columns<CmRepFit> COLUMNS = Columns.<CmRepFit>of().include(ModelFit.COLUMNS, one -> one.inner);

    final ModelFit inner;

    CmRepFit(ModelFit inner) {
        this.inner = inner;
    }

    /** A row without a model. */
    public static CmRepFit failed(String reason) {
        return new CmRepFit(ModelFit.failed(reason));
    }

    public Optional<CmRepModel> model() {
        return inner.model();
    }

    /** NaN without a model, as are the other measures. */
    public double dice() {
        return inner.dice();
    }

    /** The mean symmetric surface distance in millimetres. */
    public double boundaryError() {
        return inner.boundaryError();
    }

    /** The model's volume over the mask's, less 1. */
    public double volumeError() {
        return inner.volumeError();
    }

    /** Empty if there is nothing to remark. */
    public String note() {
        return inner.note();
    }

    /** The model's outline over slices of the mask. */
    public Figure outline(String name) {
        return inner.outline(name);
    }
}
