package org.roishape.group.internal.permutation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.inference.internal.design.Resamples;
import org.roishape.task.Seeds;

/**
 * The rearrangements of a model's units: sign flips for one sample or pairs, and
 * relabellings for two samples. Each depends on the seed and its own number alone.
 */
final class Shuffles implements Resamples {
    private final int units;
    private final int firstGroup;
    private final boolean relabel;
    private final boolean adjusted;
    private final long seed;
    private final boolean complete;
    private final int count;
    private final int[] unmoved;
    private final byte[] unflipped;

    /**
     * Unit i takes the design's row {@code order[i]}, times {@code signs[i]}. Without covariates the signs say all: in
     * two samples, +1 is the first group.
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Shuffle(byte[] signs, int[] order) {}

    /** @param adjusted whether there are covariates, so that order matters within a group too */
    Shuffles(TTestModel model, boolean adjusted, PointSettings settings) {
        units = model.units();
        firstGroup = model.firstGroup();
        relabel = model.kind() == TTestModel.Kind.TWO_SAMPLE;
        this.adjusted = adjusted;
        seed = settings.seed();
        double all = !relabel
                ? Math.pow(2, units)
                : adjusted
                        ? CombinatoricsUtils.factorialDouble(units)
                        : CombinatoricsUtils.binomialCoefficientDouble(units, firstGroup);
        complete = all <= settings.resamples();
        count = complete ? (int) all : settings.resamples() + 1;
        unmoved = IntStream.range(0, units).toArray();
        unflipped = new byte[units];
        Arrays.fill(unflipped, (byte) 1);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public boolean isExact() {
        return complete;
    }

    @Override
    public String kind() {
        return relabel ? "relabellings" : "sign flips";
    }

    @Override
    public String describe(long seedUsed) {
        return Resamples.super.describe(seedUsed)
                + (adjusted
                        ? " of the residuals from the covariates, with the model refitted each time (Freedman-Lane)"
                        : "");
    }

    boolean isAdjusted() {
        return adjusted;
    }

    /** Numbered from 0, without the observed one. */
    Shuffle get(int number) {
        UniformRandomProvider random = Seeds.stream(seed, number);
        byte[] signs = new byte[units];
        if (!relabel) {
            for (int i = 0; i < units; i++) {
                boolean flip = complete ? ((number + 1) >> i & 1) == 1 : random.nextBoolean();
                signs[i] = (byte) (flip ? -1 : 1);
            }
            return new Shuffle(signs, unmoved);
        }
        if (complete && !adjusted) {
            return new Shuffle(subset(number + 1), unmoved);
        }
        int[] order = unmoved.clone();
        int rank = number + 1;
        for (int i = 0; i < units - 1; i++) {
            int other = i + (complete ? rank % (units - i) : random.nextInt(units - i));
            rank /= units - i;
            int held = order[i];
            order[i] = order[other];
            order[other] = held;
        }
        if (adjusted) {
            return new Shuffle(unflipped, order);
        }
        for (int i = 0; i < units; i++) {
            signs[i] = (byte) (order[i] < firstGroup ? 1 : -1);
        }
        return new Shuffle(signs, unmoved);
    }

    /** The choice of the first group that has this rank in dictionary order; rank 0 is the observed one. */
    private byte[] subset(int rank) {
        byte[] signs = new byte[units];
        long left = rank;
        int wanted = firstGroup;
        for (int i = 0; i < units; i++) {
            long withThis = wanted == 0 ? 0 : CombinatoricsUtils.binomialCoefficient(units - i - 1, wanted - 1);
            if (left < withThis) {
                signs[i] = 1;
                wanted--;
            } else {
                signs[i] = -1;
                left -= withThis;
            }
        }
        return signs;
    }
}
