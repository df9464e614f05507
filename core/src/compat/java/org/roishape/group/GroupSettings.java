package org.roishape.group;

import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.task.internal.Values;

/**
 * How a group test is run.
 *
 * @param permutations all arrangements are used if there are no more than this
 * @param clusterP the uncorrected p, in the test's own tails, below which points form clusters
 * @param zerosAreData whether an exact 0 is a measurement; otherwise it marks a point outside that image's brain
 */
public record GroupSettings(int permutations, long seed, Tail tail, double clusterP, boolean zerosAreData) {
    public static final int DEFAULT_PERMUTATIONS = 10_000;
    public static final int MAX_PERMUTATIONS = 1_000_000;
    public static final long DEFAULT_SEED = 1;
    public static final double DEFAULT_CLUSTER_P = 0.001;

    /** @deprecated Start from {@link #defaults} instead. */
    @Deprecated(since = "1.1")
    public GroupSettings {
        values(permutations, seed, tail, clusterP, zerosAreData); // Refuses what is out of bounds.
    }

    public static GroupSettings defaults() {
        Values all = Values.DEFAULTS;
        return new GroupSettings(
                all.get(GroupOptions.PERMUTATIONS),
                all.get(GroupOptions.SEED),
                Tail.valueOf(all.get(GroupOptions.TAIL).name()),
                all.get(GroupOptions.CLUSTER_P),
                all.get(GroupOptions.ZEROS_ARE_DATA));
    }

    Values toValues() {
        return values(permutations, seed, tail, clusterP, zerosAreData);
    }

    private static Values values(int permutations, long seed, Tail tail, double clusterP, boolean zerosAreData) {
        return Values.DEFAULTS
                .with(GroupOptions.PERMUTATIONS, permutations)
                .with(GroupOptions.SEED, seed)
                .with(GroupOptions.TAIL, Alternative.valueOf(tail.name()))
                .with(GroupOptions.CLUSTER_P, clusterP)
                .with(GroupOptions.ZEROS_ARE_DATA, zerosAreData);
    }

    public GroupSettings withPermutations(int count) {
        return new GroupSettings(count, seed, tail, clusterP, zerosAreData);
    }

    public GroupSettings withSeed(long value) {
        return new GroupSettings(permutations, value, tail, clusterP, zerosAreData);
    }

    public GroupSettings withTail(Tail value) {
        return new GroupSettings(permutations, seed, value, clusterP, zerosAreData);
    }

    public GroupSettings withClusterP(double p) {
        return new GroupSettings(permutations, seed, tail, p, zerosAreData);
    }

    public GroupSettings withZerosAsData(boolean value) {
        return new GroupSettings(permutations, seed, tail, clusterP, value);
    }
}
