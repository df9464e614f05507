package org.roishape.moments.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.roi.Roi;
import org.roishape.task.internal.Values;

/** Each way of weighing voxels gives the moments of a map that holds those weights. */
class WeighingTest {
    private static final Grid GRID = new Grid(4, 3, 3, Affine.scaling(2, 3, 4, 0, 0, 0));

    @Test
    void amplitudeCountsTheValuesStrictlyAboveTheThreshold() {
        double[] values = Arrays.copyOf(new double[] {2, 3, 4, 5, 8, -9, Double.NaN, 1}, GRID.size());
        RoiMoments four = measure(values, Values.DEFAULTS.with(MomentOptions.THRESHOLD, 2.0));
        assertThat(new double[] {four.voxels(), four.activeVoxels(), four.percentActive(), four.meanActive()})
                .containsExactly(new double[] {35, 4, 400 / 35.0, 5}, within(1e-12));
        RoiMoments ranked = measure(values, Values.DEFAULTS.with(MomentOptions.WEIGHTS, MomentWeights.FOCAL));
        assertThat(ranked.voxels()).as("zeros are then no data").isEqualTo(7);
        assertThat(measure(values, Values.DEFAULTS.with(MomentOptions.THRESHOLD, 3.0))
                        .meanActive())
                .isNaN();
    }

    @Test
    void theTopPercentIsCutAtAnInterpolatedPercentileThatLeavesFourVoxels() {
        double[] values = new Random(1).doubles(GRID.size(), -3, 3).toArray();
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        for (double percent : new double[] {30, 1}) {
            double cut = percentile.evaluate(values, Math.min(100 - percent, 100 * 31 / 35.0) + 1e-12);
            assertWeighs(
                    measure(values, Values.DEFAULTS.with(MomentOptions.TOP_PERCENT, percent)),
                    Arrays.stream(values).map(value -> value - cut).toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FOCAL", "BROAD"})
    void ranksAreWeighedWithoutZerosAndTiesShareTheirWeights(MomentWeights kind) {
        double[] values = new Random(2)
                .ints(GRID.size(), -9, 9)
                .mapToDouble(n -> n * 0.37f)
                .toArray();
        values[5] = 0;
        values[6] = Double.POSITIVE_INFINITY;
        double[] data = Arrays.stream(values)
                .filter(value -> value != 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        int size = data.length;
        double[] rising = IntStream.range(0, size)
                .mapToDouble(n ->
                        kind == MomentWeights.FOCAL ? Math.exp(-24.0 * (size - 1 - n) / 250) : Math.pow(n + 0.5, 4))
                .toArray();
        double unit = kind == MomentWeights.FOCAL ? 1 : StatUtils.mean(rising);
        assertWeighs(
                measure(values, Values.DEFAULTS.with(MomentOptions.WEIGHTS, kind)),
                Arrays.stream(values)
                        .map(value -> IntStream.range(0, size)
                                .filter(n -> data[n] == value)
                                .mapToDouble(n -> rising[n] / unit)
                                .average()
                                .orElse(0))
                        .toArray());
    }

    private static void assertWeighs(RoiMoments found, double[] weights) {
        double[] expected = measure(weights, Values.DEFAULTS.with(MomentOptions.THRESHOLD, 0.0))
                .invariants()
                .toArray();
        for (int n = 0; n < expected.length; n++) {
            assertThat(found.invariants().toArray()[n]).isCloseTo(expected[n], withinPercentage(1e-6));
        }
    }

    private static RoiMoments measure(double[] values, Values options) {
        return RoiMoments.of(
                MapValues.of(Image.of(GRID, values)), Roi.whole(GRID), VoxelWeighting.of(options), zeros -> {});
    }
}
