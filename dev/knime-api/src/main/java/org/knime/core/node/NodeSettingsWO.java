package org.knime.core.node;

public interface NodeSettingsWO {
  void addBoolean(String key, boolean value);

  void addDouble(String key, double value);

  void addInt(String key, int value);

  void addLong(String key, long value);

  void addString(String key, String value);
}
