package org.roishape.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Smoothing;
import org.roishape.image.internal.MapValues;
import org.roishape.moments.internal.MomentOptions;
import org.roishape.moments.internal.MomentWeights;
import org.roishape.moments.internal.RankWeights;
import org.roishape.moments.internal.Ranking;
import org.roishape.moments.internal.RoiMoments;
import org.roishape.moments.internal.VoxelWeighting;
import org.roishape.roi.Roi;
import org.roishape.task.internal.Values;
import org.roishape.testing.Grids;

class MeasuringTest {
    private static final Grid CUBE = new Grid(41, 41, 41, Affine.scaling(1, 1, 1, -20, -20, -20));

    @Test
    void broadWeightsAreTheFourthPowerOfThePercentileAndTiesShareEqually() {
        Random random = new Random(1);
        double[] values = random.doubles(300, -5, 5).map(value -> (float) value).toArray();
        double[] powers = Arrays.stream(new NaturalRanking().rank(values))
                .map(rank -> Math.pow((rank - 0.5) / values.length, 4))
                .toArray();
        double mean = StatUtils.mean(powers);
        assertThat(RankWeights.BROAD.of(new Ranking(floats(values)), 8))
                .containsExactly(
                        Arrays.stream(powers).map(power -> power / mean).toArray(), within(1e-12));

        double second = Math.exp(-8 / 250.0);
        double tied = (second + second * second) / 2;
        assertThat(RankWeights.FOCAL.of(new Ranking(new float[] {-1, 2, -1, -3}), 8))
                .containsExactly(new double[] {tied, 1, tied, Math.pow(second, 3)}, within(1e-15));
    }

    @Test
    void anEllipsoidHasItsCentreAndItsAxisRatios() {
        PatchReading reading = read(
                Roi.whole(CUBE),
                field(at -> 100 - Math.hypot((at[0] - 2) / 1.5, Math.hypot(at[1] + 1, (at[2] - 3) * 1.25))),
                RankWeights.FOCAL);
        assertThat(Aspect.POSITION.measures().stream().mapToDouble(reading::get).toArray())
                .containsExactly(new double[] {2, -1, 3}, within(1e-3));
        assertThat(reading.get(Feature.ELONGATION)).isCloseTo(1.5, withinPercentage(2));
        assertThat(reading.get(Feature.FLATNESS)).isCloseTo(1.25, withinPercentage(2));
        assertThat(reading.get(Feature.SKEW)).isLessThan(1e-3);
        // With weights exp(-volume / 250), the mean squared radius is gamma(5/3) times that of a ball of 250 mm³.
        double radius = Math.cbrt(250 / (4 * Math.PI / 3 * 1.5 / 1.25));
        double expected = radius * Math.sqrt(0.902745 * (1.5 * 1.5 + 1 + 1 / 1.25 / 1.25) / 3);
        assertThat(reading.get(Feature.SPREAD)).isCloseTo(expected, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource(RankWeights.class)
    void invariantsAreThoseOfMomentsOnAnyGridAndIgnoreARisingTransform(RankWeights weights) {
        Random random = new Random(2);
        VoxelWeighting settings =
                VoxelWeighting.of(Values.DEFAULTS.with(MomentOptions.WEIGHTS, MomentWeights.valueOf(weights.name())));
        for (int trial = 0; trial < 20; trial++) {
            Affine sheared = Affine.of(2, random.nextDouble(), 0.3, 0, 0, 3, random.nextDouble(), 0, 0, 0, 2.5, 0);
            Grid grid = new Grid(7, 6, 5, Grids.rigid(random).after(sheared));
            double[] values = random.doubles(grid.size(), -1, 1)
                    .map(value -> (float) value)
                    .toArray();
            Roi roi = Roi.of("r", 1, grid, random.ints(250, 0, grid.size()).toArray());
            double[] expected = RoiMoments.of(MapValues.of(Image.of(grid, values)), roi, settings, zeros -> {})
                    .invariants()
                    .toArray();
            PatchReading reading = read(
                    roi,
                    Arrays.stream(values)
                            .map(value -> 7 * value * value * value)
                            .toArray(),
                    weights);
            for (int n = 0; n < expected.length; n++) {
                assertThat(reading.get(Feature.INVARIANTS.get(n))).isCloseTo(expected[n], withinPercentage(1e-8));
            }
        }
    }

    @Test
    void aLevelOrTinyRegionHasOnlyAMean() {
        PatchReading level = read(Roi.whole(CUBE), field(at -> 3), RankWeights.FOCAL);
        assertThat(level.gap()).isEqualTo(Gap.LEVEL);
        assertThat(level.get(Feature.MEAN)).isEqualTo(3);
        assertThat(level.get(Feature.J1)).isNaN();
        assertThat(read(Roi.of("r", 1, CUBE, new int[] {0, 1, 2}), field(at -> at[0]), RankWeights.FOCAL)
                        .gap())
                .isEqualTo(Gap.TOO_SMALL);
    }

    @Test
    void theWholeMapsDeviationAndSmoothnessAreFoundAroundMissingVoxels() {
        Random random = new Random(3);
        Grid grid = new Grid(48, 48, 48, Affine.scaling(2, 2, 2, 0, 0, 0));
        double[] white = IntStream.range(0, grid.size())
                .mapToDouble(v -> random.nextGaussian())
                .toArray();
        for (int width : new int[] {5, 8}) {
            float[] data = floats(Smoothing.gaussian(grid, white, width));
            Arrays.fill(data, 0, 20_000 + width, Float.NaN);
            double[] present = IntStream.range(20_000 + width, data.length)
                    .mapToDouble(v -> data[v])
                    .toArray();
            double median = StatUtils.percentile(present, 50);
            MapTraits traits = new MapTraits.Meter().measure(grid, data);
            assertThat(traits.smoothness()).isCloseTo(width, withinPercentage(5));
            assertThat(traits.deviation())
                    .isCloseTo(
                            StatUtils.percentile(
                                    Arrays.stream(present)
                                            .map(value -> Math.abs(value - median))
                                            .toArray(),
                                    50),
                            withinPercentage(1e-5));
            assertThat(traits.looksThresholded()).isFalse();
        }
        float[] thresholded = floats(Arrays.stream(white)
                .map(value -> value > 2 ? value : Double.NaN)
                .toArray());
        assertThat(new MapTraits.Meter().measure(grid, thresholded).looksThresholded())
                .isTrue();
    }

    @Test
    void oneBadMapIsLeftOutButAGroupsCutShrinksTheRegion() {
        assertThat(cutAt(1, 16, 75)).satisfies(common -> {
            assertThat(common.least()).isEqualTo(100);
            assertThat(common.positions()).hasSize(100);
        });
        assertThat(cutAt(8, 16, 75).positions()).hasSize(75);
        assertThat(cutAt(1, 1000, 95).positions())
                .as("a map that lacks little stays")
                .hasSize(95);
        assertThat(cutAt(8, 16, 0).positions()).hasSize(100);
        assertThat(cutAt(16, 16, 0).positions()).isEmpty();
    }

    @Test
    void theCommonVoxelsAreThoseOfTheKeptMapsInAnyOrder() {
        Random random = new Random(4);
        for (int trial = 0; trial < 100; trial++) {
            List<float[]> maps = new ArrayList<>();
            for (int map = 0; map < 12; map++) {
                double loss = Math.pow(random.nextDouble(), 8);
                maps.add(floats(random.doubles(40)
                        .map(draw -> draw < loss ? Double.NaN : 1)
                        .toArray()));
            }
            Coverage.Common common = decide(maps);
            List<float[]> kept = maps.stream()
                    .filter(map ->
                            IntStream.range(0, 40).filter(v -> map[v] == 1).count() >= common.least())
                    .toList();
            assertThat(common.positions())
                    .isNotEmpty()
                    .containsExactly(IntStream.range(0, 40)
                            .filter(v -> kept.stream().allMatch(map -> map[v] == 1))
                            .toArray());
            Collections.shuffle(maps, random);
            assertThat(decide(maps)).usingRecursiveComparison().isEqualTo(common);
        }
    }

    /** Of 100 voxels, the first maps have only so many. */
    private static Coverage.Common cutAt(int cutMaps, int maps, int voxels) {
        return decide(IntStream.range(0, maps)
                .mapToObj(map -> floats(IntStream.range(0, 100)
                        .mapToDouble(v -> map < cutMaps && v >= voxels ? Double.NaN : 1)
                        .toArray()))
                .toList());
    }

    private static Coverage.Common decide(List<float[]> maps) {
        Coverage coverage = new Coverage(maps.size(), maps.get(0).length);
        IntStream.range(0, maps.size()).forEach(row -> coverage.add(row, maps.get(row)));
        return coverage.decide();
    }

    private static double[] field(ToDoubleFunction<double[]> value) {
        return IntStream.range(0, CUBE.size())
                .mapToObj(CUBE::world)
                .mapToDouble(value)
                .toArray();
    }

    private static PatchReading read(Roi roi, double[] map, RankWeights weights) {
        PatchReading reading = PatchReading.of(roi, roi.size());
        float[] values =
                floats(IntStream.of(roi.voxels()).mapToDouble(v -> map[v]).toArray());
        new Patch(Terrain.region(roi, null))
                .measure(values, new Weighing(weights, Zeros.MISSING), new MapTraits(0, 1, 0, false, null), reading);
        return reading;
    }

    private static float[] floats(double[] values) {
        float[] single = new float[values.length];
        IntStream.range(0, values.length).forEach(n -> single[n] = (float) values[n]);
        return single;
    }
}
