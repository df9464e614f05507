package org.roishape.knime.node;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** The {@code @Persistor} of a flag that a dialog computes for its conditions, which cannot look at an input or into a group. */
public final class NotStored implements NodeParametersPersistor<Boolean> {
    @Override
    public Boolean load(NodeSettingsRO settings) {
        return true;
    }

    @Override
    public void save(Boolean value, NodeSettingsWO settings) {}

    @Override
    public String[][] getConfigPaths() {
        return new String[0][];
    }
}
