package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.testing.Shared;

@Isolated
class MomentsAndTestCommandsTest {
    @TempDir
    Path folder;

    private SmallStudy study;
    private Path out;

    @BeforeEach
    void writeStudy() throws IOException {
        study = SmallStudy.in(folder.resolve("données de l'étude"));
        out = folder.resolve("m");
    }

    private static double[] column(Path file, String name) {
        Table table = TableReader.read(file);
        double[] numbers = new double[table.size()];
        Arrays.setAll(numbers, row -> table.number(row, table.require(name)));
        return numbers;
    }

    @Test
    void theRealStudyGoesFromMapsToTheExpectedPValues() {
        Cli.ok(
                "moments",
                Shared.file("data/food/study.tsv"),
                "--atlas",
                Shared.file("data/atlas/aal.nii.gz"),
                "--labels",
                Shared.file("data/atlas/aal.nii.txt"),
                "--rois",
                "44,Lingual_R",
                "--out",
                out);
        Cli.ok(
                "test",
                out.resolve("moments.tsv"),
                "--group",
                "half",
                "--shrinkage",
                0,
                "--permutations",
                12_870,
                "--out",
                folder.resolve("t"));
        assertThat(column(folder.resolve("t/tests.tsv"), "p"))
                .containsExactly(column(Shared.file("expected/permutation.tsv"), "p_independent"), within(1e-11));
        assertThat(folder.resolve("t/report.html"))
                .content()
                .contains("Calcarine_R", "data:image/svg+xml", "SHA-256", "Methods");
    }

    @Test
    void oneCommandsTableIsTheNextOnesStudy() {
        Cli.ok(study.moments(out, "--rois", 1));
        Cli.ok(
                "moments",
                out.resolve("moments.tsv"),
                "--atlas-column",
                "mask",
                "--rois",
                1,
                "--out",
                folder.resolve("deep/er"));
        Path again = folder.resolve("deep/er/moments.tsv");
        assertThat(column(again, "J1")).hasSize(8).containsExactly(column(again, "input_J1"));
    }

    @Test
    void aSecondWhereOnOneColumnAddsItsValues() {
        Cli.ok(study.moments(out, "--rois", 1, "--where", "subject=sim-01", "--where", "subject=sim-02,sim-03"));
        assertThat(column(out.resolve("moments.tsv"), "J1")).hasSize(3);
        assertThat(out.resolve("report.html")).content().contains("sim-01,sim-02,sim-03");
    }

    @Test
    void aRowWithoutAnImageGetsANoteAndAWarning() throws IOException {
        Path table = Files.writeString(study.table().resolveSibling("gap.csv"), "subject,path\na,sim-01.nii.gz\nb,\n");
        Path peaks = Files.writeString(folder.resolve("peaks.csv"), "x,y,z\n26,29,0\n");
        Cli.ok("moments", table, "--spheres", peaks, "--out", out);
        Table rows = TableReader.read(out.resolve("moments.tsv"));
        assertThat(rows.text(1, rows.require("note"))).isEqualTo("'path' is missing");
        assertThat(out.resolve("report.html")).content().contains("b has no result");
    }

    @Test
    void aSphereEqualsTheSameBallInAnAtlas() throws IOException {
        Cli.ok(study.moments(out, "--rois", 2));
        Path peaks = Files.writeString(folder.resolve("peaks.csv"), "x,y,z\n26,29,0\n");
        Cli.ok("moments", study.table(), "--spheres", peaks, "--radius", 23, "--out", folder.resolve("s"));
        assertThat(column(folder.resolve("s/moments.tsv"), "B5"))
                .containsExactly(column(out.resolve("moments.tsv"), "B5"));
    }

    @Test
    void aMapStoredLasGivesWhatItGivesStoredRas() {
        Cli.ok(study.moments(out));
        Path file = study.table().resolveSibling("sim-01.nii.gz");
        Image ras = NiftiFile.open(file).read();
        Grid grid = ras.grid();
        Affine flipped = grid.affine().after(Affine.scaling(-1, 1, 1, grid.nx() - 1, 0, 0));
        NiftiWriter.write(Resampling.nearest(ras, new Grid(grid.nx(), grid.ny(), grid.nz(), flipped)), file);
        Cli.ok(study.moments(folder.resolve("las")));
        assertThat(column(folder.resolve("las/moments.tsv"), "J2"))
                .containsExactly(column(out.resolve("moments.tsv"), "J2"), within(1e-12));
    }

    @Test
    void aGermanOrTurkishLocaleAndTheThreadCountChangeNoByte() throws IOException {
        study.edit("subject\tgroup\tpath", "SUBJECT_ID\tGROUP\tPATH");
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("en", "de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Cli.ok(study.moments(out, "--threshold", "1.5", "--threads", tag.length() - 1));
                Cli.ok(
                        "test",
                        out.resolve("moments.tsv"),
                        "--group",
                        "group",
                        "--statistic",
                        "distance",
                        "--out",
                        folder.resolve(tag));
                for (String name : List.of("tests.tsv", "scores.tsv", "report.html")) {
                    assertThat(folder.resolve(tag).resolve(name))
                            .hasSameBinaryContentAs(folder.resolve("en").resolve(name));
                }
            }
        } finally {
            Locale.setDefault(before);
            System.clearProperty("roishape.threads");
        }
    }

    @Test
    void anUnreadableFileStopsTheRunAndLeavesEarlierResultsUnlessItIsSkipped() throws IOException {
        Cli.ok(study.moments(out));
        String earlier = Files.readString(out.resolve("moments.tsv"));
        Path map = study.table().resolveSibling("sim-06.nii.gz");
        Files.write(map, Arrays.copyOf(Files.readAllBytes(map), 5000));
        assertThat(Cli.refused(1, study.moments(out))).contains("sim-06.nii.gz", "cut off");
        assertThat(out.resolve("moments.tsv")).content().isEqualTo(earlier);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("moments.tsv", "report.html", "roishape.json");

        assertThat(Cli.ok(study.moments(out, "--skip-unreadable")).err()).contains("Skipped", "sim-06");
        assertThat(column(out.resolve("moments.tsv"), "J1")).hasSize(7 * 4 + 1);
        Cli.ok("test", out.resolve("moments.tsv"), "--group", "group", "--out", folder.resolve("t"));
        assertThat(column(folder.resolve("t/tests.tsv"), "n_b")).containsOnly(3);
    }

    @Test
    void anRoiOutsideTheMapKeepsItsRowsWithTheCause() throws IOException {
        Path peaks = Files.writeString(folder.resolve("peaks.csv"), "name,x,y,z\nfar,500,0,0\n");
        assertThat(Cli.ok("moments", study.table(), "--spheres", peaks, "--out", out)
                        .err())
                .contains("outside a map", "far");
        assertThat(out.resolve("moments.tsv")).content().contains("the ROI lies outside the map");
    }

    @Test
    void wrongCallsExitWith2AndBadInputWith1() {
        assertThat(Cli.refused(2, "moments", study.table(), "--out", out)).contains("exactly one of --atlas");
        assertThat(Cli.refused(2, study.moments(out, "--threshold", -1))).contains("0 or more");
        assertThat(Cli.refused(2, "moment")).contains("Did you mean moments?");
        assertThat(Cli.refused(2, "test", study.table())).contains("--group");
        assertThat(Cli.refused(1, "test", study.table(), "--group", "subject", "--out", out))
                .contains("8 groups");
        assertThat(Cli.refused(1, "info", study.table())).contains("study.tsv", "not a NIfTI");
        assertThat(Cli.refused(1, study.moments(study.atlas()))).contains("is a file");
        assertThat(out).doesNotExist();
    }

    @Test
    void aResultNeverReplacesItsOwnInput() {
        Cli.ok(study.moments(out));
        assertThat(Cli.refused(1, "moments", out.resolve("moments.tsv"), "--atlas", study.atlas(), "--out", out))
                .contains("moments.tsv", "may not be replaced");
    }

    @Test
    void namesWithMarkupOrFormulasStayText() throws IOException {
        study.edit("\nsim-01\t", "\n=HYPERLINK(A1)\t");
        Path labels = Files.writeString(folder.resolve("labels.csv"), "index,name\n1,<img src=x>\n2,@SUM(1)\n");
        Cli.ok(study.moments(out, "--labels", labels));
        Cli.ok("test", out.resolve("moments.tsv"), "--group", "group", "--out", folder.resolve("t"));
        assertThat(folder.resolve("t/scores.tsv")).content().contains("\n'=HYPERLINK(A1)\t", "\t'@SUM(1)\t");
        for (Path report : List.of(out.resolve("report.html"), folder.resolve("t/report.html"))) {
            assertThat(report).content().contains("&lt;img src=x&gt;").doesNotContain("<img src=x>");
        }
    }

    @Test
    void infoPrintsATableAndVersionTheRelease() {
        assertThat(Cli.ok("info", study.atlas()).out())
                .contains("\t36\t40\t20\t1\tn/a\tRAS\t3 0 0 -52.5 0 3 0 -58.5 0 0 3 -28.5\t0\t4\t");
        assertThat(Cli.ok("--version").out()).matches("(?s)RoiShape \\d+\\.\\d+\\.\\d+.*");
    }
}
