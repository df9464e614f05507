package org.roishape.figure.internal;

import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/** Compresses in zlib's format, for speed more than size. */
public final class Zlib {
    private static final int STRETCH = 1 << 14;
    private static final int SAMPLE = 512;

    /** So many random bytes take about 221 different values, and fewer than this once in a million times. */
    private static final int VALUES_OF_NOISE = 198;

    private Zlib() {}

    /** Noise, such as the last digits of measurements, is slowest to compress and gains nothing, so it is only stored. */
    public static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(bytes.length / 2 + 64);
        byte[] part = new byte[Math.min(1 << 16, bytes.length + 64)];
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            for (int from = 0; from < bytes.length; from += STRETCH) {
                int length = Math.min(STRETCH, bytes.length - from);
                boolean noise = length == STRETCH && isNoise(bytes, from + STRETCH / 2);
                deflater.setLevel(noise ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                // A new level holds only from the call after the next.
                packed.write(part, 0, deflater.deflate(part));
                deflater.setInput(bytes, from, length);
                while (!deflater.needsInput()) {
                    packed.write(part, 0, deflater.deflate(part));
                }
            }
            deflater.finish();
            while (!deflater.finished()) {
                packed.write(part, 0, deflater.deflate(part));
            }
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private static boolean isNoise(byte[] bytes, int from) {
        boolean[] seen = new boolean[1 << Byte.SIZE];
        int values = 0;
        for (int n = from; n < from + SAMPLE; n++) {
            values += seen[bytes[n] & 0xff] ? 0 : 1;
            seen[bytes[n] & 0xff] = true;
        }
        return values >= VALUES_OF_NOISE;
    }
}
