package org.roishape.table;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;

/**
 * Reads a table's text cells as numbers, without changing them. A mark before exactly three digits, as in 1,234, may be
 * a decimal mark or group thousands. The cell's own column decides. Other columns never make a number a thousand times
 * larger: where they cast doubt on the usual reading, using the cell is an error that names both readings.
 */
final class DecimalMarks {
    /** Such as 1,2 for the first two runs, which says little about the file's numbers. */
    private static final Pattern LIST = Pattern.compile("[1-9],[1-9]");

    private static final int CONVINCING = 3;

    private final Iterable<@Nullable Object[]> rows;
    private final Origin origin;
    private final Map<Integer, Evidence> columns = new ConcurrentHashMap<>();

    /** What the kind of file says about its numbers. */
    enum Origin {
        /** Its numbers are typed, and have become text with a decimal point. */
        WORKBOOK,
        /** As spreadsheets write where the comma is the decimal mark. */
        SEMICOLONS,
        OTHER
    }

    /** How many of a column's cells can be read in one way only. */
    private static final class Evidence {
        private int decimalCommas;
        private int lists;
        private int decimalPoints;
        private int commaGroups;
        private int pointGroups;
        private int words;
        private int numbers;
    }

    DecimalMarks(Iterable<@Nullable Object[]> rows, Origin origin) {
        this.rows = rows;
        this.origin = origin;
    }

    /** The cell's value; a fault is an {@link InputException} without its place. */
    double parse(String cell, int column) {
        Numeral numeral = Numeral.of(cell);
        if (numeral == null) {
            throw new InputException("'" + cell + "' is not a number. Write a number, or n/a if there is none.");
        }
        if (!numeral.isAmbiguous()) {
            return numeral.value();
        }
        Evidence own = evidence(column);
        boolean comma = numeral.decimalMark() == ',';
        if (!comma && origin == Origin.WORKBOOK) {
            return numeral.value();
        }
        int asDecimal = comma ? own.decimalCommas + own.pointGroups : own.decimalPoints + own.commaGroups;
        int asGroup = comma ? own.commaGroups : own.pointGroups;
        if (asGroup > 0 && asDecimal == 0) {
            return numeral.ifGrouped();
        }
        boolean undisputed = asGroup == 0
                && (asDecimal > 0
                        || (comma
                                ? own.decimalPoints == 0 && fileHasDecimalCommas(true)
                                : own.decimalCommas == 0 && !fileHasDecimalCommas(false)));
        if (undisputed) {
            return numeral.value();
        }
        throw new InputException("'" + cell + "' is ambiguous: it may be " + Numbers.format(numeral.value()) + " or "
                + Numbers.format(numeral.ifGrouped())
                + ". Save all numbers with a decimal point and no thousands separator.");
    }

    private boolean fileHasDecimalCommas(boolean andNoPoints) {
        int commas = 0;
        int points = 0;
        for (int c = 0; c < rows.iterator().next().length; c++) {
            Evidence other = evidence(c);
            if (other.numbers > other.words) {
                commas += other.decimalCommas + other.pointGroups - other.lists;
                points += other.decimalPoints + other.commaGroups;
            }
        }
        return commas >= (origin == Origin.SEMICOLONS ? 1 : CONVINCING) && !(andNoPoints && points > 0);
    }

    private Evidence evidence(int column) {
        return columns.computeIfAbsent(column, this::gather);
    }

    private Evidence gather(int column) {
        Evidence found = new Evidence();
        for (@Nullable Object[] row : rows) {
            if (row[column] instanceof String text) {
                Numeral numeral = Numeral.of(text);
                found.words += numeral == null ? 1 : 0;
                found.numbers += numeral == null ? 0 : 1;
                if (numeral != null && !numeral.isAmbiguous()) {
                    found.decimalCommas += numeral.decimalMark() == ',' ? 1 : 0;
                    found.decimalPoints += numeral.decimalMark() == '.' ? 1 : 0;
                    found.commaGroups += numeral.groupMark() == ',' ? 1 : 0;
                    found.pointGroups += numeral.groupMark() == '.' ? 1 : 0;
                    found.lists +=
                            numeral.decimalMark() == ',' && LIST.matcher(text).matches() ? 1 : 0;
                }
            }
        }
        return found;
    }
}
