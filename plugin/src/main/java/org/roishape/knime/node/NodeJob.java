package org.roishape.knime.node;

import java.util.List;

/** A node's work, planned from its settings and its inputs' columns. Faults of the user's are InputExceptions. */
public interface NodeJob {
    /** The columns of each table output; none if they cannot be known before executing. */
    List<OutputColumns> outputs();

    /** Whether an empty first input leaves nothing to do, so that {@link #execute} is not called. */
    default boolean needsRows() {
        return true;
    }

    /** Opens each table output in turn, by {@link Run#output}, and fills it. */
    void execute(Run run);
}
