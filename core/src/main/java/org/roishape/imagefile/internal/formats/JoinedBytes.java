package org.roishape.imagefile.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import org.roishape.task.InputException;

/** Stretches of several files as one stream. One file is open at a time, and a fault names the one that has it. */
final class JoinedBytes extends InputStream {
    /** So many unpacked bytes of a file, after some that are skipped. */
    interface Source {
        InputStream open() throws IOException;

        long skip();

        long length();

        /** Checks what follows the wanted bytes. */
        void finish(InputStream in) throws IOException;

        InputException explain(IOException fault);
    }

    private final Iterator<? extends Source> parts;
    private Source part;
    private InputStream in = InputStream.nullInputStream();
    private long left;

    JoinedBytes(List<? extends Source> parts) {
        this.parts = parts.iterator();
        part = parts.get(0);
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (left == 0 && !parts.hasNext()) {
            return -1;
        }
        try {
            if (left == 0) {
                in.close();
                part = parts.next();
                left = part.length();
                in = part.open();
                in.skipNBytes(part.skip());
            }
            int read = in.read(into, offset, (int) Math.min(length, left));
            if (read < 0) {
                throw new EOFException();
            }
            left -= read;
            if (left == 0) {
                part.finish(in);
            }
            return read;
        } catch (IOException e) {
            throw part.explain(e);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
