package org.roishape.cli;

import org.jspecify.annotations.Nullable;

/**
 * What a command's help says besides its flags.
 *
 * @param example a call, from the command's name on; empty if the help has none
 */
record Usage(String description, @Nullable Operand operand, String example) {
    /**
     * The path that follows a command's name, or several of them.
     *
     * @param isStudy whether it brings the flags that choose a study's rows
     */
    record Operand(String label, boolean several, boolean isStudy, String help) {
        static Operand one(String label, String help) {
            return new Operand(label, false, false, help);
        }

        static Operand several(String label, String help) {
            return new Operand(label, true, false, help);
        }
    }
}
