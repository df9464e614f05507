package org.roishape.inference.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.roishape.inference.internal.ResampledTests.Scored;
import org.roishape.inference.internal.bootstrap.FeatureResult;
import org.roishape.inference.internal.bootstrap.FeatureTests;
import org.roishape.inference.internal.bootstrap.Measurements;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.EffectContrast;
import org.roishape.inference.internal.design.EffectSize;
import org.roishape.inference.internal.design.Studies;
import org.roishape.task.Progress;

class MaxStatisticTest {
    private static final DesignModel EIGHT_AGAINST_22 =
            DesignModel.of(Studies.independent(30, 1), Studies.options("group", ""));
    private static final FeatureTests.Settings SETTINGS = new FeatureTests.Settings(999, 1, 0.01);

    @Test
    void stepsDownAsWestfallAndYoungDefineIt() {
        Random random = new Random(3);
        double[][] scores = IntStream.range(0, 6)
                .mapToObj(n -> random.ints(50, -5, 20).asDoubleStream().toArray())
                .toArray(double[][]::new);
        IntStream.range(0, 6).forEach(n -> scores[n][0] = new double[] {19, 15, 19, -2, 18, 25}[n]);
        ResampledTests<String> tests = new ResampledTests<>(
                7,
                50,
                n -> n == 6 ? Scored.untested("") : new Scored<>("", scores[n], UnaryOperator.identity()),
                EnumSet.of(FamilyWise.MAX_STATISTIC),
                Progress.NONE);
        for (int test = 0; test < 6; test++) {
            double own = scores[test][0];
            double expected = List.of(scores).stream()
                    .filter(stronger -> stronger[0] >= own)
                    .mapToDouble(stronger -> IntStream.range(0, 50)
                                    .filter(r -> List.of(scores).stream()
                                            .anyMatch(weaker -> weaker[0] <= stronger[0] && weaker[r] >= stronger[0]))
                                    .count()
                            / 50.0)
                    .max()
                    .orElseThrow();
            assertThat(tests.familyWiseP(test, FamilyWise.MAX_STATISTIC)).isEqualTo(expected);
        }
        assertThat(tests.familyWiseP(6, FamilyWise.MAX_STATISTIC)).isNaN();
    }

    @Test
    void theScaleIsHotellingsNominalPAndNeverFlattens() {
        for (double wald : new double[] {0.5, 3, 11, 40}) {
            double p = 1 - new FDistribution(3, 20).cumulativeProbability(wald * 20 / 22);
            assertThat(new NominalScale(3, 1, 22).evidence(wald)).isCloseTo(-Math.log(p), withinPercentage(1));
        }
        NominalScale large = new NominalScale(1, 1, 40_000);
        assertThat(IntStream.range(-12, 60).mapToObj(power -> large.evidence(Math.scalb(1.3, power))))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aSmallGroupsLargeEffectIsFoundAmongManyRegionsWhereMinPIsBlind() {
        List<FeatureResult> largest = raised(4, SETTINGS).results();
        List<FeatureResult> smallest = raised(4, new FeatureTests.Settings(999, 1, 0.01, FamilyWise.MIN_P))
                .results();
        assertThat(largest.subList(0, 5)).allMatch(result -> result.familyWiseP() <= 0.02);
        assertThat(largest.subList(5, 116)).allMatch(result -> result.familyWiseP() > 0.05);
        assertThat(smallest).allMatch(result -> result.familyWiseP() > 0.05);
        assertThat(largest.stream().map(FeatureResult::p))
                .isEqualTo(smallest.stream().map(FeatureResult::p).toList());
    }

    @Test
    void theDetectableDifferenceIsFoundAboutFourTimesInFive() {
        FeatureTests none = raised(0, SETTINGS);
        double size = IntStream.range(0, 116)
                .mapToDouble(roi -> none.detectable(roi, 0.05))
                .average()
                .orElseThrow();
        long found = IntStream.range(0, 20)
                .mapToLong(study ->
                        raised(size, new FeatureTests.Settings(199, study + 2, 0.01)).results().subList(0, 5).stream()
                                .filter(result -> result.familyWiseP() <= 0.05)
                                .count())
                .sum();
        assertThat(found).isBetween(65L, 92L);
    }

    @Test
    void aCoarseRegionOfThreeSubjectsHidesNoOther() {
        DesignModel pairs = DesignModel.of(Studies.repeated(12, 1, 1), Studies.options("task", "subject"));
        double[] coarse = IntStream.range(0, 24)
                .mapToDouble(row -> row >= 6 ? Double.NaN : row == 0 || row == 2 || row == 5 ? 1 : 0)
                .toArray();
        double[] clear = Studies.noise(1, 24, 1)[0];
        IntStream.range(0, 12).forEach(n -> clear[2 * n] += 3);
        List<FeatureResult> results = FeatureTests.run(
                pairs, 2, roi -> Measurements.of(new double[][] {roi == 0 ? coarse : clear}), SETTINGS, Progress.NONE);
        assertThat(results.get(0).isTested()).isTrue();
        assertThat(results.get(1).familyWiseP()).isLessThan(0.01);
    }

    @Test
    void aPairOfLevelsIsWelchsTestAndItsSizeCohensD() {
        DesignModel model = DesignModel.of(Studies.independent(30, 1), Studies.options("site", ""));
        double[] values = Studies.noise(1, 30, 4)[0];
        double[][] sites = IntStream.range(0, 3)
                .mapToObj(site -> IntStream.range(0, 10)
                        .mapToDouble(n -> values[3 * n + site])
                        .toArray())
                .toArray(double[][]::new);
        List<EffectContrast> pairs = model.conditions().pairs();
        assertThat(pairs).extracting(EffectContrast::name).containsExactly("x - y", "x - z", "y - z");
        FeatureResult result = FeatureTests.run(
                        model,
                        1,
                        only -> Measurements.of(new double[][] {values}).testing(pairs.get(0)),
                        SETTINGS,
                        Progress.NONE)
                .get(0);
        assertThat(result.statistic()).isCloseTo(new TTest().t(sites[0], sites[1]), within(1e-9));
        double pooled = Math.sqrt(List.of(sites).stream()
                .mapToDouble(StatUtils::variance)
                .average()
                .orElseThrow());
        assertThat(result.estimates().get(0).get(0).standardised().value())
                .isCloseTo((StatUtils.mean(sites[0]) - StatUtils.mean(sites[1])) / pooled, within(1e-9));
    }

    @Test
    void theIntervalOfDCoversTheTruthForPairsAndSlopes() {
        DesignModel pairs = DesignModel.of(Studies.repeated(16, 1, 1), Studies.options("task", "subject"));
        DesignModel slope = DesignModel.of(Studies.independent(32, 1), Studies.options("age", ""));
        double spread = Math.sqrt(StatUtils.variance(
                IntStream.range(0, 32).mapToDouble(slope::slope).toArray()));
        Random random = new Random(1);
        for (DesignModel model : List.of(pairs, slope)) {
            assertThat(IntStream.range(0, 1000)
                            .filter(draw -> {
                                double[] values = IntStream.range(0, 32)
                                        .mapToDouble(row -> random.nextGaussian()
                                                + (model == slope
                                                        ? slope.slope(row) / spread
                                                        : row % 2 == 0 ? Math.sqrt(2) : 0))
                                        .toArray();
                                EffectSize d =
                                        model.fit().estimates(values).get(0).standardised();
                                return d.low() < 1 && 1 < d.high();
                            })
                            .count())
                    .isBetween(935L, 980L);
        }
    }

    /** The first five of 116 regions are higher in the eight. */
    private static FeatureTests raised(double by, FeatureTests.Settings settings) {
        return new FeatureTests(
                EIGHT_AGAINST_22,
                116,
                roi -> {
                    double[][] values = Studies.noise(1, 30, 7919 * (1000 * settings.seed() + roi));
                    IntStream.range(0, 8).forEach(n -> values[0][4 * n] += roi < 5 ? by : 0);
                    return Measurements.of(values);
                },
                settings,
                Progress.NONE);
    }
}
