package org.roishape.compare.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.task.InputException;

/**
 * A binary file of a shard, which keeps every bit of a number. It starts with {@code RSCP} and the format's version.
 * Numbers are big-endian, and an array or a UTF-8 text follows its length.
 */
final class ShardFile {
    static final int HEADER_BYTES = 2 * Integer.BYTES;

    private static final int MAGIC = 0x52534350;
    private static final int VERSION = 2;

    /** Adds the layout and the areas of surface maps, and is written only for them. */
    private static final int WITH_SURFACES = 3;

    private static final int BUFFER = 1 << 16;

    /** Puts a file's contents, or takes them. */
    @FunctionalInterface
    interface Contents<S> {
        void pass(S stream) throws IOException;
    }

    private ShardFile() {}

    static void write(Path file, Contents<Out> contents) {
        write(file, false, contents);
    }

    static void write(Path file, boolean surfaces, Contents<Out> contents) {
        try (Out out = new Out(file, surfaces)) {
            out.writeInt(MAGIC);
            out.writeInt(surfaces ? WITH_SURFACES : VERSION);
            contents.pass(out);
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
    }

    static void read(Path file, Contents<In> contents) {
        try (In in = new In(file)) {
            if (in.readInt() != MAGIC) {
                throw new EOFException();
            }
            in.version = in.readInt();
            if (in.version > WITH_SURFACES) {
                throw new InputException(file + ": was written by a later RoiShape. Use that release.");
            }
            contents.pass(in);
        } catch (EOFException e) {
            throw new InputException(file + ": is damaged. Run that shard again.", e);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    static final class Out extends DataOutputStream {
        private final boolean surfaces;

        private Out(Path file, boolean surfaces) throws IOException {
            super(new BufferedOutputStream(Files.newOutputStream(file), BUFFER));
            this.surfaces = surfaces;
        }

        boolean hasSurfaces() {
            return surfaces;
        }

        void layout(@Nullable PointLayout layout) throws IOException {
            if (surfaces) {
                writeBoolean(layout != null);
            }
            if (layout != null) {
                layout.write(this);
            }
        }

        void bytes(byte[] values) throws IOException {
            writeInt(values.length);
            write(values);
        }

        void text(String text) throws IOException {
            bytes(text.getBytes(StandardCharsets.UTF_8));
        }

        void ints(int[] values) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate(values.length * Integer.BYTES);
            buffer.asIntBuffer().put(values);
            writeInt(values.length);
            write(buffer.array());
        }

        void doubles(double[] values) throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate(values.length * Double.BYTES);
            buffer.asDoubleBuffer().put(values);
            writeInt(values.length);
            write(buffer.array());
        }

        void grid(Grid grid) throws IOException {
            ints(new int[] {grid.nx(), grid.ny(), grid.nz()});
            doubles(grid.affine().toArray());
        }
    }

    static final class In extends DataInputStream {
        private final long size;
        private int version;

        private In(Path file) throws IOException {
            super(new BufferedInputStream(Files.newInputStream(file), BUFFER));
            size = Files.size(file);
        }

        int version() {
            return version;
        }

        boolean hasSurfaces() {
            return version >= WITH_SURFACES;
        }

        @Nullable
        PointLayout layout() throws IOException {
            return hasSurfaces() && readBoolean() ? PointLayout.read(this) : null;
        }

        byte[] bytes() throws IOException {
            return array(1).array();
        }

        String text() throws IOException {
            return new String(bytes(), StandardCharsets.UTF_8);
        }

        int[] ints() throws IOException {
            ByteBuffer buffer = array(Integer.BYTES);
            int[] values = new int[buffer.capacity() / Integer.BYTES];
            buffer.asIntBuffer().get(values);
            return values;
        }

        double[] doubles() throws IOException {
            ByteBuffer buffer = array(Double.BYTES);
            double[] values = new double[buffer.capacity() / Double.BYTES];
            buffer.asDoubleBuffer().get(values);
            return values;
        }

        void doublesInto(double[] all, int from) throws IOException {
            double[] values = doubles();
            System.arraycopy(values, 0, all, from, values.length);
        }

        Grid grid() throws IOException {
            int[] lengths = ints();
            return new Grid(lengths[0], lengths[1], lengths[2], Affine.of(doubles()));
        }

        private ByteBuffer array(int width) throws IOException {
            long length = (long) readInt() * width;
            if (length < 0 || length > Math.min(size, Integer.MAX_VALUE)) {
                throw new EOFException();
            }
            byte[] bytes = new byte[(int) length];
            readFully(bytes);
            return ByteBuffer.wrap(bytes);
        }
    }
}
