package org.roishape.compare.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import org.roishape.roi.Roi;
import org.roishape.task.InputException;

/**
 * Region values in a file. After the header of a {@link ShardFile} come the regions in turn, each with all rows' values as
 * big-endian single precision. A row that was left out has zeros, and one byte of 0 ends the file.
 */
final class ValuesFile implements RegionValues {
    private static final int BYTES_AT_ONCE = 1 << 20;

    private final Path path;
    private final FileChannel file;
    private int rows;

    /** The points before each region, and then all. */
    private long[] before = {0};

    private ValuesFile(Path path, OpenOption... options) throws IOException {
        this.path = path;
        file = FileChannel.open(path, options);
    }

    static ValuesFile temporary() {
        try {
            return new ValuesFile(
                    Files.createTempFile("roishape-compare", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw InputException.writing(Path.of(System.getProperty("java.io.tmpdir", ".")), e)
                    .at("The folder for temporary files (java.io.tmpdir)");
        }
    }

    static ValuesFile create(Path path) {
        ShardFile.write(path, header -> {});
        try {
            return new ValuesFile(path, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw InputException.writing(path, e);
        }
    }

    static ValuesFile open(Path path) {
        try {
            return new ValuesFile(path, StandardOpenOption.READ);
        } catch (IOException e) {
            throw InputException.reading(path, e);
        }
    }

    @Override
    public void start(int count, List<Roi> rois) {
        rows = count;
        before = new long[rois.size() + 1];
        for (int roi = 0; roi < rois.size(); roi++) {
            before[roi + 1] = before[roi] + rois.get(roi).size();
        }
    }

    @Override
    public void put(int row, float[][] values) {
        for (int roi = 0; roi < values.length; roi++) {
            ByteBuffer bytes = ByteBuffer.allocate(values[roi].length * Float.BYTES);
            bytes.asFloatBuffer().put(values[roi]);
            write(bytes, position(roi, row));
        }
    }

    /** Gives the file its whole length, whichever rows were left out. */
    @Override
    public void finish() {
        write(ByteBuffer.allocate(1), position(before.length - 1, 0));
    }

    @Override
    public void read(int roi, ObjIntConsumer<float[]> sink) {
        float[] values = new float[(int) (before[roi + 1] - before[roi])];
        int atOnce = Math.min(rows, 1 + BYTES_AT_ONCE / Float.BYTES / Math.max(1, values.length));
        ByteBuffer bytes = ByteBuffer.allocate(atOnce * values.length * Float.BYTES);
        for (int first = 0; first < rows; first += atOnce) {
            int count = Math.min(atOnce, rows - first);
            fill(bytes.clear().limit(count * values.length * Float.BYTES), position(roi, first));
            FloatBuffer numbers = bytes.flip().asFloatBuffer();
            for (int row = first; row < first + count; row++) {
                numbers.get(values);
                sink.accept(values, row);
            }
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw InputException.writing(path, e);
        }
    }

    private long position(int roi, int row) {
        long size = row == 0 ? 0 : before[roi + 1] - before[roi];
        return ShardFile.HEADER_BYTES + Float.BYTES * (before[roi] * rows + size * row);
    }

    private void write(ByteBuffer bytes, long position) {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes, position + bytes.position());
            }
        } catch (ClosedByInterruptException e) {
            throw new CancellationException("Interrupted");
        } catch (IOException e) {
            throw InputException.writing(path, e);
        }
    }

    private void fill(ByteBuffer bytes, long position) {
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException("it is cut short");
                }
            }
        } catch (ClosedByInterruptException e) {
            throw new CancellationException("Interrupted");
        } catch (IOException e) {
            throw InputException.reading(path, e);
        }
    }
}
