package org.roishape.task.internal;

import java.math.BigDecimal;

/** The finite numbers that an option may be. An end that is not set is infinite. */
public record Bounds(double least, boolean excludesLeast, double most, boolean excludesMost) {
    public static final Bounds ANY = new Bounds(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    boolean contain(double value) {
        return Double.isFinite(value)
                && (excludesLeast ? value > least : value >= least)
                && (excludesMost ? value < most : value <= most);
    }

    /** Such as "from 1 to 30 voxels" or "0 mm or more"; the unit may be empty. */
    public String describe(String unit) {
        String units = unit.isEmpty() ? "" : " " + unit;
        String low = spell(least);
        String high = spell(most) + units;
        if (Double.isInfinite(most)) {
            if (Double.isInfinite(least)) {
                return "a finite number";
            }
            return excludesLeast ? "above " + low + units : low + units + " or more";
        }
        String upper = (excludesMost ? "below " : "at most ") + high;
        if (Double.isInfinite(least)) {
            return upper;
        }
        return excludesLeast || excludesMost
                ? (excludesLeast ? "above " : "at least ") + low + " and " + upper
                : "from " + low + " to " + high;
    }

    static String spell(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }
}
