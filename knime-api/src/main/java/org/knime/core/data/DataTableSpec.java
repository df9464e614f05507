package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
    public DataTableSpec(DataColumnSpec... columns) {}

    public native int getNumColumns();

    public native DataColumnSpec getColumnSpec(int index);

    public native int findColumnIndex(String name);

    public native Stream<DataColumnSpec> stream();

    public native boolean equalStructure(DataTableSpec other);
}
