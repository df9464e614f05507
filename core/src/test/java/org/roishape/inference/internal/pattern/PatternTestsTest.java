package org.roishape.inference.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.inference.internal.ResampledTests;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.Studies;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.table.Table;
import org.roishape.task.Progress;

class PatternTestsTest {
    private static final Grid GRID = new Grid(6, 5, 4, Affine.scaling(3, 4, 5, 0, 0, 0));
    private static final int[] VOXELS =
            IntStream.range(0, GRID.size()).filter(v -> v % 7 != 3).toArray();
    private static final Whitening WHITENING = Whitening.of(GRID, VOXELS);
    private static final double[] BLOB = blob(6);
    private static final double[] MOVED = blob(10);

    @Test
    void theFilterIsThePlainSumOverTheRegion() {
        double[] map = maps(1, row -> 1, 3)[0];
        float[] filtered = narrow(map);
        WHITENING.apply(List.of(filtered), new Whitening.Memory());
        assertThat(Rows.widened(filtered)).containsExactly(whitened(map), within(1e-5));
    }

    @Test
    void smoothingLeavesTheLocalMeanThatWhiteningTakes() {
        double[] map = maps(1, row -> 1, 3)[0];
        float[] smoothed = narrow(map);
        WHITENING.smoothing().apply(List.of(smoothed), new Whitening.Memory());
        double mean = Arrays.stream(map).average().orElseThrow();
        double[] white = whitened(map);
        assertThat(Rows.widened(smoothed))
                .containsExactly(
                        IntStream.range(0, map.length)
                                .mapToDouble(v -> (map[v] - mean - white[v]) / 0.9)
                                .toArray(),
                        within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void sparseMapsGetTheLargerStatisticOfBothFilters(int seed) {
        DesignModel model = DesignModel.of(Studies.independent(32, 1), Studies.options("group", ""));
        RegionMaps plain = region(maps(32, row -> 1, seed));
        List<RegionMaps> kinds = List.of(
                plain,
                new RegionMaps(plain.points(), plain.measured(), plain.values(), WHITENING::smoothing),
                new RegionMaps(
                        plain.points(),
                        plain.measured(),
                        plain.values(),
                        plain.whitening(),
                        plain.sizes(),
                        true,
                        plain.apart()));
        ResampledTests<PatternResult> tests = new PatternTests(model, 199, 1).ofEffect(3, kinds::get, Progress.NONE);
        int larger = tests.result(0).statistic() > tests.result(1).statistic() ? 0 : 1;
        assertThat(tests.result(2).statistic()).isEqualTo(tests.result(larger).statistic());
        assertThat(tests.p(2)).as("pays for the choice").isGreaterThan(tests.p(larger));
    }

    @Test
    void signedSumsAreThePlainOnesBeyondOneWordOfSigns() {
        Random random = new Random(1);
        double[][] terms = new double[70][];
        Arrays.setAll(terms, unit -> random.doubles(unit).toArray());
        SignFlips flips = new SignFlips(70, 20, 1);
        double[] plain = IntStream.range(0, 21)
                .mapToDouble(r -> signed(terms, flips.bits(r)))
                .toArray();
        assertThat(new SignedSums(flips, 70).of(terms, Progress.NONE)).containsExactly(plain, within(1e-9));
    }

    @Test
    void pairsGiveTheExactSignFlipTestOfTheDefinition() {
        double[][] maps = maps(16, row -> row % 2 == 0 ? 2 : 4, 5);
        IntStream.range(0, 8).forEach(n -> maps[2 * n] = MathArrays.ebeAdd(maps[2 * n], MathArrays.scale(3, MOVED)));
        double[][] white = Arrays.stream(maps).map(PatternTestsTest::whitened).toArray(double[][]::new);
        double first = bestAngle(white);
        double[] pattern = IntStream.range(0, VOXELS.length)
                .mapToDouble(v -> IntStream.range(0, 16)
                        .mapToDouble(row -> gain(row, first) * white[row][v] / 8)
                        .sum())
                .toArray();
        double[] variance = IntStream.range(0, VOXELS.length)
                .mapToDouble(v -> IntStream.range(0, 16)
                        .mapToDouble(row -> Math.pow(white[row][v] - gain(row, first) * pattern[v], 2))
                        .sum())
                .toArray();
        double floor = Arrays.stream(variance).average().orElseThrow() / 10;
        double[] deviation =
                Arrays.stream(variance).map(each -> Math.sqrt(each + floor)).toArray();
        Arrays.setAll(white, row -> MathArrays.ebeDivide(white[row], deviation));
        double[][] terms = terms(misfits(white, bestAngle(white)));
        double observed = signed(terms, new long[1]);
        long reached = IntStream.range(0, 256)
                .filter(signs -> signed(terms, new long[] {signs}) >= observed - 1e-9)
                .count();

        ResampledTests<PatternResult> test =
                test(DesignModel.of(Studies.repeated(8, 1, 1), Studies.options("task", "subject")), maps, 999);
        double spread = Math.sqrt(
                Arrays.stream(terms).mapToDouble(row -> Vectors.dot(row, row)).sum());
        assertThat(test.result(0).statistic()).isCloseTo(observed / spread, within(2e-3));
        assertThat(test.p(0)).isEqualTo(reached / 256.0).isBetween(0.01, 0.99);
    }

    @ParameterizedTest
    @CsvSource({
        "group,,",
        "group,,age",
        "site,,",
        "age,,",
        "task,subject,",
        "task,subject,age",
        "task:group,subject,",
        "task:site,subject,"
    })
    void gainAndNoiseAreNoPatternButAMoveIs(String effect, String pair, String covariate) {
        Table table = pair == null ? Studies.independent(32, 1) : Studies.repeated(32, 1, 1);
        DesignModel model = DesignModel.of(
                table,
                Studies.options(
                        effect,
                        pair == null ? "" : pair,
                        covariate == null ? new String[0] : new String[] {covariate}));
        int[] condition =
                IntStream.range(0, table.size()).map(model.conditions()::of).toArray();
        int draws = 60;
        ResampledTests<PatternResult> tests = new PatternTests(model, 99, 1)
                .ofEffect(
                        draws + 1,
                        draw -> {
                            double[][] maps = maps(table.size(), row -> condition[row] == 0 ? 3 : draw % 2, draw);
                            for (int row = 0; row < maps.length; row++) {
                                double[] changed = draw < draws
                                        ? MathArrays.scale(1 + draw % 3 / 2.0, maps[row])
                                        : MathArrays.ebeAdd(maps[row], MathArrays.scale(15, MOVED));
                                maps[row] = condition[row] == 0
                                        ? changed
                                        : MathArrays.ebeAdd(maps[row], MathArrays.scale(draw < draws ? 0 : 15, BLOB));
                            }
                            return region(maps);
                        },
                        Progress.NONE);
        assertThat(IntStream.range(0, draws)
                        .filter(draw -> tests.p(draw) <= 0.05)
                        .count())
                .isLessThanOrEqualTo(7);
        assertThat(IntStream.range(0, draws).mapToDouble(tests::p).average().orElseThrow())
                .isBetween(0.4, 0.8);
        assertThat(tests.p(draws)).isEqualTo(0.01);
    }

    @Test
    void aPatternThatChangesSignIsNoGain() {
        DesignModel model = DesignModel.of(Studies.independent(32, 1), Studies.options("group", ""));
        PatternResult result =
                test(model, maps(32, row -> row % 4 == 0 ? 3 : -3, 1), 99).result(0);
        assertThat(result.statistic()).isGreaterThan(3);
        assertThat(result.active()).containsExactly("a");
        assertThat(result.inactive()).containsExactly("b");
    }

    @Test
    void aSmallGroupsNoiseIsNotTakenForThePatternOfALargeOne() {
        DesignModel model = DesignModel.of(Studies.independent(32, 1), Studies.options("group", ""));
        ResampledTests<PatternResult> tests = new PatternTests(model, 99, 1)
                .ofEffect(200, draw -> region(maps(32, row -> row % 4 == 0 ? 0 : 0.7, draw)), Progress.NONE);
        assertThat(IntStream.range(0, 200)
                        .mapToDouble(draw -> tests.result(draw).statistic())
                        .max()
                        .orElseThrow())
                .isLessThan(3.5);
    }

    @Test
    void aLargeStudyIsPooledAndStillAdjustedForItsCovariate() {
        Table table = Studies.independent(1200, 2);
        double[] age = IntStream.range(0, 1200)
                .mapToDouble(row -> table.number(row, table.require("age")) + (row % 4 == 0 ? 10 : 0))
                .toArray();
        StringBuilder text = new StringBuilder("group age\n");
        IntStream.range(0, 1200)
                .forEach(row ->
                        text.append(row % 4 == 0 ? "a " : "b ").append(age[row]).append('\n'));
        Table confounded = Studies.parse(text.toString());
        double[][] maps = maps(1200, row -> 2, 1);
        Arrays.setAll(maps, row -> MathArrays.ebeAdd(maps[row], MathArrays.scale((age[row] - 40) / 10, MOVED)));
        DesignModel adjusted = DesignModel.of(confounded, Studies.options("group", "", "age"));

        assertThat(new PatternTests(adjusted, 99, 1).methods(false)).contains("averaged in 320 pools");
        assertThat(test(DesignModel.of(confounded, Studies.options("group", "")), maps, 99)
                        .p(0))
                .isEqualTo(0.01);
        assertThat(test(adjusted, maps, 99).p(0)).isGreaterThan(0.05);
        Arrays.setAll(maps, row -> MathArrays.ebeAdd(maps[row], MathArrays.scale(row % 4 == 0 ? 0.5 : 0, MOVED)));
        assertThat(test(adjusted, maps, 99).p(0)).isEqualTo(0.01);
    }

    @Test
    void theSizesIntervalCoversTheTrueSize() {
        DesignModel model = DesignModel.of(Studies.repeated(20, 1, 1), Studies.options("task", "subject"));
        double[] one = whitened(MathArrays.scale(3, BLOB));
        double[] other = whitened(MathArrays.scale(3, MOVED));
        double noise = IntStream.range(0, 200)
                .mapToDouble(n -> Math.pow(MathArrays.safeNorm(whitened(maps(1, row -> 0, n)[0])), 2))
                .average()
                .orElseThrow();
        double mean = (Vectors.dot(one, one) + Vectors.dot(other, other)) / 2;
        double least = mean - Math.hypot(mean - Vectors.dot(one, one), Vectors.dot(one, other));
        double truth = Math.sqrt(2 * least / noise);
        ResampledTests<PatternResult> tests = new PatternTests(model, 1, 1)
                .ofEffect(
                        100,
                        draw -> {
                            double[][] maps = maps(40, row -> row % 2 * 3, draw);
                            Arrays.setAll(
                                    maps,
                                    row -> MathArrays.ebeAdd(maps[row], MathArrays.scale(row % 2 == 0 ? 3 : 0, MOVED)));
                            return region(maps);
                        },
                        Progress.NONE);
        assertThat(IntStream.range(0, 100).mapToObj(draw -> tests.result(draw).size()))
                .filteredOn(size -> size.low() < truth && truth < size.high())
                .hasSizeBetween(85, 100)
                .allMatch(size -> size.high() - size.low() < truth);
    }

    @Test
    void mapsWithoutNoiseOrTooFewSubjectsGetAReason() {
        DesignModel model = DesignModel.of(Studies.independent(32, 1), Studies.options("group", ""));
        double[][] alike = IntStream.range(0, 32).mapToObj(row -> BLOB).toArray(double[][]::new);
        assertThat(test(model, alike, 9).result(0).note()).isEqualTo("the maps' patterns do not vary");
        DesignModel few = DesignModel.of(Studies.independent(8, 1), Studies.options("group", ""));
        assertThat(test(few, maps(8, row -> 1, 1), 9).result(0).note()).isEqualTo("fewer than 3 subjects have a");
    }

    private static ResampledTests<PatternResult> test(DesignModel model, double[][] maps, int resamples) {
        return new PatternTests(model, resamples, 1).ofEffect(1, only -> region(maps), Progress.NONE);
    }

    private static RegionMaps region(double[][] maps) {
        return new RegionMaps(
                VOXELS.length,
                row -> true,
                sink -> IntStream.range(0, maps.length).forEach(row -> sink.accept(narrow(maps[row]), row)),
                () -> WHITENING);
    }

    /** White noise plus the blob times a gain. */
    private static double[][] maps(int rows, IntToDoubleFunction gain, long seed) {
        Random random = new Random(seed * 7919);
        return IntStream.range(0, rows)
                .mapToObj(row -> Arrays.stream(BLOB)
                        .map(value -> value * gain.applyAsDouble(row) + random.nextGaussian())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] blob(double x) {
        return IntStream.of(VOXELS)
                .mapToDouble(v ->
                        Math.exp(-Math.pow(MathArrays.distance(GRID.world(v), new double[] {x, 8, 7}), 2) / 50))
                .toArray();
    }

    private static float[] narrow(double[] values) {
        float[] narrow = new float[values.length];
        IntStream.range(0, narrow.length).forEach(v -> narrow[v] = (float) values[v]);
        return narrow;
    }

    private static double[] whitened(double[] map) {
        double mean = Arrays.stream(map).average().orElseThrow();
        double[][] points = IntStream.of(VOXELS).mapToObj(GRID::world).toArray(double[][]::new);
        return IntStream.range(0, map.length)
                .mapToDouble(v -> {
                    double[] weights = Arrays.stream(points)
                            .mapToDouble(point -> Math.exp(-Math.pow(MathArrays.distance(point, points[v]), 2) / 72))
                            .toArray();
                    return map[v]
                            - mean
                            - 0.9
                                    * (Vectors.dot(weights, map)
                                                    / Arrays.stream(weights).sum()
                                            - mean);
                })
                .toArray();
    }

    private static double gain(int row, double angle) {
        return row % 2 == 0 ? Math.cos(angle) : Math.sin(angle);
    }

    private static double[][] misfits(double[][] maps, double angle) {
        return IntStream.range(0, maps.length / 2)
                .mapToObj(n -> MathArrays.ebeSubtract(
                        MathArrays.scale(Math.sin(angle), maps[2 * n]),
                        MathArrays.scale(Math.cos(angle), maps[2 * n + 1])))
                .toArray(double[][]::new);
    }

    /** The least sum of products between subjects, over their noise. */
    private static double bestAngle(double[][] maps) {
        return IntStream.rangeClosed(0, 1000)
                .mapToObj(step -> {
                    double[][] misfits = misfits(maps, step * Math.PI / 2000);
                    double own = Arrays.stream(misfits)
                            .mapToDouble(each -> Vectors.dot(each, each))
                            .sum();
                    return new double[] {step * Math.PI / 2000, signed(terms(misfits), new long[1]) / own};
                })
                .min(Comparator.comparingDouble(tried -> tried[1]))
                .orElseThrow()[0];
    }

    private static double[][] terms(double[][] vectors) {
        return IntStream.range(0, vectors.length)
                .mapToObj(n -> Vectors.times(Arrays.copyOf(vectors, n), vectors[n]))
                .toArray(double[][]::new);
    }

    private static double signed(double[][] terms, long[] bits) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            for (int j = 0; j < i; j++) {
                sum += SignFlips.sign(bits, i) * SignFlips.sign(bits, j) * terms[i][j];
            }
        }
        return sum;
    }
}
