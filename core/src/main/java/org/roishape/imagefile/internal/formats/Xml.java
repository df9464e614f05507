package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;

/** An element of a CIFTI or GIfTI file. No DTD or entity is ever loaded. Faults do not name the file. */
final class Xml {
    /** GIfTI's element for one array, which is handed over as it ends and then forgotten. */
    static final String ARRAY = "DataArray";

    private static final int MOST_DEPTH = 32;

    /** For an array, and for all that stands outside the arrays. */
    private static final long MOST_CHARACTERS =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 16);

    private static final long MOST_ELEMENTS = MOST_CHARACTERS / 64;

    final String name;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(0);

    /** The length of its text, even if that was not kept. */
    long length;

    private Xml(String name) {
        this.name = name;
    }

    /**
     * Returns the root, without its arrays.
     *
     * @param keepsData whether to keep the text of an array's values
     */
    static Xml read(InputStream in, Predicate<Xml> keepsData, Consumer<Xml> arrays) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        Counted characters = new Counted(decoded(in));
        try {
            return build(factory.createXMLStreamReader(characters), characters, keepsData, arrays);
        } catch (XMLStreamException | MissingResourceException e) {
            if (characters.fault != null) {
                throw characters.fault;
            }
            throw new InputException(
                    "its XML is damaged or cut off, or uses an entity, which is never loaded. Copy or save it again.",
                    e);
        }
    }

    private static Xml build(XMLStreamReader xml, Counted characters, Predicate<Xml> keepsData, Consumer<Xml> arrays)
            throws XMLStreamException {
        Deque<Xml> open = new ArrayDeque<>(List.of(new Xml("")));
        long elements = 0;
        long[] beforeArray = {0, 0};
        boolean keeps = true;
        while (xml.hasNext()) {
            int event = xml.next();
            Xml current = open.getFirst();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Xml element = new Xml(xml.getLocalName());
                for (int n = 0; n < xml.getAttributeCount(); n++) {
                    element.attributes.put(xml.getAttributeLocalName(n), xml.getAttributeValue(n));
                }
                if (element.name.equals(ARRAY)) {
                    beforeArray = new long[] {elements, characters.count};
                }
                elements += 1 + element.attributes.size() / 4;
                if (elements > MOST_ELEMENTS || open.size() > MOST_DEPTH) {
                    throw tooLarge();
                }
                keeps = !element.name.equals("Data") || keepsData.test(current);
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
                keeps = true;
                if (current.name.equals(ARRAY)) {
                    arrays.accept(current);
                    elements = beforeArray[0];
                    characters.count = open.getFirst().length + Math.min(beforeArray[1], 1 << 16);
                } else {
                    open.getFirst().children.add(current);
                }
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                current.length += xml.getTextLength();
                if (keeps) {
                    current.text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                }
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("An entity is used");
            }
        }
        return open.getFirst().children.stream().findFirst().orElse(open.getFirst());
    }

    private static InputException tooLarge() {
        return new InputException("its XML is larger or deeper than can be read. If it is not damaged, split the file,"
                + " or raise -Xmx in JAVA_OPTS or knime.ini.");
    }

    /** Java's parser would print a wrong byte's fault, besides throwing it. */
    private static Reader decoded(InputStream in) throws IOException {
        byte[] start = in.readNBytes(128);
        String first = new String(start, StandardCharsets.ISO_8859_1);
        int skipped = first.startsWith("\u00ef\u00bb\u00bf")
                ? 3
                : first.length() - first.stripLeading().length();
        PushbackInputStream whole = new PushbackInputStream(in, 128);
        whole.unread(start, skipped, start.length - skipped);
        Charset charset = first.matches("(?is).*encoding=.(iso-8859-1|latin1|windows-1252).*")
                ? StandardCharsets.ISO_8859_1
                : StandardCharsets.UTF_8;
        return new InputStreamReader(whole, charset);
    }

    /** The parser holds a comment or an attribute whole, so the limit must act below it. */
    private static final class Counted extends Reader {
        private final Reader in;
        private long count;
        private @Nullable IOException fault;

        Counted(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            if (count > MOST_CHARACTERS) {
                throw tooLarge();
            }
            try {
                int read = in.read(into, offset, length);
                count += read;
                return read;
            } catch (IOException e) {
                fault = e;
                throw e;
            }
        }

        @Override
        public void close() {}
    }

    List<Xml> all(String child) {
        return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    Optional<Xml> find(String child) {
        return all(child).stream().findFirst();
    }

    Xml one(String child) {
        return find(child).orElseThrow(() -> fault("lacks its " + child));
    }

    String text() {
        return text.toString().strip();
    }

    /** Empty if it is absent. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    double number(String key) {
        try {
            return Double.parseDouble(attribute(key));
        } catch (NumberFormatException e) {
            throw fault("has no number as its " + key);
        }
    }

    int whole(String key) {
        double number = number(key);
        if (number != (int) number) {
            throw fault("has no usable whole number as its " + key);
        }
        return (int) number;
    }

    /** Its text as exactly so many numbers. */
    double[] numbers(long count) {
        if (count < 0 || count > length) {
            throw fault("holds fewer numbers than it claims");
        }
        double[] numbers = new double[(int) count];
        int found = 0;
        for (int at = 0; at < text.length(); at++) {
            int from = at;
            long digits = 0;
            for (; at < text.length() && text.charAt(at) > ' '; at++) {
                int digit = text.charAt(at) - '0';
                digits = digits >= 0 && digit >= 0 && digit <= 9 && at - from < 15 ? 10 * digits + digit : -1;
            }
            if (at > from) {
                if (found == count) {
                    throw fault("holds more numbers than it claims");
                }
                numbers[found++] = digits >= 0 ? (double) digits : real(text.substring(from, at));
            }
        }
        if (found < count) {
            throw fault("holds fewer numbers than it claims");
        }
        return numbers;
    }

    private double real(String word) {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            if (word.matches("(?i)[-+]?(nan|inf(inity)?)")) {
                double infinite = word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
                return word.matches("(?i).?nan") ? Double.NaN : infinite;
            }
            throw fault("holds a word that is no number");
        }
    }

    /** Likewise, with -1 for any that is no index. */
    int[] indices(long count) {
        return Arrays.stream(numbers(count))
                .mapToInt(number -> number == (int) number ? (int) number : -1)
                .toArray();
    }

    /** The value of an entry in its metadata, or empty. */
    String metadata(String key) {
        return all("MetaData").stream()
                .flatMap(entries -> entries.all("MD").stream())
                .filter(entry -> entry.find("Name").map(Xml::text).orElse("").equals(key))
                .flatMap(entry -> entry.find("Value").stream())
                .map(Xml::text)
                .findFirst()
                .orElse("");
    }

    /** The names in its label table. Key 0 stands for no label. */
    Map<Integer, String> labels() {
        Map<Integer, String> names = new HashMap<>();
        for (Xml label : find("LabelTable").map(table -> table.all("Label")).orElse(List.of())) {
            names.put(label.whole(label.attribute("Key").isEmpty() ? "Index" : "Key"), label.text());
        }
        names.remove(0);
        return names;
    }

    InputException fault(String what) {
        return new InputException("its XML element " + name + " " + what + ". Copy or save the file again.");
    }
}
