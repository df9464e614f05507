package org.roishape.imagefile.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipException;
import org.roishape.task.InputException;

/**
 * A file's bytes from some place on, unpacked.
 *
 * @param parts if the file is only a header, the stretches of other files that take the place of its bytes
 */
record StoredBytes(Path file, long start, Packing packing, List<Part> parts) {
    /** So many unpacked bytes of a file, after some that are skipped. */
    record Part(StoredBytes bytes, long skip, long length) implements JoinedBytes.Source {
        @Override
        public InputStream open() throws IOException {
            return bytes.open();
        }

        @Override
        public void finish(InputStream in) throws IOException {
            bytes.finish(in);
        }

        @Override
        public InputException explain(IOException fault) {
            return bytes.explain(fault);
        }
    }

    StoredBytes(Path file, long start, Packing packing) {
        this(file, start, packing, List.of());
    }

    static StoredBytes joined(Path header, List<Part> parts) {
        return new StoredBytes(header, 0, Packing.PLAIN, List.copyOf(parts));
    }

    /** The content decides whether it is compressed, not the name. */
    static StoredBytes whole(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new StoredBytes(file, 0, Packing.of(in.readNBytes(3)));
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    /** Bare voxels can begin like a compressed file, so one of just the right length is taken as plain. */
    static StoredBytes headerless(Path file, long length) {
        boolean named = file.toString().matches("(?is).*\\.(gz|bz2)");
        try {
            return !named && Files.size(file) == length ? new StoredBytes(file, 0, Packing.PLAIN) : whole(file);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    /** Up to so many bytes from the start. */
    byte[] first(int length) {
        try (InputStream in = open(length)) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw explain(e);
        }
    }

    InputStream open() throws IOException {
        return open(Long.MAX_VALUE);
    }

    private InputStream open(long wanted) throws IOException {
        if (!parts.isEmpty()) {
            return new JoinedBytes(parts);
        }
        InputStream in = Files.newInputStream(file);
        try {
            in.skipNBytes(start);
            return packing.unpack(in, wanted);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Like {@link #open}, for a reader that needs so many bytes and will read them all. */
    InputStream openFor(long length) throws IOException {
        InputStream atOnce = packing == Packing.GZIP ? Libdeflate.open(file, start, length) : null;
        return atOnce != null ? atOnce : open();
    }

    /** Refuses, without unpacking anything, a file that cannot hold so many bytes. */
    void requireRoomFor(long length) throws IOException {
        for (Part part : parts) {
            part.bytes().requireRoomFor(part.skip() + part.length());
        }
        long size = Files.size(file) - start;
        if (parts.isEmpty() && (double) size * (double) packing.bestRatio < (double) length) {
            throw new InputException(file + ": is cut off: its header needs " + length + " bytes, which a file of "
                    + size + " cannot hold. Copy or download it again.");
        }
    }

    /** Whether the file's size, or the size at the end of its gzip stream, shows that it has so many bytes. */
    boolean vouchesFor(long length) throws IOException {
        if (packing != Packing.GZIP) {
            return packing == Packing.PLAIN
                    && parts.stream().allMatch(part -> part.bytes().packing() == Packing.PLAIN);
        }
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            ByteBuffer last = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
            channel.position(Math.max(0, channel.size() - 4)).read(last);
            return last.getInt(0) == (int) length;
        }
    }

    /** How many bytes it unpacks to, of which about so many are expected. */
    long length(long expected) throws IOException {
        requireRoomFor(expected);
        try (InputStream in = open()) {
            byte[] chunk = new byte[1 << 16];
            long length = 0;
            for (int read = 0; read >= 0; read = in.read(chunk)) {
                length += read;
                Extent.within((double) (length - expected), Extent.MAX_HEADER_BYTES, "bytes before its voxels");
            }
            return length;
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** Unpacks the file without keeping it, to learn whether it is whole. */
    void verify(long length) throws IOException {
        try (InputStream in = open()) {
            byte[] chunk = new byte[1 << 16];
            for (long left = length; left > 0; left -= chunk.length) {
                readFully(in, chunk, (int) Math.min(left, chunk.length));
            }
            finish(in);
        }
    }

    static void readFully(InputStream in, byte[] into, int length) throws IOException {
        if (in.readNBytes(into, 0, length) < length) {
            throw new EOFException();
        }
    }

    /** Reads a packed stream to its end, where its checksum is. */
    void finish(InputStream in) throws IOException {
        if (packing == Packing.PLAIN) {
            return;
        }
        in.transferTo(new OutputStream() {
            private long surplus;

            @Override
            public void write(int ignored) {
                if (++surplus > Extent.MAX_HEADER_BYTES) {
                    throw new InputException(file + ": holds over 64 MiB more than its header says. Save it again.");
                }
            }
        });
    }

    InputException explain(IOException fault) {
        if (fault instanceof EOFException) {
            return new InputException(file + ": is cut off before its end. Copy or download it again.", fault);
        }
        if (fault instanceof ZipException) {
            String cause = "Corrupt GZIP trailer".equals(fault.getMessage())
                    ? "its gzip checksum is wrong"
                    : "its gzip data cannot be unpacked";
            return new InputException(file + ": is damaged: " + cause + ". Copy or download it again.", fault);
        }
        if (packing != Packing.PLAIN && packing != Packing.GZIP && !(fault instanceof FileSystemException)) {
            return new InputException(
                    file + ": is damaged: " + fault.getMessage() + ". Copy or download it again.", fault);
        }
        return InputException.reading(file, fault);
    }
}
