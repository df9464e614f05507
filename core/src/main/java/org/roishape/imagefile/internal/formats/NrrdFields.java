package org.roishape.imagefile.internal.formats;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.roishape.task.InputException;

/** The text at the start of an NRRD file: the format's own fields, and the writer's keys and values. */
final class NrrdFields {
    private static final int MAX_BYTES = 16 << 20;
    static final int MAX_ITEMS = 16;
    static final int MAX_FILES = 100_000;
    static final String DATA_FILE = "data file";
    static final Pattern LIST = Pattern.compile("(SKIP)?LIST(?:\\s+([0-9]{1,2}))?");
    private static final Pattern ITEM = Pattern.compile("\\([^()]*+\\)|\"[^\"]*+\"|\\S++");

    private final Map<String, String> fields = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private final List<String> listed = new ArrayList<>();
    private long length;

    NrrdFields(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (!line(in).matches("NRRD000[1-6]|NRRD00\\.01")) {
                throw new InputException("is packed as a whole, cut off or of an unknown NRRD version. Save it again.");
            }
            for (String line = line(in); !line.isEmpty(); line = line(in)) {
                if (has(DATA_FILE) && LIST.matcher(text(DATA_FILE)).matches()) {
                    listed.add(line);
                    Extent.within(listed.size(), MAX_FILES, "data files");
                } else {
                    take(line);
                }
            }
        }
    }

    private String line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0; next = in.read()) {
            Extent.within((double) ++length, MAX_BYTES, "bytes of text");
            if (endsLine(next, in)) {
                break;
            }
            line.write(next);
        }
        String text = line.toString(StandardCharsets.UTF_8);
        return text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
    }

    /** Whether the byte just read is the last of LF, CR LF or a lone CR. The stream must support marks. */
    static boolean endsLine(int read, InputStream in) throws IOException {
        if (read != '\r') {
            return read == '\n';
        }
        in.mark(1);
        int next = in.read();
        in.reset();
        return next != '\n';
    }

    private void take(String line) {
        int colon = line.indexOf(':');
        if (line.startsWith("#") || colon < 0) {
            return;
        }
        if (line.startsWith(":=", colon)) {
            keys.put(line.substring(0, colon), line.substring(colon + 2));
        } else {
            fields.put(
                    plain(line.substring(0, colon)), line.substring(colon + 1).strip());
        }
    }

    /** Fields are spelled with or without their spaces, in any case. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    /** The header's length in bytes, with the empty line that ends it. */
    long length() {
        return length;
    }

    /** The lines that follow "data file: LIST". */
    List<String> listed() {
        return listed;
    }

    Map<String, String> keys() {
        return keys;
    }

    boolean has(String name) {
        return fields.containsKey(plain(name));
    }

    String text(String name) {
        String value = fields.get(plain(name));
        if (value == null) {
            throw new InputException("its header has no field '" + name + "'. Copy or save it again.");
        }
        return value;
    }

    /** In lower case. */
    String word(String name) {
        return text(name).toLowerCase(Locale.ROOT);
    }

    /** The words, vectors or quoted texts of a field, of which there must be so many. */
    List<String> items(String name, int count) {
        List<String> items = ITEM.matcher(word(name))
                .results()
                .limit(MAX_ITEMS + 1L)
                .map(MatchResult::group)
                .toList();
        if (items.size() != count) {
            throw invalid(name);
        }
        return items;
    }

    double[] numbers(String name, int count) {
        return items(name, count).stream()
                .mapToDouble(item -> number(name, item))
                .toArray();
    }

    /** Whether a vector is left open, as "none" or with NaN throughout. */
    static boolean isNone(String vector) {
        return vector.replaceAll("nan|[(),\\s]", "").matches("(none)?");
    }

    /** A whole number within bounds, or 0 if the field is absent. */
    long whole(String name, long least, long most) {
        double value = has(name) ? numbers(name, 1)[0] : 0;
        if (value < (double) least || value > (double) most || value != Math.rint(value)) {
            throw invalid(name);
        }
        return (long) value;
    }

    /** From an item such as (1,0,0) of the named field. */
    double[] vector(String name, String item, int length) {
        String[] parts = item.replace("(", "").replace(")", "").split(",", length + 1);
        if (parts.length != length) {
            throw invalid(name);
        }
        return Arrays.stream(parts).mapToDouble(part -> number(name, part)).toArray();
    }

    private static double number(String name, String text) {
        try {
            return text.strip().equals("nan") ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw invalid(name);
        }
    }

    static InputException invalid(String name) {
        return new InputException(
                "its field '" + name + "' is missing, damaged or not that of a 3D image. Save it again as NIfTI.");
    }
}
