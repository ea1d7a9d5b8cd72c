package org.knime.core.data;

public final class RowKey {
  public native String getString();
}
