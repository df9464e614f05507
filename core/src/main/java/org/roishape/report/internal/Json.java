package org.roishape.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.roishape.figure.internal.Zlib;

/** Data for page scripts. Angle brackets are escaped, so no text can end the element that holds it. */
public final class Json {
    private Json() {}

    /** Base64, which is long and needs no escaping. */
    private record Letters(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Collects text in pieces, so that long ones are never copied. It is complete once it is closed. */
    private static final class Pieces extends Writer {
        private static final int LONG = 1 << 12;

        private final List<String> all = new ArrayList<>();
        private final StringBuilder last = new StringBuilder();

        @Override
        public void write(char[] text, int from, int length) {
            last.append(text, from, length);
        }

        @Override
        public void write(int letter) {
            last.append((char) letter);
        }

        @Override
        public void write(String text, int from, int length) {
            if (length < LONG) {
                last.append(text, from, from + length);
            } else {
                flush();
                all.add(text.substring(from, from + length));
            }
        }

        @Override
        public void flush() {
            all.add(last.toString());
            last.setLength(0);
        }

        @Override
        public void close() {
            flush();
        }
    }

    /** Writes maps, lists, arrays, text, truth values and numbers; those that are not finite become null. */
    static List<String> of(Object data, ToIntFunction<Shared> numbering) {
        Pieces text = new Pieces();
        try (JsonWriter out = new JsonWriter(text)) {
            out.setHtmlSafe(true);
            write(data, out, numbering);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.all;
    }

    private static void write(Object data, JsonWriter out, ToIntFunction<Shared> numbering) throws IOException {
        if (data instanceof Map<?, ?> map) {
            out.beginObject();
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
                write(entry.getValue(), out.name(entry.getKey().toString()), numbering);
            }
            out.endObject();
        } else if (data instanceof Iterable<?> list) {
            out.beginArray();
            for (Object each : list) {
                write(each, out, numbering);
            }
            out.endArray();
        } else if (data.getClass().isArray()) {
            out.beginArray();
            for (int n = 0; n < Array.getLength(data); n++) {
                write(Array.get(data, n), out, numbering);
            }
            out.endArray();
        } else if (data instanceof Number number) {
            out.jsonValue(Double.isFinite(number.doubleValue()) ? number.toString() : "null");
        } else if (data instanceof Letters letters) {
            out.jsonValue('"' + letters.text + '"');
        } else if (data instanceof Shared shared) {
            out.value(numbering.applyAsInt(shared));
        } else if (data instanceof Boolean truth) {
            out.value(truth);
        } else {
            out.value(data.toString());
        }
    }

    /**
     * Many numbers, compressed: a bit for each that tells whether it differs from the background, 0 or NaN, and then
     * those that do, as single-precision floats with their first bytes together, their second bytes together, and so on.
     *
     * @param bytes how many of a float's bytes to keep: 4 for 7 digits, 3 for 4 digits, 2 for 2 digits
     */
    public static Map<String, Object> packed(float[] values, int bytes) {
        boolean blank = values.length > 0 && Float.isNaN(values[0]);
        byte[] differs = new byte[(values.length + 7) / 8];
        int count = mark(values, blank, differs);
        byte[] all = Arrays.copyOf(differs, differs.length + bytes * count);
        int rounding = bytes == 4 ? 0 : 1 << (31 - 8 * bytes);
        int at = differs.length;
        for (int group = 0; group < differs.length; group++) {
            for (int n = 8 * group, marks = differs[group] & 0xff; marks != 0; n++, marks >>= 1) {
                if ((marks & 1) != 0) {
                    spread(Float.floatToIntBits(values[n]) + rounding, all, at++, count);
                }
            }
        }
        String text = Base64.getEncoder().withoutPadding().encodeToString(Zlib.deflate(all));
        return Map.of("length", values.length, "bytes", bytes, "blank", blank, "text", new Letters(text));
    }

    /** Sets the bit of each value that differs from the background, and counts them. */
    private static int mark(float[] values, boolean blank, byte[] differs) {
        int count = 0;
        for (int n = 0; n < values.length; n++) {
            if (blank ? !Float.isNaN(values[n]) : Float.floatToRawIntBits(values[n]) != 0) {
                differs[n >> 3] |= (byte) (1 << (n & 7));
                count++;
            }
        }
        return count;
    }

    /** Puts a float's first bytes so far apart, as many as there is room for. */
    private static void spread(int bits, byte[] all, int first, int apart) {
        for (int at = first, shift = 24; at < all.length; at += apart, shift -= 8) {
            all[at] = (byte) (bits >> shift);
        }
    }

    public static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int n = 0; n < floats.length; n++) {
            floats[n] = (float) values[n];
        }
        return floats;
    }
}
