package org.roishape.inference;

import java.util.List;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.TestStatistic;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.task.internal.Values;

/** What a {@link PermutationTest} compares, and how. Immutable; an empty name leaves the choice to the test. */
public final class TestSettings {
    public static final int DEFAULT_PERMUTATIONS = 10_000;
    public static final int MAX_PERMUTATIONS = 10_000_000;
    public static final double DEFAULT_SHRINKAGE = 0.01;
    public static final long DEFAULT_SEED = 1;
    /** Given to {@link #withBy}, makes one test of the whole table even if it has a {@code roi} column. */
    public static final String WHOLE_TABLE = "none";

    /** How the difference between the groups is measured. */
    public enum Statistic {
        /** Fisher's largest eigenvalue, with the discriminant refitted in every permutation. */
        LDA,
        /** The paper's: the mean scaled distance of group A's rows from group B's centroid. */
        DISTANCE
    }

    private final Values values;

    private TestSettings(Values values) {
        this.values = values;
    }

    /** The defaults, for the two groups or conditions in this column. */
    public static TestSettings comparing(String groupColumn) {
        return new TestSettings(Values.DEFAULTS.with(TestOptions.GROUP, groupColumn));
    }

    /** Makes the design paired by the ids in this column. */
    public TestSettings withPair(String column) {
        return new TestSettings(values.with(DesignOptions.PAIR, column));
    }

    /** Makes one test for each value of this column. By default it is {@code roi}, if there is one. */
    public TestSettings withBy(String column) {
        return new TestSettings(values.with(TestOptions.BY, column));
    }

    /** Names the column that identifies subjects across ROIs, if it is not {@code subject} or the like. */
    public TestSettings withSubject(String column) {
        return new TestSettings(values.with(TestOptions.SUBJECT, column));
    }

    /** Chooses the features. By default they are {@link PermutationTest#defaultFeatures}. */
    public TestSettings withFeatures(List<String> columns) {
        return new TestSettings(values.with(TestOptions.FEATURES, columns));
    }

    public TestSettings withStatistic(Statistic chosen) {
        return new TestSettings(values.with(TestOptions.STATISTIC, TestStatistic.valueOf(chosen.name())));
    }

    /** Sets the number of random relabellings; if there are no more than that in all, each is tried once. */
    public TestSettings withPermutations(int count) {
        return new TestSettings(values.with(TestOptions.PERMUTATIONS, count));
    }

    /** Sets how far the features' correlations are drawn towards zero; 0 is plain LDA. */
    public TestSettings withShrinkage(double share) {
        return new TestSettings(values.with(TestOptions.SHRINKAGE, share));
    }

    public TestSettings withSeed(long value) {
        return new TestSettings(values.with(TestOptions.SEED, value));
    }

    Values values() {
        return values;
    }
}
