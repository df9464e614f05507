package org.roishape.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.image.Image;
import org.roishape.moments.MomentSettings;
import org.roishape.moments.Moments;
import org.roishape.roi.Atlas;
import org.roishape.roi.Roi;
import org.roishape.simulation.SimulatedStudy;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.Seeds;
import org.roishape.testing.FoodStudy;
import org.roishape.testing.Shared;

/** False positives and power. With -Droishape.full=true, at the size that the documentation reports. */
class ErrorRatesTest {
    private static final boolean FULL = Boolean.getBoolean("roishape.full");
    private static final int SPLITS = Integer.getInteger("roishape.splits", 1000);

    private static double share(List<RoiTest> tests, ToDoubleFunction<RoiTest> p) {
        return tests.stream().filter(test -> p.applyAsDouble(test) <= 0.05).count() / (double) tests.size();
    }

    /** Each split is labelled once, and tested in both designs by both statistics. */
    @Test
    void randomSplitsOfRealMapsAreRejectedAtTheNominalRate() {
        Table reference = Shared.expected("moments.tsv");
        Set<String> labels = IntStream.range(0, reference.size())
                .mapToObj(row -> reference.text(row, 1))
                .collect(Collectors.toSet());
        Table all = FoodStudy.moments();
        Table table = all.where(row -> FULL || labels.contains(all.text(row, all.require("roi_label"))));
        List<Way> ways = Stream.of(TestSettings.Statistic.LDA, TestSettings.Statistic.DISTANCE)
                .flatMap(statistic -> Stream.of(new Way(false, statistic), new Way(true, statistic)))
                .toList();
        List<List<List<RoiTest>>> splits = Parallel.map(SPLITS, "", Progress.NONE, split -> {
            List<Integer> places =
                    new ArrayList<>(IntStream.range(0, 16).boxed().toList());
            Collections.shuffle(places, new Random(Seeds.stream(1, split).nextLong()));
            Table labelled = Tables.relabelled(table, row -> {
                int place = places.get(row * 16 / table.size());
                return List.of(place < 8 ? "A" : "B", "p" + place % 8);
            });
            return ways.stream().map(way -> way.test(labelled, split)).toList();
        });
        assertAll(IntStream.range(0, ways.size())
                .mapToObj(n -> () -> assertNominal(
                        ways.get(n), splits.stream().map(split -> split.get(n)).toList())));
    }

    private record Way(boolean paired, TestSettings.Statistic statistic) {
        List<RoiTest> test(Table labelled, long seed) {
            TestSettings settings = TestSettings.comparing("side")
                    .withPair(paired ? "couple" : "")
                    .withStatistic(statistic)
                    .withPermutations(FULL ? TestSettings.DEFAULT_PERMUTATIONS : 999)
                    .withSeed(seed);
            return PermutationTest.run(labelled, settings, Progress.NONE).list();
        }
    }

    private static void assertNominal(Way way, List<List<RoiTest>> splits) {
        List<RoiTest> made = splits.stream()
                .flatMap(List::stream)
                .filter(test -> test.permutations() > 0)
                .toList();
        double rate = share(
                made.stream()
                        .filter(test -> !test.note().contains("too few rows for p to reach 0.05"))
                        .toList(),
                RoiTest::p);
        double familyWise = splits.stream()
                        .filter(tests -> share(tests, RoiTest::familyWiseP) > 0)
                        .count()
                / (double) SPLITS;
        System.out.printf(
                Locale.ROOT,
                "paired %s, %s: rejected %.4f (%.4f with the smallest tests), family-wise %.3f%n",
                way.paired(),
                way.statistic(),
                rate,
                share(made, RoiTest::p),
                familyWise);
        assertThat(rate).as("%s", way).isBetween(0.03, 0.07);
        assertThat(familyWise).as("%s", way).isLessThanOrEqualTo(0.07);
    }

    @ParameterizedTest
    @CsvSource({"false, 1.2, 0.3", "false, 1.6, 0.9", "true, 1.2, 0.3"})
    void aChangeOfShapeAloneIsSeenByTheInvariantsAndNotByTheBaselines(
            boolean paired, double stretch, double leastPower) {
        int studies = FULL ? 500 : 20;
        List<RoiTest> tests = Parallel.map(studies, "", Progress.NONE, seed -> reshaped(seed, paired, stretch));
        double power = share(tests, RoiTest::p);
        double mean = share(tests, RoiTest::meanActiveP);
        double percent = share(tests, RoiTest::percentActiveP);
        System.out.printf(
                Locale.ROOT,
                "paired %s, stretch %.1f: power %.3f, mean %.3f, percent %.3f%n",
                paired,
                stretch,
                power,
                mean,
                percent);
        double chance = 0.05 + 3 * Math.sqrt(0.05 * 0.95 / studies);
        assertThat(power).isGreaterThanOrEqualTo(leastPower);
        assertThat(mean).isLessThan(chance);
        assertThat(percent).isLessThan(chance);
    }

    private static RoiTest reshaped(long seed, boolean paired, double stretch) {
        SimulatedStudy study = SimulatedStudy.of(seed, SimulatedStudy.DEFAULT_SUBJECTS, paired, stretch);
        Image labels = study.atlas();
        Roi roi = Atlas.of("", labels, study.labels()).cut(labels.grid()).get(0);
        MomentSettings settings = MomentSettings.defaults();
        Columns<SimulatedStudy.Scan> columns = SimulatedStudy.COLUMNS.include(
                Moments.columns(settings), scan -> Moments.of(study.map(scan), roi, settings));
        TestSettings test = TestSettings.comparing("group").withPair(paired ? "subject" : "");
        return PermutationTest.run(columns.table(study.scans()), test, Progress.NONE)
                .list()
                .get(0);
    }
}
