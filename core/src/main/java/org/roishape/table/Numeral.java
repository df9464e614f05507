package org.roishape.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One number as it is written anywhere: 1,234.5, 1.234,5, 1 234,5, 1'234.5 or 1,23,456, with any kind of minus.
 *
 * @param plain with a decimal point and no grouping; a lone mark is taken as the decimal mark
 * @param decimalMark or 0
 * @param groupMark or 0
 */
record Numeral(String plain, char decimalMark, char groupMark) {
    private static final int LONGEST = 64;
    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9][0-9]{0,2}([,. '\u2019\u2009])(?:[0-9]{2}(?<=,..)\\1)*[0-9]{3}(?:\\1[0-9]{3})*(?:(?!\\1)([.,])[0-9]+)?");

    /** Null for anything but a number. */
    static @Nullable Numeral of(String cell) {
        if (isPlain(cell)) {
            return new Numeral(cell, cell.indexOf('.') < 0 ? 0 : '.', (char) 0);
        }
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        char[] letters = cell.strip().toCharArray();
        for (int at = 0; at < letters.length; at++) {
            letters[at] = ordinary(letters[at]);
        }
        String text = new String(letters);
        String unsigned = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        if (unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity")) {
            return new Numeral(text.startsWith("-") ? "-Infinity" : "Infinity", (char) 0, (char) 0);
        }
        String pointed = text.replace(',', '.');
        if (isPlain(pointed) && !text.endsWith(",")) {
            int mark = pointed.indexOf('.');
            return new Numeral(pointed, mark < 0 ? 0 : text.charAt(mark), (char) 0);
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return null;
        }
        String decimal = grouped.group(2);
        return new Numeral(
                text.replace(grouped.group(1), "").replace(',', '.'),
                decimal == null ? 0 : decimal.charAt(0),
                grouped.group(1).charAt(0));
    }

    /** Typeset text has dashes for the minus, and East Asian keyboards type digits and signs in full width. */
    private static char ordinary(char letter) {
        if (letter == '\u2212' || letter == '\u2013' || letter == '\u2011') {
            return '-';
        }
        return letter > 0xFF00 && letter <= 0xFF19 ? (char) (letter - 0xFEE0) : letter;
    }

    /** The library gives the same number as Java, which takes many times as long for one with all its digits. */
    double value() {
        return JavaDoubleParser.parseDouble(plain);
    }

    /** Whether its one mark could also group thousands. */
    boolean isAmbiguous() {
        int mark = plain.indexOf('.');
        int first = plain.charAt(0) == '-' || plain.charAt(0) == '+' ? 1 : 0;
        return groupMark == 0
                && mark == plain.length() - 4
                && mark > first
                && mark <= first + 3
                && plain.charAt(first) != '0'
                && plain.substring(mark + 1).chars().allMatch(Character::isDigit);
    }

    double ifGrouped() {
        return Double.parseDouble(plain.replace(".", ""));
    }

    /** Digits with an optional sign, decimal point and exponent. */
    static boolean isPlain(String text) {
        int at = afterSign(text, 0);
        int end = afterDigits(text, at);
        int digits = end - at;
        if (end < text.length() && text.charAt(end) == '.') {
            at = end + 1;
            end = afterDigits(text, at);
            digits += end - at;
        }
        if (digits > 0 && end < text.length() && (text.charAt(end) | 0x20) == 'e') {
            at = afterSign(text, end + 1);
            end = afterDigits(text, at);
            digits = end - at;
        }
        return digits > 0 && end == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
