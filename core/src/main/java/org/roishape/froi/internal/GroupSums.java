package org.roishape.froi.internal;

import java.util.Arrays;
import java.util.List;

/** Sums over subjects in shared parcels, from which come the group's own ROIs and the overlap between subjects. */
final class GroupSums {
    final Parcels parcels;
    private final double[] totals;
    private final int[] counts;
    /** By half and place, the subjects that chose it. */
    private final int[][] votes;
    /** By parcel: the subjects with two halves, the sizes of these, and the places that a subject's two share. */
    private final int[] pairs;

    private final long[] sizes;
    private final long[] withinSubjects;
    private int subjects;

    GroupSums(Parcels parcels) {
        this.parcels = parcels;
        totals = new double[parcels.points.length];
        counts = new int[totals.length];
        votes = new int[2][totals.length];
        pairs = new int[parcels.count()];
        sizes = new long[pairs.length];
        withinSubjects = new long[pairs.length];
    }

    /** Takes a subject's mean localiser, and the ROIs of its halves if it has any. */
    void add(double[] map, List<Chosen> halves) {
        boolean any = false;
        for (int place = 0; place < totals.length; place++) {
            if (!Double.isNaN(map[place])) {
                totals[place] += map[place];
                counts[place]++;
                any = true;
            }
        }
        subjects += any ? 1 : 0;
        for (int p = 0; !halves.isEmpty() && p < pairs.length; p++) {
            if (halves.get(0).withData()[p] > 0 && halves.get(1).withData()[p] > 0) {
                pairs[p]++;
                withinSubjects[p] += halves.get(0).shared(halves.get(1), p);
                vote(halves.get(0).places()[p], votes[0], p);
                vote(halves.get(1).places()[p], votes[1], p);
            }
        }
    }

    private void vote(int[] places, int[] half, int parcel) {
        sizes[parcel] += places.length;
        for (int place : places) {
            half[place]++;
        }
    }

    /** By the subjects' mean, wherever at least half of them have data. */
    Chosen choose(Pick pick) {
        double[] mean = new double[totals.length];
        Arrays.setAll(mean, place -> 2 * counts[place] >= subjects ? totals[place] / counts[place] : Double.NaN);
        return pick.choose(parcels, mean);
    }

    /** Dice's coefficient between one subject's odd runs and another's even ones, pooled over all such pairs. */
    double overlapBetweenSubjects(int parcel) {
        long shared = -withinSubjects[parcel];
        for (int place = parcels.start(parcel); place < parcels.start(parcel + 1); place++) {
            shared += (long) votes[0][place] * votes[1][place];
        }
        return pairs[parcel] < 2 ? Double.NaN : 2.0 * shared / ((pairs[parcel] - 1.0) * sizes[parcel]);
    }
}
