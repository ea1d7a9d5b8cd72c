package org.fdaconf.tests.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.fdaconf.tests.protocol.View;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.property.hilite.KeyEvent;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;

/** Dialogs and views, through the services that KNIME's own user interface calls. */
final class Pages {
  private Pages() {}

  static String dialog(NativeNodeContainer node) {
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    try {
      return services.callInitialDataService(NodeWrapper.of(node));
    } finally {
      services.deactivateDataServices(NodeWrapper.of(node));
    }
  }

  static String callDialog(NativeNodeContainer node, String request) {
    return NodeDialogManager.getInstance()
        .getDataServiceManager()
        .callRpcDataService(NodeWrapper.of(node), request);
  }

  static boolean isInReports(NativeNodeContainer node) {
    return NodeViewManager.hasNodeView(node)
        && NodeViewManager.getInstance().canBeUsedInReport(node);
  }

  static void select(NativeNodeContainer node, List<String> keys) throws IOException {
    var tables = NodeViewManager.getInstance().getTableViewManager();
    NodeWrapper view = NodeWrapper.of(node);
    tables
        .getHiLiteHandler(view)
        .orElseThrow()
        .fireHiLiteEvent(
            new KeyEvent(node, tables.callSelectionTranslationService(view, keys)), false);
  }

  static String portViewPath(NativeNodeContainer node, int port) {
    return PortViewManager.getInstance()
        .getPageResourceManager()
        .getPagePath(NodePortWrapper.of(node, port, 0));
  }

  static List<String> portViews(String objectClass) {
    return PortTypeRegistry.getInstance().availablePortTypes().stream()
        .filter(
            type -> !type.isOptional() && type.getPortObjectClass().getName().equals(objectClass))
        .map(PortViewManager::getPortViews)
        .filter(Objects::nonNull)
        .flatMap(views -> views.viewDescriptors().stream())
        .map(view -> view.label())
        .toList();
  }

  static String applyDialog(NativeNodeContainer node, String json) {
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    return services.callApplyDataService(NodeWrapper.of(node), json);
  }

  static View view(NativeNodeContainer node) throws IOException, InvalidSettingsException {
    NodeViewManager views = NodeViewManager.getInstance();
    views.updateNodeViewSettings(node);
    return serve(
        NodeWrapper.of(node), views.getPageResourceManager(), views.getDataServiceManager());
  }

  static View portView(NativeNodeContainer node, int port, int view) throws IOException {
    PortViewManager views = PortViewManager.getInstance();
    return serve(
        NodePortWrapper.of(node, port, view),
        views.getPageResourceManager(),
        views.getDataServiceManager());
  }

  private static <N extends NodeWrapper> View serve(
      N node, PageResourceManager<N> pages, DataServiceManager<N> services) throws IOException {
    String path = pages.getPagePath(node);
    try (InputStream page = pages.getPageResource(path).orElseThrow().getInputStream()) {
      boolean hasData = services.getDataServiceOfType(node, InitialDataService.class).isPresent();
      return new View(
          new String(page.readAllBytes(), StandardCharsets.UTF_8),
          hasData ? services.callInitialDataService(node) : null);
    } finally {
      services.deactivateDataServices(node);
    }
  }
}
