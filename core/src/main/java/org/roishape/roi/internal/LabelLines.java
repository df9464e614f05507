package org.roishape.roi.internal;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * Label lists whose fields are set apart by spaces, though names may hold spaces too. Colours stand before the name in
 * ITK-SNAP's and FSLeyes's, behind it in FreeSurfer's, Slicer's and MRtrix's, and on a line of their own in Connectome
 * Workbench's; MRIcron's may have a code behind it.
 */
final class LabelLines {
    private static final Pattern ROW =
            Pattern.compile("(-?[0-9]+(?:\\.0*)?)(?:\\s*[:=]\\s*|\\s+(?:[-\u2013] )?)([^,;|\\s].*)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9.]+(e-?[0-9]+)?|(#|0x)\\p{XDigit}+");
    private static final Pattern QUOTED = Pattern.compile("(?:[-0-9.]+\\s+)*\"(.*)\"(?:\\s+[-0-9.]+)*");
    private static final Pattern KEY_AND_COLOUR = Pattern.compile("-?[0-9]+(\\s+[0-9.]+){4}");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[0-9]+");
    private static final Pattern COMMENT = Pattern.compile("(?<=[0-9])\\s+#(?!\\p{XDigit}{6}\\b).*");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int COLOUR = 3;

    private LabelLines() {}

    private record Line(String text, String place) {}

    private record Row(double label, String rest, List<String> words, String place) {
        /** How many words from one end on are numbers, leaving one for the name. */
        int numbers(boolean atEnd) {
            int count = 0;
            while (count < words.size() - 1
                    && NUMBER.matcher(words.get(atEnd ? words.size() - 1 - count : count))
                            .matches()) {
                count++;
            }
            return count;
        }

        String before(int codes) {
            return String.join(" ", words.subList(0, words.size() - Math.min(codes, numbers(true))));
        }

        String last() {
            return words.get(words.size() - 1);
        }
    }

    /** False, with nothing added, if the text is rather a table with a separator. */
    static boolean read(Path file, String text, Entries entries) {
        List<Line> lines = new ArrayList<>();
        List<String> all = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .lines()
                .toList();
        for (int n = 0; n < all.size(); n++) {
            String line = all.get(n).strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                lines.add(new Line(line, file + ", line " + (n + 1)));
            }
        }
        if (isWorkbench(lines)) {
            for (int n = 0; n < lines.size(); n += 2) {
                Line key = lines.get(n + 1);
                entries.add(Double.parseDouble(key.text.split("\\s", 2)[0]), lines.get(n).text, key.place);
            }
            return true;
        }
        List<Line> body = lines.stream()
                .dropWhile(line -> !ROW.matcher(line.text).matches())
                .toList();
        List<Line> above = lines.subList(0, lines.size() - body.size());
        if (body.isEmpty() || isTable(above, body)) {
            return false;
        }
        List<Row> rows = body.stream().map(LabelLines::row).toList();
        Function<Row, String> name = naming(file, rows, entries.warnings);
        rows.forEach(row -> entries.add(row.label, name.apply(row), row.place));
        return true;
    }

    private static boolean isWorkbench(List<Line> lines) {
        return !lines.isEmpty()
                && lines.size() % 2 == 0
                && IntStream.range(0, lines.size())
                        .allMatch(n -> KEY_AND_COLOUR.matcher(lines.get(n).text).matches() == (n % 2 == 1));
    }

    private static boolean isTable(List<Line> above, List<Line> body) {
        long rows =
                body.stream().filter(line -> ROW.matcher(line.text).matches()).count();
        if (2 * rows <= body.size()) {
            return true;
        }
        if (!above.isEmpty()) {
            String header = above.get(above.size() - 1).text;
            List<String> names = List.of(SPACES.split(header, 0));
            boolean aligned = body.stream().allMatch(line -> SPACES.split(line.text, 0).length == names.size());
            if (LabelTable.isHeader(List.of(header.split("\t"))) || (aligned && LabelTable.isHeader(names))) {
                return true;
            }
        }
        // Tabs that part several texts are a table's; where they only line up numbers, they are spaces.
        return body.stream().allMatch(line -> line.text.matches("[0-9.]+ *\t.*"))
                && body.stream()
                        .anyMatch(line -> line.text.matches(".*\\p{L}.*\t.*\\p{L}.*") && !line.text.contains("\t# "))
                && body.stream()
                                .map(line -> line.text.split("\t").length)
                                .distinct()
                                .count()
                        == 1;
    }

    private static Row row(Line line) {
        Matcher row = ROW.matcher(line.text);
        if (WHOLE_NUMBER.matcher(line.text).matches()) {
            return new Row(Double.parseDouble(line.text), "", List.of(""), line.place);
        }
        if (!row.matches()) {
            throw new InputException(line.place + ": needs a whole number, the region's voxel value, and then a name.");
        }
        String rest = COMMENT.matcher(row.group(2)).replaceFirst("");
        return new Row(Double.parseDouble(row.group(1)), rest, List.of(SPACES.split(rest, 0)), line.place);
    }

    private static Function<Row, String> naming(Path file, List<Row> rows, List<String> warnings) {
        Function<Row, String> unquoted = unquoted(file, rows, warnings);
        boolean tabbed = rows.stream().allMatch(row -> row.rest.matches("[^\t]*\\p{L}[^\t]*\t[^\\p{L}]*"));
        return row -> {
            Matcher quoted = QUOTED.matcher(row.rest);
            if (quoted.matches()) {
                return quoted.group(1);
            }
            String cell = row.rest.split("\t", 2)[0];
            return tabbed && !cell.matches(".*( +[0-9]+){3} *") ? cell : unquoted.apply(row);
        };
    }

    private static Function<Row, String> unquoted(Path file, List<Row> rows, List<String> warnings) {
        int leading = rows.stream().mapToInt(row -> row.numbers(false)).min().orElse(0);
        if (leading >= COLOUR || rows.stream().allMatch(row -> row.words.size() > 1 && row.rest.matches("(0x|#).*"))) {
            return row -> String.join(" ", row.words.subList(leading, row.words.size()));
        }
        int codes = trailingCodes(file, rows, warnings);
        // MRtrix puts an abbreviation such as L.BSTS before each name.
        boolean abbreviated = codes >= COLOUR
                && rows.stream()
                        .filter(row -> row.label > 0)
                        .allMatch(row -> row.before(codes).matches("[LR]\\.\\S+ \\S+|\\p{Lu}{2,5} \\S+-\\S+"));
        return row -> abbreviated ? row.before(codes).replaceFirst("\\S+ ", "") : row.before(codes);
    }

    /** How many numbers at the end of a row are a colour or a code. In "Area 44" the number is part of the name. */
    private static int trailingCodes(Path file, List<Row> rows, List<String> warnings) {
        int[] counts = rows.stream().mapToInt(row -> row.numbers(true)).sorted().toArray();
        // A few rows may lack them, as those of unused numbers do.
        int codes = counts[counts.length / 5];
        if (codes >= COLOUR) {
            boolean opacity = rows.stream().allMatch(row -> row.last().matches("0|1|255|1\\.0*"));
            int least = Math.min(codes, opacity ? COLOUR + 1 : COLOUR);
            return codes > least && repeats(rows, codes) > repeats(rows, codes - 1) ? codes - 1 : codes;
        }
        if (codes == 0) {
            return 0;
        }
        List<Row> coded = rows.stream()
                .filter(row -> row.label > 0 && row.numbers(true) > 0)
                .toList();
        boolean plainlyCodes = coded.stream().allMatch(row -> row.last().matches("[0-9]{4,}|(#|0x).*"));
        if (!plainlyCodes && repeats(rows, 1) > 0 && 4 * repeats(rows, 1) >= rows.size()) {
            return 0;
        }
        if (plainlyCodes || coded.stream().allMatch(row -> row.last().equals(Long.toString((long) row.label)))) {
            return codes == 2
                            && repeats(rows, 2) == 0
                            && !coded.get(0).before(2).contains(" ")
                    ? 2
                    : 1;
        }
        if (coded.stream()
                .anyMatch(row ->
                        row.before(codes).contains(" ") || row.before(codes).matches("(?i)area|ba"))) {
            return 0;
        }
        if (coded.stream().noneMatch(row -> row.rest.contains("_"))) {
            Row first = coded.get(0);
            warnings.add(WarningKind.LOSS.of(
                    file.getFileName() + ": the numbers behind its names were passed over as codes, so '"
                            + first.rest + "' is called '" + first.before(codes)
                            + "'. If they belong to the names, put those in quotes."));
        }
        return codes;
    }

    private static long repeats(List<Row> rows, int codes) {
        return rows.size()
                - rows.stream().map(row -> row.before(codes)).distinct().count();
    }
}
