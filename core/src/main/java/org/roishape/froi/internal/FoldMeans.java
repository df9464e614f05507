package org.roishape.froi.internal;

import java.util.LinkedHashSet;
import java.util.Set;
import org.roishape.table.Columns;

/**
 * One condition in one ROI, over folds. The numbers are NaN where there is no fold.
 *
 * @param odd the mean of the first, third and further folds
 * @param even that of the others
 */
record FoldMeans(double voxels, double response, double parcel, int folds, double odd, double even, String note) {
    static final Columns<FoldMeans> COLUMNS = Columns.<FoldMeans>of()
            .number("voxels", "The ROI's voxels or vertices, averaged over folds", FoldMeans::voxels)
            .number("response", "The held-out map's mean in the ROI, averaged over folds", FoldMeans::response)
            .number("parcel_response", "The same in the whole parcel", FoldMeans::parcel)
            .integer("folds", "The maps that were measured", FoldMeans::folds)
            .text("note", "What is missing, and why", FoldMeans::note);

    /** Collects folds. */
    static final class Sums {
        private final Set<String> notes = new LinkedHashSet<>(0);
        private final double[] halves = new double[2];
        private double voxels;
        private double parcel;
        private int folds;

        void note(String text) {
            notes.add(text);
        }

        void add(int size, double response, double whole) {
            voxels += size;
            parcel += whole;
            halves[folds++ % 2] += response;
        }

        FoldMeans finish() {
            int even = folds / 2;
            return new FoldMeans(
                    voxels / folds,
                    (halves[0] + halves[1]) / folds,
                    parcel / folds,
                    folds,
                    halves[0] / (folds - even),
                    halves[1] / even,
                    notes.isEmpty() ? "" : String.join("; ", notes));
        }
    }
}
