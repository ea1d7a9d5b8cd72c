package org.knime.core.data;

public final class DataType {
  public static native DataCell getMissingCell();

  public native boolean isCompatible(Class<? extends DataValue> value);

  public native DataType getCollectionElementType();

  @Override
  public native boolean equals(Object other);

  @Override
  public native int hashCode();
}
