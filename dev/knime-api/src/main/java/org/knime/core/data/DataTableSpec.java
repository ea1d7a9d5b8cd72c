package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

public final class DataTableSpec implements PortObjectSpec {
  public DataTableSpec(String[] names, DataType[] types) {}

  public DataTableSpec(DataColumnSpec... columns) {}

  public DataTableSpec(DataTableSpec first, DataTableSpec second) {}

  public static native String getUniqueColumnName(DataTableSpec spec, String name);

  public native Stream<DataColumnSpec> stream();

  public native DataColumnSpec getColumnSpec(String name);

  public native int findColumnIndex(String name);

  public native int getNumColumns();
}
