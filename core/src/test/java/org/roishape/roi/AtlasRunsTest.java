package org.roishape.roi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.VoxelLookup;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.testing.Grids;

/** An atlas is kept as runs and cut by lines; the answer is that of looking up every voxel. */
class AtlasRunsTest {
    @TempDir
    Path folder;

    @Test
    void aStreamedAtlasIsCutAsItsVoxelsSay() {
        Random random = new Random(1);
        for (int n = 0; n < 40; n++) {
            Grid grid = new Grid(23, 19, 17, Affine.scaling(1, 1, 1, -11, -9, -8));
            double[] values = new double[grid.size()];
            for (int v = 0; v < values.length; ) {
                int end = Math.min(values.length, v + 1 + random.nextInt(n % 2 == 0 ? 5 : 90));
                Arrays.fill(values, v, end, random.nextInt(4) * (n % 3 == 0 ? 257 : 1));
                v = end;
            }
            Path file = folder.resolve(n + ".nii.gz");
            NiftiWriter.write(Grids.restored(Image.of(grid, values), random), file);
            NiftiFile saved = NiftiFile.open(file);
            double step = 0.5 + random.nextInt(5) / 2.0 + (n % 5 == 0 ? 0.137 : 0);
            Affine straight = Affine.scaling(step, step, step, -6 * step, -5 * step, -7 * step);
            Grid onto = new Grid(15, 14, 13, n % 4 == 0 ? turned(straight) : straight);
            Atlas atlas = Atlas.of(ImageInput.of(saved), LabelList.NONE, Double.NaN);
            assertThat(atlas.cut(onto)).hasSize(3).allSatisfy(roi -> check(roi, saved.readMap()));
        }
    }

    private static Affine turned(Affine affine) {
        return Affine.of(0.8, -0.6, 0, 0, 0.6, 0.8, 0, 0, 0, 0, 1, 0).after(affine);
    }

    private static void check(Roi roi, Image labels) {
        Grid onto = roi.grid();
        Grid grid = labels.grid();
        VoxelLookup here = VoxelLookup.between(onto, grid);
        VoxelLookup there = VoxelLookup.between(grid, onto);
        assertThat(roi.voxels())
                .isEqualTo(IntStream.range(0, onto.size())
                        .filter(v -> {
                            int source = here.nearest(onto.i(v), onto.j(v), onto.k(v));
                            return source >= 0 && labels.values()[source] == roi.label();
                        })
                        .toArray());
        assertThat(roi.coverage())
                .isEqualTo(IntStream.range(0, grid.size())
                        .filter(v -> labels.values()[v] == roi.label())
                        .map(v -> there.nearest(grid.i(v), grid.j(v), grid.k(v)) >= 0 ? 1 : 0)
                        .average()
                        .orElseThrow());
    }
}
