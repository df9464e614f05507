package org.roishape.froi.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.roishape.table.Columns;

/**
 * One parcel over all subjects.
 *
 * @param rois of those subjects that have one there
 */
record ParcelSummary(String name, int label, List<OwnRoi> rois, Shared shared, List<Profile> profiles) {
    static final Columns<ParcelSummary> COLUMNS = Columns.<ParcelSummary>of()
            .text("roi", "The parcel's name", ParcelSummary::name)
            .integer("roi_label", "Its value in the label images", ParcelSummary::label)
            .integer("n", "Subjects with an ROI in it", each -> each.rois.size())
            .number(
                    "parcel_voxels",
                    "Its voxels or vertices with data, averaged over them",
                    each -> each.mean(OwnRoi::withData))
            .number(
                    "percent_subjects",
                    "For a parcel from the group, the subjects that are active in it",
                    each -> each.shared.active)
            .number(
                    "x",
                    "The centre of the group's ROI, in world millimetres",
                    each -> OwnRoi.along(each.shared.world, 0))
            .number("y", "As x", each -> OwnRoi.along(each.shared.world, 1))
            .number("z", "As x", each -> OwnRoi.along(each.shared.world, 2))
            .number(
                    "overlap",
                    "The mean Dice overlap of a subject's ROIs from odd and even runs",
                    ParcelSummary::overlap)
            .number("subject_overlap", "The same between different subjects", each -> each.shared.overlap)
            .number("chance_overlap", "The same for ROIs at random", ParcelSummary::chance)
            .number(
                    "position_reliability",
                    "The intraclass correlation of those ROIs' centres",
                    ParcelSummary::positions)
            .number(
                    "response_reliability",
                    "The median over conditions of the intraclass correlation of odd and even folds",
                    ParcelSummary::responses);

    /**
     * What only a parcel that all subjects share has.
     *
     * @param centre of the group's ROI, in its region's coordinates
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Shared(double[] centre, double[] world, double overlap, double active) {
        static final Shared NONE = new Shared(new double[0], new double[0], Double.NaN, Double.NaN);
    }

    private double mean(ToDoubleFunction<OwnRoi> measure) {
        return rois.stream()
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    double overlap() {
        return mean(roi -> roi.halves().overlap());
    }

    double chance() {
        return mean(roi -> roi.halves().chance());
    }

    /** Positions in parcels of each subject's own cannot be compared. */
    private double positions() {
        Agreement agreement = new Agreement();
        rois.forEach(roi -> agreement.add(roi.halves().odd(), roi.halves().even()));
        return shared.equals(Shared.NONE) ? Double.NaN : agreement.correlation();
    }

    private double responses() {
        return new Median()
                .evaluate(profiles.stream()
                        .mapToDouble(Profile::reliability)
                        .filter(Double::isFinite)
                        .toArray());
    }
}
