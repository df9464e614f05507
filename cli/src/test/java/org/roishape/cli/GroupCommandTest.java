package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.roi.Spheres;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.testing.Shared;

class GroupCommandTest {
    private static final Grid GRID = new Grid(4, 3, 2, Affine.IDENTITY);

    @TempDir
    Path folder;

    private Path study(String header, IntFunction<String> row) throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder(header + "\n");
        for (int n = 0; n < 8; n++) {
            NiftiWriter.write(Image.of(GRID, random.doubles(GRID.size()).toArray()), folder.resolve(n + ".nii"));
            table.append(row.apply(n)).append('\n');
        }
        return Files.writeString(folder.resolve("study.csv"), table);
    }

    private double[] result(String name) {
        return NiftiFile.open(folder.resolve(name)).read().values();
    }

    @Test
    void realMapsGiveTheTextbookTWhereAllHaveData() {
        Path table = Shared.file("data/voice/study.tsv");
        Cli.ok("group", table, "--out", folder);
        Study study = Study.open(List.of(table), Study.PATH);
        List<double[]> maps = IntStream.range(0, 10)
                .mapToObj(row -> NiftiFile.open(study.path(row)).read().values())
                .toList();
        double[] t = result("t.nii.gz");
        int[] tested =
                IntStream.range(0, t.length).filter(v -> !Double.isNaN(t[v])).toArray();
        assertThat(tested).hasSize(9644);
        for (int v : tested) {
            assertThat(t[v])
                    .isCloseTo(
                            TestUtils.t(
                                    0, maps.stream().mapToDouble(map -> map[v]).toArray()),
                            within(1e-10));
        }
        Table peaks = TableReader.read(folder.resolve("peaks.tsv"));
        assertThat(peaks.number(0, peaks.require("p_cluster"))).isEqualTo(1 / 1024.0);
        assertThat(Spheres.of(peaks, 6).list()).hasSize(peaks.size());
    }

    @Test
    void aTableOfSamplesIsTestedOnThemUnlessAColumnIsChosen() throws IOException {
        Cli.ok("group", study("subject,sample", n -> n + "," + n + ".nii"), "--out", folder.resolve("a"));
        Cli.ok("group", study("sample,path", n -> "blood," + n + ".nii"), "--out", folder.resolve("a"));
        Path study = study("path,sample", n -> "gone.nii," + n + ".nii");
        Cli.ok("group", study, "--out", folder.resolve("a"));
        assertThat(Cli.refused(1, "group", study, "--image-column", "path", "--out", folder.resolve("b")))
                .contains("gone.nii");
    }

    @Test
    void aTableWhoseSamplesAllFailedIsNotTestedOnItsSegmentations() throws IOException {
        Path study = study("path,sample,sample_coverage", n -> n + ".nii,n/a,n/a");
        assertThat(Cli.refused(1, "group", study, "--out", folder.resolve("out")))
                .contains("at least two images");
    }

    @Test
    void anUnreadableImageStopsTheRunOrTakesItsPairAlong() throws IOException {
        Path study = study("subject,visit,path", n -> n / 2 + ",v" + n % 2 + "," + n + ".nii");
        Files.writeString(folder.resolve("2.nii"), "version https://git-lfs.github.com/spec/v1\n");
        Path out = folder.resolve("out");
        assertThat(Cli.refused(1, "group", study, "--group", "visit", "--pair", "subject", "--out", out))
                .contains("2.nii", "LFS");
        assertThat(out).doesNotExist();
        assertThat(Cli.ok("group", study, "--group", "visit", "--pair", "subject", "--skip-unreadable", "--out", out)
                        .err())
                .contains("Left out", "partner");
        assertThat(result("out/effect.nii.gz")[0])
                .isCloseTo(
                        IntStream.of(0, 4, 6)
                                        .mapToDouble(n -> result(n + ".nii")[0] - result(n + 1 + ".nii")[0])
                                        .sum()
                                / 3,
                        within(1e-12));
    }

    @Test
    void aRowWithoutAnImageIsLeftOutByName() throws IOException {
        Path study = study("subject,sample", n -> "s" + n + "," + (n == 2 ? "n/a" : n + ".nii"));
        assertThat(Cli.ok("group", study, "--out", folder.resolve("out")).err()).contains("left out: s2.");
        assertThat(folder.resolve("out/report.html")).content().contains("of 7 images");
    }

    @Test
    void aRowWithoutItsCovariateImageStopsTheRunUnlessSkipped() throws IOException {
        Path study = study(
                "subject,path,thickness", n -> "s" + n + "," + n + ".nii," + (n == 2 ? "" : (n + 1) % 8 + ".nii"));
        Path out = folder.resolve("out");
        assertThat(Cli.refused(1, "group", study, "--image-covariate", "thickness", "--out", out))
                .contains("line 4", "thickness");
        assertThat(Cli.ok("group", study, "--image-covariate", "thickness", "--skip-unreadable", "--out", out)
                        .err())
                .contains("left out: s2.");
    }

    @Test
    void covariatesComeFromColumnsAndImages() throws IOException {
        Path study = study("age,path,thickness", n -> n * n + "," + n + ".nii," + (n + 1) % 8 + ".nii");
        Cli.ok("group", study, "--covariates", "age", "--image-covariate", "thickness", "--out", folder.resolve("out"));
        assertThat(folder.resolve("out/report.html")).content().contains("5 degrees of freedom", "Freedman-Lane");
    }

    @Test
    void levelsGiveAnFAndTfceItsTwoImages() throws IOException {
        Path study = study("dose,path", n -> "d" + n % 3 + "," + n + ".nii");
        Path out = folder.resolve("out");
        Cli.ok("group", study, "--effect", "dose", "--tfce", "--out", out);
        assertThat(out.toFile().list())
                .contains("f.nii.gz", "effect.nii.gz", "tfce.nii.gz", "p_tfce.nii.gz")
                .doesNotContain("t.nii.gz");
        assertThat(out.resolve("peaks.tsv")).content().contains("p_cluster\tf\ttfce\tp_tfce");
        assertThat(out.resolve("report.html")).content().contains("An F-test of dose in 8 subjects", "wild bootstrap");
        assertThat(Cli.refused(1, "group", study, "--group", "dose", "--variance", "unequal", "--out", out))
                .contains("exactly two", "--effect");
        assertThat(Cli.refused(2, "group", study, "--group", "dose", "--effect", "dose", "--out", out))
                .contains("Keep the effect");
    }

    @Test
    void anEffectOfTwoLevelsHasTheSignAndPooledTOfAGroup() throws IOException {
        Path study = study("arm,path", n -> (n < 3 ? 2 : 1) + "," + n + ".nii");
        assertThat(Cli.ok("group", study, "--group", "arm", "--out", folder.resolve("a"))
                        .err())
                .contains("equal variance", "--effect");
        Cli.ok(
                "group",
                study,
                "--effect",
                "arm",
                "--levels",
                "arm",
                "--variance",
                "equal",
                "--out",
                folder.resolve("b"));
        Cli.ok("group", study, "--group", "arm", "--variance", "unequal", "--out", folder.resolve("c"));
        assertThat(result("b/t.nii.gz")).containsExactly(result("a/t.nii.gz"), within(1e-9));
        assertThat(result("c/effect.nii.gz")).containsExactly(result("a/effect.nii.gz"), within(1e-9));
        assertThat(folder.resolve("c/report.html")).content().contains("HC2");
    }

    @Test
    void covariatesWithoutAnEffectAreSaidToBeUntested() throws IOException {
        Path study = study("age,path", n -> n * n + "," + n + ".nii");
        assertThat(Cli.ok("group", study, "--covariates", "age", "--out", folder.resolve("out"))
                        .err())
                .contains("tests the mean", "--effect age");
    }

    @Test
    void aRowWithoutItsCovariateIsNamedAndNotRead() throws IOException {
        Path study = study(
                "subject,age,iq,path",
                n -> "s" + n + "," + n * n + "," + (n == 2 ? "NA" : 90.5 + n * 7 % 11) + "," + n + ".nii");
        Files.writeString(folder.resolve("2.nii"), "no image");
        assertThat(Cli.ok("group", study, "--effect", "age", "--covariates", "iq", "--out", folder.resolve("out"))
                        .err())
                .contains("left out", "'iq'", "s2");
    }

    @Test
    void designsThatCannotBeTestedNameTheirColumns() throws IOException {
        Path study = study(
                "arm,scanner,age,months,lone,path",
                n -> "ab".charAt(n % 2) + ",s" + n % 2 + "," + (n * n + 0.5) + "," + (12 * n * n + 6) + ","
                        + (n == 0 ? "x" : "y") + "," + n + ".nii");
        Path out = folder.resolve("out");
        assertThat(Cli.refused(1, "group", study, "--effect", "arm", "--covariates", "scanner", "--out", out))
                .contains("arm", "scanner");
        assertThat(Cli.refused(1, "group", study, "--effect", "arm", "--covariates", "age,months", "--out", out))
                .contains("months");
        assertThat(Cli.refused(1, "group", study, "--effect", "lone", "--out", out))
                .contains("lone", "x");
        assertThat(Cli.refused(1, "group", study, "--group", "lone", "--out", out))
                .contains("lone", "x");
    }

    @Test
    void unequalSpreadAndUnevenZerosAreWarnedOf() throws IOException {
        Path study = study("arm,path", n -> (n < 3 ? "a," : "b,") + n + ".nii");
        for (int n = 0; n < 3; n++) {
            Image map = NiftiFile.open(folder.resolve(n + ".nii")).read();
            double[] wider = IntStream.range(0, map.values().length)
                    .mapToDouble(v -> 4 * v < map.values().length ? 0 : 3 * map.values()[v])
                    .toArray();
            NiftiWriter.write(Image.of(map.grid(), wider), folder.resolve(n + ".nii"));
        }
        assertThat(Cli.ok("group", study, "--group", "arm", "--zeros-are-data", "--out", folder.resolve("out"))
                        .err())
                .contains("times the other's spread", "--effect", "unequal coverage");
    }

    @Test
    void anotherGridIsRefusedOrResampled() throws IOException {
        Path study = study("path", n -> n + ".nii");
        Grid wide = new Grid(8, 8, 8, Affine.scaling(50, 50, 50, -175, -175, -175));
        double[] level = new double[wide.size()];
        Arrays.fill(level, 8);
        double others =
                IntStream.range(0, 7).mapToDouble(n -> result(n + ".nii")[0]).sum();
        NiftiWriter.write(Image.of(wide, level), folder.resolve("7.nii"));
        Path out = folder.resolve("out");
        assertThat(Cli.refused(1, "group", study, "--out", out)).contains("7.nii", "--resample");
        assertThat(Cli.ok("group", study, "--resample", "--out", out).err()).contains("interpolated");
        assertThat(result("out/effect.nii.gz")[0]).isCloseTo(others / 8 + 1, within(1e-6));
    }

    @Test
    void badCovariatesMasksAndCallsAreNamed() throws IOException {
        Path study = study(
                "age,iq,sex,path",
                n -> (n == 2 ? "31y" : n) + "," + (n == 3 ? "NA" : n) + "," + "FMf".charAt(n % 3) + "," + n + ".nii");
        Path out = folder.resolve("out");
        assertThat(Cli.refused(1, "group", study, "--covariates", "age", "--out", out))
                .contains("line 4", "31y");
        assertThat(Cli.refused(1, "group", study, "--covariates", "iq", "--out", out))
                .contains("line 5", "missing");
        assertThat(Cli.refused(1, "group", study, "--covariates", "sex", "--out", out))
                .contains("Spell each level one way");
        assertThat(Cli.refused(1, "group", study, "--group", "age", "--out", out))
                .contains("exactly two");
        assertThat(Cli.refused(1, "group", study, "--mask", folder.resolve("0.nii"), "--out", out))
                .contains("probability map");
        assertThat(Cli.refused(2, "group", study, "--pair", "age", "--out", out))
                .contains("--group");
        assertThat(Cli.refused(2, "group", study, "--cluster-p", 3, "--out", out))
                .contains("cluster-forming");
        Cli.ok("group", study, "--mask", folder.resolve("0.nii"), "--mask-threshold", 0.5, "--out", out);
        assertThat(Arrays.stream(result("out/t.nii.gz"))
                        .filter(Double::isFinite)
                        .count())
                .isEqualTo(Arrays.stream(result("0.nii")).filter(p -> p >= 0.5).count());
    }
}
