package org.fdaconf.knime.bridge;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.view.NodeViewFactory;

/**
 * The base of every node's factory. It pairs the modern dialog with a classic model, because
 * KNIME's {@code DefaultNode} has no flow variables, no selection and no place in reports. Saved
 * workflows name the subclass, so that name may never change.
 */
public abstract class StepNodeFactory extends NodeFactory<StepModel<?>>
    implements NodeDialogFactory, NodeViewFactory<StepModel<?>> {
  private static final boolean HAS_VIEWS = hasViews();

  private final StepNode<?> node;

  protected StepNodeFactory(StepNode<?> node) {
    // Lazy, since the description is not known to the superclass's constructor.
    super(true);
    this.node = node;
    super.init();
  }

  @Override
  protected final NodeDescription createNodeDescription() {
    return NodeHelp.of(node);
  }

  @Override
  public final StepModel<?> createNodeModel() {
    return new StepModel<>(node);
  }

  @Override
  protected final boolean hasDialog() {
    return false;
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return ParameterStore.factory(node.parameters).createNodeDialog();
  }

  @Override
  protected final @Nullable NodeDialogPane createNodeDialogPane() {
    return null;
  }

  @Override
  public final boolean hasNodeView() {
    return node.view != null && HAS_VIEWS;
  }

  @Override
  protected final int getNrNodeViews() {
    return hasNodeView() ? 1 : 0;
  }

  @Override
  public final org.knime.core.webui.node.view.NodeView createNodeView(StepModel<?> model) {
    return WebUi.view(Objects.requireNonNull(node.view), model::viewData);
  }

  @Override
  public final @Nullable NodeView<StepModel<?>> createNodeView(int index, StepModel<?> model) {
    return null;
  }

  /** In a KNIME that lacks a type which views need, the nodes have none. */
  private static boolean hasViews() {
    try {
      WebUi.tryAView();
      return true;
    } catch (LinkageError e) {
      return false;
    }
  }
}
