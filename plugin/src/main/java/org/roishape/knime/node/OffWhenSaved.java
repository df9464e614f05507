package org.roishape.knime.node;

import org.knime.node.parameters.migration.DefaultProvider;

/** The {@code @Migration} of a switch that is on in a new node, and would change a workflow that was saved without it. */
public final class OffWhenSaved implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
        return false;
    }
}
