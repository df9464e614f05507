package org.roishape.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.roishape.inference.internal.Corrections;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.testing.FoodStudy;
import org.roishape.testing.Shared;

@Isolated
class PermutationTestTest {
    private static final TestSettings GROUPS = TestSettings.comparing("group");

    private static TestResults run(Table table, TestSettings settings) {
        return PermutationTest.run(table, settings, Progress.NONE);
    }

    private static RoiTest first(Table table, TestSettings settings) {
        return run(table, settings).list().get(0);
    }

    /** The last row is negative, so that no feature is logged. */
    private static double[][] rows(Random random, int count, int sizeA, int features, double shift) {
        double[][] rows = new double[count][features];
        for (int n = 0; n < count; n++) {
            double add = n < sizeA ? shift : 0;
            double sign = n == count - 1 ? -1 : 0;
            Arrays.setAll(rows[n], f -> sign < 0 ? -random.nextDouble() : random.nextGaussian() + add);
        }
        return rows;
    }

    @Test
    void theRealMapsGiveThePValuesOfRefittingEverySplitInNumPy() {
        Table expected = Shared.expected("permutation.tsv");
        Table all = FoodStudy.moments();
        assertThat(expected.size()).isEqualTo(2);
        for (int row = 0; row < expected.size(); row++) {
            String label = expected.text(row, 0);
            Table roi = Tables.relabelled(
                    all.where(r -> all.text(r, all.require("roi_label")).equals(label)), r -> List.of("", "p" + r % 8));
            TestSettings plain = TestSettings.comparing("half").withShrinkage(0).withPermutations(20_000);
            RoiTest independent = first(roi, plain);
            RoiTest paired = first(roi, plain.withPair("couple").withFeatures(List.of("J1", "J2", "J3")));
            assertThat(independent.p()).isCloseTo(expected.number(row, 1), within(1e-11));
            assertThat(paired.p()).isEqualTo(expected.number(row, 2));
            assertThat(List.of(independent.permutations(), paired.permutations()))
                    .containsExactly(12_870, 256);
        }
    }

    @Property(seed = "1", tries = 40)
    void everyDesignAndStatisticEqualsBruteForce(@ForAll long seed, @ForAll boolean paired, @ForAll boolean lda) {
        Random random = new Random(seed);
        int sizeA = paired ? 7 : 3 + random.nextInt(3);
        int count = paired ? 14 : 10;
        double shrinkage = random.nextBoolean() ? 0 : random.nextDouble();
        int features = shrinkage == 0 ? 3 : 1 + random.nextInt(11);
        double[][][] rois = new double[4][][];
        Arrays.setAll(rois, roi -> rows(random, count, sizeA, features, 0.6 * roi));
        TestSettings settings = GROUPS.withPair(paired ? "pair" : "")
                .withShrinkage(shrinkage)
                .withStatistic(lda ? TestSettings.Statistic.LDA : TestSettings.Statistic.DISTANCE);
        List<RoiTest> tests = run(Tables.of(sizeA, rois), settings).list();
        double[][] p = new double[4][];
        for (int roi = 0; roi < 4; roi++) {
            double[] statistics = BruteForce.statistics(rois[roi], sizeA, paired, lda, shrinkage);
            p[roi] = BruteForce.pOfEach(statistics);
            assertThat(tests.get(roi).statistic()).isCloseTo(statistics[0], within(1e-8 * statistics[0]));
            assertThat(tests.get(roi).p()).isEqualTo(p[roi][0]);
        }
        assertThat(tests.stream().mapToDouble(RoiTest::familyWiseP).toArray()).containsExactly(BruteForce.stepDown(p));
    }

    @Property(seed = "2", tries = 10)
    void randomLabellingsEstimateTheExactPEvenWhereSubjectsAreMissing(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] complete = rows(random, 70, 35, 2, 0);
        double[][] gappy = rows(random, 70, 35, 2, 0.4);
        for (int n = 0; n < 70; n++) {
            gappy[n][0] = (n < 35 ? n % 5 == 0 : n % 3 == 0) ? gappy[n][0] : Double.NaN;
        }
        Table table = Tables.of(35, gappy, complete);
        RoiTest exact = first(table.where(row -> row < 70), GROUPS.withPermutations(100_000));
        RoiTest drawn = first(table, GROUPS.withSeed(seed));
        assertThat(List.of(exact.exact(), drawn.exact())).containsExactly(true, false);
        assertThat(drawn.p()).isCloseTo(exact.p(), within(4.5 * Math.sqrt(exact.p() * (1 - exact.p()) / 1e4) + 1e-4));
    }

    @Test
    void copiesOfOneRoiCostNoCorrectionAndIndependentRoisDo() {
        Random random = new Random(3);
        double[][] roi = rows(random, 40, 20, 2, 0.5);
        RoiTest copied = first(Tables.of(20, roi, roi, roi), GROUPS);
        assertThat(copied.familyWiseP()).isEqualTo(copied.p());
        RoiTest among = first(Tables.of(20, roi, rows(random, 40, 20, 2, 0), rows(random, 40, 20, 2, 0)), GROUPS);
        assertThat(among.familyWiseP()).isCloseTo(1 - Math.pow(1 - among.p(), 3), within(0.3 * among.p()));
    }

    @Test
    void rowOrderAndThreadCountChangeNothing() {
        Random random = new Random(4);
        double[][] gappy = rows(random, 30, 15, 3, 0.3);
        gappy[4][1] = Double.NaN;
        Table table = Tables.of(15, gappy, rows(random, 30, 15, 3, 0));
        List<Integer> order = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
        Collections.shuffle(order, random);
        Table.Builder shuffled = Table.builder(table.columns());
        order.forEach(row -> shuffled.add(table.row(row)));
        try {
            System.setProperty(Parallel.THREADS_PROPERTY, "1");
            List<RoiTest> alone = run(table, GROUPS).list();
            System.setProperty(Parallel.THREADS_PROPERTY, "3");
            assertThat(run(shuffled.build(), GROUPS).list()).containsExactlyInAnyOrderElementsOf(alone);
        } finally {
            System.clearProperty(Parallel.THREADS_PROPERTY);
        }
    }

    @Test
    void tiedFeaturesGiveFishersExactTestAndConstantOnesAreDropped() {
        double[][] rows = {{1, 5}, {1, 5}, {1, 5}, {0, 5}, {1, 5}, {0, 5}, {0, 5}, {0, 5}};
        RoiTest test = first(Tables.of(4, rows), GROUPS);
        assertThat(test.p()).isEqualTo(34 / 70.0);
        assertThat(test.note()).isEqualTo("constant and dropped: f1");
        RoiTest constant = first(Tables.of(4, rows), GROUPS.withFeatures(List.of("f1")));
        assertThat(constant.p()).isNaN();
        assertThat(constant.note()).contains("no feature varies");
        assertThat(first(Tables.of(2, new double[][] {{1}, {2}, {2}, {1}}), GROUPS)
                        .p())
                .isEqualTo(1);
    }

    @Test
    void tooManyFeaturesNeedShrinkage() {
        Table table = Tables.of(3, rows(new Random(5), 6, 3, 7, 0));
        assertThat(first(table, GROUPS.withShrinkage(0)).note()).contains("not tested", "without shrinkage");
        assertThat(first(table, GROUPS).p()).isBetween(0.1, 1.0);
    }

    @Test
    void missingRowsAreCountedWithTheirPartnersAndUnevenLossIsFlagged() {
        double[][] rows = rows(new Random(6), 16, 8, 2, 0);
        IntStream.range(0, 4).forEach(n -> rows[n][0] = Double.NaN);
        TestResults results = run(Tables.of(8, rows), GROUPS);
        assertThat(results.list().get(0))
                .extracting(RoiTest::sizeA, RoiTest::sizeB, RoiTest::leftOut)
                .containsExactly(4, 8, 4);
        assertThat(results.warnings()).anyMatch(text -> text.contains("differ much"));
        assertThat(Arrays.stream(results.scores()).filter(Double::isNaN)).hasSize(4);
        assertThat(first(Tables.of(8, rows), GROUPS.withPair("pair")).leftOut()).isEqualTo(8);
    }

    @Test
    void scoresAreTheWeightedFeaturesWithGroupAHigher() {
        TestResults results = run(Tables.of(2, new double[][] {{-3}, {-1}, {1}, {3}}), GROUPS);
        double unit = 1 / Math.sqrt(5);
        assertThat(results.scores()).containsExactly(new double[] {3 * unit, unit, -unit, -3 * unit}, within(1e-12));
        assertThat(results.weights().row(0)).containsExactly("r0", "f0", false, -1.0);
    }

    @Test
    void falseDiscoveryFollowsBenjaminiAndHochberg() {
        assertThat(Corrections.falseDiscovery(new double[] {0.04, 0.01, 0.03, 0.5}))
                .containsExactly(new double[] {0.16 / 3, 0.04, 0.16 / 3, 0.5}, within(1e-15));
    }

    @Test
    void aGroupColumnWithoutTwoUsableGroupsNamesTheCause() {
        Table table = Tables.of(3, rows(new Random(8), 6, 3, 1, 0));
        assertThatThrownBy(() -> run(table, TestSettings.comparing("pair")))
                .hasMessageContainingAll("column 'pair'", "3 groups ('p0', 'p1', 'p2')", "exactly two");
        assertThatThrownBy(() -> run(table.where(row -> row < 3), GROUPS)).hasMessageContaining("1 group ('A')");
        assertThatThrownBy(() -> run(table.where(row -> row < 4), GROUPS)).hasMessageContaining("'B' has one row");
        assertThatThrownBy(() -> run(table, TestSettings.comparing("sex"))).hasMessageContaining("no column 'sex'");
        assertThatThrownBy(() -> run(table, GROUPS.withPair("subject"))).hasMessageContaining("both conditions");
    }

    @Test
    void repeatedSubjectsGetAWarningOrInPairsAnError() {
        Random random = new Random(9);
        Table twice = Tables.of(3, rows(random, 6, 3, 1, 0), rows(random, 6, 3, 1, 0));
        TestSettings pooled = GROUPS.withBy(TestSettings.WHOLE_TABLE);
        assertThat(run(twice, pooled).warnings()).anyMatch(text -> text.contains("s0 has several rows"));
        assertThatThrownBy(() -> run(twice, pooled.withPair("pair")))
                .hasMessageContaining("'p0' has a second row in 'A'");
    }

    @Test
    void cpsmRowsGetAWarningUnlessTheirReferenceIsAnOutsideImage() {
        for (String reference : List.of("mean", "sub-02", "atlas.nii.gz")) {
            Table table = Columns.<Integer>of()
                    .text("group", "", n -> n < 3 ? "A" : "B")
                    .text("reference", "", n -> reference)
                    .number("cpsm", "", n -> n + 1.0)
                    .table(List.of(0, 1, 2, 3, 4, 5));
            assertThat(run(table, GROUPS).warnings().toString().contains("not independent"))
                    .isEqualTo(!reference.endsWith(".gz"));
        }
    }

    @Test
    void aTableWithNothingToTestStillHasRowsAndFigures() {
        double[] none = {Double.NaN};
        TestResults results = run(Tables.of(2, new double[][] {none, none, none, {1}}), GROUPS);
        assertThat(results.list().get(0).note()).contains("fewer than 2 complete rows");
        assertThat(results.figures()).hasSize(3);
    }
}
