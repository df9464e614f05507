package org.roishape.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.roishape.task.InputException;

/** Splits text into cells, finding its separator from the content: a file's suffix often lies. */
final class DelimitedText {
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_LETTERS = 1 << 20;
    private static final String FENCE = "```";
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private DelimitedText() {}

    /** A file's rows, and what its separator says about its numbers. */
    record Split(List<Line> lines, DecimalMarks.Origin origin) {}

    /** @param orSpaces whether runs of spaces separate cells in a file that has no other separator */
    static Split split(Path file, String text, boolean orSpaces) {
        Line.requireWithinLimits(file, count(text, '\n') - 1L, 0);
        boolean declared = text.regionMatches(true, 0, "sep=", 0, 4) && text.indexOf('\n') == 5;
        String body = declared ? text.substring(5) : text;
        char separator = declared ? text.charAt(4) : separator(body, orSpaces);
        if (separator == ' ') {
            return new Split(bySpaces(file, body), DecimalMarks.Origin.OTHER);
        }
        List<Line> lines = body.indexOf('"') < 0 ? unquoted(file, body, separator) : quoted(file, body, separator);
        return new Split(lines, separator == ';' ? DecimalMarks.Origin.SEMICOLONS : DecimalMarks.Origin.OTHER);
    }

    /** Most tables quote nothing, and are split several times as fast without a parser. */
    private static List<Line> unquoted(Path file, String text, char separator) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf('\n', start);
            String line = text.substring(start, end < 0 ? text.length() : end);
            List<String> cells = new ArrayList<>();
            int from = 0;
            for (int to = line.indexOf(separator); to >= 0; to = line.indexOf(separator, from)) {
                cells.add(line.substring(from, to));
                Line.requireWithinLimits(file, 0, cells.size() + 1L);
                from = to + 1;
            }
            cells.add(line.substring(from));
            add(lines, ++number, cells);
            start += line.length() + 1;
        }
        return lines;
    }

    private static List<Line> quoted(Path file, String body, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        requireNarrow(file, body, separator);
        List<Line> lines = new ArrayList<>();
        long number = 1;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord cells : parser) {
                add(lines, (int) number, cells.toList());
                number = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ", line " + number + ": a quotation mark is never closed. Close it.", e);
        }
        return lines;
    }

    private static void requireNarrow(Path file, String text, char separator) {
        int cells = 1;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            cells = c == '\n' ? 1 : c == separator ? cells + 1 : cells;
            Line.requireWithinLimits(file, 0, cells);
        }
    }

    private static List<Line> bySpaces(Path file, String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            String[] cells = Line.clean(line).split("\\s+", Line.MAX_COLUMNS + 1);
            Line.requireWithinLimits(file, 0, cells.length);
            add(lines, ++number, List.of(cells));
        }
        return lines;
    }

    private static void add(List<Line> lines, int number, List<String> cells) {
        List<String> cleaned = new ArrayList<>(cells.size());
        cells.forEach(cell -> cleaned.add(Line.clean(cell)));
        Line line = new Line(number, cleaned);
        // Text that was copied from a web page or a chat may still have its code fence.
        if (line.width() > 1 || (line.width() == 1 && !cleaned.get(0).startsWith(FENCE))) {
            lines.add(line);
        }
    }

    /**
     * The separator that splits the most lines into equally many cells. A tab or semicolon that does so for most lines
     * wins over the comma, which may be a decimal mark.
     */
    private static char separator(String text, boolean orSpaces) {
        List<String> sample = unquotedStart(text)
                .lines()
                .map(line -> orSpaces ? line.stripTrailing() : line)
                .filter(line -> !line.isBlank() && !line.startsWith(FENCE) && !(orSpaces && Line.isComment(line)))
                .dropWhile(line -> orSpaces && isTitle(line))
                .toList();
        char best = orSpaces ? ' ' : '\t';
        int most = orSpaces ? sample.size() / 2 : 0;
        for (char candidate : SEPARATORS) {
            Map<Integer, Integer> linesByCount = new HashMap<>();
            sample.forEach(line -> linesByCount.merge(count(line, candidate), 1, Integer::sum));
            linesByCount.remove(0);
            int agreeing = linesByCount.values().stream().max(Integer::compare).orElse(0);
            if (agreeing > most && !(orSpaces && candidate == ',' && isSpacedDecimalCommas(sample))) {
                best = candidate;
                most = agreeing;
            }
            if (2 * most > sample.size()) {
                break;
            }
        }
        return best;
    }

    /** Titles must not outvote a list of one or two rows. */
    private static boolean isTitle(String line) {
        return SEPARATORS.stream().allMatch(separator -> line.indexOf(separator) < 0)
                && !Numbers.looksNumeric(line.strip().split("\\s", 2)[0])
                && !line.matches(".*\\s[-+0-9.]+\\s+[-+0-9.]+\\s*");
    }

    /** Numbers such as {@code 15,0 22,5 1}: a space between two digits cannot be inside a comma-separated cell. */
    private static boolean isSpacedDecimalCommas(List<String> sample) {
        String last = sample.get(sample.size() - 1).strip();
        return last.matches("[-+0-9,eE ]+") && last.matches(".*[0-9] +[-+0-9].*");
    }

    /** The start of the text with what stands in quotation marks taken out, separators and line ends alike. */
    private static String unquotedStart(String text) {
        StringBuilder kept = new StringBuilder();
        int lines = 0;
        for (int at = 0; at < Math.min(text.length(), SAMPLE_LETTERS) && lines < SAMPLE_LINES; at++) {
            char letter = text.charAt(at);
            boolean opens = letter == '"' && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)));
            at = opens ? Math.max(at, text.indexOf('"', at + 1)) : at;
            lines += letter == '\n' ? 1 : 0;
            kept.append(letter);
        }
        return kept.toString();
    }

    private static int count(String text, char letter) {
        int count = 0;
        for (int at = text.indexOf(letter); at >= 0; at = text.indexOf(letter, at + 1)) {
            count++;
        }
        return count;
    }
}
