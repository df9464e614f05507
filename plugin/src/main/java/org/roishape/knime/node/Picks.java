package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.roishape.knime.location.Location;
import org.roishape.task.internal.WarningKind;

/** What a node has settled by itself while planning, for the user to check: its columns, their names, and its files. */
final class Picks {
    private final Set<String> chosen = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> named = new HashSet<>();
    private final Set<String> displaced = new LinkedHashSet<>();
    private final Set<String> absent = new LinkedHashSet<>();
    private final boolean keepsNames;

    /** @param keepsNames false for a node that an earlier release saved, whose results take their names regardless */
    Picks(boolean keepsNames) {
        this.keepsNames = keepsNames;
    }

    boolean keepsNames() {
        return keepsNames;
    }

    /** The columns that settings have named so far. */
    Set<String> named() {
        return named;
    }

    void displaced(String wanted, String given) {
        displaced.add("The input has a column '" + wanted + "', so the node's own is called '" + given + "'.");
    }

    void replaced(String name, String renamed) {
        warnings.add(WarningKind.DOUBT.of(
                "Your column '" + name + "' is now called '" + renamed + "', and '" + name + "' holds this node's own"
                        + " values, so later results may be wrong. Rename your column, or replace this node by a new one, which"
                        + " keeps its name."));
    }

    void absent(Location file) {
        absent.add(file + ": no such file. Choose another in the dialog, unless an earlier node writes it.");
    }

    /** For the view. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>(displaced);
        if (!chosen.isEmpty()) {
            remarks.add("Columns that the node chose: " + String.join(", ", chosen) + ".");
        }
        return remarks;
    }

    /** What a node shows before it executes. */
    List<String> earlyWarnings() {
        return Stream.concat(absent.stream(), warnings.stream()).toList();
    }

    void note(String column, int port) {
        chosen.add(column + " (input " + (port + 1) + ")");
    }

    void doubt(String column, int port, List<String> among) {
        warnings.add(WarningKind.CAUTION.of("Of the columns " + String.join(", ", among) + " of input " + (port + 1)
                + ", the node chose '" + column + "'. Name a column in the dialog to confirm or change that."));
    }

    void noMatch(int port) {
        warnings.add(WarningKind.DOUBT.of("A column filter's pattern or type matches no column of input " + (port + 1)
                + ", so the node ran"
                + " as if none were chosen, and results may be wrong. Correct the filter, or set it to Manual."));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
