package org.roishape.wavelet.internal;

import org.apache.commons.math3.util.MathArrays;
import org.roishape.roi.Roi;
import org.roishape.table.Columns;

/** One ROI before and after optimisation. One that could not take part is empty, and its note says why. */
public final class XwtRoi {
    public static final Columns<XwtRoi> COLUMNS = Columns.<XwtRoi>of()
            .include(Roi.COLUMNS, XwtRoi::after)
            .integer(
                    "voxels_before",
                    "Its size at the start",
                    roi -> roi.before().size())
            .integer("voxels_after", "Its size at the end", roi -> roi.after().size())
            .number("movement_mm", "How far its centre moved", XwtRoi::movement)
            .number("x", "Its final centre, in world mm", roi -> roi.last.centre()[0])
            .number("y", "Its final centre, in world mm", roi -> roi.last.centre()[1])
            .number("z", "Its final centre, in world mm", roi -> roi.last.centre()[2])
            .number("coherence_before", "Mean coherence with the other ROIs at the start", roi -> roi.first.vote())
            .number("coherence_after", "Mean coherence with the other ROIs at the end", roi -> roi.last.vote())
            .number("mean_z_before", "Mean z of the contrast at the start", roi -> roi.first.z())
            .number("mean_z_after", "Mean z of the contrast at the end", roi -> roi.last.z())
            .number("pc1_before", "First component's share of variance at the start", roi -> roi.first.firstComponent())
            .number("pc1_after", "First component's share of variance at the end", roi -> roi.last.firstComponent())
            .text("note", "Why it was left out, or what was changed about its start", roi -> roi.note);

    private static final double LEAST_MEAN_Z = 1;
    private static final double SHARE_KEPT = 0.75;
    /** Noise reaches this in under 1% of starting balls. */
    private static final double CLEAR_Z = 4;

    private static final double ACTIVE_Z = 3.1;

    final RoiSummary first;
    final RoiSummary last;
    final String note;

    XwtRoi(RoiSummary first, RoiSummary last, String note) {
        this.first = first;
        this.last = last;
        this.note = note;
    }

    /** On the run's grid. */
    public Roi before() {
        return first.roi();
    }

    /** On the run's grid. */
    public Roi after() {
        return last.roi();
    }

    /** Whether its mean z has fallen by over a quarter, or it has given up all its clearly active voxels. */
    boolean lostActivation() {
        return (Math.abs(first.z()) >= LEAST_MEAN_Z && last.z() / first.z() < SHARE_KEPT)
                || (Math.abs(first.peakZ()) >= CLEAR_Z && Math.abs(last.peakZ()) < ACTIVE_Z);
    }

    double movement() {
        return MathArrays.distance(first.centre(), last.centre());
    }
}
