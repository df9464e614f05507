package org.roishape.imagefile.internal.formats;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks a small gzip file at once with libdeflate, which is over twice as fast as the JDK. It takes only a single,
 * whole member with the right checksum and nothing after it. All else is left to the JDK, which alone judges files.
 */
final class Libdeflate {
    /** The system property that turns libdeflate off (false), or on from the first file (true). */
    static final String PROPERTY = "roishape.libdeflate";

    /** Loading the library costs about what it saves on so many bytes. */
    private static final long WORTH_LOADING = 8 << 20;

    private static final int LEAST_BYTES = 18;
    private static final int FLAGS_AT = 3;

    /** The flag of a checksum over the header, which the JDK checks and libdeflate does not. */
    private static final int HEADER_CHECKSUM = 2;

    /** Buffers grow in such steps, so that files of about one size share them. */
    private static final int STEP = 1 << 18;

    private static final AtomicLong ASKED = new AtomicLong();
    private static final Queue<SoftReference<Libdeflate>> IDLE = new ConcurrentLinkedQueue<>();
    private static volatile boolean unavailable;

    // Outside the heap, since arrays would be pinned, and that stalls the garbage collector for all threads.
    private ByteBuffer packed = ByteBuffer.allocateDirect(0);
    private ByteBuffer unpacked = ByteBuffer.allocateDirect(0);

    private Libdeflate() {}

    /** The unpacked bytes of a file from some place on, of which so many are needed; null if the JDK must do it. */
    static @Nullable InputStream open(Path file, long start, long needed) {
        String choice = System.getProperty(PROPERTY, "");
        if (unavailable || choice.equals("false") || needed > mostBytes()) {
            return null;
        }
        if (ASKED.addAndGet(needed) < WORTH_LOADING && !choice.equals("true")) {
            return null;
        }
        SoftReference<Libdeflate> idle = IDLE.poll();
        Libdeflate kept = idle == null ? null : idle.get();
        try {
            LibdeflateLoader.load();
            Libdeflate buffers = kept == null ? new Libdeflate() : kept;
            if (buffers.read(file, start) && buffers.unpack(needed)) {
                return buffers.new Unpacked();
            }
            IDLE.add(new SoftReference<>(buffers));
        } catch (LinkageError | OutOfMemoryError e) {
            // No binary for this machine, no leave to run it from the temporary folder, or no memory beside the heap.
            unavailable = true;
        }
        return null;
    }

    /** Every thread may hold a file, packed and unpacked. */
    private static long mostBytes() {
        Runtime java = Runtime.getRuntime();
        return Math.min(32 << 20, java.maxMemory() / 8 / java.availableProcessors());
    }

    private boolean read(Path file, long start) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            long size = channel.size() - start;
            if (size < LEAST_BYTES || size > mostBytes()) {
                return false;
            }
            packed = room(packed, (int) size);
            channel.position(start);
            while (packed.hasRemaining()) {
                if (channel.read(packed) < 0) {
                    return false;
                }
            }
            packed.flip();
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private boolean unpack(long needed) {
        int stated = packed.order(ByteOrder.LITTLE_ENDIAN).getInt(packed.limit() - Integer.BYTES);
        if (stated < needed || stated > mostBytes() || (packed.get(FLAGS_AT) & HEADER_CHECKSUM) != 0) {
            return false;
        }
        unpacked = room(unpacked, stated);
        try (LibdeflateDecompressor library = new LibdeflateDecompressor()) {
            library.gzipDecompressEx(packed, unpacked);
        } catch (LibdeflateException e) {
            return false;
        }
        unpacked.flip();
        return !packed.hasRemaining();
    }

    private static ByteBuffer room(ByteBuffer held, int bytes) {
        ByteBuffer buffer = held.capacity() >= bytes ? held : ByteBuffer.allocateDirect((bytes / STEP + 1) * STEP);
        return buffer.clear().limit(bytes);
    }

    /** Closing it frees the buffers for the next file. */
    final class Unpacked extends InputStream {
        private boolean closed;

        /** The next bytes without a copy; they hold until the stream is closed. */
        ByteBuffer next(int length) throws EOFException {
            if (length > available()) {
                throw new EOFException();
            }
            ByteBuffer part = unpacked.slice(unpacked.position(), length);
            unpacked.position(unpacked.position() + length);
            return part;
        }

        @Override
        public int read() {
            return available() > 0 ? unpacked.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            int count = Math.min(length, available());
            if (count == 0) {
                return length == 0 ? 0 : -1;
            }
            unpacked.get(into, offset, count);
            return count;
        }

        @Override
        public int available() {
            return closed ? 0 : unpacked.remaining();
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                IDLE.add(new SoftReference<>(Libdeflate.this));
            }
        }
    }
}
