package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.simulation.SimulatedRun;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.Parallel;
import org.roishape.testing.Shared;

@Isolated
class BoldCommandsTest {
    private static final SimulatedRun SUBJECT = SimulatedRun.of(2);

    @TempDir
    static Path folder;

    private static Image bold;
    private static Path events;

    @BeforeAll
    static void simulate() throws IOException {
        bold = SUBJECT.bold(1);
        NiftiWriter.write(bold, folder.resolve("bold.nii"));
        StringBuilder text = new StringBuilder("onset\tduration\ttrial_type\n");
        SUBJECT.events()
                .list()
                .forEach(e -> text.append(e.onset() + "\t" + e.duration() + "\t" + e.condition() + "\n"));
        events = Files.writeString(folder.resolve("events.tsv"), text);
    }

    @AfterAll
    static void forgetThreads() {
        System.clearProperty(Parallel.THREADS_PROPERTY);
    }

    private static Object[] call(String command, String image, String out, Object... more) {
        Stream<Object> start =
                Stream.of(command, folder.resolve(image), "--events", events, "--out", folder.resolve(out));
        return Stream.concat(start, Arrays.stream(more)).toArray();
    }

    @Test
    void theChainFindsThePlantedRoisAndGivesTheSameFilesOnAnyThreads() {
        for (int threads : new int[] {1, 3}) {
            Cli.ok(call(
                    "glm",
                    "bold.nii",
                    "g" + threads,
                    "--contrast",
                    "face - house",
                    "--smooth",
                    5,
                    "--threads",
                    threads));
            Cli.ok("peaks", folder.resolve("g1/z.nii.gz"), "--min-distance", 24, "--out", folder.resolve("p"));
            Path peaks = folder.resolve("p/peaks.tsv");
            Cli.ok(call(
                    "xwt",
                    "bold.nii",
                    "x" + threads,
                    "--peaks",
                    peaks,
                    "--first",
                    4,
                    "--shifts",
                    3,
                    "--threads",
                    threads));
        }
        for (String file :
                List.of("g#/z.nii.gz", "g#/effect.nii.gz", "x#/network.tsv", "x#/rois.tsv", "x#/votes.tsv")) {
            assertThat(folder.resolve(file.replace('#', '1')))
                    .hasSameBinaryContentAs(folder.resolve(file.replace('#', '3')));
        }
        double[] found =
                NiftiFile.open(folder.resolve("x1/rois.nii.gz")).readMap().values();
        SUBJECT.truth()
                .forEach(roi -> assertThat(Arrays.stream(roi.voxels())
                                .filter(v -> found[v] > 0)
                                .count())
                        .isGreaterThan(3L * roi.size() / 4));
    }

    @Test
    void aTrOf2000MarkedAsSecondsIsTwoSeconds() {
        NiftiWriter.write(bold.with(bold.metadata().withRepetitionTime(2000)), folder.resolve("ms.nii"));
        assertThat(Cli.ok(call("glm", "ms.nii", "ms", "--contrast", "face")).err())
                .contains("read as milliseconds");
        Cli.ok(call("glm", "bold.nii", "s", "--contrast", "face"));
        assertThat(folder.resolve("ms/t.nii.gz")).hasSameBinaryContentAs(folder.resolve("s/t.nii.gz"));
    }

    @Test
    void wrongCallsAndBadInputGetOneLineAndLeaveNothing() {
        NiftiWriter.write(bold.with(bold.metadata().withRepetitionTime(Double.NaN)), folder.resolve("bare.nii"));
        assertThat(Cli.refused(1, call("glm", "bare.nii", "no", "--contrast", "face")))
                .contains("bare.nii", "no TR");
        assertThat(Cli.refused(2, call("glm", "bold.nii", "no", "--contrast", "face", "--tr", 2000)))
                .contains("implausible");
        assertThat(Cli.refused(1, call("glm", "bold.nii", "no", "--contrast", "face", "--tr", 0.5)))
                .contains("run's end");
        assertThat(Cli.refused(1, call("glm", "bold.nii", "no", "--contrast", "face - cat")))
                .contains("face, house");
        assertThat(Cli.refused(2, call("xwt", "bold.nii", "no"))).contains("--peaks or --rois");
        assertThat(Cli.refused(2, call("xwt", "bold.nii", "no", "--peaks", events, "--shifts", -1)))
                .contains("shifts");
        assertThat(folder.resolve("no")).doesNotExist();
    }

    @Test
    void aRealRunGoesFromBoldToRoisThatConverge() {
        Path real = Shared.file("data/haxby/run-1/bold_1slice.nii.gz");
        Path fsl = real.resolveSibling("fsl");
        Path motion = real.resolveSibling("bold_moest.txt");
        Path out = folder.resolve("real");
        Cli.ok(
                "glm",
                real,
                "--events",
                fsl,
                "--confounds",
                motion,
                "--lag",
                -5,
                "--contrast",
                "cond001 + cond008",
                "--out",
                out);
        Cli.ok("peaks", out.resolve("z.nii.gz"), "--threshold", 2, "--min-distance", 20, "--out", out.resolve("p"));
        Cli.ok("xwt", real, "--events", fsl, "--peaks", out.resolve("p/peaks.tsv"), "--out", out.resolve("x"));
        Table network = TableReader.read(out.resolve("x/network.tsv"));
        assertThat(network.text(0, network.require("converged"))).isEqualTo("true");
        assertThat(network.number(0, network.require("transitions"))).isEqualTo(16);
        assertThat(network.number(0, network.require("gain"))).isPositive();
    }
}
