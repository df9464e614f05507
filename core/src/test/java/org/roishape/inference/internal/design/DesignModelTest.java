package org.roishape.inference.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.inference.internal.design.Studies.options;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

class DesignModelTest {
    private static final Table FAULTY = Studies.parse("""
            subject group ward age months scanner lone typo  gaps dose same near
            1       a     w1   20  240    1       x    31    1.5  1    7    0.1
            2       a     w1   31  372    1       x    22y   -    2    7    0
            3       a     w1   45  540    2       x    40    2.5  3    7    0.05
            4       a     w1   28  336    2       y    35    0.5  1    7    0
            5       b     w2   52  624    3       y    28    3.5  2    7    1
            6       b     w2   39  468    3       y    51    -    3    7    1.1
            7       b     w2   24  288    1       y    33    1.25 1    7    1
            8       b     w2   61  732    2       z    47    4.5  2    7    0.9
            """);

    @Test
    void twoGroupsGiveWelchsAndStudentsT() {
        Table table = Studies.independent(30, 1);
        double[] y = Studies.noise(1, 30, 2)[0];
        double[] a = IntStream.range(0, 30)
                .filter(n -> n % 4 == 0)
                .mapToDouble(n -> y[n])
                .toArray();
        double[] b = IntStream.range(0, 30)
                .filter(n -> n % 4 != 0)
                .mapToDouble(n -> y[n])
                .toArray();
        Values group = options("group", "");
        assertThat(statistic(table, group, y)).isCloseTo(new TTest().t(a, b), within(1e-10));
        assertThat(statistic(table, equal(group), y)).isCloseTo(new TTest().homoscedasticT(a, b), within(1e-10));
        assertThat(statistic(table, group.with(DesignOptions.BASELINE, List.of("a")), y))
                .isCloseTo(new TTest().t(b, a), within(1e-10));
    }

    @Test
    void equalVarianceGivesAnovaAndTheSlopesInterval() {
        Table table = Studies.independent(30, 1);
        double[] y = Studies.noise(1, 30, 2)[0];
        List<double[]> sites = IntStream.range(0, 3)
                .mapToObj(site ->
                        IntStream.range(0, 10).mapToDouble(n -> y[3 * n + site]).toArray())
                .toList();
        assertThat(statistic(table, equal(options("site", "")), y))
                .isCloseTo(new OneWayAnova().anovaFValue(sites), within(1e-10));
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, 30).forEach(row -> line.addData(table.number(row, table.find("age")), y[row]));
        Estimate slope = DesignModel.of(table, equal(options("age", "")))
                .fit()
                .estimates(y)
                .get(0);
        assertThat(slope.value()).isCloseTo(line.getSlope(), within(1e-12));
        assertThat(slope.high() - slope.value()).isCloseTo(line.getSlopeConfidenceInterval(), within(1e-8));
    }

    @Test
    void effectsOfATwoByTwoAreTheTOfEachSubjectsContrast() {
        Table table = Studies.repeated(12, 2, 1);
        double[] y = Studies.noise(1, 48, 2)[0];
        assertThat(statistic(table, options("task:time", "subject"), y))
                .isCloseTo(new TTest().t(0, contrast(y, 1, -1, -1, 1)), within(1e-10));
        DesignModel main = DesignModel.of(table, options("task", "subject"));
        Estimate estimate = main.fit().estimates(y).get(0);
        assertThat(estimate.t()).isCloseTo(new TTest().t(0, contrast(y, 1, -1, 1, -1)), within(1e-10));
        assertThat(estimate.degreesOfFreedom()).isCloseTo(11, within(1e-9));
        assertThat(main.question())
                .contains("within subjects", "average over 'time'", "where task is 'go' than where it is 'stop'");
        assertThat(main.warnings()).isEmpty();
    }

    @Test
    void aMixedDesignComparesTheGroupsMeansOrTheirChanges() {
        Table table = Studies.repeated(12, 2, 1);
        double[] y = Studies.noise(1, 48, 2)[0];
        Table subjects = table.where(row -> row % 4 == 0);
        assertThat(statistic(table, options("group", "subject", "time"), y))
                .isCloseTo(statistic(subjects, options("group", ""), contrast(y, 1, 1, 1, 1)), within(1e-10));
        assertThat(statistic(table, options("time:group", "subject", "age"), y))
                .isCloseTo(statistic(subjects, options("group", "", "age"), contrast(y, 1, 1, -1, -1)), within(1e-10));
    }

    @Test
    void missingCellsAreReportedAndAnAdjustedFactorDoesNotLeak() {
        Table table = Studies.repeated(20, 2, 1).where(row -> row > 2 && (row > 40 || row % 4 != 0));
        DesignModel plain = DesignModel.of(table, options("task", "subject"));
        assertThat(plain.leftOut()).containsOnlyKeys(0);
        assertThat(plain.warnings())
                .anyMatch(text -> text.contains("no row with another value of 'task' (subject s0)"))
                .anyMatch(text -> text.contains("--covariates time"));
        double[] y = Studies.noise(1, table.size(), 2)[0];
        double[] shifted = y.clone();
        Arrays.setAll(
                shifted, row -> y[row] + (table.text(row, table.find("time")).equals("t0") ? 50 : 0));
        for (String effect : List.of("task", "group")) {
            Values adjusted = options(effect, "subject", "time");
            assertThat(statistic(table, adjusted, shifted)).isCloseTo(statistic(table, adjusted, y), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "group | dose age months | singular: the covariate 'months' follows from 'age'.",
                "group | age same | the covariate 'same' is the same in every row",
                "group | age ward | 'group' is confounded with 'ward':",
                "lone | age | only one subject has lone 'z'",
                "group:ward | age | no subject has group 'a' with ward 'w2'",
                "group | typo | column 'typo': '22y' is not a number",
                "same | age | 'same' does not vary",
                "group | group | Column 'group' is named twice",
                "group*age | dose | write A:B"
            })
    void faultsNameTheColumn(String effect, String covariates, String message) {
        assertThatThrownBy(() -> DesignModel.of(FAULTY, options(effect, "", covariates.split(" "))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "gaps | 2 rows were left out: no value in 'gaps' (subject 2, subject 6)",
                "scanner | (--levels scanner)",
                "near | 'group' is nearly confounded with 'near'",
                "lone | Only one subject has lone 'z'",
                "age | The sample is small"
            })
    void doubtsNameTheColumn(String covariate, String message) {
        assertThat(DesignModel.of(FAULTY, options("group", "", covariate)).warnings())
                .anyMatch(text -> text.contains(message));
    }

    @Test
    void wholeNumbersAreASlopeUnlessListedAsLevels() {
        Values dose = options("dose", "");
        assertThat(DesignModel.of(FAULTY, dose).contrasts()).containsExactly("per unit of dose");
        assertThat(DesignModel.of(FAULTY, dose.with(DesignOptions.LEVELS, List.of("dose")))
                        .contrasts())
                .containsExactly("1 - 3", "2 - 3");
        assertThat(DesignModel.of(FAULTY, dose.with(DesignOptions.SLOPES, List.of("dose")))
                        .warnings())
                .noneMatch(text -> text.contains("whole numbers"));
    }

    @Test
    void repeatedSubjectsWithoutPairingAreNamed() {
        assertThat(DesignModel.of(Studies.repeated(12, 1, 1), options("task", ""))
                        .warnings())
                .anyMatch(text -> text.contains("--pair subject"));
    }

    private static Values equal(Values values) {
        return values.with(DesignOptions.VARIANCE, Variance.EQUAL);
    }

    private static double statistic(Table table, Values values, double[] y) {
        Fit fit = DesignModel.of(table, values).fit();
        return fit.statistic(fit.reduce(y));
    }

    private static double[] contrast(double[] y, double... weights) {
        return IntStream.range(0, y.length / 4)
                .mapToDouble(s -> Vectors.dot(weights, Arrays.copyOfRange(y, 4 * s, 4 * s + 4)))
                .toArray();
    }

    @Test
    void averagingKindsOfMapWarnsUnlessOtherFactorsSpellThemOut() {
        StringBuilder text = new StringBuilder("subject session side stat map\n");
        for (int row = 0; row < 80; row++) {
            text.append("s" + row / 8 + " " + "ab".charAt(row / 4 % 2) + " " + "lr".charAt(row / 2 % 2)
                    + (row % 2 == 0 ? " variance" : " z") + " con_" + row / 2 % 4 + "\n");
        }
        Table table = Studies.parse(text.toString());
        assertThat(DesignModel.of(table, options("session", "subject")).warnings())
                .singleElement()
                .asString()
                .contains("averaged over 'stat'", "--where stat=");
        assertThat(DesignModel.of(table.where(row -> row % 2 == 1), options("session", "subject"))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-999, true", "999, true", "99, false", "300, false"})
    void ninesFarFromTheOtherValuesAreDoubted(String age, boolean doubted) {
        Table table = Studies.parse("group age\na 20\na 75\na 31\nb 44\nb 58\nb " + age);
        assertThat(DesignModel.of(table, options("group", "", "age")).warnings().stream()
                        .anyMatch(text -> text.contains("'age'") && text.contains("means missing")))
                .isEqualTo(doubted);
    }
}
