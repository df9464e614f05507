package org.roishape.moments;

import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.moments.internal.RoiMoments;
import org.roishape.roi.Roi;
import org.roishape.table.Columns;

/** The shape and amplitude of one map's activation in one region. What cannot be measured is NaN, with a note. */
public final class Moments {
    final RoiMoments inner;

    Moments(RoiMoments inner) {
        this.inner = inner;
    }

    /** Measures a single-volume map. A region on another grid is looked up at the map's voxel centres. */
    public static Moments of(Image map, Roi roi, MomentSettings settings) {
        return new Moments(RoiMoments.of(MapValues.of(map), roi.on(map.grid()), settings.inner(), zeros -> {}));
    }

    /** The result columns; they depend on whether negative values are measured. */
    public static Columns<Moments> columns(MomentSettings settings) {
        return Columns.<Moments>of().include(RoiMoments.columns(settings.inner()), one -> one.inner);
    }

    public int voxels() {
        return inner.voxels();
    }

    public int activeVoxels() {
        return inner.activeVoxels();
    }

    public double percentActive() {
        return inner.percentActive();
    }

    /** NaN with fewer than four active voxels, so that shape and amplitude are tested on the same rows. */
    public double meanActive() {
        return inner.meanActive();
    }

    public Invariants invariants() {
        return inner.invariants();
    }

    /** Those of the negated map; NaN unless the settings asked for them. */
    public Invariants negativeInvariants() {
        return inner.negativeInvariants();
    }

    /** The share of the region where the map has a finite value. */
    public double coverage() {
        return inner.coverage();
    }

    public String note() {
        return inner.note();
    }
}
