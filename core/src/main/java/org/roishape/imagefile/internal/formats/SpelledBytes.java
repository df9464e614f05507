package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;

/** The bytes that text spells: as pairs of hexadecimal digits, or as numbers that become big-endian doubles. */
final class SpelledBytes extends InputStream {
    private static final int LONGEST_NUMBER = 400;

    private final InputStream text;
    private final boolean hexadecimal;
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES).position(Double.BYTES);

    SpelledBytes(InputStream text, boolean hexadecimal) {
        this.text = text;
        this.hexadecimal = hexadecimal;
    }

    @Override
    public int read() throws IOException {
        if (hexadecimal) {
            int high = visible();
            int low = visible();
            return low < 0 ? -1 : digit(high) << 4 | digit(low);
        }
        if (!number.hasRemaining()) {
            StringBuilder word = new StringBuilder();
            int first = visible();
            while (first == ',') {
                first = visible();
            }
            for (int next = first; next >= 0 && !separates(next); next = text.read()) {
                if (word.append((char) next).length() > LONGEST_NUMBER) {
                    throw new IOException("its voxels are not numbers as text");
                }
            }
            if (word.isEmpty()) {
                return -1;
            }
            number.clear().putDouble(0, parse(word.toString()));
        }
        return number.get() & 0xff;
    }

    /** The inherited method would swallow a fault after the first byte. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        for (int n = 0; n < length; n++) {
            int next = read();
            if (next < 0) {
                return n == 0 ? -1 : n;
            }
            into[offset + n] = (byte) next;
        }
        return length;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private int visible() throws IOException {
        int next = text.read();
        while (next >= 0 && separates(next)) {
            next = text.read();
        }
        return next;
    }

    private static boolean separates(int character) {
        return Character.isWhitespace(character);
    }

    private static int digit(int character) throws IOException {
        int value = Character.digit(character, 16);
        if (value < 0) {
            throw new IOException("its voxels are not hexadecimal digits");
        }
        return value;
    }

    private static double parse(String word) throws IOException {
        String lower = word.toLowerCase(Locale.ROOT);
        if (lower.contains("nan")) {
            return Double.NaN;
        }
        if (lower.contains("inf")) {
            return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            return Double.parseDouble(lower.endsWith(",") ? lower.substring(0, lower.length() - 1) : lower);
        } catch (NumberFormatException e) {
            throw new IOException("its voxels are not all numbers", e);
        }
    }
}
