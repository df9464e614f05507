package org.roishape.group.internal.pointwise;

import java.util.Arrays;

/**
 * Threshold-free cluster enhancement: at each point, the integral over heights h, from 0 to its own, of h² times the
 * extent of its cluster at h. The extent is raised to the power 0.5 in volumes and 1 on surfaces.
 *
 * <p>Points are added from the highest down. A cluster's extent is constant between two additions, so the integral is a
 * sum of closed forms. One thread uses an instance, for one map after another.
 */
public final class Tfce {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 3;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final Neighbourhood space;
    private final boolean surface;

    /** For each slot, the cluster that its point joined, or 0. */
    private final int[] joined;

    private final int[][] counts = new int[DIGITS][1 << DIGIT_BITS];

    /** A point's height in the upper half and its slot in the lower. */
    private long[] order;

    private long[] spare;

    // A cluster is numbered, from 1, by the summit where it began.
    private int summits;
    private int merges;

    /** The cluster that now holds each summit. It is kept up to date, so that no look-up has to climb. */
    private int[] holder = new int[0];

    /** The summits of one cluster form a ring. */
    private int[] next = new int[0];

    private int[] members = new int[0];
    private int[] mergedInto = new int[0];
    private int[] mergeOrder = new int[0];
    private double[] extent = new double[0];

    /** The cube of the height down to which a cluster has been integrated. */
    private double[] reached = new double[0];

    /** Three times a cluster's integral; once it has merged, less what the other cluster had then. */
    private double[] integral = new double[0];

    public Tfce(Neighbourhood space) {
        this.space = space;
        surface = space.isSurface();
        joined = new int[space.slots()];
        order = new long[space.size()];
        spare = new long[space.size()];
        grow(1024);
    }

    /** The greatest enhanced value of a map in the tail's directions. NaN is no point. */
    public double greatest(float[] map, Alternative tail) {
        double greatest = 0;
        for (int sign : signs(tail)) {
            descend(map, sign, new double[0]);
            for (int cluster = 1; cluster <= summits; cluster++) {
                greatest = Math.max(greatest, integral[cluster] / 3);
            }
        }
        return greatest;
    }

    /** The enhanced map. It has the statistic's sign, and is 0 outside the tail's directions. */
    public double[] enhance(double[] statistic, Alternative tail) {
        float[] map = new float[statistic.length];
        double[] enhanced = new double[map.length];
        for (int point = 0; point < map.length; point++) {
            map[point] = (float) statistic[point];
            enhanced[point] = Double.isNaN(statistic[point]) ? Double.NaN : 0;
        }
        double[] before = new double[joined.length];
        for (int sign : signs(tail)) {
            descend(map, sign, before);
            for (int point = 0; point < map.length; point++) {
                int slot = space.slot(point);
                if (joined[slot] > 0) {
                    enhanced[point] = sign * Math.max(0, integral[joined[slot]] - before[slot]) / 3;
                }
            }
        }
        return enhanced;
    }

    private static int[] signs(Alternative tail) {
        return tail == Alternative.BOTH ? new int[] {1, -1} : new int[] {tail == Alternative.NEGATIVE ? -1 : 1};
    }

    /** @param before if not empty, receives for each slot the integral that its cluster had when it joined */
    private void descend(float[] map, int sign, double[] before) {
        int count = sort(map, sign);
        Arrays.fill(joined, 0);
        summits = 0;
        merges = 0;
        for (int n = count - 1; n >= 0; n--) {
            int slot = (int) order[n];
            double height = Float.intBitsToFloat((int) (order[n] >> Integer.SIZE));
            int cluster = add(slot, height * height * height);
            if (before.length > 0) {
                before[slot] = integral[cluster];
            }
        }
        for (int cluster = 1; cluster <= summits; cluster++) {
            if (holder[cluster] == cluster) {
                integrate(cluster, 0);
            }
        }
        for (int n = merges - 1; n >= 0; n--) {
            integral[mergeOrder[n]] += integral[mergedInto[mergeOrder[n]]];
        }
    }

    /** Most points touch just one cluster. That is found without a branch, which would be mispredicted. */
    private int add(int slot, double cube) {
        int some = 0;
        int every = -1;
        for (int n = space.firstStep(slot), end = space.endStep(slot); n < end; n++) {
            int other = holder[joined[slot + space.step(n)]];
            some |= other;
            every &= other | ((other - 1) >> 31);
        }
        int cluster = some == every ? some : some == 0 ? begin(cube) : mergeAround(slot, cube);
        integrate(cluster, cube);
        extent[cluster] += space.extent(slot);
        joined[slot] = cluster;
        return cluster;
    }

    private void integrate(int cluster, double cube) {
        integral[cluster] += (surface ? extent[cluster] : Math.sqrt(extent[cluster])) * (reached[cluster] - cube);
        reached[cluster] = cube;
    }

    private int begin(double cube) {
        int cluster = ++summits;
        if (cluster == holder.length) {
            grow(2 * cluster);
        }
        holder[cluster] = cluster;
        next[cluster] = cluster;
        members[cluster] = 1;
        extent[cluster] = 0;
        reached[cluster] = cube;
        integral[cluster] = 0;
        return cluster;
    }

    private int mergeAround(int slot, double cube) {
        int cluster = 0;
        for (int n = space.firstStep(slot); n < space.endStep(slot); n++) {
            int other = holder[joined[slot + space.step(n)]];
            if (cluster == 0) {
                cluster = other;
            } else if (other != 0 && other != cluster) {
                cluster = members[other] > members[cluster] ? merge(other, cluster, cube) : merge(cluster, other, cube);
            }
        }
        return cluster;
    }

    private int merge(int kept, int merged, double cube) {
        integrate(kept, cube);
        integrate(merged, cube);
        integral[merged] -= integral[kept];
        extent[kept] += extent[merged];
        members[kept] += members[merged];
        mergedInto[merged] = kept;
        mergeOrder[merges++] = merged;
        for (int summit = merged; holder[summit] == merged; summit = next[summit]) {
            holder[summit] = kept;
        }
        int after = next[kept];
        next[kept] = next[merged];
        next[merged] = after;
        return kept;
    }

    private void grow(int capacity) {
        holder = Arrays.copyOf(holder, capacity);
        next = Arrays.copyOf(next, capacity);
        members = Arrays.copyOf(members, capacity);
        mergedInto = Arrays.copyOf(mergedInto, capacity);
        mergeOrder = Arrays.copyOf(mergeOrder, capacity);
        extent = Arrays.copyOf(extent, capacity);
        reached = Arrays.copyOf(reached, capacity);
        integral = Arrays.copyOf(integral, capacity);
    }

    /** Puts the points of one sign in rising order, by a radix sort of their heights' bits, and counts them. */
    private int sort(float[] map, int sign) {
        int count = 0;
        for (int point = 0; point < map.length; point++) {
            int bits = Float.floatToRawIntBits(sign * map[point]);
            order[count] = (long) bits << Integer.SIZE | space.slot(point);
            // Counts what is above 0 and finite, without a branch.
            count += (~bits & -bits & (bits - Float.floatToRawIntBits(Float.POSITIVE_INFINITY))) >>> 31;
        }
        Arrays.stream(counts).forEach(each -> Arrays.fill(each, 0));
        tally(count);
        for (int digit = 0; digit < DIGITS; digit++) {
            scatter(count, counts[digit], Integer.SIZE + digit * DIGIT_BITS);
        }
        return count;
    }

    private void tally(int count) {
        for (int n = 0; n < count; n++) {
            int bits = (int) (order[n] >> Integer.SIZE);
            counts[0][bits & DIGIT_MASK]++;
            counts[1][bits >> DIGIT_BITS & DIGIT_MASK]++;
            counts[2][bits >> (2 * DIGIT_BITS)]++;
        }
    }

    private void scatter(int count, int[] places, int shift) {
        int start = 0;
        for (int value = 0; value < places.length; value++) {
            int having = places[value];
            places[value] = start;
            start += having;
        }
        long[] from = order;
        long[] into = spare;
        for (int n = 0; n < count; n++) {
            into[places[(int) (from[n] >> shift) & DIGIT_MASK]++] = from[n];
        }
        order = into;
        spare = from;
    }
}
