package org.roishape.group.internal.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.roishape.group.Cohorts;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Neighbourhood;
import org.roishape.group.internal.pointwise.PointData;
import org.roishape.group.internal.pointwise.PointResult;
import org.roishape.group.internal.pointwise.PointSettings;
import org.roishape.group.internal.pointwise.PointTests;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.task.Progress;

/** Categories, and covariate images that are special at some points, against ordinary least squares. */
class CovariateKindsTest {
    private static final int ROWS = 10;
    private static final double[] Y = new Random(1).doubles(ROWS).toArray();
    private static final double[] X = new Random(20).doubles(ROWS).toArray();

    @Test
    void textHasATermForEachValueButOne() {
        PointResult found = run("", List.of("site"), false, 1, row -> new double[1]);
        OLSMultipleLinearRegression fit = fit(ROWS, row -> Y[row], row ->
                new double[] {row < 5 ? 1 : 0, row % 3 == 0 ? 1 : 0, row % 3 == 1 ? 1 : 0});
        assertThat(found.reference().degreesOfFreedom()).isEqualTo(6);
        assertTerm(found, 0, fit, 1, 1);
    }

    @Test
    void anImageThatNeverDiffersWithinAPairDescribesTheSubject() {
        PointResult found = run("pair", List.of(), true, 2, row -> new double[] {X[row % 5], X[row]});
        double mean = Arrays.stream(X, 0, 5).average().orElseThrow();
        IntToDoubleFunction change = pair -> Y[pair] - Y[pair + 5];
        assertTerm(found, 0, fit(5, change, pair -> new double[] {X[pair] - mean}), 0, 1);
        assertTerm(found, 1, fit(5, change, pair -> new double[] {X[pair] - X[pair + 5]}), 0, 1);
    }

    @Test
    void aConstantImageAdjustsNothingAndOneThatIsTheGroupOrTheDataOrMissingLeavesNoTest() {
        PointResult found = run("", List.of(), true, 4, row ->
                new double[] {0.7, row < 5 ? 3 : 1, 2 * Y[row], row == 3 ? Double.NaN : X[row]});
        assertTerm(found, 0, fit(ROWS, row -> Y[row], row -> new double[] {row < 5 ? 1 : 0}), 1, Math.sqrt(7.0 / 8));
        assertThat(Arrays.copyOfRange(found.statistic().p(), 1, 4)).containsOnly(Double.NaN);
        PointResult alone = run("", List.of(), true, 1, row -> new double[] {0.7});
        assertThat(found.statistic().nullMaxima())
                .containsExactly(alone.statistic().nullMaxima());
        assertThat(found.tfce().nullMaxima()).containsExactly(alone.tfce().nullMaxima());
    }

    /** Every point has the same data, and its own covariate. */
    private static PointResult run(
            String pair, List<String> columns, boolean image, int points, IntFunction<double[]> covariate) {
        TTestModel model = TTestModel.of(Cohorts.table(ROWS, 5, 1), "group", pair, columns);
        PointData data = new PointData() {
            @Override
            public void read(int from, int count, double[][] values, double[][] own) {
                IntStream.range(0, ROWS).forEach(row -> Arrays.fill(values[row], 0, count, Y[row]));
                IntStream.range(0, own.length)
                        .forEach(row -> System.arraycopy(covariate.apply(row), 0, own[row], 0, count));
            }

            @Override
            public boolean hasCovariate() {
                return image;
            }
        };
        Neighbourhood line = Neighbourhood.faces(
                Cohorts.grid(points, 1, 1), IntStream.range(0, points).toArray());
        PointSettings settings = new PointSettings(12, 1, Alternative.BOTH, 0.2, true);
        return PointTests.run(
                        new Permutation(model, image, settings),
                        List.of(new Stratum(model.rows(), data, line)),
                        settings,
                        Progress.NONE)
                .get(0);
    }

    private static OLSMultipleLinearRegression fit(int n, IntToDoubleFunction y, IntFunction<double[]> x) {
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.newSampleData(
                IntStream.range(0, n).mapToDouble(y).toArray(),
                IntStream.range(0, n).mapToObj(x).toArray(double[][]::new));
        return fit;
    }

    private static void assertTerm(
            PointResult found, int point, OLSMultipleLinearRegression fit, int term, double factor) {
        double effect = fit.estimateRegressionParameters()[term];
        assertThat(found.effect()[point]).isCloseTo(effect, within(1e-9));
        assertThat(found.statistic().values()[point])
                .isCloseTo(factor * effect / fit.estimateRegressionParametersStandardErrors()[term], within(1e-9));
    }
}
