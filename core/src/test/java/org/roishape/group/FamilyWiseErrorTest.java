package org.roishape.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.nifti.NiftiFile;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.Seeds;
import org.roishape.testing.Shared;

/** Counts false positives on simulated null cohorts. {@code -Droishape.trials=2000} gives the documented rates. */
class FamilyWiseErrorTest {
    private static final int TRIALS = Integer.getInteger("roishape.trials", 100);
    private static final int ROWS = 24;
    private static final Grid GRID = Cohorts.grid(8, 8, 6);
    private static final GroupSettings SETTINGS =
            GroupSettings.defaults().withPermutations(199).withClusterP(0.01);

    /** By seed. All cases of a trial start from the same noise. */
    private static final Map<Long, List<Image>> NOISE = new ConcurrentHashMap<>();

    enum Case {
        PLAIN,
        /** A covariate that differs between the groups drives the maps. */
        COVARIATE,
        /** So does a covariate image. */
        COVARIATE_IMAGE,
        /** Exponential noise with mean zero is added at each point. */
        SKEWED,
        /** The first group has twice the standard deviation. */
        UNEQUAL
    }

    @ParameterizedTest
    @CsvSource({
        "ONE_SAMPLE, 16, PLAIN",
        "ONE_SAMPLE, 16, COVARIATE",
        "ONE_SAMPLE, 16, COVARIATE_IMAGE",
        "PAIRED, 12, PLAIN",
        "PAIRED, 12, COVARIATE",
        "PAIRED, 12, COVARIATE_IMAGE",
        "TWO_SAMPLE, 12, PLAIN",
        "TWO_SAMPLE, 12, COVARIATE",
        "TWO_SAMPLE, 12, COVARIATE_IMAGE",
        "TWO_SAMPLE, 12, SKEWED"
    })
    void aboutOneNullCohortInTwentyIsRejected(TTestModel.Kind kind, int first, Case data) {
        assertNominal(rates(kind, first, data, SETTINGS));
    }

    @Test
    void soIsOneRandomSplitOfRealMapsInTwenty() {
        Study study = Study.open(List.of(Shared.file("data/food/study.tsv")), Study.PATH);
        Grid box = new Grid(12, 16, 10, Affine.scaling(2, 2, 2, -38, -38, -24));
        List<Image> maps = IntStream.range(0, 16)
                .mapToObj(row ->
                        Resampling.nearest(NiftiFile.open(study.path(row)).readMap(), box))
                .toList();
        for (String[] covariates : new String[][] {{}, {"motion", "age"}}) {
            assertNominal(rates("Real maps " + List.of(covariates), seed -> {
                List<Image> shuffled = new ArrayList<>(maps);
                Collections.shuffle(shuffled, new Random(Seeds.stream(-3, seed).nextLong()));
                GroupModel model = Cohorts.model(Cohorts.table(16, 8, seed), TTestModel.Kind.TWO_SAMPLE, covariates);
                return GroupStatistics.run(model, Cohorts.images(shuffled), SETTINGS.withSeed(seed), Progress.NONE);
            }));
        }
    }

    @AfterAll
    static void forgetTheNoise() {
        NOISE.clear();
    }

    /** Copies, which the caller may change. */
    private static List<Image> noise(int rows, long seed) {
        return NOISE.computeIfAbsent(seed, key -> Cohorts.noise(GRID, ROWS, key)).stream()
                .limit(rows)
                .map(map -> Image.of(GRID, map.values().clone()))
                .toList();
    }

    private static void assertNominal(List<Double> rates) {
        double margin = 3.3 * Math.sqrt(0.05 * 0.95 / TRIALS);
        assertThat(rates).allSatisfy(rate -> assertThat(rate).isCloseTo(0.05, within(margin)));
    }

    @Test
    void brokenAssumptionsInflateTheError() {
        assertThat(rates(TTestModel.Kind.TWO_SAMPLE, 6, Case.UNEQUAL, SETTINGS)).allMatch(rate -> rate > 0.15);
        assertThat(rates(TTestModel.Kind.ONE_SAMPLE, 16, Case.SKEWED, SETTINGS.withTail(Tail.NEGATIVE)))
                .allMatch(rate -> rate > 0.15);
    }

    private static List<Double> rates(TTestModel.Kind kind, int first, Case data, GroupSettings settings) {
        return rates(kind + " " + first + " " + data, seed -> trial(kind, first, data, settings.withSeed(seed)));
    }

    /** By maximum t, then by cluster mass. */
    private static List<Double> rates(String name, IntFunction<GroupStatistics> trial) {
        double[] rejected = new double[2];
        // Whole trials go to the threads, so that none of these tiny tests starts threads of its own.
        for (List<GroupPeak> peaks : Parallel.map(
                TRIALS, "", Progress.NONE, seed -> trial.apply(seed).peaks())) {
            rejected[0] += peaks.stream().anyMatch(row -> row.pFwer() <= 0.05) ? 1 : 0;
            rejected[1] += peaks.stream().anyMatch(row -> row.pCluster() <= 0.05) ? 1 : 0;
        }
        List<Double> rates = List.of(rejected[0] / TRIALS, rejected[1] / TRIALS);
        if (System.getProperty("roishape.trials") != null) {
            System.out.println(name + " " + rates);
        }
        return rates;
    }

    private static GroupStatistics trial(TTestModel.Kind kind, int first, Case data, GroupSettings settings) {
        int rows = kind == TTestModel.Kind.ONE_SAMPLE ? first : ROWS;
        UniformRandomProvider seeds = Seeds.stream(-1, settings.seed());
        Table table = Cohorts.table(rows, first, seeds.nextLong());
        List<Image> maps = noise(rows, seeds.nextLong());
        List<Image> thickness = data == Case.COVARIATE_IMAGE ? noise(rows, seeds.nextLong()) : List.of();
        for (int row = 0; row < thickness.size(); row++) {
            double[] values = thickness.get(row).values();
            double shift = row < first ? 1 : 0;
            Arrays.setAll(values, v -> values[v] + shift);
        }
        UniformRandomProvider own = Seeds.stream(-2, settings.seed());
        for (int v = 0; v < GRID.size(); v++) {
            int voxel = v;
            IntToDoubleFunction drive = row -> data == Case.COVARIATE
                    ? table.number(row, 3)
                    : data == Case.COVARIATE_IMAGE ? thickness.get(row).values()[voxel] : 0;
            // The one-sample test is of the mean at the cohort's mean covariate.
            double centre =
                    IntStream.range(0, rows).mapToDouble(drive).average().orElseThrow();
            for (int row = 0; row < rows; row++) {
                double noise = maps.get(row).values()[v];
                maps.get(row).values()[v] = switch (data) {
                    case SKEWED -> noise - Math.log(1 - own.nextDouble()) - 1;
                    case UNEQUAL -> noise * (row < first ? 2 : 1);
                    default -> noise + 2 * (drive.applyAsDouble(row) - centre);
                };
            }
        }
        GroupModel model = data == Case.COVARIATE ? Cohorts.model(table, kind, "motion") : Cohorts.model(table, kind);
        GroupImages images = Cohorts.images(maps);
        return GroupStatistics.run(
                model, thickness.isEmpty() ? images : images.withCovariate(thickness::get), settings, Progress.NONE);
    }
}
