package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.cli.FoldedSheet.CIFTI;
import static org.roishape.cli.FoldedSheet.VERTICES;
import static org.roishape.cli.FoldedSheet.vertex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.internal.PointLayout;
import org.roishape.nifti.NiftiFile;

class SurfaceRunsTest {
    private static final int VOLUMES = 60;
    private static final int ACTIVE = vertex(3, 5);
    private static final String EVENTS = "onset\tduration\ttrial_type\n10\t20\ttap\n50\t20\ttap\n90\t20\ttap\n";

    private Path folder;
    private ExampleFiles files;

    @BeforeEach
    void inAnEmptyFolder(@TempDir Path empty) throws IOException {
        folder = empty;
        files = new ExampleFiles(empty);
        Files.writeString(empty.resolve("events.tsv"), EVENTS);
    }

    private static List<double[]> series(int points, long seed, int active) {
        Random random = new Random(seed);
        return IntStream.range(0, VOLUMES)
                .mapToObj(t -> IntStream.range(0, points)
                        .mapToDouble(at ->
                                (float) (100 + random.nextGaussian() + (at == active && (t + 13) % 20 < 10 ? 500 : 0)))
                        .toArray())
                .toList();
    }

    @Test
    void givesEachPointWhatTheSameSeriesGivesInAVolume() throws IOException {
        List<double[]> series = series(CIFTI.size(), 1, ACTIVE);
        FoldedSheet.write(folder.resolve("run"), CIFTI, series);
        files.write("run.nii", Image.of(new Grid(8, 6, 10, Affine.IDENTITY), series, Metadata.NONE));
        String model = " --events ./events.tsv --contrast tap --tr 2";

        double[] z = FoldedSheet.read(
                files.run("cifti", "glm ./run.dscalar.nii" + model).resolve("z.dscalar.nii"));
        Path volume = files.run("volume", "glm ./run.nii" + model);

        assertThat(z)
                .containsExactly(
                        NiftiFile.open(volume.resolve("z.nii.gz")).readMap().values(), within(1e-5));
    }

    @Test
    void smoothsAlongTheMeshAndNotAcrossTheSulcus() throws IOException {
        FoldedSheet.write(folder.resolve("run"), CIFTI, series(CIFTI.size(), 1, ACTIVE));
        String call = "glm ./run.dscalar.nii --events ./events.tsv --contrast tap --tr 2 --smooth 4";

        Path out = files.run("out", call, "--surface=" + FoldedSheet.meshes(folder));

        double[] effect = FoldedSheet.read(out.resolve("effect.dscalar.nii"));
        // A step along the sheet is half the full width, and so is the way across the sulcus.
        assertThat(effect[vertex(4, 5)] / effect[ACTIVE]).isCloseTo(0.5, within(0.02));
        assertThat(effect[vertex(16, 5)] / effect[ACTIVE]).isCloseTo(0, within(0.02));
    }

    @Test
    void takesFmriprepsHemispheresAsOneRunAndGivesAStudyForGroup() throws IOException {
        for (int n = 0; n < 6; n++) {
            String subject = "sub-" + n / 2;
            Path func = Files.createDirectories(folder.resolve("prep/" + subject + "/func"));
            String run = subject + "_task-tap_run-" + (n % 2 + 1);
            Files.writeString(func.resolve(run + "_events.tsv"), EVENTS);
            Files.writeString(
                    func.resolve(run + "_desc-confounds_timeseries.tsv"), "drift\n" + "1\n0\n0\n".repeat(VOLUMES / 3));
            for (String side : List.of("L", "R")) {
                String stem = run + "_hemi-" + side + "_space-fsaverage5_bold";
                boolean left = side.equals("L");
                PointLayout layout = PointLayout.hemisphere(left ? PointLayout.LEFT : PointLayout.RIGHT, VERTICES);
                FoldedSheet.write(func.resolve(stem), layout, series(VERTICES, left ? n : 10 + n, left ? -1 : ACTIVE));
                Files.writeString(func.resolve(stem + ".json"), "{\"RepetitionTime\": 2}");
            }
            files.write(
                    "prep/" + subject + "/func/" + run + "_space-T1w_desc-preproc_bold.nii",
                    Image.of(
                            FoldedSheet.VOLUME,
                            series(FoldedSheet.VOLUME.size(), n, 3),
                            Metadata.NONE.withRepetitionTime(2)));
        }
        String meshes = "--surface=" + FoldedSheet.meshes(folder);

        Path maps = files.run("maps", "glm ./prep --contrast tap", meshes);
        Path group = files.run("group", "group ./maps/study.tsv", meshes);

        double[] effect = FoldedSheet.read(group.resolve("effect.dscalar.nii"));
        assertThat(effect).hasSize(2 * VERTICES);
        assertThat(effect[VERTICES + ACTIVE]).isGreaterThan(300);
        assertThat(effect[ACTIVE]).isCloseTo(0, within(1.0));
        assertThat(Files.readString(maps.resolve("report.html")))
                .contains("data-part=\"cortex\"", "combined by fixed effects");
        assertThat(files.run("volumes", "glm ./prep --contrast tap").resolve("sub-0_task-tap/tap_z.nii.gz"))
                .exists();
    }
}
