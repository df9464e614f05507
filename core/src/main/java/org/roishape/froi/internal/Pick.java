package org.roishape.froi.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Values;

/**
 * The rule by which a map's highest points are chosen in each parcel.
 *
 * @param amount the percentage, the count or the threshold
 */
record Pick(Kind kind, double amount) {
    enum Kind {
        PERCENT,
        COUNT,
        ABOVE
    }

    /** Keeps 7% of 100 from becoming 8 by rounding. */
    private static final double SLACK = 1e-9;

    /** The rule for ROIs. */
    static Pick of(Values values) {
        return values.find(FroiOptions.TOP_COUNT)
                .map(count -> new Pick(Kind.COUNT, count))
                .or(() -> values.find(FroiOptions.THRESHOLD).map(least -> new Pick(Kind.ABOVE, least)))
                .orElse(new Pick(Kind.PERCENT, values.get(FroiOptions.TOP_PERCENT)));
    }

    /** The rule for where a subject counts as active in making parcels. */
    static Pick ofActivity(Values values) {
        return values.find(FroiOptions.PARCEL_PERCENT)
                .map(percent -> new Pick(Kind.PERCENT, percent))
                .orElse(new Pick(Kind.ABOVE, values.get(FroiOptions.PARCEL_THRESHOLD)));
    }

    /** Such as "the top 10% of the voxels". */
    String describe(String points) {
        return switch (kind) {
            case PERCENT -> "the top " + Numbers.format(amount) + "% of the " + points;
            case COUNT -> "the top " + Numbers.format(amount) + " " + points;
            case ABOVE -> "the " + points + " above " + Numbers.format(amount);
        };
    }

    /** Chooses in each parcel, by a map that is NaN where it has no data. */
    Chosen choose(Parcels parcels, double[] map) {
        int[][] places = new int[parcels.count()][];
        int[] withData = new int[places.length];
        for (int p = 0; p < places.length; p++) {
            double[] present = present(map, parcels.start(p), parcels.start(p + 1));
            withData[p] = present.length;
            int wanted = wanted(present);
            places[p] = wanted == 0
                    ? new int[0]
                    : highest(
                            parcels, p, map, new KthSelector().select(present, null, present.length - wanted), wanted);
        }
        return new Chosen(map, places, withData);
    }

    private static double[] present(double[] map, int from, int to) {
        double[] present = new double[to - from];
        int count = 0;
        for (int place = from; place < to; place++) {
            present[count] = map[place];
            count += Double.isNaN(map[place]) ? 0 : 1;
        }
        return count == present.length ? present : Arrays.copyOf(present, count);
    }

    private int wanted(double[] present) {
        return (int) Math.min(
                present.length,
                switch (kind) {
                    case PERCENT -> Math.max(1, Math.ceil(amount * present.length / 100 - SLACK));
                    case COUNT -> amount;
                    case ABOVE ->
                        (double) Arrays.stream(present)
                                .filter(value -> value > amount)
                                .count();
                });
    }

    private static int[] highest(Parcels parcels, int parcel, double[] map, double least, int wanted) {
        int end = parcels.start(parcel + 1);
        int[] places = new int[wanted];
        int count = 0;
        for (int place = parcels.start(parcel); place < end; place++) {
            if (map[place] >= least) {
                if (count == wanted) {
                    return withTies(parcels, parcel, map, least, wanted);
                }
                places[count++] = place;
            }
        }
        return places;
    }

    /** Ties go by position in the world, so that the order in which a file stores its axes changes nothing. */
    private static int[] withTies(Parcels parcels, int parcel, double[] map, double least, int wanted) {
        Comparator<Integer> order = Comparator.comparing(place -> map[place] == least);
        for (int axis : new int[] {2, 1, 0}) {
            order = order.thenComparingLong(
                    place -> Math.round(100 * parcels.domain.world(parcels.points[place])[axis]));
        }
        return IntStream.range(parcels.start(parcel), parcels.start(parcel + 1))
                .filter(place -> map[place] >= least)
                .boxed()
                .sorted(order)
                .limit(wanted)
                .mapToInt(place -> place)
                .sorted()
                .toArray();
    }
}
