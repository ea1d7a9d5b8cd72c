package org.knime.core.webui.node.view;

public interface NodeTableView extends NodeView {
  int getPortIndex();
}
