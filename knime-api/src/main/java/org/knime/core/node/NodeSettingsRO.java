package org.knime.core.node;

import org.knime.core.node.config.ConfigRO;

public interface NodeSettingsRO extends ConfigRO {
    NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;

    boolean containsKey(String key);

    double getDouble(String key, double fallback);

    int getInt(String key, int fallback);

    String[] getStringArray(String key, String... fallback);

    String getString(String key, String absent);
}
