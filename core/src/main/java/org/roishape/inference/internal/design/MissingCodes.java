package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.internal.WarningKind;

/** Finds values in a column that statistics programs and questionnaires use for a missing answer. */
public final class MissingCodes {
    private static final Pattern WORD =
            Pattern.compile("(?i)[-\u2013\u2014?.*]+|#[A-Z/0 ]+[!?]|n\\.? ?a\\.|n/[adk]|\\.[a-z]|k\\. ?a\\.?"
                    + "|missing( (data|value))?|sysmis|unknown|unk|undisclosed|refused|refusal|declined|dk|dk/na|skipped"
                    + "|(do not|don.?t) know|(prefer|decline|refuse)[sd]? (not )?to (say|answer|disclose)"
                    + "|not (available|applicable|reported|known|recorded|collected|assessed|specified|stated|answered)"
                    + "|no (answer|response|data)|unbekannt|fehlend|keine angabe|inconnu|manquant");

    /** Runs of one digit, and the values just below 99 or 999 by which surveys tell kinds of missing apart. */
    private static final Pattern CODE = Pattern.compile("-[1-9]|-?(([5-9])\\2+|9+[5-8])(\\.9+)?|[7-9]|-1000*|9\\.9+");

    /** Stata's and SPSS's own missing values are at least this large where another program reads them as numbers. */
    private static final double SYSTEM_MISSING = 1.7e38;

    private MissingCodes() {}

    /**
     * A warning for each code that stands apart among some of a column's rows.
     *
     * @param parts the rows that are comparable, such as each ROI's
     * @param number by table row, NaN if there is none
     */
    public static List<String> warnings(
            Table table, int column, Collection<int[]> parts, IntToDoubleFunction number, String takenAs) {
        Map<Double, String> warnings = new LinkedHashMap<>();
        for (int[] rows : parts) {
            if (!endsInCode(rows, number)) {
                continue;
            }
            for (double code : apart(IntStream.of(rows)
                    .mapToDouble(number)
                    .filter(Double::isFinite)
                    .toArray())) {
                int first = IntStream.of(rows)
                        .filter(row -> number.applyAsDouble(row) == code)
                        .findFirst()
                        .orElseThrow();
                warnings.putIfAbsent(
                        code,
                        WarningKind.DOUBT.of(table.place(first, column) + ": " + Numbers.format(code)
                                + " lies far from the other values and was taken as " + takenAs
                                + ", so results may be wrong. If it means missing, say so ("
                                + flag(table, column, table.text(first, column)) + ")."));
            }
        }
        return List.copyOf(warnings.values());
    }

    /** The option that calls a cell of this column missing. */
    public static String flag(Table table, int column, String cell) {
        String rule = table.columns().get(column).name() + "=" + cell.replace(',', '.');
        return "--missing " + (rule.matches("[\\w=.+-]+") ? rule : "'" + rule + "'");
    }

    /** Whether a level may rather mean missing. Among words, a code such as 999 does too. */
    static boolean isWord(String level, List<String> levels) {
        return WORD.matcher(level).matches()
                || (level.length() > 1
                        && CODE.matcher(level).matches()
                        && levels.stream()
                                .allMatch(other -> CODE.matcher(other).matches() || !other.matches("-?[0-9].*")));
    }

    /** Whether the lowest or the highest number could be a code. */
    private static boolean endsInCode(int[] rows, IntToDoubleFunction number) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int row : rows) {
            double value = number.applyAsDouble(row);
            if (Double.isFinite(value)) {
                lowest = Math.min(lowest, value);
                highest = Math.max(highest, value);
            }
        }
        return lowest <= highest && (isCode(lowest) || isCode(highest));
    }

    /** The codes that stand apart from a column's other values. */
    private static List<Double> apart(double[] values) {

        double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
        DoubleSummaryStatistics rest =
                Arrays.stream(distinct).filter(value -> !isCode(value)).summaryStatistics();
        double range = rest.getMax() - rest.getMin();
        List<Double> codes = new ArrayList<>();
        for (double value : distinct) {
            double gap = Math.max(rest.getMin() - value, value - rest.getMax());
            // On a scale from 1 to 9, or from -3 to 3, single digits lead up to each other.
            if (!(range > 0) || gap <= 0 || (Math.abs(value) < 10 && isReached(value, distinct, rest))) {
                continue;
            }
            long count = Arrays.stream(values).filter(other -> other == value).count();
            boolean lonelyNegative = value < 0 && rest.getMin() >= 0 && (gap > 1 || rest.getCount() > 5);
            if (gap > range || lonelyNegative || (count > 1 && value > 9 && gap > range / 4)) {
                codes.add(value);
            }
        }
        return codes;
    }

    private static boolean isReached(double value, double[] distinct, DoubleSummaryStatistics rest) {
        return value < 0
                ? Arrays.binarySearch(distinct, -value) >= 0 && rest.getMax() <= Math.max(1, -distinct[0]) + 1
                : Arrays.stream(distinct)
                                        .filter(other -> other > rest.getMax() && other <= value)
                                        .count()
                                + 1
                        >= value - rest.getMax();
    }

    private static boolean isCode(double value) {
        // A code's fraction is all nines, and spelling a number is slow.
        double fraction = Math.abs(value - (long) value);
        return Math.abs(value) >= SYSTEM_MISSING
                || ((fraction == 0 || fraction > 0.89)
                        && CODE.matcher(Numbers.format(value)).matches());
    }
}
