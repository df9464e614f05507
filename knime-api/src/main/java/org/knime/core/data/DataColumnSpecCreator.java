package org.knime.core.data;

import org.knime.core.data.meta.DataColumnMetaData;
import org.knime.core.data.property.ValueFormatHandler;

public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {}

    public DataColumnSpecCreator(DataColumnSpec column) {}

    public native void setName(String name);

    public native DataColumnSpec createSpec();

    public native void setValueFormatHandler(ValueFormatHandler handler);

    public native void addMetaData(DataColumnMetaData facts, boolean overwrite);

    public native void setDomain(DataColumnDomain domain);

    public native void setProperties(DataColumnProperties properties);
}
