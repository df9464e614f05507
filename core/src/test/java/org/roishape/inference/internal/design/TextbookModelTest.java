package org.roishape.inference.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.table.Table;
import org.roishape.testing.Dense;

/** Holds a fit to the regression that one would write out, with a column for each level and each subject. */
class TextbookModelTest {
    private static final Table BETWEEN = Studies.independent(17, 1);

    /** Three times for each of nine subjects, of whom two lack one. */
    private static final Table WITHIN = Studies.repeated(9, 3, 1).where(row -> row % 2 == 0 && row != 8 && row != 24);

    @ParameterizedTest
    @CsvSource({
        "group, age, age",
        "site, age group, age group",
        "age, site, site",
        "age:group, motion, age group motion",
        "time, motion, subject motion",
        "time, age, subject age:time",
        "time:group, motion, subject time motion",
        "motion, time, subject time"
    })
    void estimatesErrorsAndStatisticsAreThoseOfTheRegression(String effect, String covariates, String adjustedFor) {
        boolean paired = adjustedFor.startsWith("subject");
        Table table = paired ? WITHIN : BETWEEN;
        double[] y = Studies.noise(1, table.size(), 2)[0];
        List<double[]> columns = new ArrayList<>(columns(table, effect));
        int tested = columns.size();
        columns.addAll(columns(table, ""));
        Arrays.stream(adjustedFor.split(" ")).forEach(term -> columns.addAll(columns(table, term)));
        RealMatrix x = Dense.columns(columns);
        RealMatrix estimator = Dense.leastSquares(x).getSubMatrix(0, tested - 1, 0, y.length - 1);
        RealMatrix maker = Dense.residualMaker(x, Dense.leastSquares(x));
        double[] beta = estimator.operate(y);
        RealMatrix residuals = Dense.rows(maker.operate(y));
        int left = y.length - columns.size();
        double deviation = residuals.getFrobeniusNorm() / Math.sqrt(left);
        int[] subject = IntStream.range(0, y.length)
                .map(row -> Integer.parseInt(table.text(row, 0).substring(1)))
                .toArray();
        RealMatrix adjusted = estimator.multiply(Dense.inverseRoot(Dense.withinBlocks(maker, row -> subject[row])));
        RealMatrix spread = Dense.withinBlocks(residuals.transpose().multiply(residuals), row -> subject[row]);
        for (Variance variance : Variance.values()) {
            boolean equal = variance == Variance.EQUAL;
            RealMatrix covariance = equal
                    ? estimator.multiply(estimator.transpose()).scalarMultiply(deviation * deviation)
                    : Dense.around(adjusted, spread);
            Fit fit = DesignModel.of(
                            table,
                            Studies.options(effect, paired ? "subject" : "", covariates.split(" "))
                                    .with(DesignOptions.VARIANCE, variance))
                    .fit();
            double wald = Vectors.dot(beta, MatrixUtils.inverse(covariance).operate(beta));
            assertThat(fit.statistic(fit.reduce(y)))
                    .isCloseTo(tested == 1 ? Math.copySign(Math.sqrt(wald), beta[0]) : wald / tested, within(1e-8));
            assertThat(fit.contrasts(fit.reduce(y))).containsExactly(beta, within(1e-9));
            RealMatrix reduced = Dense.columns(columns.subList(tested, columns.size()));
            assertThat(fit.nullResiduals(y))
                    .containsExactly(
                            fit.reduce(Dense.residualMaker(reduced, Dense.leastSquares(reduced))
                                    .operate(y)),
                            within(1e-9));
            List<Estimate> estimates = fit.estimates(y);
            for (int j = 0; j < tested; j++) {
                double error = Math.sqrt(covariance.getEntry(j, j));
                double degrees = equal ? left : bellMcCaffrey(adjusted.getRow(j), maker, subject);
                double reach = error * new TDistribution(null, degrees).inverseCumulativeProbability(0.975);
                double unit = deviation * unit(table, effect);
                double d = beta[j] / unit;
                double reachOfD = Math.sqrt(reach * reach / (unit * unit) + Math.pow(1.959964 * d, 2) / (2 * left));
                Estimate found = estimates.get(j);
                EffectSize size = found.standardised();
                assertThat(new double[] {found.value(), found.standardError(), found.low(), found.high()})
                        .containsExactly(new double[] {beta[j], error, beta[j] - reach, beta[j] + reach}, within(1e-7));
                assertThat(new double[] {size.value(), size.low(), size.high()})
                        .containsExactly(new double[] {d, d - reachOfD, d + reachOfD}, within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"site,,age", "time,subject,motion"})
    void aPairOfLevelsIsTestedAsIfOneWereTheBaseline(String effect, String pair, String covariate) {
        Table table = pair == null ? BETWEEN : WITHIN;
        var options = Studies.options(effect, pair == null ? "" : pair, covariate);
        DesignModel model = DesignModel.of(table, options);
        double[] y = Studies.noise(1, table.size(), 3)[0];
        Fit one = model.fit().testing(model.conditions().pairs().get(0));
        Estimate expected = DesignModel.of(
                        table,
                        options.with(
                                DesignOptions.BASELINE, List.of(model.levels().get(1))))
                .fit()
                .estimates(y)
                .get(0);
        assertThat(one.estimates(y).get(0))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-7, Double.class)
                .isEqualTo(expected);
        RealMatrix basis = Dense.rows(one.basis());
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(basis.getRowDimension());
        assertThat(basis.multiply(basis.transpose()).subtract(identity).getNorm())
                .isLessThan(1e-10);
    }

    @ParameterizedTest
    @CsvSource({"group,,age,group age", "time:group,subject,motion,group"})
    void flippedResidualsAreThoseOfAFitWeightedByThePredictedVariance(
            String effect, String pair, String covariate, String predictors) {
        Table table = pair == null ? BETWEEN : WITHIN;
        var options = Studies.options(effect, pair == null ? "" : pair, covariate);
        Fit fit = DesignModel.of(table, options).fit();
        double[][] features = Studies.noise(2, table.size(), 4);
        Arrays.setAll(features[0], row -> features[0][row] * (table.text(row, 1).equals("a") ? 9 : 1));
        Arrays.setAll(features[1], row -> features[1][row] * (table.text(row, 1).equals("a") ? 7 : 1));
        double[][] found = Arrays.stream(features).map(fit::nullResiduals).toArray(double[][]::new);
        double[][] expected = Dense.rows(found).getData();
        Table subjects = table.where(row -> row == 0 || !table.text(row, 0).equals(table.text(row - 1, 0)));
        List<double[]> columns = new ArrayList<>(columns(subjects, ""));
        Arrays.stream(predictors.split(" ")).forEach(term -> columns.addAll(columns(subjects, term)));
        RealMatrix predicted = Dense.columns(columns).multiply(Dense.leastSquares(Dense.columns(columns)));
        RealMatrix reduced = Dense.columns(Arrays.asList(fit.basis()).subList(0, fit.nuisance()));
        for (int round = 0; round < 3; round++) {
            double[] variance = predicted.operate(IntStream.range(0, fit.blocks())
                    .mapToDouble(block -> Arrays.stream(expected)
                            .mapToDouble(each -> meanSquare(each, fit.start(block), fit.start(block + 1))
                                    / meanSquare(each, 0, each.length))
                            .average()
                            .orElseThrow())
                    .toArray());
            double[] weights = new double[fit.observations()];
            for (int block = 0; block < fit.blocks(); block++) {
                Arrays.fill(weights, fit.start(block), fit.start(block + 1), 1 / Math.max(0.2, variance[block]));
            }
            RealMatrix maker = Dense.residualMaker(reduced, Dense.leastSquares(reduced, weights));
            Arrays.setAll(expected, f -> maker.operate(expected[f]));
        }
        double[] plain = found[0].clone();
        fit.reweigh(found);
        assertThat(found[0]).containsExactly(expected[0], within(1e-9));
        assertThat(found[1]).containsExactly(expected[1], within(1e-9));

        double[] untouched = plain.clone();
        DesignModel.of(table, options.with(DesignOptions.VARIANCE, Variance.EQUAL))
                .fit()
                .reweigh(untouched);
        assertThat(untouched).containsExactly(plain);
    }

    @Test
    void aRegionsOwnCovariateAndMissingRowsActAsThoseOfTheTable() {
        int[] rows = IntStream.range(0, WITHIN.size()).toArray();
        double[] y = Studies.noise(1, rows.length, 6)[0];
        double[] motion = columns(WITHIN, "motion").get(0);
        motion[9] = Double.NaN;
        IntPredicate present = row -> row != 3 && row != 20;
        Fit own = DesignModel.of(WITHIN, Studies.options("time", "subject")).fit(rows, present, motion);
        // Row 4 is all that its subject has left.
        IntPredicate kept = row -> present.test(row) && row != 4 && row != 9;
        Fit plain = DesignModel.of(WITHIN.where(kept), Studies.options("time", "subject", "motion"))
                .fit();
        double[] left =
                IntStream.of(rows).filter(kept).mapToDouble(row -> y[row]).toArray();
        assertThat(own.used()).containsExactly(IntStream.of(rows).filter(kept).toArray());
        assertThat(own.blocks()).isEqualTo(8);
        assertThat(own.statistic(own.reduce(y))).isCloseTo(plain.statistic(plain.reduce(left)), within(1e-9));
        assertThat(own.statistic(new double[own.observations()])).isNaN();
    }

    @Test
    void repeatsAreAveragedByCellAndThenBySubject() {
        Table table = Studies.repeated(10, 3, 1).where(row -> row % 7 != 0);
        double[] y = Studies.noise(1, table.size(), 5)[0];
        double[] differences = IntStream.range(0, 10)
                .mapToDouble(s -> mean(table, y, s, "go") - mean(table, y, s, "stop"))
                .toArray();
        Estimate task = DesignModel.of(table, Studies.options("task", "subject"))
                .fit()
                .estimates(y)
                .get(0);
        assertThat(task.value()).isCloseTo(StatUtils.mean(differences), within(1e-12));
        assertThat(task.standardised().value())
                .isCloseTo(task.value() / Math.sqrt(StatUtils.variance(differences)), within(1e-12));
        double group = IntStream.range(0, 10)
                .mapToDouble(s -> (mean(table, y, s, "go") + mean(table, y, s, "stop")) / (s % 4 == 0 ? 6 : -14))
                .sum();
        double[] balanced = IntStream.range(0, y.length)
                .mapToDouble(row -> table.text(row, 1).equals("a") ? group : 0)
                .toArray();
        Fit fit = DesignModel.of(table, Studies.options("group", "subject")).fit();
        assertThat(fit.estimates(balanced).get(0).value()).isCloseTo(group, within(1e-12));
        assertThat(fit.reduce(y)[3]).isCloseTo(mean(table, y, 3, ""), within(1e-12));
    }

    private static double mean(Table table, double[] y, int subject, String task) {
        return IntStream.range(0, y.length)
                .filter(row -> table.text(row, 0).equals("s" + subject)
                        && table.text(row, table.require("task")).startsWith(task))
                .mapToDouble(row -> y[row])
                .average()
                .orElseThrow();
    }

    private static double meanSquare(double[] values, int from, int to) {
        return StatUtils.sumSq(values, from, to - from) / (to - from);
    }

    /** Satterthwaite's rule for the sandwich, a quadratic form in errors of equal variance. */
    private static double bellMcCaffrey(double[] adjusted, RealMatrix maker, int[] subject) {
        RealMatrix outer = Dense.rows(adjusted).transpose().multiply(Dense.rows(adjusted));
        RealMatrix form = Dense.around(maker, Dense.withinBlocks(outer, row -> subject[row]));
        return Math.pow(form.getTrace() / form.getFrobeniusNorm(), 2);
    }

    /** A slope counts for one deviation of its column, and a change within subjects against that of such changes. */
    private static double unit(Table table, String effect) {
        double unit = 1;
        for (String name : effect.split(":")) {
            unit *= name.matches("age|motion")
                    ? 1 / Math.sqrt(StatUtils.variance(columns(table, name).get(0)))
                    : name.equals("time") ? Math.sqrt(2) : 1;
        }
        return unit;
    }

    /** Of a term such as {@code age:group}; of none, the constant. Numbers are centred on the subjects' mean. */
    private static List<double[]> columns(Table table, String term) {
        List<double[]> products =
                List.of(IntStream.range(0, table.size()).mapToDouble(row -> 1).toArray());
        for (String name : term.isEmpty() ? new String[0] : term.split(":")) {
            List<double[]> own = variable(table, table.require(name), name.matches("age|motion"));
            products = products.stream()
                    .flatMap(start -> own.stream().map(each -> MathArrays.ebeMultiply(start, each)))
                    .toList();
        }
        return products;
    }

    private static List<double[]> variable(Table table, int column, boolean numbers) {
        List<Integer> rows = IntStream.range(0, table.size()).boxed().toList();
        if (numbers) {
            double mean = rows.stream()
                    .collect(Collectors.groupingBy(
                            row -> table.text(row, 0), Collectors.averagingDouble(row -> table.number(row, column))))
                    .values()
                    .stream()
                    .collect(Collectors.averagingDouble(each -> each));
            return List.of(rows.stream()
                    .mapToDouble(row -> table.number(row, column) - mean)
                    .toArray());
        }
        List<String> levels = rows.stream()
                .map(row -> table.text(row, column))
                .distinct()
                .sorted()
                .toList();
        return levels.subList(0, levels.size() - 1).stream()
                .map(level -> rows.stream()
                        .mapToDouble(row -> table.text(row, column).equals(level) ? 1 : 0)
                        .toArray())
                .toList();
    }
}
