package org.knime.core.node;

public interface ModelContentRO {
  int getInt(String key) throws InvalidSettingsException;
}
