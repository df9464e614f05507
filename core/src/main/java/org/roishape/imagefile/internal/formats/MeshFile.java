package org.roishape.imagefile.internal.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.SurfaceMesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.task.InputException;

/**
 * A mesh from a GIfTI or FreeSurfer file, with its coordinates as they are stored.
 *
 * @param structure as the file or its name states it
 * @param geometry GIfTI's word for its form, such as Anatomical or Inflated, or empty
 */
public record MeshFile(Path path, SurfaceMesh mesh, String structure, String geometry) {
    private static final String NO_MESH =
            "is no mesh. Give a .surf.gii file, or a FreeSurfer surface such as lh.white.";

    public static MeshFile read(Path file) {
        byte[] start = StoredBytes.whole(HeaderChecks.requireFile(file)).first(RawHeader.NIFTI2_BYTES);
        if (FreeSurferFiles.mark(start) == FreeSurferFiles.TRIANGLES) {
            Mesh mesh = FreeSurferFiles.mesh(file);
            return HeaderChecks.in(file, () -> new MeshFile(file, new SurfaceMesh(mesh), SurfaceNames.side(file), ""));
        }
        if (!GiftiHeader.begins(file, start)) {
            throw new InputException(file + ": " + NO_MESH);
        }
        List<Xml> arrays = new ArrayList<>();
        Xml root = GiftiHeader.parse(file, MeshFile::isGeometry, array -> {
            if (isGeometry(array) && arrays.size() < 3) {
                arrays.add(array);
            }
        });
        return HeaderChecks.in(file, () -> fromGifti(file, root, arrays));
    }

    private static boolean isGeometry(Xml array) {
        return GiftiArray.hasIntent(array, "POINTSET") || GiftiArray.hasIntent(array, "TRIANGLE");
    }

    private static MeshFile fromGifti(Path file, Xml root, List<Xml> arrays) {
        Xml points = only(arrays, "POINTSET");
        double[][] xyz = triples(file, points);
        double[][] triangles = triples(file, only(arrays, "TRIANGLE"));
        Vec[] places = new Vec[Extent.ofPoints(xyz[0].length, 1).voxels()];
        Arrays.setAll(places, n -> new Vec(xyz[0][n], xyz[1][n], xyz[2][n]));
        int[] corners = new int[3 * triangles[0].length];
        Arrays.setAll(corners, n -> (int) triangles[n % 3][n / 3]);
        String stated = points.metadata(GiftiHeader.STRUCTURE);
        return new MeshFile(
                file,
                new SurfaceMesh(new Mesh(places, corners)),
                SurfaceNames.structure(
                        file, GiftiHeader.structure(stated.isEmpty() ? root.metadata(GiftiHeader.STRUCTURE) : stated)),
                points.metadata("GeometricType"));
    }

    private static Xml only(List<Xml> arrays, String intent) {
        List<Xml> found = arrays.stream()
                .filter(array -> GiftiArray.hasIntent(array, intent))
                .toList();
        if (found.size() != 1) {
            throw new InputException(NO_MESH);
        }
        return found.get(0);
    }

    private static double[][] triples(Path file, Xml xml) {
        GiftiArray array = new GiftiArray(file, xml);
        if (array.columns != 3) {
            throw xml.fault("does not have three columns");
        }
        return array.values();
    }
}
