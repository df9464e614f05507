package org.roishape.imagefile.internal;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.PointLayout.Part;

/**
 * Writes maps and labels on a layout's points, in single precision: as one CIFTI-2 file if the layout came from one, and
 * else as a GIfTI file for each hemisphere. Each method returns the files' contents by their names.
 */
public final class SurfaceWriter {
    private static final String PROLOGUE = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final int HEADER_BYTES = 540;
    private static final int CIFTI_EXTENSION = 32;
    private static final int DENSE_SCALARS = 3006;
    private static final int DENSE_LABELS = 3007;

    private SurfaceWriter() {}

    /** As {@code STEM.dscalar.nii}, {@code STEM.func.gii}, or {@code STEM.L.func.gii} and {@code STEM.R.func.gii}. */
    public static Map<String, byte[]> maps(String stem, PointLayout layout, List<String> names, List<double[]> maps) {
        if (names.size() != maps.size() || maps.stream().anyMatch(map -> map.length != layout.size())) {
            throw new IllegalArgumentException("Each map needs a name, and a value for each point");
        }
        return files(stem, layout, names, maps, "");
    }

    /** Likewise, as {@code .dlabel.nii} or {@code .label.gii}. Label 0 is no region. */
    public static Map<String, byte[]> labels(
            String stem, PointLayout layout, int[] labels, Map<Integer, String> names) {
        Map<Integer, String> all = new TreeMap<>(names);
        IntStream.of(labels).distinct().forEach(label -> all.putIfAbsent(label, Integer.toString(label)));
        all.put(0, "???");
        StringBuilder table = new StringBuilder("<LabelTable>\n");
        all.forEach((label, name) -> {
            // Steps of the golden ratio keep neighbouring numbers apart in hue.
            float[] colour = new Color(Color.HSBtoRGB(label * 0.618034f % 1, 0.7f, 0.9f)).getRGBColorComponents(null);
            table.append(String.format(
                    Locale.ROOT,
                    "<Label Key=\"%d\" Red=\"%.3f\" Green=\"%.3f\" Blue=\"%.3f\" Alpha=\"%d\">%s</Label>\n",
                    label,
                    colour[0],
                    colour[1],
                    colour[2],
                    label == 0 ? 0 : 1,
                    text(name)));
        });
        List<double[]> map =
                List.<double[]>of(IntStream.of(labels).asDoubleStream().toArray());
        return files(stem, layout, List.of(stem.substring(stem.lastIndexOf('/') + 1)), map, table + "</LabelTable>\n");
    }

    private static Map<String, byte[]> files(
            String stem, PointLayout layout, List<String> names, List<double[]> maps, String labelTable) {
        boolean labels = !labelTable.isEmpty();
        if (layout.isCifti()) {
            return Map.of(stem + (labels ? ".dlabel.nii" : ".dscalar.nii"), cifti(layout, names, maps, labelTable));
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Part part : layout.parts()) {
            String side = layout.parts().size() == 1 ? "" : part.structure().equals(PointLayout.LEFT) ? ".L" : ".R";
            StringBuilder xml = new StringBuilder(PROLOGUE + "<GIFTI Version=\"1.0\" NumberOfDataArrays=\""
                    + maps.size() + "\">\n" + structure(part) + (labels ? labelTable : "<LabelTable/>\n"));
            for (int n = 0; n < maps.size(); n++) {
                xml.append(array(part, layout.offset(part), names.get(n), maps.get(n), labels));
            }
            files.put(
                    stem + side + (labels ? ".label.gii" : ".func.gii"),
                    xml.append("</GIFTI>\n").toString().getBytes(StandardCharsets.UTF_8));
        }
        return files;
    }

    private static String structure(Part part) {
        String name = Stream.of(part.structure().split("_", 0))
                .filter(word -> !word.isEmpty())
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
        return part.structure().equals(PointLayout.EITHER)
                ? "<MetaData/>\n"
                : metadata("AnatomicalStructurePrimary", name);
    }

    private static String metadata(String name, String value) {
        return "<MetaData><MD><Name>" + name + "</Name><Value>" + text(value) + "</Value></MD></MetaData>\n";
    }

    private static String array(Part part, int offset, String name, double[] map, boolean labels) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * part.meshSize()).order(ByteOrder.LITTLE_ENDIAN);
        for (int vertex = 0; !labels && vertex < part.meshSize(); vertex++) {
            bytes.putFloat(4 * vertex, Float.NaN);
        }
        for (int n = 0; n < part.indices().length; n++) {
            double value = map[offset + n];
            bytes.putInt(4 * part.indices()[n], labels ? (int) value : Float.floatToIntBits((float) value));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "<DataArray Intent=\"NIFTI_INTENT_" + (labels ? "LABEL" : "NONE") + "\" DataType=\"NIFTI_TYPE_"
                + (labels ? "INT32" : "FLOAT32")
                + "\" ArrayIndexingOrder=\"RowMajorOrder\" Dimensionality=\"1\" Dim0=\""
                + part.meshSize() + "\" Encoding=\"GZipBase64Binary\" Endian=\"LittleEndian\" ExternalFileName=\"\""
                + " ExternalFileOffset=\"0\">\n" + metadata("Name", name) + "<Data>"
                + Base64.getEncoder().encodeToString(packed.toByteArray()) + "</Data>\n</DataArray>\n";
    }

    private static byte[] cifti(PointLayout layout, List<String> names, List<double[]> maps, String labelTable) {
        boolean labels = !labelTable.isEmpty();
        byte[] xml = ciftiXml(layout, names, labelTable).getBytes(StandardCharsets.UTF_8);
        int extension = (8 + xml.length + 15) / 16 * 16;
        int offset = HEADER_BYTES + 4 + extension;
        ByteBuffer file = ByteBuffer.allocate(Math.toIntExact(offset + 4L * maps.size() * layout.size()))
                .order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(HEADER_BYTES).put(new byte[] {'n', '+', '2', 0, 13, 10, 26, 10});
        file.putShort((short) 16).putShort((short) Float.SIZE);
        long[] dimensions = {6, 1, 1, 1, 1, maps.size(), layout.size(), 1};
        for (int n = 0; n < dimensions.length; n++) {
            file.putLong(16 + 8 * n, dimensions[n]).putDouble(104 + 8 * n, 1);
        }
        file.putLong(168, offset).putDouble(176, 1).putInt(504, labels ? DENSE_LABELS : DENSE_SCALARS);
        file.put(508, (labels ? "ConnDenseLabel" : "ConnDenseScalar").getBytes(StandardCharsets.US_ASCII));
        file.position(HEADER_BYTES)
                .putInt(1)
                .putInt(extension)
                .putInt(CIFTI_EXTENSION)
                .put(xml);
        file.position(offset);
        for (int point = 0; point < layout.size(); point++) {
            for (double[] map : maps) {
                file.putFloat((float) map[point]);
            }
        }
        return file.array();
    }

    private static String ciftiXml(PointLayout layout, List<String> names, String labelTable) {
        StringBuilder xml = new StringBuilder(PROLOGUE + "<CIFTI Version=\"2\">\n<Matrix>\n");
        xml.append(indicesMap(0, labelTable.isEmpty() ? "SCALARS" : "LABELS"));
        names.forEach(
                name -> xml.append("<NamedMap><MapName>" + text(name) + "</MapName>" + labelTable + "</NamedMap>\n"));
        xml.append("</MatrixIndicesMap>\n").append(indicesMap(1, "BRAIN_MODELS"));
        layout.volume()
                .ifPresent(
                        grid -> xml.append("<Volume VolumeDimensions=\"" + grid.nx() + "," + grid.ny() + "," + grid.nz()
                                + "\"><TransformationMatrixVoxelIndicesIJKtoXYZ MeterExponent=\"-3\">"
                                + Arrays.stream(grid.affine().toArray())
                                        .mapToObj(Double::toString)
                                        .collect(Collectors.joining(" "))
                                + " 0 0 0 1</TransformationMatrixVoxelIndicesIJKtoXYZ></Volume>\n"));
        for (Part part : layout.parts()) {
            xml.append("<BrainModel IndexOffset=\"" + layout.offset(part) + "\" IndexCount=\"" + part.indices().length
                    + "\" BrainStructure=\"CIFTI_STRUCTURE_" + text(part.structure())
                    + "\" ModelType=\"CIFTI_MODEL_TYPE_");
            if (part.isSurface()) {
                xml.append("SURFACE\" SurfaceNumberOfVertices=\"" + part.meshSize() + "\"><VertexIndices>")
                        .append(IntStream.of(part.indices())
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(" ")))
                        .append("</VertexIndices>");
            } else {
                Grid grid = layout.volume().orElseThrow();
                xml.append("VOXELS\"><VoxelIndicesIJK>");
                IntStream.of(part.indices())
                        .forEach(v -> xml.append(grid.i(v) + " " + grid.j(v) + " " + grid.k(v) + "\n"));
                xml.append("</VoxelIndicesIJK>");
            }
            xml.append("</BrainModel>\n");
        }
        return xml.append("</MatrixIndicesMap>\n</Matrix>\n</CIFTI>\n").toString();
    }

    private static String indicesMap(int dimension, String type) {
        return "<MatrixIndicesMap AppliesToMatrixDimension=\"" + dimension
                + "\" IndicesMapToDataType=\"CIFTI_INDEX_TYPE_" + type + "\">\n";
    }

    /** XML has no way to spell control characters. */
    private static String text(String plain) {
        return plain.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }
}
