package org.roishape.table;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.roishape.task.internal.WarningKind;

/** The totals and means that spreadsheets have below their rows. */
final class SummaryRows {
    private static final String TOTAL = "(grand |sub|overall |group )?(totals?|totale|sum|mean|average|avg|median)"
            + "|overall|summe|gesamt|mittelwert|moyenne|totaal";

    private static final Pattern OPENS = Pattern.compile("(?i)(" + TOTAL + ")(:| \\(.*\\))?");

    /** These are also initials and first names, so they count only below a total or a mean. */
    private static final Pattern FOLLOWS = Pattern.compile(
            "(?i)(" + TOTAL + "|sd|std|stdev|se|sem|min|max|minimum|maximum|range|n|count)(:| \\(.*\\))?");

    private static final Pattern FILE = Pattern.compile(".*\\.\\p{L}{2,5}");

    private SummaryRows() {}

    /** The rows above them. A word that recurs, or that has a file beside it, is a name and no summary. */
    static List<Line> above(Path file, List<Line> body, List<String> warnings) {
        int start = body.size();
        for (int n = body.size() - 1;
                n > 0 && FOLLOWS.matcher(label(body.get(n))).matches();
                n--) {
            start = OPENS.matcher(label(body.get(n))).matches() ? n : start;
        }
        List<Line> summary = body.subList(start, body.size());
        for (Line line : summary) {
            if (line.cells().stream().anyMatch(cell -> FILE.matcher(cell).matches())
                    || body.stream()
                                    .filter(other -> label(other).equals(label(line)))
                                    .count()
                            > 1) {
                return body;
            }
        }
        summary.forEach(line -> warnings.add(WarningKind.LOSS.of(file.getFileName() + ", line " + line.number() + ": '"
                + label(line) + "' was taken as a summary of the rows above and left out. If it is not, rename it.")));
        return body.subList(0, start);
    }

    private static String label(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }
}
