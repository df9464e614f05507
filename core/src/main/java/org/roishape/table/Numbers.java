package org.roishape.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** With all digits that tell the value from its neighbours; whole numbers without a fraction. */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Rounded for reading. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "n/a" : Double.toString(value);
        }
        if (value != 0 && (Math.abs(value) < 9e-5 || Math.abs(value) >= 1e9)) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        return Math.abs(value) >= Math.pow(10, digits)
                ? Long.toString(Math.round(value))
                : BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Whether it is a number in some convention. */
    static boolean looksNumeric(String text) {
        return Numeral.of(text) != null;
    }
}
