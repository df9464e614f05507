package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.List;
import org.roishape.roi.Roi;

/**
 * One subject's ROI in one parcel, as all its localiser runs choose it.
 *
 * @param size in cubic or square millimetres
 * @param centre in its region's coordinates; like the other positions, empty if there is none
 * @param world the centre in the world
 * @param responses by condition
 */
@SuppressWarnings("ArrayRecordComponent")
record OwnRoi(
        String name,
        int label,
        boolean onSurface,
        int withData,
        int voxels,
        double size,
        double[] centre,
        double[] world,
        Summit summit,
        Halves halves,
        List<FoldMeans> responses,
        String note) {

    /** The localiser's highest point. */
    record Summit(double[] world, double value) {}

    /** How the ROIs of the odd and the even runs agree. */
    record Halves(double[] odd, double[] even, double distance, double overlap, double chance) {
        static final Halves NONE = new Halves(new double[0], new double[0], Double.NaN, Double.NaN, Double.NaN);

        static Halves of(Chosen odd, Chosen even, Parcels parcels, int parcel) {
            double[] one = parcels.centre(parcel, odd.places()[parcel]);
            double[] other = parcels.centre(parcel, even.places()[parcel]);
            return new Halves(
                    one,
                    other,
                    parcels.distance(parcel, one, other),
                    odd.overlap(even, parcel),
                    odd.chanceOverlap(even, parcels, parcel));
        }
    }

    static OwnRoi of(Parcels parcels, int parcel, Localisers localisers, Pick pick, List<FoldMeans> responses) {
        Chosen chosen = localisers.choose(localisers.all());
        List<Chosen> halves = localisers.halves();
        int[] places = chosen.places()[parcel];
        int withData = chosen.withData()[parcel];
        int peak = chosen.peak(parcel);
        double[] centre = parcels.centre(parcel, places);
        List<String> notes = new ArrayList<>(localisers.notes);
        if (localisers.runs.isEmpty()) {
            notes.add("there is no map of the localiser");
        } else if (places.length == 0) {
            notes.add(emptiness(parcels.rois.get(parcel), withData));
        } else if (halves.isEmpty()) {
            notes.add("one localiser run gives no overlap");
        }
        if (pick.kind() == Pick.Kind.COUNT && withData > 0 && withData < pick.amount()) {
            notes.add("the parcel is smaller than the count, and was taken whole");
        }
        return new OwnRoi(
                parcels.rois.get(parcel).name(),
                parcels.label(parcel),
                parcels.region(parcel).isSurface(),
                withData,
                places.length,
                parcels.size(parcel, places),
                centre,
                parcels.world(parcel, centre),
                peak < 0
                        ? new Summit(new double[0], Double.NaN)
                        : new Summit(parcels.domain.world(parcels.points[peak]), chosen.map()[peak]),
                halves.isEmpty() ? Halves.NONE : Halves.of(halves.get(0), halves.get(1), parcels, parcel),
                responses,
                notes.isEmpty() ? "" : String.join("; ", notes));
    }

    /** Why nothing was chosen. */
    static String emptiness(Roi parcel, int withData) {
        if (withData > 0) {
            return "nothing is above the threshold";
        }
        return parcel.size() == 0 ? "the parcel is empty" : "the localiser has no data in the parcel";
    }

    /** One coordinate of a position that may be empty. */
    static double along(double[] position, int axis) {
        return position.length == 0 ? Double.NaN : position[axis];
    }
}
