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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void batchesAndRunsChangeNothing() {
        Grid large = new Grid(13, 10, 9, Affine.scaling(2, 2, 2, 0, 0, 0));
        Neighbourhood all =
                Neighbourhood.corners(large, IntStream.range(0, large.size()).toArray());
        DesignModel model = model(14, "arm", "age", "", Variance.UNEQUAL);
        Stratum stratum = new Stratum(IntStream.range(0, 14).toArray(), PointData.of(noise(14, large.size(), 8)), all);
        List<PointResult> results = new ArrayList<>();
        for (boolean smallBatches : new boolean[] {false, true}) {
            results.add(run(model, stratum, new PointSettings(1100, 1, Alternative.AUTO, 0.01, smallBatches)));
        }
        assertThat(results.get(0).statistic().nullMaxima())
                .containsExactly(results.get(1).statistic().nullMaxima());
        assertThat(results.get(0).mass().nullMaxima())
                .containsExactly(results.get(1).mass().nullMaxima());
    }
}
