package org.roishape.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;

/** A simulated cortex: for each side a sheet with steps of 2 mm, folded into a sulcus whose banks lie 2 mm apart. */
final class FoldedSheet {
    static final int ACROSS = 20;
    static final int ALONG = 10;
    static final int VERTICES = ACROSS * ALONG;
    static final Grid VOLUME = new Grid(5, 4, 4, Affine.of(-2, 0, 0, 4, 0, 2, 0, 0, 0, 0, 2, -30));

    static final PointLayout BOTH =
            PointLayout.of(List.of(side(PointLayout.LEFT), side(PointLayout.RIGHT)), null, false);

    /** Its two structures' voxels alternate, so that their order is not the volume's. */
    static final PointLayout CIFTI = PointLayout.of(
            List.of(
                    side(PointLayout.LEFT),
                    side(PointLayout.RIGHT),
                    voxels("THALAMUS_LEFT", 1),
                    voxels("THALAMUS_RIGHT", 0)),
            VOLUME,
            true);

    private FoldedSheet() {}

    private static PointLayout.Part side(String structure) {
        return PointLayout.hemisphere(structure, VERTICES).parts().get(0);
    }

    private static PointLayout.Part voxels(String structure, int first) {
        return new PointLayout.Part(
                structure,
                0,
                IntStream.range(0, VOLUME.size() / 2).map(n -> 2 * n + first).toArray());
    }

    static int vertex(int across, int along) {
        return across + ACROSS * along;
    }

    /** Writes both meshes, and returns them as --surface takes them. */
    static String meshes(Path folder) throws IOException {
        return mesh(folder.resolve("lh.surf.gii"), -30) + "," + mesh(folder.resolve("rh.surf.gii"), 30);
    }

    private static Path mesh(Path file, int x) throws IOException {
        StringBuilder points = new StringBuilder();
        StringBuilder corners = new StringBuilder();
        for (int v = 0; v < VERTICES; v++) {
            int across = v % ACROSS;
            boolean down = across < ACROSS / 2;
            points.append((down ? x : x + 2) + " " + 2 * (v / ACROSS) + " " + -2 * (down ? across : ACROSS - 1 - across)
                    + " ");
            if (across + 1 < ACROSS && v + ACROSS < VERTICES) {
                IntStream.of(v, v + 1, v + ACROSS, v + 1, v + ACROSS + 1, v + ACROSS)
                        .forEach(n -> corners.append(n + " "));
            }
        }
        String array =
                "<DataArray Intent=\"NIFTI_INTENT_%s\" DataType=\"NIFTI_TYPE_%s\" ArrayIndexingOrder=\"RowMajorOrder\""
                        + " Dimensionality=\"2\" Dim0=\"%s\" Dim1=\"3\" Encoding=\"ASCII\" Endian=\"LittleEndian\"><Data>%s</Data></DataArray>";
        return Files.writeString(
                file,
                "<?xml version=\"1.0\"?><GIFTI Version=\"1.0\" NumberOfDataArrays=\"2\">"
                        + array.formatted("POINTSET", "FLOAT32", VERTICES, points)
                        + array.formatted("TRIANGLE", "INT32", 2 * (ACROSS - 1) * (ALONG - 1), corners) + "</GIFTI>");
    }

    static List<Path> write(Path stem, PointLayout layout, List<double[]> maps) throws IOException {
        List<String> names =
                IntStream.range(0, maps.size()).mapToObj(n -> "map " + n).toList();
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, byte[]> file :
                SurfaceWriter.maps(stem.toString(), layout, names, maps).entrySet()) {
            files.add(Files.write(Path.of(file.getKey()), file.getValue()));
        }
        return files;
    }

    static double[] read(Path file) {
        return ImageInput.of(NiftiFile.open(file)).flat().readMap().values();
    }
}
