package org.roishape.knime.node;

/** A table that the node cannot do without has no rows. As in KNIME's own nodes, that is a warning and no failure. */
public final class EmptyInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EmptyInput(int port) {
        super("Input " + (port + 1) + " has no rows, so the outputs are empty.");
    }
}
