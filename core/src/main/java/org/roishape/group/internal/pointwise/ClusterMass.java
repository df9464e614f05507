package org.roishape.group.internal.pointwise;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Joins points into clusters of one sign as they are added in rising order, and sums each cluster's excess over the
 * threshold. Work follows the points added, not the map. One thread uses an instance.
 */
final class ClusterMass {
    private final Neighbourhood space;
    private final double threshold;

    /** For each slot, 0, or its point's place among those added, counted from 1 and with the statistic's sign. */
    private final int[] numbers;

    private int[] added = new int[256];
    private int[] parents = new int[256];
    private double[] masses = new double[256];
    private int count;
    private double greatest;

    ClusterMass(Neighbourhood space, double threshold) {
        this.space = space;
        this.threshold = threshold;
        numbers = new int[space.slots()];
    }

    /** The mass of each point's cluster: 0 outside clusters, and NaN where the statistic is. */
    double[] of(double[] statistic, Alternative tail) {
        clear();
        int[] members = IntStream.range(0, statistic.length)
                .filter(point -> tail.extremity(statistic[point]) > threshold)
                .toArray();
        Arrays.stream(members).forEach(point -> add(point, statistic[point]));
        double[] found = Arrays.stream(statistic)
                .map(each -> Double.isNaN(each) ? each : 0)
                .toArray();
        for (int n = 0; n < members.length; n++) {
            found[members[n]] = masses[root(n)];
        }
        return found;
    }

    void clear() {
        for (int n = 0; n < count; n++) {
            numbers[added[n]] = 0;
        }
        count = 0;
        greatest = 0;
    }

    void add(int point, double statistic) {
        if (count == added.length) {
            added = Arrays.copyOf(added, 2 * count);
            parents = Arrays.copyOf(parents, 2 * count);
            masses = Arrays.copyOf(masses, 2 * count);
        }
        int n = count++;
        int slot = space.slot(point);
        int sign = statistic > 0 ? 1 : -1;
        added[n] = slot;
        parents[n] = n;
        masses[n] = (Math.abs(statistic) - threshold) * space.extent(slot);
        numbers[slot] = sign * count;
        for (int step = space.firstStep(slot); step < space.endStep(slot) && space.step(step) < 0; step++) {
            int other = sign * numbers[slot + space.step(step)];
            if (other > 0) {
                join(root(other - 1), root(n));
            }
        }
        greatest = Math.max(greatest, masses[root(n)]);
    }

    /** The greatest mass so far; 0 without clusters. */
    double greatest() {
        return greatest;
    }

    private void join(int kept, int merged) {
        if (kept != merged) {
            parents[merged] = kept;
            masses[kept] += masses[merged];
        }
    }

    private int root(int n) {
        int at = n;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
