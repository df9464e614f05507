package org.roishape.cmrep.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.figure.internal.Svg;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;

/** Writes boundary meshes as GIfTI and as legacy VTK polygon data. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer is allocated here.
public final class SurfaceFiles {
    private static final String GIFTI = """
            <?xml version="1.0" encoding="UTF-8"?>
            <GIFTI Version="1.0" NumberOfDataArrays="2">
            <MetaData/>
            <LabelTable/>
            <DataArray Intent="NIFTI_INTENT_POINTSET" DataType="NIFTI_TYPE_FLOAT32" %s>
            <MetaData><MD><Name>GeometricType</Name><Value>Anatomical</Value></MD></MetaData>
            <CoordinateSystemTransformMatrix>
            <DataSpace>NIFTI_XFORM_%s</DataSpace>
            <TransformedSpace>NIFTI_XFORM_%s</TransformedSpace>
            <MatrixData>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</MatrixData>
            </CoordinateSystemTransformMatrix>
            <Data>%s</Data>
            </DataArray>
            <DataArray Intent="NIFTI_INTENT_TRIANGLE" DataType="NIFTI_TYPE_INT32" %s>
            <MetaData><MD><Name>TopologicalType</Name><Value>Closed</Value></MD></MetaData>
            <Data>%s</Data>
            </DataArray>
            </GIFTI>
            """;

    private static final List<String> SPACES =
            List.of("UNKNOWN", "SCANNER_ANAT", "ALIGNED_ANAT", "TALAIRACH", "MNI_152");

    private static final String OVERLAYS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <GIFTI Version="1.0" NumberOfDataArrays="%s">
            <MetaData/>
            <LabelTable/>
            %s</GIFTI>
            """;

    private static final String OVERLAY = """
            <DataArray Intent="NIFTI_INTENT_NONE" DataType="NIFTI_TYPE_FLOAT32" %s>
            <MetaData><MD><Name>Name</Name><Value>%s</Value></MD></MetaData>
            <Data>%s</Data>
            </DataArray>
            """;

    /** A value for each vertex of a surface. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Overlay(String name, double[] values) {}

    private SurfaceFiles() {}

    /** An array for each overlay, under its name. */
    public static byte[] gifti(List<Overlay> overlays) {
        StringBuilder arrays = new StringBuilder();
        for (Overlay overlay : overlays) {
            ByteBuffer data = ByteBuffer.allocate(4 * overlay.values.length).order(ByteOrder.LITTLE_ENDIAN);
            Arrays.stream(overlay.values).forEach(value -> data.putFloat((float) value));
            String size = "Dimensionality=\"1\" Dim0=\"" + overlay.values.length + "\"";
            arrays.append(OVERLAY.formatted(layout(size), Svg.escape(overlay.name), packed(data)));
        }
        return OVERLAYS.formatted(overlays.size(), arrays).getBytes(StandardCharsets.UTF_8);
    }

    /** Takes the NIfTI code of the mesh's world space. */
    public static byte[] gifti(Mesh mesh, int space) {
        String name = SPACES.get(space > 0 && space < SPACES.size() ? space : 0);
        ByteBuffer points = floats(mesh.vertices, ByteOrder.LITTLE_ENDIAN);
        ByteBuffer triangles = ByteBuffer.allocate(4 * mesh.corners.length).order(ByteOrder.LITTLE_ENDIAN);
        triangles.asIntBuffer().put(mesh.corners);
        return GIFTI.formatted(
                        layout(mesh.vertices.length),
                        name,
                        name,
                        packed(points),
                        layout(mesh.triangles()),
                        packed(triangles))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String layout(int rows) {
        return layout("Dimensionality=\"2\" Dim0=\"" + rows + "\" Dim1=\"3\"");
    }

    private static String layout(String size) {
        return "ArrayIndexingOrder=\"RowMajorOrder\" " + size
                + " Encoding=\"GZipBase64Binary\" Endian=\"LittleEndian\" ExternalFileName=\"\" ExternalFileOffset=\"\"";
    }

    private static String packed(ByteBuffer data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(data.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    public static byte[] vtk(Boundary boundary, StructureFrame frame) {
        Mesh mesh = boundary.mesh.mapped(frame::toWorld);
        int points = mesh.vertices.length;
        ByteBuffer polygons = ByteBuffer.allocate(16 * mesh.triangles());
        for (int at = 0; at < mesh.corners.length; at += 3) {
            polygons.putInt(3)
                    .putInt(mesh.corners[at])
                    .putInt(mesh.corners[at + 1])
                    .putInt(mesh.corners[at + 2]);
        }
        ByteBuffer thickness = ByteBuffer.allocate(4 * points);
        for (double radius : boundary.radii) {
            thickness.putFloat((float) (2 * radius * frame.scale()));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // 3D Slicer reads the space from the title, and takes LPS without it.
        String head = "# vtk DataFile Version 3.0\nRoiShape cm-rep boundary SPACE=RAS\nBINARY\nDATASET POLYDATA\n";
        section(out, head + "POINTS " + points + " float", floats(mesh.vertices, ByteOrder.BIG_ENDIAN));
        section(out, "POLYGONS " + mesh.triangles() + " " + 4 * mesh.triangles(), polygons);
        section(out, "POINT_DATA " + points + "\nSCALARS thickness_mm float 1\nLOOKUP_TABLE default", thickness);
        section(out, "VECTORS shape_coordinates float", floats(boundary.coordinates, ByteOrder.BIG_ENDIAN));
        return out.toByteArray();
    }

    private static void section(ByteArrayOutputStream out, String heading, ByteBuffer data) {
        out.writeBytes((heading + "\n").getBytes(StandardCharsets.US_ASCII));
        out.writeBytes(data.array());
        out.write('\n');
    }

    private static ByteBuffer floats(Vec[] vectors, ByteOrder order) {
        ByteBuffer buffer = ByteBuffer.allocate(12 * vectors.length).order(order);
        for (Vec v : vectors) {
            buffer.putFloat((float) v.x()).putFloat((float) v.y()).putFloat((float) v.z());
        }
        return buffer;
    }
}
