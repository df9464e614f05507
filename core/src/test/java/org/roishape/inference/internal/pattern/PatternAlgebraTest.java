package org.roishape.inference.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.inference.internal.design.Conditions;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.Studies;
import org.roishape.inference.internal.design.Vectors;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.testing.Dense;

/** Works the pattern test through with whole matrices, in double precision, for designs that have no closed form. */
class PatternAlgebraTest {
    private static final int POINTS = 18;
    private static final Whitening WHITENING = Whitening.of(
            new Grid(3, 3, 2, Affine.scaling(6, 7, 8, 0, 0, 0)),
            IntStream.range(0, POINTS).toArray());

    private int[] subject;
    private RealMatrix maker;

    @ParameterizedTest
    @CsvSource({
        "group,,age,1,-1",
        "site,,age,1,-1",
        "site,,age,1,2",
        "task,subject,age,2,-1",
        "task:group,subject,motion,1,-1"
    })
    void statisticSizeAndMisfitAreThoseOfTheMatrices(
            String effect, String pair, String covariate, int times, int only) {
        Table table = pair == null ? Studies.independent(14, 1) : Studies.repeated(10, times, 1);
        DesignModel model = DesignModel.of(table, Studies.options(effect, pair == null ? "" : pair, covariate));
        Conditions conditions = model.conditions();
        List<double[]> tested = only < 0
                ? conditions.effect()
                : List.of(conditions.pairs().get(only).signs());
        double[] takesPart = IntStream.range(0, conditions.count())
                .mapToDouble(c -> tested.stream().anyMatch(each -> each[c] != 0) ? 1 : 0)
                .toArray();
        List<double[]> vectors = new ArrayList<>(List.of(takesPart));
        vectors.addAll(tested);
        double[][] space = Vectors.orthonormal(vectors);
        float[][] maps = maps(table, conditions);
        RegionMaps region = new RegionMaps(
                POINTS,
                row -> row != 5,
                sink -> IntStream.range(0, maps.length).forEach(row -> sink.accept(maps[row], row)),
                () -> WHITENING);
        PatternTests tests = new PatternTests(model, 9, 1);
        PatternResult found = only < 0
                ? tests.ofEffect(1, roi -> region, Progress.NONE).result(0)
                : tests.ofContrasts(2, roi -> roi == 1 ? region : blank(), conditions.pairs(), Progress.NONE)
                        .result(3 + only);

        int[][] cells = cells(conditions, takesPart);
        subject = Arrays.stream(cells)
                .mapToInt(rows -> conditions.subject(rows[0]))
                .toArray();
        RealMatrix raw = means(cells, row -> Rows.widened(maps[row]));
        WHITENING.apply(List.of(maps), new Whitening.Memory());
        RealMatrix y = means(cells, row -> Rows.widened(maps[row]));
        RealMatrix all = means(cells, conditions::regressors);
        List<double[]> kept = Vectors.independent(List.of(all.transpose().getData()));
        RealMatrix x = Dense.columns(kept);
        maker = Dense.residualMaker(x, Dense.leastSquares(x));
        RealMatrix byCondition = MatrixUtils.createRealMatrix(takesPart.length, cells.length);
        for (int c = 0, column = 0; c < takesPart.length; c++) {
            if (takesPart[c] > 0) {
                byCondition.setRow(c, Dense.leastSquares(x).getRow(column++));
            }
        }
        RealMatrix estimators = Dense.rows(space).multiply(byCondition);
        RealMatrix residuals = maker.multiply(y);

        double[] weights = new double[POINTS];
        Arrays.fill(weights, 1);
        RealMatrix first = Dense.rows(gains(space, estimators, y, weights).contrasts);
        double[] variance = sumsOfSquares(nullResiduals(first.multiply(estimators), y));
        Arrays.setAll(weights, v -> 1 / (variance[v] + StatUtils.mean(variance) / 10));
        Gains gains = gains(space, estimators, y, weights);
        RealMatrix contrasts = Dense.rows(gains.contrasts).multiply(estimators);
        RealMatrix gram = Dense.around(nullResiduals(contrasts, y), MatrixUtils.createRealDiagonalMatrix(weights));
        RealMatrix refit = weightedNullMaker(x, contrasts, gram);
        RealMatrix own = blocks(Dense.around(refit, gram));
        RealMatrix covariance = own;
        for (int round = 0; round < 4; round++) {
            covariance = own.add(blocks(covariance.subtract(Dense.around(refit, covariance))));
        }
        double shrunk = Dense.around(contrasts, covariance).getTrace()
                / Dense.around(contrasts, own).getTrace();
        RealMatrix adjusted = adjusted(contrasts);
        RealMatrix form = contrasts
                .transpose()
                .multiply(contrasts)
                .subtract(Dense.around(maker, blocks(adjusted.transpose().multiply(adjusted))));
        double[] terms = betweenSubjects(form, Dense.around(refit, gram.subtract(covariance)));
        assertThat(found.statistic())
                .isCloseTo(StatUtils.sum(terms) / Math.max(1, shrunk) / MathArrays.safeNorm(terms), within(1e-4));

        RealMatrix across = Dense.rows(Vectors.complement(gains.gains));
        RealMatrix misfit = across.multiply(estimators);
        double distance =
                patterns(misfit, y, weights).subtract(noise(misfit, y, weights)).getTrace();
        double sigma2 = Vectors.dot(sumsOfSquares(residuals), weights) / (cells.length - kept.size());
        double unit = 2.0 * space.length / (space.length - 1) / StatUtils.sum(takesPart) / sigma2;
        RealMatrix influence = maker.multiply(gram.subtract(covariance))
                .multiply(misfit.transpose())
                .multiply(adjusted(misfit));
        double[] scores = new double[model.subjects()];
        IntStream.range(0, cells.length).forEach(n -> scores[subject[n]] += influence.getEntry(n, n));
        double reach = 1.959964 * 2 * MathArrays.safeNorm(scores);
        assertThat(distance).isGreaterThan(reach);
        assertThat(found.size().value()).isCloseTo(Math.sqrt(unit * distance), withinPercentage(0.01));
        assertThat(found.size().low()).isCloseTo(Math.sqrt(unit * (distance - reach)), withinPercentage(0.01));
        assertThat(found.size().high()).isCloseTo(Math.sqrt(unit * (distance + reach)), withinPercentage(0.01));

        double[][] left = across.multiply(Dense.rows(space))
                .transpose()
                .multiply(misfit.multiply(raw))
                .getData();
        double[] worst = left[conditions.names().indexOf(found.leftOverOf())];
        assertThat(List.of(left)).allMatch(each -> StatUtils.variance(each) <= 1.001 * StatUtils.variance(worst));
        assertThat(found.leftOver())
                .containsExactly(
                        Arrays.stream(worst)
                                .map(value -> value - StatUtils.mean(worst))
                                .toArray(),
                        within(0.01));
    }

    private static RegionMaps blank() {
        return new RegionMaps(POINTS, row -> false, sink -> {}, () -> WHITENING);
    }

    /** Each condition has a pattern partly its own, and subjects and points differ much in their noise. */
    private static float[][] maps(Table table, Conditions conditions) {
        Random random = new Random(1);
        double[][] patterns = Studies.noise(conditions.count() + 1, POINTS, 2);
        float[][] maps = new float[table.size()][POINTS];
        for (int row = 0; row < maps.length; row++) {
            for (int v = 0; v < POINTS; v++) {
                double noise = random.nextGaussian() * (1 + v % 3) * (conditions.subject(row) % 4 == 0 ? 2 : 0.3);
                maps[row][v] = (float) (20 * (3 + 4 * patterns[1 + conditions.of(row)][v] + noise));
            }
        }
        return maps;
    }

    /** The rows of each subject in each condition. */
    private static int[][] cells(Conditions conditions, double[] takesPart) {
        return IntStream.range(0, conditions.rows().length * takesPart.length)
                .mapToObj(cell -> IntStream.of(conditions.rows())
                        .filter(row -> row != 5 && takesPart[conditions.of(row)] > 0)
                        .filter(row -> conditions.subject(row) * takesPart.length + conditions.of(row) == cell)
                        .toArray())
                .filter(rows -> rows.length > 0)
                .toArray(int[][]::new);
    }

    private static RealMatrix means(int[][] cells, IntFunction<double[]> ofRow) {
        return Dense.rows(Arrays.stream(cells)
                .map(rows -> MathArrays.scale(
                        1.0 / rows.length,
                        IntStream.of(rows)
                                .mapToObj(ofRow)
                                .reduce(MathArrays::ebeAdd)
                                .orElseThrow()))
                .toArray(double[][]::new));
    }

    private RealMatrix blocks(RealMatrix matrix) {
        return Dense.withinBlocks(matrix, n -> subject[n]);
    }

    /** CR2's. */
    private RealMatrix adjusted(RealMatrix estimators) {
        return estimators.multiply(Dense.inverseRoot(blocks(maker)));
    }

    private static RealMatrix patterns(RealMatrix estimators, RealMatrix y, double[] weights) {
        return Dense.around(estimators.multiply(y), MatrixUtils.createRealDiagonalMatrix(weights));
    }

    private RealMatrix noise(RealMatrix estimators, RealMatrix y, double[] weights) {
        return Dense.around(adjusted(estimators), blocks(patterns(maker, y, weights)));
    }

    private Gains gains(double[][] space, RealMatrix estimators, RealMatrix y, double[] weights) {
        RealMatrix noise = noise(estimators, y, weights);
        return new Gains(space, patterns(estimators, y, weights).subtract(noise).getData(), noise.getData());
    }

    private RealMatrix nullResiduals(RealMatrix contrasts, RealMatrix y) {
        return maker.add(contrasts.transpose().multiply(Dense.leastSquares(contrasts.transpose())))
                .multiply(y);
    }

    /** The residual maker of the null model, with each observation weighted by its own variance. */
    private RealMatrix weightedNullMaker(RealMatrix x, RealMatrix contrasts, RealMatrix gram) {
        RealMatrix full = Dense.around(maker, gram);
        double[] variances = IntStream.range(0, subject.length)
                .mapToDouble(n -> full.getEntry(n, n) / Math.max(0.1, maker.getEntry(n, n)))
                .toArray();
        double[] weights = Arrays.stream(variances)
                .map(each -> 1 / Math.max(each, StatUtils.mean(variances) / 20))
                .toArray();
        List<double[]> ordered = new ArrayList<>(List.of(contrasts.getData()));
        ordered.addAll(List.of(x.transpose().getData()));
        RealMatrix reduced = Dense.columns(
                List.of(Vectors.orthonormal(ordered)).subList(contrasts.getRowDimension(), x.getColumnDimension()));
        return Dense.residualMaker(reduced, Dense.leastSquares(reduced, weights));
    }

    private double[] betweenSubjects(RealMatrix form, RealMatrix products) {
        int subjects = subject[subject.length - 1] + 1;
        double[] terms = new double[subjects * subjects];
        for (int a = 0; a < subject.length; a++) {
            for (int b = 0; subject[b] < subject[a]; b++) {
                terms[subject[a] * subjects + subject[b]] += form.getEntry(a, b) * products.getEntry(a, b);
            }
        }
        return terms;
    }

    private static double[] sumsOfSquares(RealMatrix byPoint) {
        return IntStream.range(0, POINTS)
                .mapToDouble(v -> StatUtils.sumSq(byPoint.getColumn(v)))
                .toArray();
    }
}
