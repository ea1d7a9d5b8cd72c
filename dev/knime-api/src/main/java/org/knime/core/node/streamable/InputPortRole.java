package org.knime.core.node.streamable;

public final class InputPortRole {
  private InputPortRole() {}

  public static native InputPortRole get(boolean distributable, boolean streamable);
}
