package org.roishape.group.internal.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.group.Cohorts;
import org.roishape.group.internal.CohortImages;
import org.roishape.group.internal.GroupMaps;
import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.GroupTests;
import org.roishape.group.internal.Place;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.group.internal.pointwise.Neighbourhood;
import org.roishape.group.internal.pointwise.PlainClusters;
import org.roishape.group.internal.pointwise.PointData;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.group.internal.pointwise.PointTests;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.group.internal.pointwise.Tfce;
import org.roishape.group.internal.pointwise.TfceBatch;
import org.roishape.image.Clusters;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** Holds the fast paths against a least-squares fit of every point under every shuffle. */
class PlainRefitTest {
    private Grid grid = Cohorts.grid(10, 9, 7);

    /** Quick enough to be run for every mutant. */
    @ParameterizedTest
    @CsvSource({
        "ONE_SAMPLE, NEGATIVE, 5, 5, false, false, 3",
        "ONE_SAMPLE, BOTH, 70, 70, false, false, 3",
        "ONE_SAMPLE, POSITIVE, 31, 31, false, false, 88",
        "TWO_SAMPLE, BOTH, 6, 3, false, false, 3",
        "TWO_SAMPLE, POSITIVE, 40, 9, false, false, 3",
        "ONE_SAMPLE, POSITIVE, 9, 9, true, true, 2",
        "TWO_SAMPLE, NEGATIVE, 10, 4, true, false, 2",
        "TWO_SAMPLE, BOTH, 4, 2, false, true, 2",
        "PAIRED, BOTH, 16, 8, true, true, 2"
    })
    void mapsOfFewPointsEqualThePlainOnes(
            TTestModel.Kind kind,
            Alternative tail,
            int rows,
            int first,
            boolean columns,
            boolean pointwise,
            int length) {
        grid = Cohorts.grid(length, 3, 2);
        everyMapEqualsThePlainOne(kind, tail, rows, first, columns, pointwise);
    }

    @ParameterizedTest
    @CsvSource({
        "ONE_SAMPLE, POSITIVE, 5, 5, false, false",
        "ONE_SAMPLE, NEGATIVE, 31, 31, false, false",
        "ONE_SAMPLE, BOTH, 130, 130, false, false",
        "TWO_SAMPLE, BOTH, 6, 3, false, false",
        "TWO_SAMPLE, POSITIVE, 120, 9, false, false",
        "PAIRED, BOTH, 18, 9, false, false",
        "ONE_SAMPLE, POSITIVE, 11, 11, true, true",
        "TWO_SAMPLE, BOTH, 13, 6, true, true",
        "TWO_SAMPLE, NEGATIVE, 13, 6, true, false",
        "TWO_SAMPLE, BOTH, 4, 2, false, true",
        "PAIRED, BOTH, 18, 9, true, true"
    })
    void everyMapEqualsThePlainOne(
            TTestModel.Kind kind, Alternative tail, int rows, int first, boolean columns, boolean pointwise) {
        Table table = Cohorts.table(rows, first, 1);
        List<Image> maps = Cohorts.noise(grid, rows, 2);
        List<Image> thickness = Cohorts.noise(grid, rows, 3);
        TTestModel model = TTestModel.of(
                table,
                kind == TTestModel.Kind.ONE_SAMPLE ? "" : "group",
                kind == TTestModel.Kind.PAIRED ? "pair" : "",
                columns ? List.of("age", "motion") : List.of());
        CohortImages images =
                new CohortImages(row -> "map" + row, maps::get, pointwise ? thickness::get : null, null, null);
        Values settings = Values.DEFAULTS
                .with(GroupOptions.PERMUTATIONS, 40)
                .with(GroupOptions.SEED, 7L)
                .with(GroupOptions.TAIL, tail)
                .with(GroupOptions.CLUSTER_P, 0.04);
        Function<Boolean, GroupMaps> test = tfce -> GroupTests.permutation(
                        model, Place.NONE, images, settings.with(GroupOptions.TFCE, tfce), Progress.NONE)
                .strongest()
                .maps();
        GroupMaps result = test.apply(true);

        int n = model.units();
        Shuffles shuffles = new Shuffles(model, columns || pointwise, GroupOptions.settings(settings));
        double[][] t = new double[shuffles.count()][grid.size()];
        for (int v = 0; v < grid.size(); v++) {
            int voxel = v;
            List<double[]> nuisance = new ArrayList<>();
            if (kind == TTestModel.Kind.TWO_SAMPLE) {
                nuisance.add(column(n, i -> 1));
            }
            if (columns) {
                nuisance.add(centred(column(n, i -> table.number(i, 2))));
                nuisance.add(covariate(kind, n, i -> table.number(i, 3)));
            }
            if (pointwise) {
                nuisance.add(covariate(kind, n, i -> thickness.get(i).values()[voxel]));
            }
            double[] y = column(
                    n,
                    i -> maps.get(i).values()[voxel]
                            - (kind == TTestModel.Kind.PAIRED ? maps.get(n + i).values()[voxel] : 0));
            double[] residuals = nuisance.isEmpty() ? y : fit(y, nuisance).estimateResiduals();
            List<double[]> full = new ArrayList<>(nuisance);
            full.add(0, column(n, i -> i < first ? 1 : 0));
            t[0][v] = t(y, full);
            assertThat(result.statistic().values()[v]).isCloseTo(t[0][v], withinPercentage(1e-6));
            assertThat(result.effect().values()[v])
                    .isCloseTo(fit(y, full).estimateRegressionParameters()[0], withinPercentage(1e-6));
            for (int s = 0; s < shuffles.count() - 1; s++) {
                Shuffles.Shuffle shuffle = shuffles.get(s);
                double[] moved = new double[n];
                IntStream.range(0, n).forEach(i -> moved[shuffle.order()[i]] = shuffle.signs()[i] * residuals[i]);
                boolean relabelled = kind == TTestModel.Kind.TWO_SAMPLE && !columns && !pointwise;
                t[s + 1][v] = relabelled
                        ? t(y, List.of(column(n, i -> shuffle.signs()[i]), column(n, i -> 1)))
                        : t(moved, full);
            }
        }
        assertSameP(result, t, tail);
        assertSameP(test.apply(false), t, tail);
        Tfce tfce = new Tfce(
                Neighbourhood.faces(grid, IntStream.range(0, grid.size()).toArray()));
        List<double[]> enhanced = Arrays.stream(t)
                .map(map ->
                        Arrays.stream(tfce.enhance(map, tail)).map(Math::abs).toArray())
                .toList();
        assertThat(result.pTfce().values()).containsExactly(PlainClusters.familyWise(enhanced, TfceBatch.TIE));
        assertNull(
                result.result().tfce(),
                enhanced.stream().mapToDouble(StatUtils::max).toArray());
    }

    /** @param greatest under each shuffle, the observed one first */
    private static void assertNull(Correction found, double[] greatest) {
        double[] sorted = Arrays.stream(greatest).skip(1).sorted().toArray();
        for (int s = 0; s < sorted.length; s++) {
            assertThat(found.nullMaxima()[s]).isCloseTo(sorted[s], within(1e-3 * (1 + Math.abs(sorted[s]))));
        }
    }

    @Test
    void aModelMustLeaveADegreeOfFreedom() {
        TTestModel model = TTestModel.of(Cohorts.table(4, 2, 1), "group", "", List.of("motion"));
        assertThat(model.degreesOfFreedom(false)).isEqualTo(1);
        assertThatThrownBy(() -> model.degreesOfFreedom(true)).hasMessageContaining("no degree of freedom");
    }

    @Test
    void enumeratedShufflesAreDistinctAndLeaveOutTheObservedOne() {
        for (boolean adjusted : new boolean[] {false, true}) {
            Shuffles shuffles = new Shuffles(
                    TTestModel.of(Cohorts.table(5, 2, 1), "group", "", List.of()),
                    adjusted,
                    new PointSettings(200, 1, Alternative.AUTO, 0.01, false));
            assertThat(IntStream.range(0, shuffles.count() - 1)
                            .mapToObj(shuffles::get)
                            .map(each -> adjusted ? Arrays.toString(each.order()) : Arrays.toString(each.signs())))
                    .hasSize(adjusted ? 119 : 9)
                    .doesNotHaveDuplicates()
                    .doesNotContain("[0, 1, 2, 3, 4]", "[1, 1, -1, -1, -1]");
        }
    }

    @Test
    void strataAreOneFamilyAndAPointThatLacksAValueIsNotTested() {
        Random random = new Random(4);
        double[][] values =
                Stream.generate(() -> random.doubles(6).toArray()).limit(9).toArray(double[][]::new);
        double[][] right = Arrays.stream(values)
                .map(row -> new double[] {row[3], row[4], row[5], row[0]})
                .toArray(double[][]::new);
        right[2][3] = Double.NaN;
        TTestModel model = TTestModel.of(Cohorts.table(9, 4, 1), "group", "", List.of());
        PointSettings settings = new PointSettings(200, 1, Alternative.AUTO, 0.1, false);
        BiFunction<double[][], Integer, Stratum> isolated = (data, size) -> new Stratum(
                model.rows(), PointData.of(data), Neighbourhood.surface(new int[size][0], column(size, i -> 1)));
        Function<List<Stratum>, List<PointResult>> test =
                strata -> PointTests.run(new Permutation(model, false, settings), strata, settings, Progress.NONE);
        double[] whole = test.apply(List.of(isolated.apply(values, 6)))
                .get(0)
                .statistic()
                .p();
        List<PointResult> halves = test.apply(List.of(isolated.apply(values, 3), isolated.apply(right, 4)));
        assertThat(halves.get(0).statistic().p()).containsExactly(whole[0], whole[1], whole[2]);
        assertThat(halves.get(1).statistic().p()).containsExactly(whole[3], whole[4], whole[5], Double.NaN);
    }

    private void assertSameP(GroupMaps result, double[][] t, Alternative tail) {
        double threshold = new TDistribution(result.result().reference().degreesOfFreedom())
                .inverseCumulativeProbability(1 - 0.04 / tail.sides());
        double[] greatest = Arrays.stream(t)
                .mapToDouble(
                        map -> Arrays.stream(map).map(tail::extremity).max().orElseThrow())
                .toArray();
        double[] heaviest = Arrays.stream(t)
                .mapToDouble(
                        map -> Arrays.stream(masses(map, tail, threshold)).max().orElseThrow())
                .toArray();
        assertNull(result.result().statistic(), greatest);
        assertNull(result.result().mass(), heaviest);
        assertThat(result.pFwer().values())
                .containsExactly(Arrays.stream(t[0])
                        .map(value -> share(greatest, tail.extremity(value)))
                        .toArray());
        assertThat(result.pCluster().values())
                .containsExactly(Arrays.stream(masses(t[0], tail, threshold))
                        .map(mass -> share(heaviest, mass))
                        .toArray());
    }

    private static double share(double[] all, double value) {
        return Arrays.stream(all)
                        .filter(each -> each >= value - 1e-8 * Math.abs(value))
                        .count()
                / (double) all.length;
    }

    private double[] masses(double[] t, Alternative tail, double threshold) {
        double[] masses = new double[t.length];
        for (int sign : new int[] {1, -1}) {
            BitSet above = new BitSet();
            IntStream.range(0, t.length)
                    .filter(v -> sign * t[v] > 0 && tail.extremity(t[v]) > threshold)
                    .forEach(above::set);
            for (int[] cluster : Clusters.of(grid, above, Clusters.Connectivity.CORNERS)) {
                double mass = Arrays.stream(cluster)
                        .mapToDouble(v -> Math.abs(t[v]) - threshold)
                        .sum();
                Arrays.stream(cluster).forEach(v -> masses[v] = mass);
            }
        }
        return masses;
    }

    private static double[] column(int n, IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).toArray();
    }

    private static double[] covariate(TTestModel.Kind kind, int n, IntToDoubleFunction value) {
        return kind == TTestModel.Kind.PAIRED
                ? column(n, i -> value.applyAsDouble(i) - value.applyAsDouble(n + i))
                : centred(column(n, value));
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return column(values.length, i -> values[i] - mean);
    }

    private static OLSMultipleLinearRegression fit(double[] y, List<double[]> columns) {
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        fit.newSampleData(
                y,
                IntStream.range(0, y.length)
                        .mapToObj(i -> column(columns.size(), k -> columns.get(k)[i]))
                        .toArray(double[][]::new));
        return fit;
    }

    /** Of the first column. Large cohorts have no covariates here, and take the textbook formulas for speed. */
    private static double t(double[] y, List<double[]> columns) {
        if (y.length > 30) {
            double[] a = IntStream.range(0, y.length)
                    .filter(i -> columns.get(0)[i] > 0)
                    .mapToDouble(i -> y[i])
                    .toArray();
            double[] b = IntStream.range(0, y.length)
                    .filter(i -> columns.get(0)[i] <= 0)
                    .mapToDouble(i -> y[i])
                    .toArray();
            return b.length == 0 ? TestUtils.t(0, a) : TestUtils.homoscedasticT(a, b);
        }
        OLSMultipleLinearRegression fit = fit(y, columns);
        return fit.estimateRegressionParameters()[0] / fit.estimateRegressionParametersStandardErrors()[0];
    }
}
