package org.roishape.inference.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Leverage;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.Studies;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.testing.Dense;

/** Holds each step of the pattern test to its definition. */
class PatternPartsTest {
    @Test
    void noGainsOfOneSignExplainMoreThanThoseFound() {
        double[][] space =
                Vectors.orthonormal(List.of(new double[] {1, 1, 1}, new double[] {1, 0, -1}, new double[] {0, 1, -1}));
        for (int trial = 0; trial < 40; trial++) {
            RealMatrix maps = Dense.rows(Studies.noise(3, 3, 7919L * trial));
            RealMatrix errors = Dense.rows(Studies.noise(3, 6, 104_729L * trial));
            RealMatrix noise = errors.multiply(errors.transpose());
            RealMatrix patterns =
                    maps.multiply(maps.transpose()).scalarMultiply(9).subtract(noise);
            Gains found = new Gains(space, patterns.getData(), noise.getData());

            RealMatrix ridged =
                    noise.add(MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(1e-4 * noise.getTrace() / 3));
            RealMatrix precision = Dense.rows(space).transpose().multiply(MatrixUtils.inverse(ridged));
            double[][] explained = Dense.around(precision, patterns).getData();
            double[][] length = Dense.around(precision, ridged).getData();
            double most = Double.NEGATIVE_INFINITY;
            for (int a = 0; a <= 40; a++) {
                for (int b = 0; a + b <= 40; b++) {
                    most = Math.max(most, ratio(explained, length, new double[] {a, b, 40 - a - b}));
                }
            }
            double[] gains = Vectors.combine(found.gains, space);
            assertThat(ratio(explained, length, gains)).isGreaterThan(most - 1e-7);
            assertThat(StatUtils.min(gains) * StatUtils.max(gains)).isGreaterThan(-1e-9);
            assertThat(StatUtils.sumSq(gains)).isCloseTo(1, within(1e-9));
            assertThat(Vectors.times(found.contrasts, found.gains)).containsExactly(new double[2], within(1e-9));
            RealMatrix white = Dense.around(Dense.rows(found.contrasts), ridged);
            assertThat(white.getRow(1)).containsExactly(new double[] {0, white.getEntry(0, 0)}, within(1e-8));
        }
    }

    @Test
    void noSmallChangeOfOneGainExplainsMore() {
        double[][] space = Vectors.orthonormal(List.of(
                new double[] {1, 1, 1, 1, 0},
                new double[] {1, 0, 0, -1, 0},
                new double[] {0, 1, 0, -1, 0},
                new double[] {0, 0, 1, -1, 0}));
        for (int trial = 0; trial < 60; trial++) {
            RealMatrix maps = Dense.rows(Studies.noise(4, 2, 7919L * trial));
            RealMatrix patterns = maps.multiply(maps.transpose());
            double[][] white = MatrixUtils.createRealIdentityMatrix(4).getData();
            double[] gains = Vectors.combine(new Gains(space, patterns.getData(), white).gains, space);
            double[] found = Vectors.scaled(gains, Math.signum(StatUtils.sum(gains)));
            double[] slope =
                    Dense.around(Dense.rows(space).transpose(), patterns).operate(found);
            Vectors.removeAlong(found, slope);
            for (int c = 0; c < 4; c++) {
                assertThat(found[c]).isGreaterThan(-1e-9);
                assertThat(found[c] > 1e-9 ? Math.abs(slope[c]) : slope[c]).isLessThan(1e-3);
            }
        }
    }

    @Test
    void activityHasTheDegreesOfFreedomOfItsWeightsAndSimessThresholds() {
        assertThat(isActive(0.0265)).isFalse();
        assertThat(isActive(0.0235)).isTrue();
        assertThat(isActive(0.008, 0.02, 1 - 1e-6, 1 - 1e-6)).isFalse();
        assertThat(isActive(0.008, 0.011, 1 - 1e-6, 1 - 1e-6)).isTrue();
    }

    /** For maps whose points have these one-sided p-values, in a group whose subjects weigh unequally. */
    private static boolean isActive(double... p) {
        DesignModel design = DesignModel.of(groups(20, 7), Studies.options("group", "", "age"));
        CellMeans model = new CellMeans(design.conditions(), design.conditions().rows(), subject -> subject);
        double[] adjusted = Leverage.undone(model.estimators, model.basis, model.starts)[0];
        double[] squares = MathArrays.ebeMultiply(adjusted, adjusted);
        double degrees = Math.pow(StatUtils.sum(squares), 2) / StatUtils.sumSq(squares) - 1;
        double[] residuals = Studies.noise(1, 20, 1)[0];
        Arrays.stream(model.basis).forEach(vector -> Vectors.removeAlong(vector, residuals));
        double error = MathArrays.safeNorm(MathArrays.ebeMultiply(adjusted, residuals));
        float[][] maps = new float[20][p.length];
        for (int v = 0; v < p.length; v++) {
            double mean = -error * new TDistribution(null, degrees).inverseCumulativeProbability(p[v]);
            for (int row = 0; row < 20; row++) {
                maps[row][v] = (float) (mean + residuals[row]);
            }
        }
        return Activity.isActive(new FittedMaps(model, region(maps)), model.estimators[0], adjusted);
    }

    @Test
    void fourPointsAreTestedAlikeInAnyUnit() {
        DesignModel model = DesignModel.of(Studies.independent(12, 1), Studies.options("group", ""));
        Whitening filter = Whitening.of(new Grid(4, 1, 1, Affine.scaling(9, 9, 9, 0, 0, 0)), new int[] {0, 1, 2, 3});
        List<PatternResult> results = DoubleStream.of(1, 0x1p90, 0x1p-90)
                .mapToObj(unit -> region(Arrays.stream(Studies.noise(12, 4, 1))
                        .map(map -> narrow(Vectors.scaled(map, unit)))
                        .toArray(float[][]::new)))
                .map(maps -> new RegionMaps(4, maps.measured(), maps.values(), () -> filter))
                .map(maps -> new PatternTests(model, 9, 1)
                        .ofEffect(1, only -> maps, Progress.NONE)
                        .result(0))
                .toList();
        assertThat(results).allMatch(PatternResult::isTested);
        assertThat(results.stream().map(PatternResult::statistic).distinct()).hasSize(1);
    }

    @Test
    void aConditionIsActiveByTheTTestOfItsMeanOrBySimessRule() {
        DesignModel design = DesignModel.of(Studies.independent(32, 1), Studies.options("group", ""));
        CellMeans model = new CellMeans(design.conditions(), design.conditions().rows(), subject -> subject);
        double[][] adjusted = Leverage.undone(model.estimators, model.basis, model.starts);
        Random random = new Random(1);
        List<String> seen = new ArrayList<>();
        for (int draw = 0; draw < 150; draw++) {
            double[] truth = random.doubles(4, -1.2, 1.5).toArray();
            float[][] maps = new float[32][4];
            IntStream.range(0, 128).forEach(n -> maps[n / 4][n % 4] = (float) (truth[n % 4] + random.nextGaussian()));
            double[][] eight = IntStream.range(0, 8)
                    .mapToObj(n -> Rows.widened(maps[4 * n]))
                    .toArray(double[][]::new);
            double mean =
                    above(Arrays.stream(eight).mapToDouble(StatUtils::mean).toArray());
            double[] p = IntStream.range(0, 4)
                    .mapToDouble(v -> above(Dense.rows(eight).getColumn(v)))
                    .sorted()
                    .toArray();
            double simes = IntStream.range(0, 4)
                    .mapToDouble(n -> p[n] * 4 / (n + 1))
                    .min()
                    .orElseThrow();
            // The scale that stands in for the t distribution is good to a few percent.
            if (Math.abs(Math.log(Math.min(mean, simes) / 0.025)) > 0.05) {
                FittedMaps fitted = new FittedMaps(model, region(maps));
                assertThat(Activity.isActive(fitted, model.estimators[0], adjusted[0]))
                        .isEqualTo(Math.min(mean, simes) < 0.025);
                seen.add((mean < 0.025) + " " + (simes < 0.025));
            }
        }
        assertThat(seen).contains("true false", "false true", "false false");
    }

    @Test
    void theFilterEndsAtItsReachAndTakesAnyNumberOfMaps() {
        Grid grid = new Grid(9, 6, 7, Affine.scaling(4.5, -7, 6, 0, 0, 0));
        Whitening.Memory memory = new Whitening.Memory();
        for (int[] trial : new int[][] {{11, 200}, {5, 200}, {7, 3}}) {
            int[] voxels = IntStream.range(0, grid.size())
                    .filter(v -> v % trial[0] == 1 && grid.i(v) * grid.j(v) * grid.k(v) > 0)
                    .toArray();
            double[][] points = IntStream.of(voxels).mapToObj(grid::world).toArray(double[][]::new);
            double[][] values = Studies.noise(trial[1], voxels.length, 1);
            List<float[]> maps =
                    Arrays.stream(values).map(PatternPartsTest::narrow).toList();
            Whitening.of(grid, voxels).apply(maps, memory);
            for (int map : new int[] {0, trial[1] / 2 + 1, trial[1] - 1}) {
                double[] own = values[map];
                double[] expected = IntStream.range(0, own.length)
                        .mapToDouble(v -> own[v] - StatUtils.mean(own) / 10 - 0.9 * localMean(points, v, own))
                        .toArray();
                assertThat(Rows.widened(maps.get(map))).containsExactly(expected, within(1e-5));
            }
        }
    }

    @Test
    void productsOfRowsOfAnyLengthAreThePlainOnes() {
        for (int length : new int[] {1, 7, 64, 131}) {
            double[][] values = Studies.noise(18, length, length);
            float[][] rows = Arrays.stream(values).map(PatternPartsTest::narrow).toArray(float[][]::new);
            RealMatrix plain = Dense.rows(values).multiply(Dense.rows(values).transpose());
            assertThat(Dense.rows(Rows.gram(rows)).subtract(plain).getNorm()).isLessThan(1e-2);
            assertThat(Rows.dot(rows[1], rows[2])).isCloseTo(plain.getEntry(1, 2), within(1e-4));
            assertThat(Rows.mean(rows[1])).isCloseTo(StatUtils.mean(values[1]), within(1e-6));
        }
    }

    @Test
    void signedSumsGoOnBeyondTheResamplesThatAreHeld() {
        double[][] terms = new double[15][];
        Arrays.setAll(terms, unit -> new Random(unit).doubles(unit).toArray());
        SignFlips flips = new SignFlips(15, 1 << 15, 1);
        double[] sums = new SignedSums(flips, 15).of(terms, Progress.NONE);
        for (int r : new int[] {0, 16_383, 16_384, 20_001, 32_767}) {
            double[] signs = IntStream.range(0, 15)
                    .mapToDouble(unit -> 1 - 2 * (r >> unit & 1))
                    .toArray();
            assertThat(sums[r]).isCloseTo(Vectors.dot(signs, Vectors.times(terms, signs)), within(1e-9));
        }
    }

    @Test
    void signedSumsEndWithAFullWordOfSigns() {
        double[][] terms = new double[64][];
        Arrays.setAll(terms, unit -> new Random(unit).doubles(unit).toArray());
        SignFlips flips = new SignFlips(64, 1, 1);
        double[] signs = IntStream.range(0, 64)
                .mapToDouble(unit -> SignFlips.sign(flips.bits(1), unit))
                .toArray();
        assertThat(new SignedSums(flips, 64).of(terms, Progress.NONE)[1])
                .isCloseTo(Vectors.dot(signs, Vectors.times(terms, signs)), within(1e-9));
    }

    @Test
    void eachOfManySitesKeepsFourPools() {
        Table table = Studies.parse(IntStream.range(0, 400)
                .mapToObj(n -> (n < 200 ? "a s" : "b s") + n % 89)
                .collect(Collectors.joining("\n", "group site\n", "")));
        Pools pools = pools(table, "group", "", "site");
        assertThat(pools.count()).isEqualTo(4 * 90);
        assertThat(pools.areSubjects()).isFalse();
    }

    @Test
    void poolsKeepGroupsApartAndJoinSubjectsOfLikeWeight() {
        assertThat(pools(groups(320, 20), "group", "").areSubjects()).isTrue();
        Table table = groups(640, 40);
        Pools pools = pools(table, "group", "", "age");
        assertThat(pools.count())
                .as("24 for the small group, and half of the rest")
                .isEqualTo(24 + 300);
        assertThat(IntStream.range(0, 640)).allMatch(row -> row < 40 == pools.of(row) < 24);
        // In one group, a subject's weight in the adjusted difference is linear in its age.
        assertThat(IntStream.range(0, 40).map(pools::of)).isSortedAccordingTo(Comparator.reverseOrder());
        List<Integer> byAge = IntStream.range(40, 640)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> table.number(row, 1)))
                .map(pools::of)
                .toList();
        assertThat(byAge)
                .isEqualTo(IntStream.range(0, 600).mapToObj(n -> 24 + n / 2).toList());
        assertThat(pools(Studies.repeated(96, 8, 1), "time", "subject").count())
                .as("320 observations would be 40 pools")
                .isEqualTo(48);
        assertThat(pools(Studies.repeated(160, 2, 1), "task:time", "subject").count())
                .isEqualTo(80);
    }

    /** The first subjects are of group a, and older. */
    private static Table groups(int subjects, int inA) {
        return Studies.parse(IntStream.range(0, subjects)
                .mapToObj(n -> (n < inA ? "a " : "b ") + (n * 7 % subjects / 10.0 + (n < inA ? 50.05 : 20.05)))
                .collect(Collectors.joining("\n", "group age\n", "")));
    }

    private static Pools pools(Table table, String effect, String pair, String... covariates) {
        DesignModel model = DesignModel.of(table, Studies.options(effect, pair, covariates));
        return new Pools(model.conditions(), model.subjects());
    }

    private static double ratio(double[][] above, double[][] below, double[] gains) {
        return Vectors.dot(gains, Vectors.times(above, gains)) / Vectors.dot(gains, Vectors.times(below, gains));
    }

    /** The one-sided p. */
    private static double above(double[] values) {
        return StatUtils.mean(values) > 0 ? new TTest().tTest(0, values) / 2 : 1;
    }

    private static double localMean(double[][] points, int at, double[] values) {
        double[] weights = Arrays.stream(points)
                .mapToDouble(point -> IntStream.range(0, 3)
                        .mapToDouble(axis -> Math.abs(point[axis] - points[at][axis]))
                        .map(distance -> distance > 18 ? 0 : Math.exp(-distance * distance / 72))
                        .reduce(1, (a, b) -> a * b))
                .toArray();
        return Vectors.dot(weights, values) / StatUtils.sum(weights);
    }

    private static RegionMaps region(float[][] maps) {
        return new RegionMaps(
                maps[0].length,
                row -> true,
                sink -> IntStream.range(0, maps.length).forEach(row -> sink.accept(maps[row], row)),
                () -> null);
    }

    private static float[] narrow(double[] values) {
        float[] narrow = new float[values.length];
        IntStream.range(0, narrow.length).forEach(v -> narrow[v] = (float) values[v]);
        return narrow;
    }
}
