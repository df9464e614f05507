package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * The columns of a table that are measurements, where the user has named none. Subjects are often numbered group by
 * group, so an id among the features would make any difference significant.
 *
 * @param names the features
 * @param account for the report: the columns used, those passed over, and why
 * @param warnings the choices that the user should check
 */
public record FeatureColumns(List<String> names, String account, List<String> warnings) {
    private static final Pattern ID = Pattern.compile("(.* )?(id|ids|uid|guid|uuid|mrn)|id .*|(e|r|s|p|pt|f|i)id"
            + "|(row|record|scan|case|file|serial|line|obs|observation|image|exam|study|roi|region|label|cluster)"
            + " ?(id|no|nr|num|number|code|index|idx|#)|index|idx|row|record|obs|no|nr|#|code|unnamed \\d+|level 0");
    private static final Pattern DESCRIPTION = Pattern.compile("(age|sex|gender|site|scanner|centre|center|cohort|batch"
            + "|group|diagnosis|dx|condition|session|ses|visit|run|wave|time ?point|handedness|date|year|dob)( .*)?");
    private static final int FEWEST_COUNTED = 6;

    /** Chooses among all columns but those of the design: groups, pairs, covariates. There, -1 stands for none. */
    public static FeatureColumns choose(Table table, Collection<Integer> design) {
        List<Integer> numeric = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int c = 0; c < table.columns().size(); c++) {
            String name = table.columns().get(c).name();
            if (design.contains(c)) {
                passed.add(name + " (part of the design)");
            } else if (c == SubjectIds.column(table) || c == table.find("roi_label") || c == table.find("column_1")) {
                passed.add(name + " (an id)");
            } else if (!table.isMostlyNumeric(c)) {
                passed.add(name + " (not numbers)");
                if (hasNumbers(table, c)) {
                    warnings.add(WarningKind.LOSS.of(
                            "Column '" + name + "' was passed over: most of its cells are not plain numbers."
                                    + " If it is a feature, take out units and words."));
                }
            } else if (isWhole(table, c) && isNamedLikeAnId(name)) {
                passed.add(name + " (an id)");
                warnings.add(WarningKind.LOSS.of("Column '" + name
                        + "' is named like an id and was passed over. To test it, name it" + " among the features."));
            } else {
                numeric.add(c);
            }
        }
        boolean measured = numeric.stream().anyMatch(c -> !isWhole(table, c));
        List<String> names = new ArrayList<>();
        for (int c : numeric) {
            String name = table.columns().get(c).name();
            boolean counts = countsUp(table, c);
            if (counts && measured) {
                passed.add(name + " (counts up like an id)");
                warnings.add(WarningKind.LOSS.of("Column '" + name
                        + "' counts up like an id and was passed over. To test it, name it" + " among the features."));
                continue;
            }
            names.add(name);
            if (counts
                    || DESCRIPTION.matcher(Headers.phrase(name)).matches()
                    || (c == 0 && measured && isWhole(table, c) && SubjectIds.column(table) < 0)) {
                warnings.add(WarningKind.DOUBT.of(
                        "Column '" + name + "' is tested as a feature, but looks like an id or a description of"
                                + " the subjects. If it is one, name the features."));
            }
        }
        String account = "No features were named, so these columns were used: " + String.join(", ", names) + "."
                + (passed.isEmpty() ? "" : " Passed over: " + String.join(", ", passed) + ".");
        if (!warnings.isEmpty()) {
            warnings.replaceAll(text -> WarningKind.reworded(text, text + " Used: " + Warnings.some(names) + "."));
        }
        return new FeatureColumns(List.copyOf(names), account, List.copyOf(warnings));
    }

    static boolean isNamedLikeAnId(String name) {
        return ID.matcher(Headers.phrase(name)).matches() || SubjectIds.isHeader(name);
    }

    private static List<String> distinct(Table table, int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static boolean isWhole(Table table, int column) {
        return distinct(table, column).stream().allMatch(text -> text.matches("[0-9]{1,18}(\\.0+)?"));
    }

    /** Such as 12 mm, 45% or (0.3): most cells are a number with at most something short around it. */
    private static boolean hasNumbers(Table table, int column) {
        List<String> cells = distinct(table, column);
        long measures = cells.stream()
                .filter(text ->
                        text.matches("[<>~(\\p{Sc}]?[-+]?[0-9]+([.,][0-9]+)? ?([-%)]|\\p{L}{1,3}[23²³]?|\\*+)?"))
                .count();
        return cells.size() > 2 && 2 * measures > cells.size();
    }

    /** Whole numbers that only rise in the order of the rows, or that are mostly neighbours and never repeat. */
    private static boolean countsUp(Table table, int column) {
        if (!isWhole(table, column)) {
            return false;
        }
        long[] values = distinct(table, column).stream()
                .mapToLong(text -> Long.parseLong(text.replaceFirst("\\..*", "")))
                .toArray();
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        long neighbours = IntStream.range(1, values.length)
                .filter(n -> sorted[n] == sorted[n - 1] + 1)
                .count();
        boolean dense = 4 * neighbours >= 3L * (values.length - 1);
        boolean rising = Arrays.equals(values, sorted);
        return values.length >= FEWEST_COUNTED
                && (rising ? dense || values.length > FEWEST_COUNTED + 1 : dense && values.length == table.size());
    }
}
