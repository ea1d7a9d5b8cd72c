package org.knime.core.node;

public interface ModelContentWO {
  void addStringArray(String key, String... values);

  void addString(String key, String value);
}
