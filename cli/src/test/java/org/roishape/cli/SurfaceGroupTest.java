package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.roishape.cli.FoldedSheet.BOTH;
import static org.roishape.cli.FoldedSheet.CIFTI;
import static org.roishape.cli.FoldedSheet.VERTICES;
import static org.roishape.cli.FoldedSheet.vertex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.nifti.NiftiFile;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

class SurfaceGroupTest {
    private Path folder;
    private ExampleFiles files;
    private String meshes;

    @BeforeEach
    void inAnEmptyFolder(@TempDir Path empty) throws IOException {
        folder = empty;
        files = new ExampleFiles(empty);
        meshes = "--surface=" + FoldedSheet.meshes(empty);
        Files.createDirectory(empty.resolve("maps"));
    }

    /** Ten subjects' noise, with an effect at some points. */
    private List<double[]> subjects(PointLayout layout, double effect, int... points) throws IOException {
        Random random = new Random(4);
        List<double[]> maps = new ArrayList<>();
        for (int n = 0; n < 10; n++) {
            double[] map = IntStream.range(0, layout.size())
                    .mapToDouble(at -> (float) random.nextGaussian())
                    .toArray();
            IntStream.of(points).forEach(point -> map[point] = (float) (map[point] + effect));
            FoldedSheet.write(folder.resolve("maps/sub-" + n + "_effect"), layout, List.<double[]>of(map));
            maps.add(map);
        }
        return maps;
    }

    @Test
    void clustersFollowTheMeshAndWeighByArea() throws IOException {
        // The first two pairs face each other across the sulcus.
        subjects(BOTH, 9, vertex(2, 4), vertex(2, 5), vertex(17, 4), vertex(17, 5), VERTICES + vertex(5, 5));

        Path out = files.run("out", "group ./maps --cluster-p 0.00001", meshes);

        Table peaks = TableReader.readWritten(out.resolve("peaks.tsv"));
        assertThat(IntStream.range(0, peaks.size())
                        .mapToObj(row -> peaks.text(row, peaks.require("part")) + " "
                                + Math.round(peaks.number(row, peaks.require("cluster_area")))))
                .containsExactlyInAnyOrder("left 8", "left 8", "right 4");
        assertThat(FoldedSheet.read(out.resolve("p_fwer.R.func.gii"))[vertex(5, 5)])
                .isEqualTo(1.0 / 1024);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("data-part=\"cortex\"", "Both hemispheres were one family");
    }

    @Test
    void theMaximumIsTakenOverBothHemispheresAndTheVoxels() throws IOException {
        List<double[]> maps = subjects(CIFTI, 1.5, 7);
        int reaching = 0;
        for (int flips = 0; flips < 1024; flips++) {
            int signs = flips;
            double most = IntStream.range(0, CIFTI.size())
                    .mapToDouble(at -> cosine(maps, at, signs))
                    .max()
                    .orElseThrow();
            reaching += most >= cosine(maps, 7, 0) ? 1 : 0;
        }

        Path out = files.run("out", "group ./maps", meshes);

        assertThat(FoldedSheet.read(out.resolve("p_fwer.dscalar.nii"))[7]).isEqualTo(reaching / 1024.0);
    }

    /** Rises with t. */
    private static double cosine(List<double[]> maps, int point, int signs) {
        double sum = 0;
        double squares = 0;
        for (int n = 0; n < maps.size(); n++) {
            double value = maps.get(n)[point];
            sum += (signs >> n & 1) == 0 ? value : -value;
            squares += value * value;
        }
        return sum / Math.sqrt(squares);
    }

    @Test
    void voxelsHaveTheTfceOfAVolumeAndAreNotHiddenByTheCortex() throws IOException {
        int[] blob = IntStream.of(CIFTI.voxelPoints())
                .filter(point -> CIFTI.index(point) < 10)
                .toArray();
        List<double[]> maps = subjects(CIFTI, 1.5, blob);
        Files.createDirectory(folder.resolve("volumes"));
        IntStream.range(0, maps.size())
                .forEach(n -> files.write("volumes/sub-" + n + ".nii", SurfaceImage.voxels(CIFTI, maps.get(n))));

        Path whole = files.run("whole", "group ./maps --tfce", meshes);
        Path alone = files.run("alone", "group ./volumes --tfce");

        double[] tfce = FoldedSheet.read(whole.resolve("tfce.dscalar.nii"));
        double[] p = FoldedSheet.read(whole.resolve("p_tfce.dscalar.nii"));
        double[] tfceAlone =
                NiftiFile.open(alone.resolve("tfce.nii.gz")).readMap().values();
        double[] pAlone =
                NiftiFile.open(alone.resolve("p_tfce.nii.gz")).readMap().values();
        for (int point : CIFTI.voxelPoints()) {
            int voxel = CIFTI.index(point);
            assertThat(tfce[point]).isCloseTo(tfceAlone[voxel], within(1e-6 * tfceAlone[voxel]));
            assertThat(p[point]).isBetween(pAlone[voxel], 2 * pAlone[voxel] + 1.0 / 1024);
        }
        assertThat(IntStream.of(blob).filter(point -> p[point] <= 0.05).count()).isGreaterThan(blob.length / 2);
    }

    @Test
    void refusesAMissingMeshAndARowThatLacksAHemisphere() throws IOException {
        subjects(BOTH, 0);
        Path out = folder.resolve("out");
        assertThat(Cli.refused(1, "group", folder.resolve("maps"), "--out", out))
                .contains("mesh is missing", "--surface");

        Files.delete(folder.resolve("maps/sub-0_effect.R.func.gii"));
        assertThat(Cli.refused(1, "group", folder.resolve("maps"), meshes, "--out", out))
                .contains("the same hemispheres");
    }
}
