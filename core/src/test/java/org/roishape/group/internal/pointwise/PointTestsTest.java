package org.roishape.group.internal.pointwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.group.Cohorts;
import org.roishape.group.internal.permutation.Permutation;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Fit;
import org.roishape.inference.internal.design.SignFlips;
import org.roishape.inference.internal.design.Variance;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** Holds the vector loops against a refit of every point under every resample. */
class PointTestsTest {
    private static final Grid GRID = new Grid(4, 4, 3, Affine.scaling(2, 2, 2, 0, 0, 0));
    private static final int[] VOXELS = IntStream.range(0, GRID.size()).toArray();

    /** Every three rows are one person's visits. */
    private static DesignModel model(int rows, String effect, String covariates, String pair, Variance variance) {
        Random random = new Random(1);
        Table.Builder table = Table.builder(Stream.of("person", "visit", "arm", "age", "motion", "site")
                .map(Column::text)
                .toList());
        for (int row = 0; row < rows; row++) {
            table.add(List.of(
                    "p" + (100 + row / 3),
                    "v" + row % 3,
                    row / 3 % 3 == 0 ? "a" : "b",
                    "" + random.nextDouble(20, 60),
                    "" + random.nextGaussian(),
                    "s" + row % 4));
        }
        return DesignModel.of(
                table.build(),
                Values.DEFAULTS
                        .with(DesignOptions.EFFECT, effect)
                        .with(DesignOptions.PAIR, pair)
                        .with(DesignOptions.VARIANCE, variance)
                        .with(
                                DesignOptions.COVARIATES,
                                covariates.isEmpty() ? List.of() : List.of(covariates.split(" "))));
    }

    private static double[][] noise(int rows, int points, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.doubles(points, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static double[] at(double[][] values, int point) {
        return Arrays.stream(values).mapToDouble(row -> row[point]).toArray();
    }

    private static Stratum stratum(int[] rows, PointData data) {
        return new Stratum(rows, data, Neighbourhood.corners(GRID, VOXELS), Neighbourhood.faces(GRID, VOXELS));
    }

    private static PointResult run(DesignModel model, Stratum stratum, PointSettings settings) {
        return PointTests.run(new WildBootstrap(model, settings), List.of(stratum), settings, Progress.NONE)
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "5, '', '', '', UNEQUAL, BOTH, false",
        "5, '', '', '', UNEQUAL, AUTO, false",
        "15, visit, '', person, EQUAL, AUTO, false",
        "14, arm, '', '', UNEQUAL, AUTO, false",
        "21, age, arm motion site, '', UNEQUAL, NEGATIVE, false",
        "21, arm:age, motion, '', EQUAL, POSITIVE, false",
        "24, site, age, '', UNEQUAL, AUTO, false",
        "24, site, age, '', EQUAL, AUTO, true",
        "18, arm, age motion, '', UNEQUAL, AUTO, true",
        "36, visit, '', person, UNEQUAL, AUTO, false",
        "36, arm:visit, motion, person, UNEQUAL, AUTO, true"
    })
    void allThreeCorrectionsEqualThePlainOnes(
            int count,
            String effect,
            String covariates,
            String pair,
            Variance variance,
            Alternative tail,
            boolean own) {
        DesignModel model = model(count, effect, covariates, pair, variance);
        int[] rows = IntStream.range(0, count).toArray();
        double[][] values = noise(count, GRID.size(), 2);
        double[][] thickness = noise(count, GRID.size(), 3);
        values[1][5] = Double.NaN;
        PointData data = new PointData() {
            @Override
            public void read(int from, int points, double[][] into, double[][] covariate) {
                PointData.of(values).read(from, points, into, covariate);
                PointData.of(thickness).read(from, points, covariate, into);
            }

            @Override
            public boolean hasCovariate() {
                return own;
            }
        };
        PointResult result = run(model, stratum(rows, data), new PointSettings(40, 7, tail, 0.1, true));

        SignFlips flips = model.flips(40, 7);
        double[][] maps = new double[flips.count()][GRID.size()];
        for (int v : VOXELS) {
            Fit fit = own ? model.fit(rows, row -> true, at(thickness, v)) : model.fit();
            for (int s = 0; s < maps.length; s++) {
                double[] flipped = fit.nullResiduals(at(values, v));
                fit.reweigh(flipped);
                for (int block = 0; block < fit.blocks(); block++) {
                    for (int n = fit.start(block); n < fit.start(block + 1); n++) {
                        flipped[n] *= SignFlips.sign(flips.bits(s), fit.subject(block));
                    }
                }
                maps[s][v] = fit.statistic(flipped);
            }
        }
        Alternative used = result.reference().tail();
        boolean upper = effect.isEmpty() || result.reference().isF();
        assertThat(used).isEqualTo(tail != Alternative.AUTO ? tail : upper ? Alternative.POSITIVE : Alternative.BOTH);
        PlainClusters faces = PlainClusters.of(GRID, 1);
        PlainClusters corners = PlainClusters.of(GRID, 3);
        assertThat(result.statistic().values()).containsExactly(maps[0], within(1e-9));
        assertThat(result.warnings()).singleElement().asString().startsWith("1 points");
        assertP(
                result.statistic(),
                1e-5,
                maps,
                map -> Arrays.stream(map).map(value -> used.extremity(value)).toArray());
        assertP(result.mass(), 1e-5, maps, map -> corners.masses(map, used, result.threshold()));
        assertP(
                result.tfce(),
                TfceBatch.TIE,
                maps,
                map -> Arrays.stream(faces.tfce(map, used)).map(Math::abs).toArray());
    }

    private static void assertP(Correction found, double tie, double[][] maps, UnaryOperator<double[]> measure) {
        List<double[]> measured = Arrays.stream(maps).map(measure).toList();
        double[] greatest = measured.stream()
                .skip(1)
                .mapToDouble(
                        map -> Arrays.stream(map).filter(Double::isFinite).max().orElseThrow())
                .sorted()
                .toArray();
        for (int s = 0; s < greatest.length; s++) {
            assertThat(found.nullMaxima()[s]).isCloseTo(greatest[s], within(1e-5 * (1 + greatest[s])));
        }
        // A resample within the tolerance for ties may count or not.
        double[] least = PlainClusters.familyWise(measured, 1e-9);
        double[] most = PlainClusters.familyWise(measured, 2 * tie);
        for (int v : VOXELS) {
            assertThat(found.p()[v]).usingComparator(Double::compare).isBetween(least[v], most[v]);
        }
    }

    @Test
    void twoLevelsGiveWelchsTAndThreeTheFOfAnova() {
        int[] rows = IntStream.range(0, 18).toArray();
        double[][] values = noise(18, GRID.size(), 4);
        Stratum stratum = stratum(rows, PointData.of(values));
        PointSettings settings = new PointSettings(10, 1, Alternative.AUTO, 0.01, false);
        double[] y = at(values, 0);
        double[] a = IntStream.of(rows)
                .filter(n -> n / 3 % 3 == 0)
                .mapToDouble(n -> y[n])
                .toArray();
        double[] b = IntStream.of(rows)
                .filter(n -> n / 3 % 3 != 0)
                .mapToDouble(n -> y[n])
                .toArray();
        PointResult welch = run(model(18, "arm", "", "", Variance.UNEQUAL), stratum, settings);
        assertThat(welch.statistic().values()[0]).isCloseTo(TestUtils.t(a, b), within(1e-12));
        assertThat(welch.effect()[0]).isCloseTo(mean(a) - mean(b), within(1e-12));

        List<double[]> visits = IntStream.range(0, 3)
                .mapToObj(k ->
                        IntStream.range(0, 6).mapToDouble(n -> y[3 * n + k]).toArray())
                .toList();
        DesignModel three = model(18, "visit", "", "", Variance.EQUAL);
        PointResult anova = run(three, stratum, settings);
        double f = anova.statistic().values()[0];
        double[] means =
                visits.stream().mapToDouble(PointTestsTest::mean).sorted().toArray();
        assertThat(f).isCloseTo(TestUtils.oneWayAnovaFValue(visits), within(1e-12));
        assertThat(anova.reference().p(f)).isCloseTo(TestUtils.oneWayAnovaPValue(visits), within(1e-12));
        assertThat(anova.reference().p(anova.threshold())).isCloseTo(0.01, within(1e-10));
        assertThat(anova.effect()[0]).isCloseTo(means[2] - means[0], within(1e-12));
        assertThatThrownBy(() -> run(three, stratum, new PointSettings(10, 1, Alternative.POSITIVE, 0.01, false)))
                .hasMessageContaining("'visit'")
                .hasMessageContaining("no direction");
    }

    /** Two groups of six give a difference's variance 10 degrees of freedom, and two such differences Hotelling's F. */
    @Test
    void withUnequalVariancesThreeLevelsAreReferredToHotellingsDistribution() {
        Reference reference =
                Reference.of(model(18, "visit", "", "", Variance.UNEQUAL).fit(), Alternative.POSITIVE);
        // The upper tail of F(2, 9), at 9/10 of the statistic.
        double p = Math.pow(1 + 2 * 0.9 * 4 / 9, -4.5);
        assertThat(reference.p(4)).isCloseTo(p, within(1e-9));
        assertThat(reference.threshold(p)).isCloseTo(4, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"POSITIVE, 0.25", "NEGATIVE, 0.75", "BOTH, 0.5"})
    void oneDegreeOfFreedomGivesCauchysTails(Alternative tail, double p) {
        assertThat(new Reference(tail, 1, 1, 1).p(1)).isCloseTo(p, within(1e-12));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    @Test
    void strataAreOneFamilyAndMayLackSubjects() {
        DesignModel model = model(20, "age", "", "", Variance.UNEQUAL);
        List<Stratum> strata = List.of(
                stratum(IntStream.range(0, 20).toArray(), PointData.of(noise(20, GRID.size(), 5))),
                stratum(IntStream.range(3, 20).toArray(), PointData.of(noise(17, GRID.size(), 6))));
        PointSettings one = new PointSettings(1, 9, Alternative.AUTO, 0.1, true);
        List<PointResult> alone =
                strata.stream().map(each -> run(model, each, one)).toList();
        for (PointResult together : PointTests.run(new WildBootstrap(model, one), strata, one, Progress.NONE)) {
            assertThat(together.statistic().nullMaxima())
                    .containsExactly(Math.max(
                            alone.get(0).statistic().nullMaxima()[0],
                            alone.get(1).statistic().nullMaxima()[0]));
            assertThat(together.tfce().nullMaxima())
                    .containsExactly(Math.max(
                            alone.get(0).tfce().nullMaxima()[0],
                            alone.get(1).tfce().nullMaxima()[0]));
        }
    }

    @Test
    void everyFlipOfManyIsTriedOnce() {
        double[][] values = noise(13, 1, 3);
        double[] y = at(values, 0);
        double squares = Arrays.stream(y).map(value -> value * value).sum();
        double[] expected = IntStream.range(1, 1 << 13)
                .mapToDouble(flip -> IntStream.range(0, 13)
                        .mapToDouble(n -> y[n] * (1 - 2 * (flip >> n & 1)))
                        .sum())
                .map(sum -> sum * Math.sqrt(12 / (13 * squares - sum * sum)))
                .sorted()
                .toArray();
        PointResult found = run(
                model(13, "", "", "", Variance.EQUAL),
                isolated(values),
                new PointSettings(1 << 13, 1, Alternative.AUTO, 0.01, false));
        assertThat(MathArrays.distanceInf(found.statistic().nullMaxima(), expected))
                .isLessThan(1e-4);
    }

    /** The mirror image of the data has the same t and mass but for rounding, whichever way that falls. */
    @ParameterizedTest
    @CsvSource({"BOTH, 2", "POSITIVE, 1"})
    void theStrongestEffectHasTheLeastP(Alternative tail, int reaching) {
        PointSettings settings = new PointSettings(32, 1, tail, 0.2, false);
        for (PointScheme scheme : List.of(
                new WildBootstrap(model(5, "", "", "", Variance.UNEQUAL), settings),
                new Permutation(TTestModel.of(Cohorts.table(5, 5, 1), "", "", List.of()), false, settings))) {
            for (int seed = 0; seed < 8; seed++) {
                double[][] values = noise(5, 1, seed);
                Arrays.stream(values).forEach(row -> row[0] += 2);
                PointResult found = PointTests.run(scheme, List.of(isolated(values)), settings, Progress.NONE)
                        .get(0);
                assertThat(List.of(
                                scheme.leastP(),
                                found.statistic().p()[0],
                                found.mass().p()[0]))
                        .containsOnly(reaching / 32.0);
            }
        }
    }

    @Test
    void aPointThatTheModelFitsExactlyHasNoEffect() {
        double[][] values = noise(14, 2, 1);
        IntStream.range(0, 14).forEach(row -> values[row][1] = row / 3 % 3 == 0 ? 0.3 : 1.7);
        PointResult found = run(
                model(14, "arm", "", "", Variance.EQUAL),
                isolated(values),
                new PointSettings(5, 1, Alternative.AUTO, 0.01, false));
        assertThat(List.of(found.effect()[1], found.statistic().p()[1])).containsOnly(Double.NaN);
    }

    @Test
    void anExactFitStaysOutOfThePermutedMaps() {
        double[][] alone = noise(6, 1, 1);
        double[][] beside = new double[6][];
        Arrays.setAll(beside, row -> new double[] {alone[row][0], row < 3 ? 0.3 : 1.7});
        PointSettings settings = new PointSettings(20, 1, Alternative.BOTH, 0.2, true);
        PointScheme scheme =
                new Permutation(TTestModel.of(Cohorts.table(6, 3, 1), "group", "", List.of()), false, settings);
        List<double[]> maxima = Stream.of(alone, beside)
                .map(values -> PointTests.run(scheme, List.of(isolated(values)), settings, Progress.NONE)
                        .get(0)
                        .tfce()
                        .nullMaxima())
                .toList();
        assertThat(maxima.get(1)).containsExactly(maxima.get(0));
    }

    @Test
    void laterPointsAreReadFromTheirOwnStart() {
        double[][] read = new double[1][2];
        PointData.of(new double[][] {{0, 1, 2, 3, 4}}).from(2).read(1, 2, read, new double[0][]);
        assertThat(read[0]).containsExactly(3, 4);
    }

    private static Stratum isolated(double[][] values) {
        double[] areas = Arrays.stream(values[0]).map(value -> 1).toArray();
        return new Stratum(
                IntStream.range(0, values.length).toArray(),
                PointData.of(values),
                Neighbourhood.surface(new int[areas.length][0], areas));
    }

    @Test
    void aClusterMayFillTheMap() {
        Grid cube = Cohorts.grid(7, 7, 7);
        double[] map = new double[cube.size()];
        Arrays.fill(map, 5);
        Neighbourhood all =
                Neighbourhood.corners(cube, IntStream.range(0, map.length).toArray());
        assertThat(new ClusterMass(all, 3).of(map, Alternative.BOTH)).containsOnly(2 * 343);
    }

    @Test
    void batchesAndRunsChangeNothing() {
        Grid large = new Grid(13, 10, 9, Affine.scaling(2, 2, 2, 0, 0, 0));
        Neighbourhood all =
                Neighbourhood.corners(large, IntStream.range(0, large.size()).toArray());
        DesignModel model = model(14, "arm", "age", "", Variance.UNEQUAL);
        double[][] values = noise(14, large.size(), 8);
        Stratum stratum = new Stratum(IntStream.range(0, 14).toArray(), PointData.of(values), all);
        List<PointResult> results = new ArrayList<>();
        for (boolean smallBatches : new boolean[] {false, true}) {
            results.add(run(model, stratum, new PointSettings(1100, 1, Alternative.AUTO, 0.01, smallBatches)));
        }
        assertThat(results.get(0).statistic().nullMaxima())
                .containsExactly(results.get(1).statistic().nullMaxima());
        assertThat(results.get(0).statistic().values()[1100])
                .isCloseTo(model.fit().statistic(model.fit().reduce(at(values, 1100))), within(1e-9));
        assertThat(results.get(0).mass().nullMaxima())
                .containsExactly(results.get(1).mass().nullMaxima());
    }
}
