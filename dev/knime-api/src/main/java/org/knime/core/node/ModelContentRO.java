package org.knime.core.node;

public interface ModelContentRO {
  String[] getStringArray(String key) throws InvalidSettingsException;

  String getString(String key) throws InvalidSettingsException;
}
