package org.roishape.imagefile.internal.formats;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roishape.image.internal.Statistic;
import org.roishape.task.InputException;

/** The named attributes that describe an AFNI dataset, from a HEAD file or from AFNI's extension of a NIfTI file. */
final class AfniAttributes {
    private static final Pattern CLASSIC = Pattern.compile(
            "type\\s*+=\\s*+(integer|float|string)-attribute\\s++name\\s*+=\\s*+(\\S{1,256})\\s++count\\s*+=\\s*+([0-9]{1,9})");
    private static final Pattern XML_NAME = Pattern.compile("atr_name\\s*+=\\s*+[\"']([^\"']{1,256})");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
    private static final Pattern WORD = Pattern.compile("\\S++");

    /** Strings as they are, and numbers still as text. */
    private final Map<String, String> values = new HashMap<>();

    private AfniAttributes() {}

    static AfniAttributes ofHead(byte[] content) {
        // A count is in bytes, which this character set keeps.
        String text = new String(content, StandardCharsets.ISO_8859_1);
        if (text.stripLeading().startsWith("<")) {
            return ofExtension(content);
        }
        AfniAttributes attributes = new AfniAttributes();
        attributes.readClassic(text);
        return attributes;
    }

    /** Takes what it can, since the image does not depend on it. */
    static AfniAttributes ofExtension(byte[] content) {
        AfniAttributes attributes = new AfniAttributes();
        attributes.readXml(new String(content, StandardCharsets.ISO_8859_1));
        return attributes;
    }

    private void readClassic(String text) {
        Matcher next = CLASSIC.matcher(text);
        int at = 0;
        while (next.find(at)) {
            boolean string = next.group(1).equals("string");
            int from = string ? text.indexOf('\'', next.end()) + 1 : next.end();
            at = string ? from + Integer.parseInt(next.group(3)) : text.indexOf("type", from);
            if (string && (from == 0 || at > text.length())) {
                throw new InputException(HeaderChecks.CUT_HEADER);
            }
            at = at < 0 ? text.length() : at;
            values.put(next.group(2), text.substring(from, at));
        }
    }

    /** AFNI's NIML only resembles XML, and breaks a long string into several quoted ones. */
    private void readXml(String text) {
        Matcher next = XML_NAME.matcher(text);
        int at = 0;
        while (next.find(at)) {
            int from = text.indexOf('>', next.end()) + 1;
            at = text.indexOf('<', from);
            if (from == 0 || at < 0) {
                return;
            }
            String body = text.substring(from, at);
            StringBuilder joined = new StringBuilder();
            QUOTED.matcher(body).results().forEach(part -> joined.append(part.group(1)));
            values.put(next.group(1), body.indexOf('"') < 0 ? body : unescape(joined.toString()));
        }
    }

    private static String unescape(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** Without the tilde that ends it; empty if it is absent. */
    String text(String name) {
        String text =
                new String(values.getOrDefault(name, "").getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return text.endsWith("~") ? text.substring(0, text.length() - 1) : text;
    }

    /** The first so many numbers, which must be there. */
    double[] numbers(String name, int count) {
        double[] numbers = upTo(name, count);
        if (numbers.length < count) {
            throw new InputException("its attribute " + name + " is missing or has fewer than " + count
                    + " numbers. Copy it again, or convert it with 3dAFNItoNIFTI.");
        }
        return numbers;
    }

    private double[] upTo(String name, int count) {
        try {
            return WORD.matcher(values.getOrDefault(name, ""))
                    .results()
                    .limit(count)
                    .mapToDouble(word -> Double.parseDouble(word.group()))
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException("its attribute " + name + " holds text for a number. Copy it again.", e);
        }
    }

    /** A label for each sub-brick, or none if they do not fit, as after another tool has dropped volumes. */
    List<String> labels(int volumes) {
        List<String> labels = List.of(text("BRICK_LABS").split("~", volumes + 1));
        return has("BRICK_LABS") && labels.size() == volumes ? labels : List.of();
    }

    /** That of a lone sub-brick. AFNI's codes for t, F, z and the like are NIfTI's, but not its correlation's. */
    Statistic statistic(int volumes) {
        double[] stated = Arrays.copyOf(upTo("BRICK_STATAUX", 6), 6);
        return volumes == 1 && stated[1] > 2
                ? Statistic.stated((int) stated[1], stated[3], stated[4], stated[5])
                : Statistic.NONE;
    }
}
