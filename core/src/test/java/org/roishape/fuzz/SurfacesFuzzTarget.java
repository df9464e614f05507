package org.roishape.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roishape.testing.FormatBytes.bytes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.imagefile.internal.formats.MeshFile;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mesh.internal.Geodesics;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.nifti.NiftiFile;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.testing.SurfaceBytes;

/** Any bytes are refused with a message, or give a mesh with distances, or a surface map that survives being written. */
public final class SurfacesFuzzTarget {
    private static Path scratch;

    private SurfacesFuzzTarget() {}

    /** Whole files of every kind. */
    public static List<byte[]> seeds() {
        return List.of(
                SurfaceBytes.cifti(),
                SurfaceBytes.labels(SurfaceBytes.MIXED),
                SurfaceBytes.labels(PointLayout.hemisphere(PointLayout.LEFT, 3)),
                bytes(SurfaceBytes.gifti(SurfaceBytes.array(
                        "NONE", "UINT8", "Dimensionality='2' Dim0='3' Dim1='2' Encoding='Base64Binary'", "AQIDBAUG"))),
                bytes(SurfaceBytes.MESH),
                SurfaceBytes.annotation(true),
                SurfaceBytes.annotation(false),
                SurfaceBytes.freeSurferMesh(),
                SurfaceBytes.thickness());
    }

    /** Writes files into a folder, for Jazzer to start from. */
    public static void main(String[] args) throws IOException {
        List<byte[]> seeds = seeds();
        for (int n = 0; n < seeds.size(); n++) {
            Files.write(Path.of(args[0], "seed" + n), seeds.get(n));
        }
    }

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        if (scratch == null) {
            scratch = Files.createTempDirectory("surfaces-fuzz");
        }
        readsBack(scratch, bytes);
    }

    /** Only an annotation is told by its name, so that name serves for all. */
    public static boolean readsBack(Path folder, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("any.annot"), bytes);
        return isMesh(file) || isMap(file);
    }

    private static boolean isMesh(Path file) {
        try {
            SurfaceMesh mesh = MeshFile.read(file).mesh();
            assertThat(new Geodesics(mesh).to(0, new int[] {mesh.size() - 1})[0])
                    .isGreaterThanOrEqualTo(0);
            return true;
        } catch (InputException refused) {
            assertThat(refused.getMessage()).contains(file.toString());
            return false;
        }
    }

    private static boolean isMap(Path file) throws IOException {
        ImageInput image;
        double[] values;
        try {
            image = ImageInput.of(NiftiFile.open(file));
            values = image.flat().firstVolume().values();
            image.flat()
                    .forEachVolume(Progress.NONE, (map, t) -> assertThat(map).hasSameSizeAs(values));
        } catch (InputException refused) {
            assertThat(refused.getMessage()).contains(file.toString());
            return false;
        }
        if (image.layout().isPresent()) {
            var written = SurfaceWriter.maps("copy", image.layout().get(), List.of("map"), List.<double[]>of(values))
                    .entrySet()
                    .iterator()
                    .next();
            ImageInput copy = ImageInput.of(
                    NiftiFile.open(Files.write(file.resolveSibling(written.getKey()), written.getValue())));
            double[] again = copy.flat().readMap().values();
            assertThat(again).hasSameSizeAs(values);
            for (int point = 0; point < again.length; point++) {
                assertThat((float) again[point]).isEqualByComparingTo((float) values[point]);
            }
        }
        return true;
    }
}
