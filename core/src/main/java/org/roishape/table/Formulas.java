package org.roishape.table;

import java.util.Arrays;

/** Keeps spreadsheets from running text as a formula, by an apostrophe in front that reading takes off again. */
final class Formulas {
    private Formulas() {}

    static String guard(String text) {
        return needsGuard(text) && !isNumbers(text) ? "'" + text : text;
    }

    /** Numbers with spaces between, such as an affine, can run nothing, and scripts must be able to split them. */
    private static boolean isNumbers(String text) {
        return Arrays.stream(text.split(" ", -1)).allMatch(Numeral::isPlain);
    }

    static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
    }

    /** Text that only looks guarded gets an apostrophe too, or reading would take its own away. */
    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || Character.isWhitespace(text.charAt(at)))) {
            at++;
        }
        return text.length() > at + 1 && "=+-@".indexOf(text.charAt(at)) >= 0 && !Numeral.isPlain(text);
    }
}
