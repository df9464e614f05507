package org.knime.core.node;

import org.knime.core.node.config.ConfigWO;

public interface NodeSettingsWO extends ConfigWO {
    NodeSettingsWO addNodeSettings(String key);

    void addInt(String key, int value);

    void addStringArray(String key, String... values);

    void addString(String key, String value);
}
