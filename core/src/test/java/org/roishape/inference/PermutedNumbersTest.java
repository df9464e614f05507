package org.roishape.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.inference.internal.permutation.TwoGroups;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/** Holds the permutation test of features to closed forms, at the sizes where its code takes another path. */
class PermutedNumbersTest {
    private static final TestSettings GROUPS = TestSettings.comparing("group").withShrinkage(0);

    private static TestResults run(TestSettings settings, int sizeA, double[][]... rois) {
        return PermutationTest.run(Tables.of(sizeA, rois), settings, Progress.NONE);
    }

    private static RoiTest first(TestSettings settings, int sizeA, double[][]... rois) {
        return run(settings, sizeA, rois).list().get(0);
    }

    private static double[][] noise(int rows, int features) {
        Random random = new Random(1);
        return Stream.generate(() -> random.doubles(features, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static double[][] map(double[][] rows, DoubleUnaryOperator change) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).map(change).toArray())
                .toArray(double[][]::new);
    }

    @Test
    void onlyPositiveFeaturesAreLoggedAndNoUnitMatters() {
        double[][] rows = noise(7, 2);
        double expected = BruteForce.statistics(rows, 3, false, true, 0)[0];
        for (DoubleUnaryOperator change : List.<DoubleUnaryOperator>of(Math::exp, x -> 1e200 * x, x -> 1e-200 * x)) {
            assertThat(first(GROUPS, 3, map(rows, change)).statistic()).isCloseTo(expected, within(1e-9));
        }
        double[][] withZero = {{0}, {1}, {4}, {3}, {9}};
        assertThat(first(GROUPS, 2, withZero).statistic())
                .isCloseTo(BruteForce.statistics(withZero, 2, false, true, 0)[0], within(1e-9));
    }

    /** Fisher's direction is that of regressing the group on the features, or ones on the pairs' differences. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void weightsAreThoseOfLeastSquares(boolean paired) {
        double[][] rows = noise(12, 3);
        RealMatrix x = MatrixUtils.createRealMatrix(rows);
        IntStream.range(0, 3).forEach(f -> x.setColumn(f, StatUtils.normalize(x.getColumn(f))));
        RealMatrix design = paired ? x.getSubMatrix(0, 5, 0, 2).subtract(x.getSubMatrix(6, 11, 0, 2)) : x;
        double[] y = new double[design.getRowDimension()];
        Arrays.fill(y, 0, 6, 1);
        RealVector expected = MatrixUtils.inverse(design.transpose().multiply(design))
                .operate(design.preMultiply(MatrixUtils.createRealVector(y)))
                .unitVector();
        TestResults found = run(GROUPS.withPair(paired ? "pair" : ""), 6, rows);
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(f -> found.weights().number(f, 3))
                        .toArray())
                .containsExactly(expected.toArray(), within(1e-9));
    }

    /** With a feature of 0 or 1, the test is Fisher's exact one. */
    @ParameterizedTest
    @CsvSource({"7, 5, 2, 3432", "7, 5, 2, 3431", "70, 20, 13, 2100"})
    void labellingsOfManyRowsFollowTheHypergeometricDistribution(int size, int inA, int inB, int permutations) {
        double[][] rows = new double[2 * size][];
        Arrays.setAll(rows, n -> new double[] {n < inA || n >= 2 * size - inB ? 1 : 0});
        double expected =
                2 * new HypergeometricDistribution(null, 2 * size, inA + inB, size).cumulativeProbability(inB);
        assertP(first(GROUPS.withPermutations(permutations), size, rows), expected, permutations, 3432);
    }

    @Test
    void distancesAmongManyRowsFollowItToo() {
        double[][] rows = new double[140][];
        Arrays.setAll(rows, n -> new double[] {n < 20 || n >= 127 ? 1 : 0});
        // By the number of ones in group A.
        IntToDoubleFunction distance = k -> {
            double a = k / 70.0;
            double b = (33 - k) / 70.0;
            return (a * (1 - b) + (1 - a) * b) / Math.sqrt((a * (1 - a) + b * (1 - b)) * 70 / 138);
        };
        double expected = IntStream.rangeClosed(0, 33)
                .filter(k -> distance.applyAsDouble(k) >= distance.applyAsDouble(20) - 1e-9)
                .mapToDouble(new HypergeometricDistribution(null, 140, 33, 70)::probability)
                .sum();
        RoiTest found =
                first(GROUPS.withStatistic(TestSettings.Statistic.DISTANCE).withPermutations(900), 70, rows);
        assertThat(found.statistic()).isCloseTo(distance.applyAsDouble(20), within(1e-9));
        assertP(found, expected, 900, 0);
    }

    @Test
    void anRoiWithFewRowsTriesAllItsOwnLabellingsAndOneWithALoneRowIsNotTested() {
        double[][] few = noise(12, 1);
        double[][] lone = noise(12, 1);
        IntStream.range(7, 12).forEach(n -> few[n][0] = Double.NaN);
        IntStream.range(5, 12).forEach(n -> lone[n][0] = Double.NaN);
        List<RoiTest> found =
                run(GROUPS.withPermutations(100), 4, few, lone, noise(12, 1)).list();
        assertThat(found.get(0).p())
                .isEqualTo(BruteForce.pOfEach(BruteForce.statistics(noise(7, 1), 4, false, true, 0))[0]);
        assertThat(found.get(1).p()).isNaN();
    }

    /** The second ROI is the first with its rows reversed, so it costs no correction if subjects are matched. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFirstColumnMayNameTheSubjects(boolean paired) {
        double[][] rows = noise(10, 1);
        Table table = Columns.<Integer>of()
                .text("subject", "", n -> "s" + n % (paired ? 5 : 10))
                .text("roi", "", n -> "r" + n / 10)
                .text("group", "", n -> n % 10 < 5 ? "A" : "B")
                .number("f", "", n -> rows[n % 10][0])
                .table(IntStream.range(0, 20).mapToObj(n -> n < 10 ? n : 29 - n).toList());
        double p = BruteForce.pOfEach(BruteForce.statistics(rows, 5, paired, true, 0))[0];
        assertThat(PermutationTest.run(table, GROUPS.withPair(paired ? "subject" : ""), Progress.NONE)
                        .list())
                .extracting(RoiTest::groupA, RoiTest::groupB, RoiTest::p, RoiTest::familyWiseP)
                .containsOnly(tuple("A", "B", p, p));
        assertThat(TwoGroups.of(table, "group", paired ? "subject" : "").paired())
                .isEqualTo(paired);
    }

    @Test
    void asManyPermutationsAsLabellingsMakeTheCorrectionExact() {
        double[][][] rois = {Arrays.copyOf(noise(14, 1), 7), Arrays.copyOfRange(noise(14, 1), 7, 14)};
        double[][] p = Arrays.stream(rois)
                .map(rows -> BruteForce.pOfEach(BruteForce.statistics(rows, 3, false, true, 0)))
                .toArray(double[][]::new);
        assertThat(run(GROUPS.withPermutations(35), 3, rois).list().stream()
                        .mapToDouble(RoiTest::familyWiseP)
                        .toArray())
                .containsExactly(BruteForce.stepDown(p));
    }

    /** With differences of one size, it is the sign test. */
    @ParameterizedTest
    @CsvSource({"12, 3, 4096", "140, 61, 2046"})
    void flipsOfManyPairsFollowTheBinomialDistribution(int pairs, int rising, int permutations) {
        double[][] rows = new double[2 * pairs][];
        Arrays.setAll(rows, n -> new double[] {n % pairs < rising == n < pairs ? 0 : 1});
        double expected = 2 * new BinomialDistribution(null, pairs, 0.5).cumulativeProbability(rising);
        assertP(
                first(GROUPS.withPair("pair").withPermutations(permutations), pairs, rows),
                expected,
                permutations,
                4096);
    }

    private static void assertP(RoiTest found, double expected, int permutations, int exactAt) {
        boolean exact = permutations == exactAt;
        double error = exact ? 1e-12 : 3.5 * Math.sqrt(expected * (1 - expected) / permutations);
        assertThat(found.exact()).isEqualTo(exact);
        assertThat(found.permutations()).isEqualTo(permutations);
        assertThat(found.p()).isCloseTo(expected, within(error));
        assertThat(found.familyWiseP()).isEqualTo(found.p());
    }

    @ParameterizedTest
    @CsvSource({"false, 4, true", "false, 5, false", "true, 2, true", "true, 3, false"})
    void withoutShrinkageTheFeaturesMustLeaveADegreeOfFreedom(boolean paired, int features, boolean tested) {
        RoiTest found = first(GROUPS.withPair(paired ? "pair" : ""), 3, noise(6, features));
        assertThat(Double.isFinite(found.p())).isEqualTo(tested);
    }
}
