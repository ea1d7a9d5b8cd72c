package org.fdaconf.tests.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.fdaconf.tests.protocol.View;
import org.knime.core.node.InvalidSettingsException;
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
