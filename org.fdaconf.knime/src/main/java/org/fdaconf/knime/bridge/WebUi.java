package org.fdaconf.knime.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.UIExtension;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.DataServiceProvider;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.page.Page;

/**
 * Dialogs, views and stored settings. KNIME calls {@code org.knime.core.webui} internal, so only
 * this class and {@link StepNodeFactory} use it.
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

  static NodeDialog dialog(Class<? extends StepParameters> type) {
    return new DefaultNodeDialog(SettingsType.MODEL, type);
  }

  static <P extends StepParameters> P initial(Class<P> type, PortObjectSpec[] inputs) {
    return NodeParametersUtil.createSettings(type, inputs);
  }

  static <P extends StepParameters> P load(Class<P> type, NodeSettingsRO settings)
      throws InvalidSettingsException {
    return NodeParametersUtil.loadSettings(settings, type);
  }

  /** A node that was never configured has no parameters yet, and saves the defaults. */
  static <P extends StepParameters> void save(
      Class<P> type, @Nullable P parameters, NodeSettingsWO settings) {
    NodeParametersUtil.saveSettings(
        type, parameters == null ? NodeParametersUtil.createSettings(type) : parameters, settings);
  }

  static NodeView view(StepNode.View view, StepModel<?> model) {
    Supplier<String> html =
        () -> model.viewData().map(view.page()).orElse("<p>Run the node to see its view.</p>");
    return view.selects().isPresent()
        ? new SelectingView(html, view.selects().getAsInt())
        : new LoadedView(html);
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
  private abstract static class LoadedPage implements UIExtension, DataServiceProvider {
    private final Supplier<String> html;

    LoadedPage(Supplier<String> html) {
      this.html = html;
    }

    @Override
    public Page getPage() {
      return Page.create().fromString(WebUi::loader).relativePath(INDEX);
    }

    @Override
    @SuppressWarnings("unchecked") // KNIME only serialises the data.
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
      return Optional.of((InitialDataService<D>) InitialDataService.builder(html).build());
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
      return Optional.empty();
    }

    @Override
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

    SelectingView(Supplier<String> html, int input) {
      super(html);
      this.input = input;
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
