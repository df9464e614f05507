package org.roishape.inference.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.inference.internal.ResampledTests.Scored;
import org.roishape.task.Progress;

/** Holds the corrections of a family of tests, and the scale that the tests share, to their definitions. */
class FamilyTest {
    private static final int RESAMPLES = 60;

    @Test
    void minimumPStepsDownAsWestfallAndYoungDefineItAndRoundingBreaksNoTie() {
        Random random = new Random(1);
        for (int trial = 0; trial < 6; trial++) {
            int levels = trial % 2 == 0 ? 12 : 100_000;
            double[][] whole = IntStream.range(0, 5)
                    .mapToObj(n ->
                            random.ints(RESAMPLES, 0, levels).asDoubleStream().toArray())
                    .toArray(double[][]::new);
            IntStream.range(0, 3).forEach(n -> whole[n][0] = levels - 1 - n * levels / 12);
            int[][] ranks = Arrays.stream(whole)
                    .map(own -> Arrays.stream(own)
                            .mapToInt(score -> (int) Arrays.stream(own)
                                    .filter(each -> each >= score)
                                    .count())
                            .toArray())
                    .toArray(int[][]::new);
            ResampledTests<String> tests = family(Arrays.stream(whole)
                    .map(own -> Arrays.stream(own)
                            .map(score -> score * (1 + 1e-13 * random.nextGaussian()) + 1e-22 * random.nextDouble())
                            .toArray())
                    .map(scores -> new Scored<>("", scores, UnaryOperator.identity()))
                    .toList());
            double[] p = Arrays.stream(ranks)
                    .mapToDouble(own -> own[0] / (double) RESAMPLES)
                    .toArray();
            for (int test = 0; test < 5; test++) {
                int own = ranks[test][0];
                long reached = Arrays.stream(ranks)
                        .filter(stronger -> stronger[0] <= own)
                        .mapToLong(stronger -> IntStream.range(0, RESAMPLES)
                                .filter(r -> Arrays.stream(ranks)
                                        .anyMatch(weaker -> weaker[0] >= stronger[0] && weaker[r] <= stronger[0]))
                                .count())
                        .max()
                        .orElseThrow();
                double least = p[test];
                double falseDiscovery = Arrays.stream(p)
                        .filter(each -> each >= least)
                        .map(each -> 5
                                * each
                                / Arrays.stream(p)
                                        .filter(other -> other <= each)
                                        .count())
                        .min()
                        .orElseThrow();
                assertThat(tests.p(test)).isEqualTo(p[test]);
                assertThat(tests.familyWiseP(test, FamilyWise.MIN_P)).isEqualTo(reached / (double) RESAMPLES);
                assertThat(tests.falseDiscoveryP()[test]).isCloseTo(falseDiscovery, within(1e-12));
            }
        }
    }

    @Test
    void negativeScoresTieAsPositiveOnesDo() {
        assertThat(Exceedances.size(new double[] {-2, -2 - 1e-12, -2.001, 5})).isEqualTo(3);
    }

    @Test
    void theCriticalValueIsTheMaximumThatSoManyResamplesReach() {
        double[] rising = IntStream.range(0, RESAMPLES).mapToDouble(r -> r - 70).toArray();
        ResampledTests<String> tests = family(List.of(new Scored<>("", rising, UnaryOperator.identity())));
        assertThat(tests.critical().applyAsDouble(0.05)).isEqualTo(-13);
        assertThat(tests.critical().applyAsDouble(1.0 / RESAMPLES)).isEqualTo(-11);
        assertThat(tests.critical().applyAsDouble(0.01)).isNaN();
    }

    @Test
    void anExactPStandsAndAnUntestedRegionCostsNothing() {
        double[] falling =
                IntStream.range(0, RESAMPLES).mapToDouble(r -> 99 - r).toArray();
        ResampledTests<String> tests =
                family(List.of(Scored.untested("none"), new Scored<>("", falling, UnaryOperator.identity(), 0.125)));
        for (FamilyWise by : FamilyWise.values()) {
            assertThat(tests.familyWiseP(0, by)).isNaN();
            assertThat(tests.familyWiseP(1, by)).isEqualTo(0.125);
        }
        assertThat(tests.falseDiscoveryP()).containsExactly(Double.NaN, 0.125);
        assertThat(tests.result(0)).isEqualTo("none");
    }

    /** The denominators lie on the scale's own steps, so that only its interpolation is left as an error. */
    @ParameterizedTest
    @CsvSource({"1,1,0", "1,3,1", "2,2,3", "7,1,2"})
    void evidenceIsMinusTheLogarithmOfHotellingsP(int features, int contrasts, int logOfDenominator) {
        double denominator = Math.exp(logOfDenominator);
        double degrees = denominator + features - 1;
        NominalScale scale = new NominalScale(features, contrasts, degrees);
        FDistribution f = new FDistribution(null, features * contrasts, denominator);
        for (double wald : new double[] {0.7, 2.1, 13, 60}) {
            assertThat(scale.evidence(wald))
                    .isCloseTo(
                            -Math.log(1 - f.cumulativeProbability(wald * denominator / degrees)),
                            withinPercentage(0.5));
        }
        assertThat(scale.evidence(0)).isZero();
        assertThat(scale.evidence(Double.NaN)).isZero();
        assertThat(scale.evidence(0x1p-10 * degrees / denominator))
                .isCloseTo(scale.evidence(0x1p-8 * degrees / denominator) / 4, withinPercentage(1e-6));
    }

    @Test
    void evidenceGoesOnWherePIsTooSmallForADouble() {
        // With 2 and d degrees of freedom, p is (1 + 2F/d) to the power of -d/2.
        double degrees = Math.exp(7);
        for (double f : new double[] {512, 4096, 32_768}) {
            assertThat(new NominalScale(1, 2, degrees).evidence(f))
                    .isCloseTo(degrees / 2 * Math.log1p(2 * f / degrees), withinPercentage(1e-6));
        }
    }

    /** The sizes are the roots of the noncentrality at which SciPy's ncf gives a power of 0.8. */
    @ParameterizedTest
    @CsvSource({"1,7.389,0.05,3.2404,0.5", "1,20.086,0.001,4.7808,0.5", "3,22.086,0.01,4.5445,2"})
    void theDetectableSizeIsThatOfTheNoncentralF(int features, double degrees, double p, double size, double percent) {
        NominalScale scale = new NominalScale(features, 1, degrees);
        assertThat(scale.detectable(-Math.log(p))).isCloseTo(size, withinPercentage(percent));
        assertThat(scale.detectable(Double.NaN)).isNaN();
    }

    private static ResampledTests<String> family(List<Scored<String>> tests) {
        return new ResampledTests<>(
                tests.size(), RESAMPLES, tests::get, EnumSet.allOf(FamilyWise.class), Progress.NONE);
    }
}
