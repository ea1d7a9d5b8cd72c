package org.fdaconf.knime.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultView;

/** The only class that uses {@code org.knime.core.webui}, which KNIME calls internal. */
public final class WebPages {
  private static final String INDEX = "index.html";

  private WebPages() {}

  /** Shows a page in KNIME's output panel for each executed port of a type. */
  public static <T extends PortObject> void showOnPorts(
      Class<T> type, String label, Function<T, String> html) {
    PortViewFactory<T> factory =
        object ->
            new PortPage(Page.create().fromString(() -> html.apply(object)).relativePath(INDEX));
    PortViewManager.registerPortViews(
        type, List.of(new PortViewDescriptor(label, factory)), List.of(), List.of(0));
  }

  static DefaultView withPage(DefaultView.RequirePage view, Page.StringSupplier html) {
    return view.page(page -> page.fromString(html).relativePath(INDEX));
  }

  private record PortPage(Page page) implements PortView {
    @Override
    public Page getPage() {
      return page;
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
      return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
      return Optional.empty();
    }
  }
}
