package org.knime.node;

import org.knime.core.node.NodeModel;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;

public abstract class DefaultNodeFactory {
  protected DefaultNodeFactory(DefaultNode node) {}

  public final native ModifiableNodeCreationConfiguration createNodeCreationConfig();

  protected final native NodeModel createNodeModel(NodeCreationConfiguration ports);

  public final native NodeDialog createNodeDialog();
}
