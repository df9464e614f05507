package org.roishape.wavelet;

import java.util.List;
import org.roishape.figure.Figure;
import org.roishape.image.Image;
import org.roishape.roi.Roi;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.wavelet.internal.XwtNetwork;

/** The result of optimising one run's ROIs. Gains are shares of the starting coherence: 0.15 is a rise of 15%. */
public final class OptimisedNetwork {
    public static final Columns<OptimisedNetwork> COLUMNS =
            Columns.<OptimisedNetwork>of().include(XwtNetwork.COLUMNS, one -> one.inner);

    /** Two ROIs. */
    public record Pair(
            String one, String other, double before, double after, double pearsonBefore, double pearsonAfter) {
        public static final Columns<Pair> COLUMNS = Columns.<Pair>of()
                .include(
                        XwtNetwork.Pair.COLUMNS,
                        one -> new XwtNetwork.Pair(
                                one.one, one.other, one.before, one.after, one.pearsonBefore, one.pearsonAfter));
    }

    /** One voxel of a starting or optimised ROI; a vote is NaN when the voxel is not part of it. */
    public record Vote(Roi roi, double x, double y, double z, double before, double after) {
        public static final Columns<Vote> COLUMNS = Columns.<Vote>of()
                .include(
                        XwtNetwork.Vote.COLUMNS,
                        one -> new XwtNetwork.Vote(one.roi, one.x, one.y, one.z, one.before, one.after));
    }

    /** One ROI's mean signal in one volume. */
    public record Sample(Roi roi, int volume, double time, String condition, double before, double after) {
        public static final Columns<Sample> COLUMNS = Columns.<Sample>of()
                .include(
                        XwtNetwork.Sample.COLUMNS,
                        one -> new XwtNetwork.Sample(
                                one.roi, one.volume, one.time, one.condition, one.before, one.after));
    }

    final XwtNetwork inner;

    OptimisedNetwork(XwtNetwork inner) {
        this.inner = inner;
    }

    /** One for each starting ROI, in their order. */
    public List<OptimisedRoi> rois() {
        return inner.rois().stream().map(OptimisedRoi::new).toList();
    }

    /** The optimised ROIs by their labels, on the run's grid. */
    public Image labelsAfter() {
        return inner.labelsAfter();
    }

    /** The starting ROIs likewise. */
    public Image labelsBefore() {
        return inner.labelsBefore();
    }

    /** The votes of the optimised ROIs' voxels, on the run's grid; NaN elsewhere. */
    public Image voteImage() {
        return inner.voteImage();
    }

    public List<Vote> votes() {
        return inner.votes().stream()
                .map(one -> new Vote(one.roi(), one.x(), one.y(), one.z(), one.before(), one.after()))
                .toList();
    }

    /** Each two ROIs that took part, once. */
    public List<Pair> pairs() {
        return inner.pairs().stream()
                .map(one -> new Pair(
                        one.one(), one.other(), one.before(), one.after(), one.pearsonBefore(), one.pearsonAfter()))
                .toList();
    }

    /** The optimised ROIs' coherence as a square table, with a column {@code roi_<label>} for each. */
    public Table matrix() {
        return inner.matrix();
    }

    /** Each ROI's mean time series. */
    public List<Sample> series() {
        return inner.series().stream()
                .map(one -> new Sample(one.roi(), one.volume(), one.time(), one.condition(), one.before(), one.after()))
                .toList();
    }

    /** In plain words, whether the gain is more than selection alone gives. Show it first. */
    public String verdict() {
        return inner.verdict();
    }

    /** Includes those about the events and the timing, and the verdict where it is against the result. */
    public List<String> warnings() {
        return inner.warnings();
    }

    /** The ROIs before and after, the interaction map, coherence by round, and the ROI-pair matrix. */
    public List<Figure> figures() {
        return inner.figures();
    }

    /** A paragraph to cite. */
    public String methods() {
        return inner.methods();
    }
}
