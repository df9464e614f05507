package org.roishape.cmrep.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.InputException;

/**
 * The text form of models and templates: a line with the kind and version, then lines of a key and its values in a
 * fixed order, then {@code end}.
 */
public final class ModelText {
    /** The NIfTI code of a world space that a model does not know. */
    public static final int UNKNOWN_SPACE = 0;

    public static final String MODEL = "roishape-cmrep-model";
    public static final String TEMPLATE = "roishape-cmrep-template";
    public static final int MAX_BYTES = 4 << 20;

    /** The format that adds the names of structures. What has no name is still written in format 1. */
    private static final int NAMED = 2;

    private static final double LARGEST = 1e6;
    private static final List<String> FIELD_KEYS = List.of("x", "y", "z", "phi");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private ModelText() {}

    /** Parses a file, naming it in any error. No more than the size limit is ever read. */
    public static <T> T read(Path file, Function<byte[], T> parser) {
        try (InputStream in = Files.newInputStream(file)) {
            return parser.apply(in.readNBytes(MAX_BYTES + 1));
        } catch (IOException e) {
            throw InputException.reading(file, e);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** Builds the text. Numbers keep every bit. */
    public static final class Writer {
        private final StringBuilder text = new StringBuilder();

        public Writer(String kind, boolean named) {
            word(kind, named ? NAMED : 1);
        }

        public void word(String key, Object value) {
            text.append(key).append(' ').append(value).append('\n');
        }

        public void numbers(String key, double... values) {
            text.append(key);
            for (double value : values) {
                text.append(' ').append(value);
            }
            text.append('\n');
        }

        public void sheet(Sheet sheet) {
            word("degree", sheet.degree());
            double[][] fields = sheet.fields();
            for (int field = 0; field < Atom.FIELDS; field++) {
                numbers(FIELD_KEYS.get(field), fields[field]);
            }
        }

        public byte[] finish() {
            return (text + "end\n").getBytes(StandardCharsets.US_ASCII);
        }
    }

    /** Reads the lines in order, checking each count and range before it is used. */
    public static final class Reader {
        private final Iterator<String> lines;
        private final String noun;
        private final int version;
        private boolean trusted;
        private int line;

        public Reader(byte[] bytes, String kind) {
            noun = kind.equals(MODEL) ? "model" : "template";
            String text = new String(bytes, 0, Math.min(bytes.length, MAX_BYTES), StandardCharsets.UTF_8);
            text = text.startsWith("\uFEFF") ? text.substring(1) : text;
            if (!text.startsWith(kind)) {
                String other = text.startsWith(MODEL) ? "a model, " : text.startsWith(TEMPLATE) ? "a template, " : "";
                throw new InputException("is " + other + "not a cm-rep " + noun + ". Give a file that "
                        + (kind.equals(MODEL) ? "cmrep-fit" : "cmrep-template") + " wrote.");
            }
            if (bytes.length > MAX_BYTES) {
                throw new InputException("is larger than the limit of 4 MB for a cm-rep " + noun
                        + ". Restore the file or make it again.");
            }
            lines = text.lines().iterator();
            version = count(kind, 1, Integer.MAX_VALUE);
            if (version > NAMED) {
                throw new InputException("is a cm-rep " + noun + " of format " + version
                        + ", and this RoiShape reads up to " + NAMED + ". Update RoiShape.");
            }
        }

        /** Skips the costly check of validity, for a text that is part of RoiShape. */
        public Reader trusted() {
            trusted = true;
            return this;
        }

        public boolean hasNames() {
            return version >= NAMED;
        }

        public Structure structure() {
            String name = word("structure");
            return Structure.named(name).orElseThrow(() -> damaged("'" + name + "' is not a known structure"));
        }

        public Site site() {
            Structure structure = structure();
            String side = word("side");
            if (!side.equals("left") && !side.equals("right")) {
                throw damaged("'side' must be left or right");
            }
            return new Site(structure, side.equals("left"));
        }

        public InputException damaged(String cause) {
            return new InputException("line " + line + ": " + cause + ". Restore the " + noun + " or make it again.");
        }

        private String[] values(String key, int count) {
            String text = "";
            while (text.isEmpty()) {
                line++;
                if (!lines.hasNext()) {
                    throw damaged("the file is cut off before '" + key + "'");
                }
                text = lines.next().strip();
            }
            String[] words = BLANKS.split(text, count + 2);
            if (!words[0].equals(key) || words.length != count + 1) {
                throw damaged("expected '" + key + "' with " + count + (count == 1 ? " value" : " values"));
            }
            return Arrays.copyOfRange(words, 1, words.length);
        }

        public String word(String key) {
            String word = values(key, 1)[0];
            if (!word.matches("[a-z0-9]{1,32}")) {
                throw damaged("'" + key + "' must be up to 32 lower-case letters and digits");
            }
            return word;
        }

        public int count(String key, int least, int most) {
            double value = numbers(key, 1)[0];
            if (value != Math.rint(value) || value < least || value > most) {
                throw damaged("'" + key + "' must be a whole number from " + least + " to " + most);
            }
            return (int) value;
        }

        public double[] numbers(String key, int count) {
            return Arrays.stream(values(key, count))
                    .mapToDouble(word -> number(key, word))
                    .toArray();
        }

        private double number(String key, String word) {
            double value;
            try {
                value = word.length() <= 40 ? Double.parseDouble(word) : Double.NaN;
            } catch (NumberFormatException e) {
                value = Double.NaN;
            }
            if (!(Math.abs(value) <= LARGEST)) {
                throw damaged("'" + key + "' holds something other than a number of at most a million");
            }
            return value;
        }

        public Vec vector(String key) {
            return Vec.of(numbers(key, 3), 0);
        }

        public Sheet sheet() {
            int degree = count("degree", 2, Zernike.MAX_DEGREE);
            double[][] fields = new double[Atom.FIELDS][];
            Arrays.setAll(fields, field -> numbers(FIELD_KEYS.get(field), Zernike.count(degree)));
            Sheet sheet = new Sheet(degree, fields);
            if (!trusted) {
                Boundary.defect(sheet).ifPresent(defect -> {
                    throw damaged("the " + noun + " is not valid, as " + defect);
                });
            }
            return sheet;
        }

        public void finish() {
            values("end", 0);
            while (lines.hasNext()) {
                line++;
                if (!lines.next().isBlank()) {
                    throw damaged("text follows 'end'");
                }
            }
        }
    }
}
