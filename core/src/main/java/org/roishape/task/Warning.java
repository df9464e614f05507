package org.roishape.task;

/**
 * Something that a reader of the results should know. Decide by the gravity, since the wording may change in any
 * release.
 *
 * @param gravity how much it matters
 * @param text the cause and, where there is one, the remedy
 * @since 1.2
 */
public record Warning(Gravity gravity, String text) {
    /** How much a warning matters, the gravest first. */
    public enum Gravity {
        /** A number may be wrong, or answer another question. */
        DOUBT,
        /** Rows, columns or regions are not in the result. */
        LOSS,
        /** Something was assumed, or limits the result. */
        CAUTION,
        /** Something was converted in the usual way. */
        ROUTINE
    }
}
