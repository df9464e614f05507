package org.roishape.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.compare.internal.TinyStudy.BY_GROUP;
import static org.roishape.compare.internal.TinyStudy.GRID;
import static org.roishape.compare.internal.TinyStudy.MAPS;
import static org.roishape.compare.internal.TinyStudy.REGIONS;
import static org.roishape.compare.internal.TinyStudy.RESAMPLES;
import static org.roishape.compare.internal.TinyStudy.VOXELS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.inference.internal.FamilyWise;
import org.roishape.inference.internal.ResampledTests;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.bootstrap.FeatureTests;
import org.roishape.inference.internal.bootstrap.Measurements;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.EffectContrast;
import org.roishape.inference.internal.design.Studies;
import org.roishape.inference.internal.pattern.PatternResult;
import org.roishape.inference.internal.pattern.PatternTests;
import org.roishape.inference.internal.pattern.RegionMaps;
import org.roishape.inference.internal.pattern.Whitening;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/** Puts every number of compare's tables together again, from the features and the engines alone. */
class CompareNumbersTest {
    private static final FeatureTests.Settings SETTINGS = new FeatureTests.Settings(RESAMPLES, 1, 0.01);

    @TempDir
    Path folder;

    @Test
    void shapeIsTestedWithPeakStrengthAsACovariate() throws IOException {
        CompareResult result = compare();
        Table tests = result.testTable();
        for (int place = 0; place < REGIONS; place++) {
            RoiFeatures roi = result.features().rois().get(place);
            double[] strength = roi.values(Feature.PEAK_STRENGTH);
            Table table = Studies.parse(IntStream.range(0, MAPS)
                    .mapToObj(row -> "abc".charAt(row / 10) + " " + strength[row])
                    .collect(Collectors.joining("\n", "group strength\n", "")));
            DesignModel adjusted = DesignModel.of(table, Studies.options("group", "", "strength"));
            FeatureResult expected = alone(adjusted, logInvariants(roi));
            int row = 3 * place + 2;
            assertThat(number(tests, row, "statistic")).isCloseTo(expected.statistic(), within(1e-7));
            assertThat(number(tests, row, "p")).isEqualTo(expected.p());
            assertThat(number(tests, row, "p_unadjusted"))
                    .isEqualTo(alone(result.model(), logInvariants(roi)).p());
            assertThat(number(tests, row, "p_smoothness"))
                    .isEqualTo(alone(result.model(), result.features().smoothness())
                            .p());
            assertThat(number(tests, row - 1, "p_unadjusted")).isNaN();
            int contrast = adjusted.contrasts().indexOf(tests.text(row, tests.require("contrast")));
            List<String> columns = List.of("spread_change_mm", "elongation_change", "flatness_change", "skew_change");
            for (int n = 0; n < columns.size(); n++) {
                double[] measure = roi.values(Aspect.SHAPE.measures().get(n));
                assertThat(number(tests, row, columns.get(n)))
                        .isCloseTo(
                                adjusted.fit().estimates(measure).get(contrast).value(), within(1e-9));
            }
        }
    }

    @Test
    void findingsShareTheErrorRateAndPositionAndShapeWaitForThePattern() throws IOException {
        CompareResult result = compare();
        Table findings = result.findingTable();
        ResampledTests<PatternResult> patterns =
                new PatternTests(result.model(), RESAMPLES, 1).ofEffect(REGIONS, this::voxels, Progress.NONE);
        List<FeatureTests> families = families(result, List.of());
        assertGated(findings, IntStream.range(0, REGIONS).toArray(), patterns, families, new double[REGIONS][2]);
        assertThat(texts(findings, "finding")).containsExactly("amplitude", "pattern,position", "none", "none");
        assertThat(result.findings().regions())
                .extracting(Finding::unconfirmed)
                .containsExactly(List.of(), List.of(), List.of(Aspect.SHAPE), List.of());
        assertThat(result.findings().leastP()).isCloseTo(1 / 0.75 / (RESAMPLES + 1), within(1e-15));

        assertThat(number(findings, 0, "detectable_difference")).isNaN();
        assertThat(number(findings, 1, "detectable_shift_mm")).isNaN();
        assertThat(number(findings, 3, "detectable_difference"))
                .isEqualTo(families.get(0).detectable(3, 0.05 * 0.75));
        assertThat(number(findings, 3, "detectable_shift_mm"))
                .isEqualTo(families.get(1).detectable(3, 0.025));
        double[] strength = result.features().rois().get(2).values(Feature.PEAK_STRENGTH);
        double[] noise =
                Arrays.stream(result.features().deviations()).map(Math::log).toArray();
        assertThat(number(findings, 2, "p_peak_strength"))
                .isEqualTo(alone(result.model(), strength).p());
        assertThat(number(findings, 2, "p_noise"))
                .isEqualTo(alone(result.model(), noise).p());
        assertThat(number(findings, 3, "p_noise")).isNaN();
    }

    @Test
    void pairsAreOneFamilyOverAllRegionsAndNeverBeatTheWholeEffect() throws IOException {
        CompareResult result = compare();
        List<EffectContrast> pairs = result.model().conditions().pairs();
        double[][] floors = IntStream.range(0, 3 * REGIONS)
                .mapToObj(test -> new double[] {
                    number(result.findingTable(), test / 3, "p_amplitude_fwer"),
                    number(result.findingTable(), test / 3, "p_pattern_fwer")
                })
                .toArray(double[][]::new);
        assertGated(
                result.contrastTable(),
                IntStream.range(0, 6).toArray(),
                new PatternTests(result.model(), RESAMPLES, 1).ofContrasts(REGIONS, this::voxels, pairs, Progress.NONE),
                families(result, pairs),
                floors);
        assertThat(texts(result.contrastTable(), "contrast")).startsWith("a - b", "a - c", "b - c");
    }

    @Test
    void sizesAreThoseOfTheClearestContrast() throws IOException {
        CompareResult result = compare();
        Table findings = result.findingTable();
        assertThat(texts(findings, "contrast")).startsWith("a - c", "a - c");
        double[] means = IntStream.range(0, MAPS)
                .mapToDouble(row -> StatUtils.mean(TinyStudy.map(row), 0, VOXELS))
                .toArray();
        var estimate = result.model().fit().estimates(means).get(0);
        assertThat(numbers(findings, 0, "difference", "difference_low", "difference_high", "standardised"))
                .containsExactly(
                        new double[] {
                            firstLessLast(means),
                            estimate.low(),
                            estimate.high(),
                            estimate.standardised().value()
                        },
                        within(1e-9));
        RoiFeatures moved = result.features().rois().get(1);
        double[] shift = Aspect.POSITION.measures().stream()
                .mapToDouble(axis -> firstLessLast(moved.values(axis)))
                .toArray();
        assertThat(numbers(findings, 1, "shift_x_mm", "shift_y_mm", "shift_z_mm"))
                .containsExactly(shift, within(1e-9));
        assertThat(number(findings, 1, "shift_mm")).isCloseTo(MathArrays.safeNorm(shift), within(1e-9));
        assertThat(findings.text(1, findings.require("direction"))).isEqualTo("left, anterior");
        Table effects = result.effectTable(Answer.STANDARDISED_EFFECT_COLUMNS);
        assertThat(effects.size()).isEqualTo(REGIONS * 8 * 2);
        assertThat(numbers(effects, 0, "estimate", "standard_error", "low", "high"))
                .containsExactly(
                        new double[] {estimate.value(), estimate.standardError(), estimate.low(), estimate.high()},
                        within(1e-9));
    }

    @Test
    void withoutCommonVoxelsAmplitudeHasTheWholeErrorRateAndCoverageIsTested() throws IOException {
        CompareResult result = TinyStudy.compare(
                TinyStudy.write(folder, row -> {
                    double[] map = TinyStudy.map(row);
                    Arrays.fill(map, 0, row * 7 % 11, Double.NaN);
                    Arrays.fill(map, VOXELS, VOXELS + row / 10, Double.NaN);
                    return map;
                }),
                BY_GROUP,
                true);
        Table tests = result.testTable();
        for (int place = 0; place < REGIONS; place++) {
            assertThat(number(result.findingTable(), place, "p_amplitude_fwer"))
                    .isEqualTo(number(tests, 3 * place, "p_fwer"));
            assertThat(number(result.findingTable(), place, "p_position_fwer")).isNaN();
        }
        assertThat(result.findings().regions().get(0).pattern().active()).containsExactly("a", "b", "c");
        double[] covered = IntStream.range(0, MAPS)
                .mapToDouble(row -> VOXELS - row * 7 % 11)
                .toArray();
        double p = alone(result.model(), covered).p();
        assertThat(numbers(tests, 0, "p_coverage", "p_volume", "voxels"))
                .containsExactly(new double[] {p, p, StatUtils.mean(covered)}, within(1e-12));
        assertThat(numbers(tests, 3, "p_coverage", "p_volume"))
                .as("coverage that the group alone decides")
                .containsExactly(0, 0);
        assertThat(result.features().volumes(result.features().rois().get(0)))
                .containsExactly(MathArrays.scale(36, covered), within(1e-9));
    }

    @Test
    void aMapWithoutDataInARegionIsNotInItsPatternTest() throws IOException {
        CompareResult result = TinyStudy.compare(
                TinyStudy.write(folder, row -> {
                    double[] map = TinyStudy.map(row);
                    Arrays.fill(map, 0, row == 3 ? VOXELS : 0, Double.NaN);
                    return map;
                }),
                BY_GROUP,
                false);
        RegionMaps all = voxels(0);
        RegionMaps others = new RegionMaps(VOXELS, row -> row != 3, all.values(), all.whitening());
        PatternResult expected = new PatternTests(result.model(), 1, 1)
                .ofEffect(1, only -> others, Progress.NONE)
                .result(0);
        assertThat(numbers(result.findingTable(), 0, "pattern_statistic", "pattern_size", "pattern_size_high"))
                .containsExactly(
                        new double[] {
                            expected.statistic(),
                            expected.size().value(),
                            expected.size().high()
                        },
                        within(1e-6));
    }

    @Test
    void theSizesOfAMovedPatternAreThoseOfTheContrastThatMovesMost() throws IOException {
        // In the second region, a's blob has moved, and b's is stronger.
        CompareResult result = TinyStudy.compare(
                TinyStudy.write(folder, row -> MathArrays.scale(row / 10 == 1 ? 4 : 1, TinyStudy.map(row))),
                BY_GROUP,
                false);
        assertThat(texts(result.findingTable(), "contrast")).containsExactly("b - c", "a - c", "b - c", "b - c");
    }

    private static void assertGated(
            Table table,
            int[] tests,
            ResampledTests<PatternResult> patterns,
            List<FeatureTests> families,
            double[][] floors) {
        assertThat(table.size()).isEqualTo(tests.length);
        for (int test : tests) {
            double pattern = Math.max(floors[test][1], 4 * patterns.familyWiseP(test, FamilyWise.MAX_STATISTIC));
            List<FeatureResult> own =
                    families.stream().map(each -> each.results().get(test)).toList();
            assertThat(numbers(table, test, "p_amplitude", "p_pattern", "p_position", "p_shape"))
                    .containsExactly(
                            own.get(0).p(),
                            patterns.p(test),
                            Math.max(patterns.p(test), own.get(1).p()),
                            Math.max(patterns.p(test), own.get(2).p()));
            double[] corrected = {
                Math.max(floors[test][0], own.get(0).familyWiseP() / 0.75),
                pattern,
                Math.max(pattern, 2 * own.get(1).familyWiseP()),
                Math.max(pattern, 2 * own.get(2).familyWiseP())
            };
            assertThat(numbers(table, test, "p_amplitude_fwer", "p_pattern_fwer", "p_position_fwer", "p_shape_fwer"))
                    .containsExactly(
                            Arrays.stream(corrected).map(p -> Math.min(1, p)).toArray(), within(1e-12));
            assertThat(number(table, test, "pattern_statistic"))
                    .isCloseTo(patterns.result(test).statistic(), within(1e-6));
        }
    }

    /** Amplitude, position and shape. */
    private static List<FeatureTests> families(CompareResult result, List<EffectContrast> pairs) {
        int each = Math.max(1, pairs.size());
        return List.<Function<RoiFeatures, Measurements>>of(
                        roi -> Measurements.of(new double[][] {roi.values(Feature.MEAN)}),
                        roi -> Measurements.of(
                                new double[][] {roi.values(Feature.X), roi.values(Feature.Y), roi.values(Feature.Z)}),
                        roi -> Measurements.of(logInvariants(roi), roi.values(Feature.PEAK_STRENGTH)))
                .stream()
                .map(measure -> new FeatureTests(
                        result.model(),
                        REGIONS * each,
                        test -> {
                            Measurements all =
                                    measure.apply(result.features().rois().get(test / each));
                            return pairs.isEmpty() ? all : all.testing(pairs.get(test % each));
                        },
                        SETTINGS,
                        Progress.NONE))
                .toList();
    }

    private CompareResult compare() throws IOException {
        return TinyStudy.compare(TinyStudy.write(folder, TinyStudy::map), BY_GROUP, false);
    }

    private RegionMaps voxels(int place) {
        int[] voxels = IntStream.range(place * VOXELS, (place + 1) * VOXELS).toArray();
        return new RegionMaps(
                VOXELS,
                row -> true,
                sink -> IntStream.range(0, MAPS).forEach(row -> {
                    double[] map = TinyStudy.map(row);
                    float[] values = new float[VOXELS];
                    IntStream.range(0, VOXELS).forEach(n -> values[n] = (float) map[voxels[n]]);
                    sink.accept(values, row);
                }),
                () -> Whitening.of(GRID, voxels));
    }

    private static double[][] logInvariants(RoiFeatures roi) {
        return Feature.INVARIANTS.stream()
                .map(each -> Arrays.stream(roi.values(each)).map(Math::log).toArray())
                .toArray(double[][]::new);
    }

    private static FeatureResult alone(DesignModel model, double[]... features) {
        return FeatureTests.run(model, 1, only -> Measurements.of(features), SETTINGS, Progress.NONE)
                .get(0);
    }

    private static double firstLessLast(double[] byRow) {
        return StatUtils.mean(byRow, 0, 10) - StatUtils.mean(byRow, 20, 10);
    }

    private static double number(Table table, int row, String column) {
        return table.number(row, table.require(column));
    }

    private static double[] numbers(Table table, int row, String... columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> number(table, row, column))
                .toArray();
    }

    private static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, table.require(column)))
                .toList();
    }
}
