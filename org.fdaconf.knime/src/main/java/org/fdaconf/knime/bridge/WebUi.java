package org.fdaconf.knime.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/**
 * The views of nodes and ports. KNIME calls {@code org.knime.core.webui} internal, so whoever calls
 * this class must outlive a {@link LinkageError}.
 */
public final class WebUi {
  private static final String INDEX = "index.html";

  private WebUi() {}

  /** Shows a page in KNIME's output panel for each executed port of a type. */
  public static <T extends PortObject> void showOnPorts(
      Class<T> type, String label, Function<T, String> html) {
    PortViewFactory<T> factory = object -> new PortPage(() -> html.apply(object));
    PortViewManager.registerPortViews(
        type, List.of(new PortViewDescriptor(label, factory)), List.of(), List.of(0));
  }

  static NodeView view(StepNode.View view, Supplier<Optional<String>> data) {
    Supplier<String> html =
        () -> data.get().map(view.page()).orElse("<p>Run the node to see its view.</p>");
    try {
      return view.selects().isPresent()
          ? SelectingView.of(html, view.selects().getAsInt())
          : new LoadedView(html);
    } catch (LinkageError noSelection) {
      return new LoadedView(html);
    }
  }

  /** Throws a {@link LinkageError} unless this KNIME has all that a view needs. */
  static void tryAView() {
    NodeView view = new LoadedView(() -> "");
    view.getPage();
    view.createInitialDataService();
  }

  private static String loader() {
    try (InputStream in = WebUi.class.getResourceAsStream("loader.html")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * KNIME serves a port's page under one address however often its node runs, so a browser may keep
   * an old one. The page is therefore a loader that never changes, and asks KNIME for the content.
   */
  @SuppressWarnings({
    "UnusedMethod",
    "EffectivelyPrivate"
  }) // The subclasses' interfaces ask for these.
  private abstract static class LoadedPage {
    private final Supplier<String> html;

    LoadedPage(Supplier<String> html) {
      this.html = html;
    }

    public Page getPage() {
      return Page.create().fromString(WebUi::loader).relativePath(INDEX);
    }

    @SuppressWarnings("unchecked") // KNIME only serialises the data.
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
      return Optional.of((InitialDataService<D>) InitialDataService.builder(html).build());
    }

    public Optional<RpcDataService> createRpcDataService() {
      return Optional.empty();
    }

    public <D> Optional<ApplyDataService<D>> createApplyDataService() {
      return Optional.empty();
    }
  }

  private static class LoadedView extends LoadedPage implements NodeView {
    LoadedView(Supplier<String> html) {
      super(html);
    }

    @Override
    public void validateSettings(NodeSettingsRO settings) {}

    @Override
    public void loadValidatedSettingsFrom(NodeSettingsRO settings) {}

    @Override
    public boolean canBeUsedInReport() {
      return true;
    }
  }

  private static final class SelectingView extends LoadedView implements NodeTableView {
    private final int input;

    private SelectingView(Supplier<String> html, int input) {
      super(html);
      this.input = input;
    }

    static NodeView of(Supplier<String> html, int input) {
      return new SelectingView(html, input);
    }

    @Override
    public int getPortIndex() {
      return input;
    }
  }

  private static final class PortPage extends LoadedPage implements PortView {
    PortPage(Supplier<String> html) {
      super(html);
    }
  }
}
