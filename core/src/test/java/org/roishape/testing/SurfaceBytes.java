package org.roishape.testing;

import static org.roishape.testing.FormatBytes.bytes;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.PointLayout.Part;
import org.roishape.imagefile.internal.SurfaceWriter;

/** Small surface files of every kind. */
public final class SurfaceBytes {
    /** Three of five vertices, and two voxels. */
    public static final PointLayout MIXED = PointLayout.of(
            List.of(new Part(PointLayout.LEFT, 5, new int[] {0, 2, 4}), new Part("THALAMUS_LEFT", 0, new int[] {7, 1})),
            new Grid(2, 2, 2, Affine.scaling(-2, 2, 2, 9, 8, 7)),
            true);

    public static final String MESH = gifti(
            array("POINTSET", "FLOAT32", "Dimensionality='2' Dim0='3' Dim1='3' Encoding='ASCII'", "0 0 0 4 0 0 0 3 1")
                    + array("TRIANGLE", "INT32", "Dimensionality='2' Dim0='1' Dim1='3' Encoding='ASCII'", "0 1 2"));

    private SurfaceBytes() {}

    public static String gifti(String arrays) {
        return "<?xml version='1.0'?>\n<GIFTI Version='1.0'>" + arrays + "</GIFTI>";
    }

    public static String array(String intent, String type, String attributes, String data) {
        return "<DataArray Intent='NIFTI_INTENT_" + intent + "' DataType='NIFTI_TYPE_" + type + "' " + attributes
                + "><Data>" + data + "</Data></DataArray>";
    }

    /** The maps "a", 1 to 5, and "b", 6 to 10. */
    public static byte[] cifti() {
        return only(SurfaceWriter.maps(
                "x", MIXED, List.of("a", "b"), List.of(new double[] {1, 2, 3, 4, 5}, new double[] {6, 7, 8, 9, 10})));
    }

    public static byte[] labels(PointLayout layout) {
        return only(SurfaceWriter.labels(
                "x", layout, IntStream.range(0, layout.size()).toArray(), Map.of(1, "a<b")));
    }

    /** Three vertices: in "b", in "a", and in nothing. */
    public static byte[] annotation(boolean versioned) {
        ByteBuffer file = ByteBuffer.allocate(versioned ? 102 : 86).putInt(3);
        file.putInt(0).putInt(0x030201).putInt(1).putInt(9).putInt(2).putInt(0).putInt(1);
        if (versioned) {
            file.putInt(-2);
        }
        file.putInt(2).putInt(2).put(bytes("t\0"));
        if (versioned) {
            file.putInt(2).putInt(0);
        }
        file.putInt(2).put(bytes("a\0")).putInt(9).putInt(0).putInt(0).putInt(0);
        if (versioned) {
            file.putInt(1);
        }
        return file.putInt(2)
                .put(bytes("b\0"))
                .putInt(1)
                .putInt(2)
                .putInt(3)
                .putInt(0)
                .array();
    }

    /** The same triangle as {@link #MESH}. */
    public static byte[] freeSurferMesh() {
        ByteBuffer file = ByteBuffer.allocate(62).put(new byte[] {-1, -1, -2}).put(bytes("a\n\n"));
        file.putInt(3).putInt(1);
        IntStream.of(0, 0, 0, 4, 0, 0, 0, 3, 1).forEach(file::putFloat);
        return file.putInt(0).putInt(1).putInt(2).array();
    }

    /** The values 1 and 2. */
    public static byte[] thickness() {
        ByteBuffer file = ByteBuffer.allocate(23).put(new byte[] {-1, -1, -1});
        return file.putInt(2).putInt(0).putInt(1).putFloat(1).putFloat(2).array();
    }

    private static byte[] only(Map<String, byte[]> files) {
        return files.values().iterator().next();
    }
}
