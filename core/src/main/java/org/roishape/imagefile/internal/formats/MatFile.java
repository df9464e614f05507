package org.roishape.imagefile.internal.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.InflaterInputStream;

/** The stacks of 4 x 4 matrices in a MATLAB file of version 4 to 7. All other variables are passed over. */
final class MatFile {
    static final int MAX_BYTES = 16 << 20;

    private static final int HEADER_BYTES = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int FIRST_NUMERIC_CLASS = 6;
    private static final int LAST_NUMERIC_CLASS = 15;

    private final Map<String, double[]> matrices = new HashMap<>();
    private int unpacked;

    private record Element(int type, ByteBuffer data) {}

    private MatFile() {}

    /** Each one's numbers by columns, under its name. */
    static Map<String, double[]> matrices(byte[] content) throws IOException {
        MatFile file = new MatFile();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        require(content.length >= 4 && content.length <= MAX_BYTES);
        // Later versions start with text.
        if (content[0] == 0 || content[1] == 0 || content[2] == 0 || content[3] == 0) {
            file.readVersion4(bytes);
        } else {
            file.readVersion5(bytes);
        }
        return file.matrices;
    }

    private void readVersion4(ByteBuffer bytes) throws IOException {
        boolean big =
                Integer.compareUnsigned(bytes.order(ByteOrder.LITTLE_ENDIAN).getInt(0), 1000) >= 0;
        bytes.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        DataType[] types = {
            DataType.FLOAT64, DataType.FLOAT32, DataType.INT32, DataType.INT16, DataType.UINT16, DataType.UINT8
        };
        while (bytes.hasRemaining()) {
            ByteBuffer header = take(bytes, 20);
            int precision = header.getInt(0) / 10 % 10;
            require(precision >= 0 && precision < types.length);
            double count = (double) header.getInt(4) * header.getInt(8) * (header.getInt(12) == 0 ? 1 : 2);
            String name = text(take(bytes, header.getInt(16)));
            ByteBuffer data = take(bytes, (int) (count * types[precision].bytes));
            if (header.getInt(4) == 4 && header.getInt(8) == 4) {
                keep(name, types[precision], data);
            }
        }
    }

    private void readVersion5(ByteBuffer bytes) throws IOException {
        ByteBuffer header = take(bytes, HEADER_BYTES);
        ByteOrder order = header.get(126) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        require(header.order(order).getShort(124) == 0x100);
        bytes.order(order);
        while (bytes.hasRemaining()) {
            Element element = element(bytes);
            if (element.type == COMPRESSED) {
                element = element(inflate(element.data).order(order));
            }
            if (element.type == MATRIX && element.data.hasRemaining()) {
                readMatrix(element.data);
            }
        }
    }

    private ByteBuffer inflate(ByteBuffer packed) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(array(packed)))) {
            byte[] content = in.readNBytes(MAX_BYTES - unpacked);
            unpacked += content.length;
            return ByteBuffer.wrap(content);
        }
    }

    private void readMatrix(ByteBuffer bytes) throws IOException {
        int kind = take(element(bytes).data, 4).getInt() & 0xff;
        if (kind < FIRST_NUMERIC_CLASS || kind > LAST_NUMERIC_CLASS) {
            return;
        }
        ByteBuffer lengths = take(element(bytes).data, 8);
        String name = text(element(bytes).data);
        if (lengths.getInt(0) == 4 && lengths.getInt(4) == 4) {
            // MATLAB stores whole numbers in the narrowest type that holds them.
            Element real = element(bytes);
            keep(name, type(real.type), real.data);
        }
    }

    private static DataType type(int code) throws IOException {
        return switch (code) {
            case 1 -> DataType.INT8;
            case 2 -> DataType.UINT8;
            case 3 -> DataType.INT16;
            case 4 -> DataType.UINT16;
            case 5 -> DataType.INT32;
            case 6 -> DataType.UINT32;
            case 7 -> DataType.FLOAT32;
            case 9 -> DataType.FLOAT64;
            case 12 -> DataType.INT64;
            case 13 -> DataType.UINT64;
            default -> throw new IOException("unknown number type");
        };
    }

    private void keep(String name, DataType type, ByteBuffer data) throws IOException {
        int count = data.remaining() / type.bytes;
        require(count > 0 && count % 16 == 0);
        double[] numbers = new double[count];
        Arrays.setAll(numbers, n -> type.value(data, n * type.bytes));
        matrices.put(name, numbers);
    }

    /** Up to four bytes share eight with their tag; longer ones, unless compressed, are padded to a multiple of eight. */
    private static Element element(ByteBuffer bytes) throws IOException {
        int tag = take(bytes, 4).getInt();
        if (tag >>> 16 != 0) {
            return new Element(tag & 0xffff, take(take(bytes, 4), tag >>> 16));
        }
        int length = take(bytes, 4).getInt();
        ByteBuffer data = take(bytes, length);
        take(bytes, tag == COMPRESSED ? 0 : Math.min(-length & 7, bytes.remaining()));
        return new Element(tag, data);
    }

    private static ByteBuffer take(ByteBuffer bytes, int length) throws IOException {
        require(length >= 0 && length <= bytes.remaining());
        ByteBuffer part = bytes.slice(bytes.position(), length).order(bytes.order());
        bytes.position(bytes.position() + length);
        return part;
    }

    private static byte[] array(ByteBuffer bytes) {
        byte[] copy = new byte[bytes.remaining()];
        bytes.get(0, copy);
        return copy;
    }

    private static String text(ByteBuffer bytes) {
        return new String(array(bytes), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    private static void require(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("not a MATLAB file of version 4 to 7");
        }
    }
}
