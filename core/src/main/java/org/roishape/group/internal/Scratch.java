package org.roishape.group.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.roishape.task.InputException;

/**
 * Rows of numbers in a temporary file, so that memory need not hold a cohort. A row takes single precision only where
 * that loses nothing. One thread appends; afterwards any may read.
 */
final class Scratch implements AutoCloseable {
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir", "."));

    private final FileChannel file;
    private final List<Row> rows = new ArrayList<>();
    private long end;

    private record Row(long start, int width) {}

    /** A row as it is stored. */
    record Packed(ByteBuffer bytes, int width) {
        static Packed of(double[] values) {
            float[] narrow = new float[values.length];
            boolean exact = true;
            for (int v = 0; v < values.length; v++) {
                narrow[v] = (float) values[v];
                exact &= narrow[v] == values[v] || Double.isNaN(values[v]);
            }
            int width = exact ? Float.BYTES : Double.BYTES;
            ByteBuffer bytes = buffer(width * values.length);
            if (exact) {
                bytes.asFloatBuffer().put(narrow);
            } else {
                bytes.asDoubleBuffer().put(values);
            }
            return new Packed(bytes, width);
        }
    }

    Scratch() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("roishape-group", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    void append(Packed row) {
        rows.add(new Row(end, row.width()));
        try {
            while (row.bytes().hasRemaining()) {
                end += file.write(row.bytes(), end);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Reads a row's numbers at {@code count} rising positions, which must span no more than the buffer holds. */
    void read(int number, int[] positions, int from, int count, ByteBuffer buffer, double[] into) {
        Row row = rows.get(number);
        int first = positions[from];
        buffer.clear().limit(row.width() * (positions[from + count - 1] - first + 1));
        try {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, row.start() + (long) row.width() * first + buffer.position()) < 0) {
                    throw new IOException("the temporary file was cut short");
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        for (int v = 0; v < count; v++) {
            int at = row.width() * (positions[from + v] - first);
            into[v] = row.width() == Float.BYTES ? buffer.getFloat(at) : buffer.getDouble(at);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static RuntimeException failure(IOException cause) {
        return cause instanceof ClosedByInterruptException
                ? new CancellationException("Interrupted")
                : InputException.writing(FOLDER, cause).at("The folder for temporary files (java.io.tmpdir)");
    }
}
