package org.knime.core.node;

public interface ModelContentWO {
  void addInt(String key, int value);
}
