package org.knime.core.node;

import java.util.Set;

public interface NodeSettingsRO {
  boolean getBoolean(String key) throws InvalidSettingsException;

  double getDouble(String key) throws InvalidSettingsException;

  int getInt(String key) throws InvalidSettingsException;

  long getLong(String key) throws InvalidSettingsException;

  String getString(String key) throws InvalidSettingsException;

  String getString(String key, String otherwise);

  Set<String> keySet();

  NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;
}
