package org.roishape.froi.internal;

/**
 * An ROI in each parcel.
 *
 * @param map what chose them, by place
 * @param places by parcel, rising
 * @param withData by parcel, how many places there were to choose from
 */
@SuppressWarnings("ArrayRecordComponent")
record Chosen(double[] map, int[][] places, int[] withData) {

    /** The number of places that both have in a parcel. */
    int shared(Chosen other, int parcel) {
        int[] theirs = other.places[parcel];
        int count = 0;
        int at = 0;
        for (int place : places[parcel]) {
            while (at < theirs.length && theirs[at] < place) {
                at++;
            }
            count += at < theirs.length && theirs[at] == place ? 1 : 0;
        }
        return count;
    }

    /** Dice's coefficient; NaN if both are empty. */
    double overlap(Chosen other, int parcel) {
        return 2.0 * shared(other, parcel) / (places[parcel].length + other.places[parcel].length);
    }

    /** The mean of Dice's coefficient over ROIs of these sizes at random places with data. */
    double chanceOverlap(Chosen other, Parcels parcels, int parcel) {
        int both = 0;
        for (int place = parcels.start(parcel); place < parcels.start(parcel + 1); place++) {
            both += Double.isNaN(map[place] + other.map[place]) ? 0 : 1;
        }
        double own = places[parcel].length;
        double theirs = other.places[parcel].length;
        return 2 * both * (own / withData[parcel]) * (theirs / other.withData[parcel]) / (own + theirs);
    }

    /** The place of the highest value in a parcel's ROI, or -1. */
    int peak(int parcel) {
        int best = -1;
        for (int place : places[parcel]) {
            best = best < 0 || map[place] > map[best] ? place : best;
        }
        return best;
    }
}
