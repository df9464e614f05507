package org.roishape.imagefile.internal.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.roishape.image.Metadata;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** FreeSurfer's meshes, annotations, and maps in the format of lh.thickness. */
final class FreeSurferFiles {
    static final int TRIANGLES = 0xfffffe;
    static final int VALUES = 0xffffff;

    private static final int VALUES_START = 15;
    private static final int MOST_BYTES =
            (int) Math.min(160L << 20, Runtime.getRuntime().maxMemory() / 16);

    private FreeSurferFiles() {}

    /** The first three bytes, which tell the format. */
    static int mark(byte[] start) {
        return start.length < 4 ? 0 : ByteBuffer.wrap(start).getInt() >>> Byte.SIZE;
    }

    static ImageHeader values(Path file, byte[] start) {
        ByteBuffer header = ByteBuffer.wrap(start);
        if (start.length < VALUES_START || header.getInt(11) != 1) {
            throw new InputException(file + ": is damaged, or an old FreeSurfer file. Convert it with mris_convert.");
        }
        Extent extent = HeaderChecks.in(file, () -> Extent.ofPoints(header.getInt(3), 1));
        List<Coding> coding = List.of(Coding.unscaled(DataType.FLOAT32));
        Voxels values =
                new Voxels(StoredBytes.whole(file), VALUES_START, ByteOrder.BIG_ENDIAN, extent, coding).checked();
        return ImageHeader.ofPoints(List.of(file), Metadata.NONE, values, Contents.onMesh(file, extent), List.of());
    }

    static Mesh mesh(Path file) {
        return parse(file, bytes -> {
            bytes.position(3);
            skipLine(bytes);
            skipLine(bytes);
            int vertices = count(bytes, 12);
            int triangles = count(bytes, 12);
            Extent.ofPoints(vertices, 1);
            Vec[] places = new Vec[vertices];
            Arrays.setAll(places, n -> new Vec(bytes.getFloat(), bytes.getFloat(), bytes.getFloat()));
            int[] corners = new int[3 * triangles];
            bytes.asIntBuffer().get(corners);
            return new Mesh(places, corners);
        });
    }

    private static void skipLine(ByteBuffer bytes) {
        byte last;
        do {
            last = bytes.get();
        } while (last != '\n');
    }

    /** A vertex's value is its label's number in the colour table, or -1 if it has none. */
    static ImageHeader annotation(Path file) {
        Map<Integer, String> names = new HashMap<>();
        int vertices = parse(file, bytes -> labels(bytes, names)).length;
        PointLayout layout = HeaderChecks.in(file, () -> PointLayout.hemisphere(SurfaceNames.side(file), vertices));
        Contents contents = new Contents(Statistic.NONE, List.of(), List.of(), List.of(names), layout);
        return ImageHeader.ofPoints(List.of(file), Metadata.NONE, new Labels(file, vertices), contents, List.of());
    }

    private record Labels(Path file, int vertices) implements StoredValues {
        @Override
        public int volumes() {
            return 1;
        }

        @Override
        public void scan(Progress progress, int held, Supplier<double[]> buffers, ObjIntConsumer<double[]> visitor) {
            int[] labels = parse(file, bytes -> labels(bytes, new HashMap<>()));
            if (labels.length != vertices) {
                throw new InputException(file + ": " + HeaderChecks.CHANGED);
            }
            double[] values = buffers.get();
            Arrays.setAll(values, n -> labels[n]);
            visitor.accept(values, 0);
        }
    }

    private static int[] labels(ByteBuffer bytes, Map<Integer, String> names) {
        int[] colours = new int[count(bytes, 8)];
        for (int n = 0; n < colours.length; n++) {
            int vertex = bytes.getInt();
            if (vertex < 0 || vertex >= colours.length) {
                throw new InputException("is no FreeSurfer annotation, or a damaged one. Copy or save it again.");
            }
            colours[vertex] = bytes.getInt();
        }
        if (bytes.remaining() < 8 || bytes.getInt() != 1) {
            throw new InputException("has no colour table, and so no labels. Save it with its table.");
        }
        int version = bytes.getInt(bytes.position());
        if (version < 0 && bytes.getInt() != -2) {
            throw new InputException("its colour table has an unknown version. Convert it to GIfTI with mris_convert.");
        }
        int entries = bytes.getInt();
        text(bytes);
        entries = version < 0 ? bytes.getInt() : entries;
        Map<Integer, Integer> byColour = new HashMap<>();
        for (int n = 0; n < entries; n++) {
            int label = version < 0 ? bytes.getInt() : n;
            names.put(label, text(bytes));
            byColour.putIfAbsent(bytes.getInt() + (bytes.getInt() << 8) + (bytes.getInt() << 16), label);
            bytes.getInt();
        }
        byColour.remove(0);
        return Arrays.stream(colours)
                .map(colour -> byColour.getOrDefault(colour, -1))
                .toArray();
    }

    private static String text(ByteBuffer bytes) {
        byte[] text = new byte[count(bytes, 1)];
        bytes.get(text);
        return new String(text, StandardCharsets.UTF_8).replace('\0', ' ').strip();
    }

    /** A number of items of so many bytes each, for which the rest of the file must have room. */
    private static int count(ByteBuffer bytes, int each) {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / each) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private static <T> T parse(Path file, Function<ByteBuffer, T> parser) {
        byte[] bytes = StoredBytes.whole(file).first(MOST_BYTES + 1);
        return HeaderChecks.in(file, () -> {
            Extent.within(bytes.length, MOST_BYTES, "bytes");
            try {
                return parser.apply(ByteBuffer.wrap(bytes));
            } catch (BufferUnderflowException e) {
                throw new InputException(
                        "is cut off, or no FreeSurfer file of this kind. Copy or download it again.", e);
            }
        });
    }
}
