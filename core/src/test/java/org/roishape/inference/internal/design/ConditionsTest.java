package org.roishape.inference.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.table.Table;

class ConditionsTest {
    @Test
    void aSlopeIsALineThroughTheMeansOfItsHalves() {
        Conditions five = conditions("dose\n1.5\n2.5\n3.5\n6.5\n10.5", "dose", "");
        assertThat(five.names()).containsExactly("higher dose", "lower dose");
        assertThat(IntStream.range(0, 5).map(five::of)).containsExactly(1, 1, 1, 0, 0);
        assertThat(five.regressors(1)).containsExactly(new double[] {0, 1}, within(1e-12));
        assertThat(five.regressors(3)).containsExactly(new double[] {2.0 / 3, 1.0 / 3}, within(1e-12));
        Conditions even = conditions("dose\n1.5\n2.5\n3.5\n6.5\n7.5\n10.5", "dose", "");
        assertThat(IntStream.range(0, 6).map(even::of)).containsExactly(1, 1, 1, 0, 0, 0);
        Conditions tied = conditions("dose\n1.5\n2.5\n6.5\n6.5\n6.5", "dose", "");
        assertThat(IntStream.range(0, 5).map(tied::of)).containsExactly(1, 1, 0, 0, 0);
    }

    @Test
    void aSlopeWithinSubjectsIsMeasuredFromEachOnesOwnMean() {
        Conditions conditions = conditions("""
                subject dose
                a 10.5
                a 12.5
                b 20.5
                b 26.5
                c 0.5
                c 4.5
                d 6.5
                d 10.5""", "dose", "subject");
        assertThat(IntStream.range(0, 8).map(conditions::of)).containsExactly(1, 0, 1, 0, 1, 0, 1, 0);
        // The halves lie 2 from the subjects' means, of which the mean is 11.5.
        assertThat(conditions.regressors(3)).containsExactly(new double[] {1.25, -0.25, 12}, within(1e-12));
    }

    @Test
    void aSubjectsCovariateActsOnEachConditionAndARowsOnAllAlike() {
        Table table = Studies.repeated(8, 1, 1);
        double age = centred(table, "age", 3);
        Conditions conditions = DesignModel.of(table, Studies.options("task", "subject", "age", "motion"))
                .conditions();
        assertThat(conditions.regressors(3))
                .containsExactly(new double[] {0, 1, 0, age, centred(table, "motion", 3), 0}, within(1e-12));
    }

    @Test
    void anInteractionHasEveryCombinationAndOnlyItsOwnContrasts() {
        Conditions conditions = DesignModel.of(Studies.repeated(12, 1, 1), Studies.options("site:task", "subject"))
                .conditions();
        assertThat(conditions.names()).containsExactly("x, go", "x, stop", "y, go", "y, stop", "z, go", "z, stop");
        assertThat(IntStream.range(0, 6).map(conditions::of)).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(IntStream.range(0, 6).map(conditions::group)).containsExactly(0, 0, 1, 1, 2, 2);
        assertThat(conditions.effect())
                .usingElementComparator((a, b) -> IntStream.range(0, 6).allMatch(n -> a[n] == b[n]) ? 0 : 1)
                .containsExactly(new double[] {1, -1, 0, 0, -1, 1}, new double[] {0, 0, 1, -1, -1, 1});
        List<EffectContrast> pairs = conditions.pairs();
        assertThat(pairs)
                .extracting(EffectContrast::name)
                .containsExactly("(x - y) x (go - stop)", "(x - z) x (go - stop)", "(y - z) x (go - stop)");
        assertThat(pairs.get(0).weights()).containsExactly(1, -1);
        assertThat(pairs.get(0).signs()).containsExactly(new double[] {1, -1, -1, 1, 0, 0}, within(1e-15));
    }

    @Test
    void twelveLevelsAreTheMostWhosePairsAreTested() {
        assertThat(levels(12).pairs()).hasSize(66);
        assertThat(levels(13).pairs()).isEmpty();
    }

    private static Conditions levels(int count) {
        return conditions(
                IntStream.range(0, 3 * count)
                        .mapToObj(row -> "w" + row % count)
                        .collect(Collectors.joining("\n", "ward\n", "")),
                "ward",
                "");
    }

    private static double centred(Table table, String name, int row) {
        int column = table.require(name);
        return table.number(row, column)
                - IntStream.range(0, table.size())
                        .mapToDouble(each -> table.number(each, column))
                        .average()
                        .orElseThrow();
    }

    private static Conditions conditions(String table, String effect, String pair) {
        return DesignModel.of(Studies.parse(table), Studies.options(effect, pair))
                .conditions();
    }
}
