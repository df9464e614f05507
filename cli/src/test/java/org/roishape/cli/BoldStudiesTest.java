package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.events.Event;
import org.roishape.glm.Haemodynamics;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** A small simulated fMRIPrep folder: four subjects with two runs each. */
class BoldStudiesTest {
    private static final Grid GRID = new Grid(8, 4, 4, Affine.scaling(3, 3, 3, 0, 0, 0));
    private static final int VOLUMES = 80;

    @TempDir
    static Path top;

    private static Path prepared;

    private static Path run(int subject, int run, String rest) {
        return prepared.resolve("sub-" + subject + "/func/sub-" + subject + "_task-f_run-" + run + "_" + rest);
    }

    @BeforeAll
    static void simulate() throws IOException {
        prepared = top.resolve("derivatives/fmriprep");
        Files.writeString(
                top.resolve("task-f_events.tsv"),
                "onset\tduration\ttrial_type\n10\t20\ta\n50\t20\tb\n90\t20\ta\n126\t20\tb\n");
        Files.writeString(
                top.resolve("participants.tsv"), "participant_id\tarm\nsub-1\tx\nsub-2\tx\nsub-3\ty\nsub-4\ty\n");
        double[] response =
                Haemodynamics.response(List.of(new Event("a", 10, 20, 1), new Event("a", 90, 20, 1)), VOLUMES, 2);
        Random random = new Random(1);
        for (int n = 0; n < 8; n++) {
            int subject = n / 2 + 1;
            int run = n % 2 + 1;
            Files.createDirectories(run(subject, run, "").getParent());
            List<double[]> volumes = new ArrayList<>();
            StringBuilder confounds = new StringBuilder("motion\n");
            for (double height : response) {
                volumes.add(IntStream.range(0, GRID.size())
                        .mapToDouble(v -> 500 + 6 * height * GRID.j(v) + 3 * run * random.nextGaussian())
                        .toArray());
                confounds.append(random.nextGaussian()).append('\n');
            }
            NiftiWriter.write(
                    Image.of(GRID, volumes, Metadata.NONE), run(subject, run, "space-MNI_desc-preproc_bold.nii"));
            NiftiWriter.write(image(v -> v == 0 ? 0 : 1), run(subject, run, "space-MNI_desc-brain_mask.nii"));
            Files.writeString(run(subject, run, "desc-confounds_timeseries.tsv"), confounds);
        }
        Files.writeString(prepared.resolve("task-f_bold.json"), "{\"RepetitionTime\": 2}");
        NiftiWriter.write(image(v -> GRID.i(v) < 3 ? 1 : GRID.i(v) > 4 ? 2 : 0), top.resolve("rois.nii"));
    }

    private static Image image(IntToDoubleFunction value) {
        return Image.of(GRID, IntStream.range(0, GRID.size()).mapToDouble(value).toArray());
    }

    private static double[] map(String name) {
        return NiftiFile.open(top.resolve(name + ".nii.gz")).readMap().values();
    }

    private static void assertShardsGiveTheSame(String name, Object... call) throws IOException {
        for (String shard : List.of("1/3", "2/3", "3/3")) {
            Cli.ok(Stream.concat(Stream.of(call), Stream.of("--shard", shard, "--out", top.resolve(name + "-parts")))
                    .toArray());
        }
        Cli.ok("merge", top.resolve(name + "-parts"), "--out", top.resolve(name + "-merged"));
        try (Stream<Path> files = Files.walk(top.resolve(name))) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("report.html")))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file -> assertThat(top.resolve(name + "-merged")
                                    .resolve(top.resolve(name).relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void aFolderGivesTheInverseVarianceMeanOfItsRunsAndAStudyForEachContrast() throws IOException {
        Cli.ok("glm", prepared, "--contrast", "a - b", "--contrast", "rest = a", "--out", top.resolve("g"));
        for (int run = 1; run <= 2; run++) {
            Cli.ok(
                    "glm",
                    run(3, run, "space-MNI_desc-preproc_bold.nii"),
                    "--events",
                    top.resolve("task-f_events.tsv"),
                    "--contrast",
                    "a",
                    "--confounds",
                    run(3, run, "desc-confounds_timeseries.tsv"),
                    "--out",
                    top.resolve("one" + run));
        }
        double[][] effects = {map("one1/effect"), map("one2/effect")};
        double[][] t = {map("one1/t"), map("one2/t")};
        double[] combined = map("g/sub-3_task-f/rest_effect");
        double[] combinedT = map("g/sub-3_task-f/rest_t");
        assertThat(combined[0]).isNaN();
        for (int v = 1; v < combined.length; v++) {
            double first = Math.pow(t[0][v] / effects[0][v], 2);
            double second = Math.pow(t[1][v] / effects[1][v], 2);
            assertThat(combined[v])
                    .isCloseTo((first * effects[0][v] + second * effects[1][v]) / (first + second), within(1e-4));
            assertThat(combinedT[v] / (combined[v] * Math.sqrt(first + second))).isBetween(0.9, 1.0);
        }

        assertThat(top.resolve("g/study.tsv")).doesNotExist();
        Path study = top.resolve("g/study_f_a-vs-b.tsv");
        Table rows = TableReader.read(study);
        assertThat(rows.size()).isEqualTo(4);
        assertThat(Stream.of("subject", "arm", "runs", "path").map(name -> rows.text(2, rows.require(name))))
                .containsExactly("sub-3", "y", "2", "sub-3_task-f/a-vs-b_z.nii.gz");
        Cli.ok("group", study, "--out", top.resolve("group"));
        assertThat(top.resolve("group/report.html"))
                .content()
                .contains("a-vs-b_effect.nii.gz")
                .doesNotContain("a-vs-b_z.nii.gz");
        Cli.refused(1, "group", top.resolve("g/maps.tsv"), "--out", top.resolve("pooled"));
        assertShardsGiveTheSame("g", "glm", prepared, "--contrast", "a - b", "--contrast", "rest = a");
    }

    @Test
    void keptRunsAreTheMapsOfEachRunByItself() throws IOException {
        Object[] call = {"glm", prepared, "--contrast", "a", "--contrast", "b", "--percent", "--keep-runs"};
        Cli.ok(Stream.concat(Stream.of(call), Stream.of("--out", top.resolve("k")))
                .toArray());
        Cli.ok("glm", prepared, "--contrast", "b", "--percent", "--separate", "run", "--out", top.resolve("apart"));

        Table runs = TableReader.read(top.resolve("k/runs.tsv"));
        assertThat(runs.size()).isEqualTo(16);
        assertThat(Stream.of("subject", "arm", "contrast", "run").map(name -> runs.text(11, runs.require(name))))
                .containsExactly("sub-3", "y", "b", "task-f_run-2");
        assertThat(NiftiFile.open(runs.path(11, runs.require("path"))).readMap().values())
                .containsExactly(map("apart/sub-3_task-f_run-2/b_effect"));
        assertShardsGiveTheSame("k", call);

        Cli.ok(
                "froi",
                top.resolve("k/runs.tsv"),
                "--atlas",
                top.resolve("rois.nii"),
                "--localiser",
                "contrast=a",
                "--localiser-column",
                "t",
                "--top-count",
                9,
                "--out",
                top.resolve("own"));
        Table profiles = TableReader.read(top.resolve("own/profiles.tsv"));
        // The voxels with j = 3 rise by 18 on a mean signal a little above 500.
        assertThat(profiles.number(0, profiles.require("mean"))).isBetween(3.0, 3.7);
        assertThat(profiles.number(1, profiles.require("mean"))).isCloseTo(0, within(0.3));
        assertThat(Cli.ok(
                                "xwt",
                                run(1, 1, "space-MNI_desc-preproc_bold.nii"),
                                "--events",
                                top.resolve("task-f_events.tsv"),
                                "--rois",
                                top.resolve("own/rois/sub-1_fold-1_rois.nii.gz"),
                                "--shifts",
                                0,
                                "--out",
                                top.resolve("own-xwt"))
                        .err())
                .contains("a localiser chose the ROIs 1, 2");
    }

    @Test
    void everyFaultyRunIsNamedAndOneWithoutTheConditionIsLeftOut() throws IOException {
        Files.writeString(top.resolve("only-a.tsv"), "onset\tduration\ttrial_type\n10\t20\ta\n90\t20\ta\n");
        String bold = "space-MNI_desc-preproc_bold.nii\t";
        Path table = Files.writeString(
                top.resolve("runs.tsv"),
                "path\tevents\n" + run(1, 1, bold) + "task-f_events.tsv\n" + run(1, 2, bold) + "only-a.tsv\n"
                        + run(2, 1, bold) + "lost.tsv\n" + run(2, 2, bold) + "gone.tsv\n");
        assertThat(Cli.refused(1, "glm", table, "--contrast", "a - b", "--out", top.resolve("f")))
                .contains("2 of 4 runs", "sub-2_task-f_run-1", "lost.tsv", "sub-2_task-f_run-2", "gone.tsv");
        assertThat(Cli.ok(
                                "glm",
                                table,
                                "--contrast",
                                "a - b",
                                "--skip-unreadable",
                                "--percent",
                                "--out",
                                top.resolve("f"))
                        .err())
                .contains("has no events of 'b'", "sub-2_task-f has no map");
        Table rows = TableReader.read(top.resolve("f/study.tsv"));
        assertThat(List.of(rows.text(0, rows.require("runs")), rows.text(1, rows.require("runs"))))
                .containsExactly("1", "0");
        assertThat(map("f/sub-1_task-f/a-vs-b_effect")[GRID.index(4, 3, 2)]).isCloseTo(100 * 18 / 502.0, within(0.7));
        Cli.refused(1, "glm", prepared, "--contrast", "a - c", "--out", top.resolve("typo"));
    }

    @Test
    void xwtOptimisesEachSubjectsFirstRunAndHoldsOutTheSecond() throws IOException {
        Object[] call = {
            "xwt",
            prepared,
            "--rois",
            top.resolve("rois.nii"),
            "--noise",
            "residual",
            "--shifts",
            1,
            "--where",
            "subject=sub-1,sub-2"
        };
        Cli.ok(Stream.concat(Stream.of(call), Stream.of("--out", top.resolve("x")))
                .toArray());
        Path events = top.resolve("task-f_events.tsv");
        Cli.ok(
                "xwt",
                run(2, 1, "space-MNI_desc-preproc_bold.nii"),
                "--events",
                events,
                "--rois",
                top.resolve("rois.nii"),
                "--noise",
                "residual",
                "--shifts",
                1,
                "--validate",
                run(2, 2, "space-MNI_desc-preproc_bold.nii"),
                "--validate-events",
                events,
                "--out",
                top.resolve("x1"));
        Table rows = TableReader.read(top.resolve("x/study.tsv"));
        assertThat(rows.text(1, rows.require("arm"))).isEqualTo("x");
        assertThat(rows.path(1, rows.require("rois_after"))).hasSameBinaryContentAs(top.resolve("x1/rois.nii.gz"));
        assertThat(top.resolve("x/sub-2_task-f/network.tsv")).hasSameTextualContentAs(top.resolve("x1/network.tsv"));
        assertShardsGiveTheSame("x", call);
    }
}
