package org.roishape.knime.node;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.location.Location;
import org.roishape.task.InputException;

/** The columns at a node's input ports. */
public final class Inputs {
    private final @Nullable DataTableSpec[] specs;
    private final Picks picks;

    Inputs(@Nullable DataTableSpec[] specs, boolean keepsNames) {
        picks = new Picks(keepsNames);
        this.specs = specs;
    }

    /** How many table inputs the node has. */
    public int count() {
        return specs.length;
    }

    /** Has the node warn before executing if a file that it will read is not there. Those always shown are checked anyway. */
    public void expect(FileChoice file) {
        Location.of(file).filter(Location::isAbsent).ifPresent(picks::absent);
    }

    public boolean isConnected(int port) {
        return specs[port] != null;
    }

    public Header at(int port) {
        DataTableSpec spec = specs[port];
        if (spec == null) {
            throw new InputException(
                    "Input " + (port + 1) + " has no table yet. Connect it, or execute the node before it.");
        }
        return new Header(spec, port, picks);
    }

    Picks picks() {
        return picks;
    }
}
