package org.roishape.cpsm;

import java.util.List;
import org.roishape.cpsm.internal.MapComparison;
import org.roishape.table.Columns;

/** One map against one reference, in one region. Measures that are not defined are NaN, and the note says why. */
public final class Comparison {
    final MapComparison inner;

    Comparison(MapComparison inner) {
        this.inner = inner;
    }

    /** The columns of a comparison, led by the region's if there are regions. */
    public static Columns<Comparison> columns(boolean withRois) {
        return Columns.<Comparison>of().include(MapComparison.columns(withRois), one -> one.inner);
    }

    /** The columns that say which comparison a slice belongs to; {@link SliceScore#COLUMNS} follow them. */
    public static Columns<Comparison> sliceKeys(boolean withRois) {
        return Columns.<Comparison>of().include(MapComparison.sliceKeys(withRois), one -> one.inner);
    }

    /** The observed map's row. */
    public int row() {
        return inner.row();
    }

    /** "mean", "leave-one-out", the reference image's name, or the other map's. */
    public String reference() {
        return inner.reference();
    }

    public List<SliceScore> slices() {
        return inner.slices();
    }

    public double cpsm() {
        return inner.cpsm();
    }

    public double cpsmPerSlice() {
        return inner.cpsmPerSlice();
    }

    public double dcmMillimetres() {
        return inner.dcmMillimetres();
    }

    public double dcmVoxels() {
        return inner.dcmVoxels();
    }

    public double spr() {
        return inner.spr();
    }

    public double dice() {
        return inner.dice();
    }

    public double meanDistance() {
        return inner.meanDistance();
    }

    public double hausdorff95() {
        return inner.hausdorff95();
    }

    public String note() {
        return inner.note();
    }
}
