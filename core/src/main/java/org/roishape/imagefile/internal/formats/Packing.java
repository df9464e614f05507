package org.roishape.imagefile.internal.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** How bytes are compressed or spelled in a file. */
enum Packing {
    PLAIN(1),
    GZIP(1032),
    BZIP2(50_000_000),
    /** Two hexadecimal digits for each byte. */
    HEX(1),
    /** Numbers as text, which unpack to big-endian doubles. */
    TEXT(Double.BYTES);

    private static final int LEAST_BUFFER = 1 << 10;
    private static final int MOST_BUFFER = 1 << 16;

    /** No file unpacks to more than this many times its size. */
    final long bestRatio;

    Packing(long bestRatio) {
        this.bestRatio = bestRatio;
    }

    /** By a file's first bytes. */
    static Packing of(byte[] start) {
        if (start.length >= 2 && start[0] == 0x1f && start[1] == (byte) 0x8b) {
            return GZIP;
        }
        return start.length >= 3 && start[0] == 'B' && start[1] == 'Z' && start[2] == 'h' ? BZIP2 : PLAIN;
    }

    /** @param wanted how many bytes the reader expects to take */
    InputStream unpack(InputStream in, long wanted) throws IOException {
        int buffer = (int) Math.max(LEAST_BUFFER, Math.min(MOST_BUFFER, wanted));
        return switch (this) {
            case PLAIN -> new BufferedInputStream(in, buffer);
            case GZIP -> new GZIPInputStream(in, buffer);
            case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(in, buffer), true);
            case HEX, TEXT -> new SpelledBytes(new BufferedInputStream(in, buffer), this == HEX);
        };
    }
}
