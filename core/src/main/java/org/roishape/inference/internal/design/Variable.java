package org.roishape.inference.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.table.internal.Levels;
import org.roishape.table.internal.Markers;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A column of the design, read as levels or as a slope. */
final class Variable {
    /** Up to this many whole numbers may as well be names. */
    private static final int FEW = 8;

    private static final int MOST_LEVELS = 500;

    /** The names of columns whose numbers are labels, and not amounts. */
    private static final Pattern PLACE = Pattern.compile("((study|scan|scanning|mri|imaging|acquisition|recruitment) )?"
            + "(site|cent(re|er)|scanner|batch|hospital|clinic|lab|institution) ?(id|no|nr|num|number|code)?");

    /** Those that suggest it. */
    private static final Pattern CATEGORY = Pattern.compile("(.* )?(site|cent(re|er)|scanner|batch|cohort|family|school"
            + "|country|race|ethnicity|study|type|category|id|code)( .*)?");

    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]*[.,]?[0-9]+");

    final String name;
    final int column;
    /** Sorted, but with the baseline last; empty for a slope. */
    final List<String> levels;
    /** By table row, the number or the level's index; NaN in rows that are not used. */
    final double[] values;

    /** Whether its levels are numbers that only its name shows to be labels. */
    final boolean isNumbered;

    /** That which its numbers are written with, or empty. */
    final String unit;

    /** Reads the given rows, none of which is empty in this column. */
    Variable(Table table, int column, int[] rows, Values options, List<String> warnings) {
        this.column = column;
        name = table.columns().get(column).name();
        values = new double[table.size()];
        Arrays.fill(values, Double.NaN);
        boolean asLevels = isListed(table, options.get(DesignOptions.LEVELS));
        boolean asSlope = isListed(table, options.get(DesignOptions.SLOPES));
        if (asLevels && asSlope) {
            throw new InputException("Column '" + name + "' is listed both as levels (--levels) and as a slope"
                    + " (--slopes). Keep one.");
        }
        boolean numeric = table.isNumeric(column);
        List<String> cells =
                IntStream.of(rows).mapToObj(row -> table.text(row, column)).toList();
        unit = asLevels || numeric ? "" : unit(table, rows, cells, asSlope, warnings);
        isNumbered = numeric && !asLevels && !asSlope && numbersPlaces(cells);
        if (isNumbered) {
            warnings.add(WarningKind.CAUTION.of(
                    "Column '" + name + "' holds whole numbers but is named like a category, and was taken as"
                            + " levels. To confirm that, list it as levels (--levels " + name
                            + "); if they are amounts, list it"
                            + " as a slope (--slopes " + name + ")."));
        }
        if (!asLevels && !isNumbered && (asSlope || numeric || !unit.isEmpty() || isMostlyNumbers(table, rows))) {
            levels = List.of();
            for (int row : rows) {
                values[row] = finite(table, row);
            }
            warnings.addAll(MissingCodes.warnings(table, column, List.of(rows), row -> values[row], "a number"));
            if (!asSlope) {
                warnIfWholeNumbersMayBeNames(rows, warnings);
            }
        } else {
            IntFunction<String> text =
                    row -> numeric ? Numbers.format(table.number(row, column)) : table.text(row, column);
            levels = levels(table, rows, text, numeric, options.get(DesignOptions.BASELINE));
            warnings.addAll(Levels.warnings(name, levels));
            if (numeric) {
                warnings.addAll(MissingCodes.warnings(
                        table, column, List.of(rows), row -> table.number(row, column), "a level"));
            } else {
                checkMissingWords(table, rows, asLevels, warnings);
            }
            for (int row : rows) {
                values[row] = levels.indexOf(text.apply(row));
            }
        }
    }

    boolean isSlope() {
        return levels.isEmpty();
    }

    /** How many regressors stand for it. */
    int width() {
        return isSlope() ? 1 : levels.size() - 1;
    }

    /** A regressor's value in a table row: the number, or whether the row has that level. */
    double regressor(int index, int row) {
        return isSlope() ? values[row] : values[row] == index ? 1 : 0;
    }

    String level(int row) {
        return levels.get((int) values[row]);
    }

    /** What a regressor's coefficient is, in words. */
    String contrast(int index) {
        return isSlope() ? "per unit of " + name : levels.get(index) + " - " + levels.get(levels.size() - 1);
    }

    private boolean isListed(Table table, List<String> names) {
        return names.stream().map(table::require).toList().contains(column);
    }

    /** A slip such as "31y" must be reported, also where it has made a column of numbers into one of text. */
    private boolean isMostlyNumbers(Table table, int[] rows) {
        long numbers = IntStream.of(rows)
                .filter(row -> NUMBER.matcher(table.text(row, column)).matches())
                .count();
        return 2 * numbers > rows.length;
    }

    private double finite(Table table, int row) {
        double value;
        try {
            value = unit.isEmpty() ? table.number(row, column) : Amounts.number(table, row, column);
        } catch (InputException e) {
            throw new InputException(
                    e.getMessage() + " If the column names categories, list it as levels (--levels " + name
                            + "). If the" + " cell means missing, say so ("
                            + MissingCodes.flag(table, column, table.text(row, column)) + ").",
                    e);
        }
        if (!Double.isFinite(value)) {
            throw new InputException(table.place(row, column) + ": must be a finite number. Correct or empty it.");
        }
        return value;
    }

    /** The unit of a column of amounts, or empty. With two values, a slope and levels are the same test. */
    private String unit(Table table, int[] rows, List<String> cells, boolean asSlope, List<String> warnings) {
        String found = Amounts.unit(cells).orElse("");
        List<String> distinct = cells.stream().distinct().toList();
        if (found.isEmpty() || asSlope) {
            return found;
        }
        if (distinct.size() <= 2) {
            return "";
        }
        if (distinct.size() <= FEW) {
            throw new InputException(table.place(rows[0], column) + ": '" + cells.get(0)
                    + "' is a number with a unit, so"
                    + " the column (" + ShortList.of(distinct) + ") may be a slope or " + distinct.size() + " levels."
                    + " List it as a slope (--slopes " + name + ") or as levels (--levels " + name + ").");
        }
        warnings.add(WarningKind.CAUTION.of(
                "Column '" + name + "' holds numbers with the unit '" + found + "', and was taken as a slope."
                        + " If they name categories, list it as levels (--levels " + name + ")."));
        return found;
    }

    private boolean numbersPlaces(List<String> cells) {
        long distinct = cells.stream().distinct().count();
        return PLACE.matcher(Headers.phrase(name)).matches()
                && distinct > 2
                && 2 * distinct <= cells.size()
                && cells.stream().allMatch(cell -> cell.matches("[0-9]+([.,]0+)?"));
    }

    /** @param confirmed whether the user has called the column's values levels */
    private void checkMissingWords(Table table, int[] rows, boolean confirmed, List<String> warnings) {
        for (String level : levels) {
            if (MissingCodes.isWord(level, levels)) {
                int first = IntStream.of(rows)
                        .filter(row -> table.text(row, column).equals(level))
                        .findFirst()
                        .orElseThrow();
                String doubt = table.place(first, column) + ": '" + level + "' ";
                if (!confirmed) {
                    throw new InputException(doubt + "may mean missing, or be a level of its own. Call it missing ("
                            + MissingCodes.flag(table, column, level) + "), or list the column as levels (--levels "
                            + name + ").");
                }
                warnings.add(WarningKind.DOUBT.of(
                        doubt + "was taken as a level, which may be wrong. If it means missing, say so ("
                                + MissingCodes.flag(table, column, level) + ")."));
            }
        }
    }

    /** A few whole numbers may be names, and so may more that count up and each come several times. */
    private void warnIfWholeNumbersMayBeNames(int[] rows, List<String> warnings) {
        double[] distinct = IntStream.of(rows)
                .mapToDouble(row -> values[row])
                .distinct()
                .sorted()
                .toArray();
        if (distinct.length <= 2 || !Arrays.stream(distinct).allMatch(value -> value == Math.rint(value))) {
            return;
        }
        boolean counted = (distinct[0] == 0 || distinct[0] == 1)
                && distinct[distinct.length - 1] - distinct[0] < 1.25 * distinct.length
                && 2 * distinct.length <= rows.length;
        if (distinct.length <= FEW
                || counted
                || CATEGORY.matcher(Headers.phrase(name)).matches()) {
            List<String> numbers =
                    Arrays.stream(distinct).mapToObj(Numbers::format).toList();
            warnings.add(WarningKind.CAUTION.of("Column '" + name + "' holds only the whole numbers "
                    + (distinct.length <= FEW ? String.join(", ", numbers) : ShortList.of(numbers))
                    + ", and was taken as a slope. If they name categories, list it as levels (--levels " + name
                    + "); if they are amounts, list it as a slope (--slopes " + name + ")."));
        }
    }

    /** How it was read, with each level's count or the range. */
    Choice choice(String role, int[] rows) {
        String reading;
        if (isSlope()) {
            DoubleSummaryStatistics range =
                    IntStream.of(rows).mapToDouble(row -> values[row]).summaryStatistics();
            reading = "a slope, from " + Numbers.format(range.getMin(), 4) + " to " + Numbers.format(range.getMax(), 4)
                    + (unit.isEmpty() ? "" : " " + unit) + " in " + Choice.count(rows.length, "row");
        } else {
            int[] counts = new int[levels.size()];
            IntStream.of(rows).forEach(row -> counts[(int) values[row]]++);
            reading = Choice.count(levels.size(), "level") + ", with these numbers of rows: "
                    + IntStream.range(0, counts.length)
                            .mapToObj(n -> levels.get(n) + " (" + counts[n] + ")")
                            .collect(Collectors.joining(", "));
        }
        return Choice.Topic.DESIGN.choice(
                "The " + role + " '" + name + "' is " + reading + ".",
                isSlope() ? DesignOptions.LEVELS : DesignOptions.SLOPES,
                Markers.MISSING);
    }

    private List<String> levels(
            Table table, int[] rows, IntFunction<String> text, boolean numeric, List<String> baselines) {
        TreeSet<String> distinct = new TreeSet<>();
        IntStream.of(rows).mapToObj(text).forEach(distinct::add);
        String place = table.source() + ", column '" + name + "': ";
        if (distinct.size() > MOST_LEVELS) {
            throw new InputException(place + "has " + distinct.size() + " levels, and a design takes at most "
                    + MOST_LEVELS + ". If it names the subjects, pair by it (--pair " + name + ").");
        }
        Map<String, String> spellings = new HashMap<>();
        for (String level : distinct) {
            String other = spellings.put(level.toLowerCase(Locale.ROOT).strip(), level);
            if (other != null) {
                throw new InputException(
                        place + "has both '" + other + "' and '" + level + "'. Spell each level one way.");
            }
        }
        List<String> sorted = new ArrayList<>(distinct);
        if (numeric) {
            sorted.sort((a, b) -> Double.compare(Double.parseDouble(a), Double.parseDouble(b)));
        }
        for (String baseline : baselines) {
            if (sorted.remove(baseline)) {
                sorted.add(baseline);
            }
        }
        return List.copyOf(sorted);
    }
}
