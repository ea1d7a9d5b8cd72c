package org.fdaconf.knime.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.report.view.PlotPage;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;

/**
 * A plot node's interactive view. The node keeps the view's data, so the view outlives the session.
 * All nodes of a kind share one loader page, which asks KNIME for the page of its own node.
 */
public final class PlotView implements Function<RequireViewParameters, DefaultView> {
  private static final String DESCRIPTION =
      "The plot, with values on hover, zoom, a legend that hides and shows series, and an SVG download.";

  static void keep(Execution node, String viewData) {
    node.keep(
        new ComputedTable(
            List.of(Column.text("View data")), 1, row -> ComputedTable.row(viewData)));
  }

  @Override
  public DefaultView apply(RequireViewParameters view) {
    return WebPages.withPage(view.withoutParameters().description(DESCRIPTION), PlotView::loader)
        .initialData(service -> service.data(input -> ownPage()));
  }

  // The view's input is of no use: after copy and paste it holds the newest copy's data.
  private static String ownPage() {
    NativeNodeContainer node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
    PortObject[] kept = ((PortObjectHolder) node.getNodeModel()).getInternalPortObjects();
    if (kept == null) {
      return "<p>Run the node to see its plot.</p>";
    }
    try (CloseableRowIterator rows = ((BufferedDataTable) kept[0]).iterator()) {
      return PlotPage.html(String.valueOf(rows.next().getCell(0)));
    }
  }

  private static String loader() {
    try (InputStream in = PlotView.class.getResourceAsStream("loader.html")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
