package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads the next few values of a stream, and decodes them. */
final class Chunk {
    static final int VALUES = 1 << 12;

    private final InputStream in;
    private final byte[] bytes = new byte[VALUES * Double.BYTES];
    private final float[] floats = new float[VALUES];
    private final ByteBuffer view;

    Chunk(InputStream in, ByteOrder order) {
        this.in = in;
        view = ByteBuffer.wrap(bytes).order(order);
    }

    /** Reads any number of values that are stored in single precision. */
    void copy(float[] to, int count) throws IOException {
        if (in instanceof Libdeflate.Unpacked whole) {
            whole.next(count * Float.BYTES).order(view.order()).asFloatBuffer().get(to, 0, count);
            return;
        }
        for (int done = 0; done < count; ) {
            int next = Math.min(VALUES, count - done);
            StoredBytes.readFully(in, bytes, next * Float.BYTES);
            view.asFloatBuffer().get(to, done, next);
            done += next;
        }
    }

    void decode(DataType type, double[] to, int at, int count) throws IOException {
        if (type == DataType.FLOAT32) {
            // The type of nearly all statistical maps is copied in bulk, which is fast before Java has compiled it.
            copy(floats, count);
            for (int n = 0; n < count; n++) {
                to[at + n] = floats[n];
            }
        } else {
            StoredBytes.readFully(in, bytes, count * type.bytes);
            for (int n = 0; n < count; n++) {
                to[at + n] = type.value(view, n * type.bytes);
            }
        }
    }

    /** Decodes only one value of each run of equal ones; the first value is that of voxel {@code first}. */
    void runs(Coding coding, int first, int count, RunVisitor visitor) throws IOException {
        int width = coding.type().bytes;
        int end = count * width;
        StoredBytes.readFully(in, bytes, end);
        for (int n = 0; n < count; ) {
            int at = n * width;
            int alike = Arrays.mismatch(bytes, at, end - width, bytes, at + width, end);
            int length = alike < 0 ? count - n : alike / width + 1;
            visitor.visit(first + n, length, coding.scaled(coding.type().value(view, at)));
            n += length;
        }
    }
}
