package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.cli.Inputs.COMPARE;
import static org.roishape.cli.Inputs.map;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.nifti.NiftiFile;

/** How the cells of a design's columns are read. */
class DesignValuesTest {
    private static final int ROWS = 20;

    private Inputs in;

    @BeforeEach
    void open(@TempDir Path folder) {
        in = new Inputs(folder);
    }

    private void study(String header, IntFunction<String> cells, IntToDoubleFunction level) {
        IntStream.rangeClosed(1, ROWS).forEach(k -> in.save(k + ".nii", map(level.applyAsDouble(k), k)));
        in.table("s.tsv", "subject\tpath\t" + header, ROWS, k -> k + "\t" + k + ".nii\t" + cells.apply(k));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#NULL!", ".", ".a"})
    void whatSpssAndStataWriteForMissingIsMissing(String word) {
        study("sex", k -> k % 7 == 0 ? word : k % 2 == 0 ? "F" : "M", k -> k % 2);
        in.ok("compare s.tsv --effect sex" + COMPARE);
        assertThat(in.amplitude("n")).isEqualTo(18);
        in.assertDifference(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"refused", "Unknown", "?", "-99", "Prefer not to say"})
    void aLevelThatMayMeanMissingStopsUntilItIsSettled(String word) {
        study("sex", k -> k % 7 == 0 ? word : k % 2 == 0 ? "F" : "M", k -> k % 2);
        String line = "compare s.tsv --effect sex" + COMPARE;
        assertThat(in.refused(line)).contains("s.tsv, line 8", "'" + word + "'", "--missing", "--levels sex");
        assertThat(in.check(line + " --levels sex")).contains("3 levels");
        assertThat(in.check(line + " --missing sex=" + word.replace(' ', '~'))).contains("2 levels", "F (9), M (9)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"777", "-1", "-9", "99", "998", "9999.0"})
    void aCodeAmongAgesIsNamedAndCanBeCalledMissing(String code) {
        study("age", k -> k % 7 == 0 ? code : Integer.toString(30 + 2 * k), k -> 0.1 * k);
        String line = "compare s.tsv --effect age" + COMPARE;
        assertThat(in.check(line)).contains("--missing age=" + code);
        in.ok(line + " --missing " + code);
        assertThat(in.amplitude("n")).isEqualTo(18);
        assertThat(in.amplitude("difference")).isCloseTo(0.05, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"-99,--group", "999,--effect", "8.988e+307,--group"})
    void aCodeAmongFeaturesIsNamedThoughAnotherRegionHasSuchValues(String code, String design) {
        in.table(
                "f.csv",
                "subject,roi,group,size",
                40,
                k -> (k + 1) / 2 + "," + (k % 2 == 0 ? "large" : "small") + "," + Inputs.group((k + 1) / 2) + ","
                        + (k == 5 ? code : String.valueOf(k % 2 == 0 ? 100 * k - 999.5 : 3 + k / 8.0)));
        String line = "test f.csv " + design + " group --features size --permutations 19 --out o";
        assertThat(in.check(line)).contains("line 6", "lies far", "--missing size=" + code);
        assertThat(in.ok(line + " --missing size=" + code)).doesNotContain("lies far");
        assertThat(in.column("o/scores.tsv", "size").get(4)).isEmpty();
    }

    @Test
    void theEndsOfAScaleAreNoCodesAndIdsAreNeverMissing() {
        study("rating\tmood\tsite", k -> (k % 9 + 1) + "\t" + (k % 7 - 3) + "\t" + (k % 4 < 2 ? "NA" : "EU"), k -> 0);
        String line =
                "compare s.tsv --effect rating --covariates mood,site --not-missing site=NA --missing 20" + COMPARE;
        assertThat(in.check(line)).contains("EU (10), NA (10)", "The 20 rows").doesNotContain("lies far");
        assertThat(in.refused(line + " --missing aeg=9")).contains("No table has the column 'aeg'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d%%", "%d mg", "$%d", "%d,0 years"})
    void aFewNumbersWithAUnitStopUntilTheyAreCalledASlope(String format) {
        study("dose", k -> format.formatted(70 + k % 4 * 10), k -> 0.5 * (k % 4));
        String line = "compare s.tsv --effect dose" + COMPARE;
        assertThat(in.refused(line)).contains("--slopes dose", "--levels dose");
        in.ok(line + " --slopes dose");
        assertThat(in.amplitude("difference")).isCloseTo(0.05, within(0.001));
    }

    @Test
    void manyNumbersWithAUnitAreASlope() {
        study("accuracy", k -> (60 + k) + "%", k -> 0.05 * k);
        assertThat(in.ok("compare s.tsv --effect accuracy" + COMPARE)).contains("unit '%'");
        assertThat(in.amplitude("difference")).isCloseTo(0.05, within(0.001));
    }

    @Test
    void numberedSitesAreLevelsInEveryTest() {
        // Odd sites are higher, and have more of group b.
        IntStream.rangeClosed(1, 40).forEach(k -> in.save(k + ".nii", map(2 * ((k + 3) / 4 % 2), k)));
        IntFunction<String> row = k ->
                k + "," + ((k + 3) / 4 % 2 == 1 ? "abbb" : "aaab").charAt(k % 4) + "," + (k + 3) / 4 + "," + k + ".nii";
        in.table("s.csv", "subject,group,site,path", 40, row);
        assertThat(in.ok("compare s.csv --effect group --covariates site" + COMPARE))
                .contains("--levels site");
        in.assertDifference(0);
        in.ok("group s.csv --group group --covariates site --permutations 19 --out g");
        assertThat(NiftiFile.open(in.folder().resolve("g/effect.nii.gz"))
                        .readMap()
                        .values()[0])
                .isCloseTo(0, within(0.05));
        in.table("s.csv", "subject,group,Standort,path", 40, row);
        assertThat(in.check("compare s.csv --effect group --covariates Standort" + COMPARE))
                .contains("a slope, from 1 to 10", "--levels Standort");
    }
}
