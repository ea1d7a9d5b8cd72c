package org.fdaconf.knime.node.bandplot;

import org.fdaconf.analysis.table.Table;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.view.PictureParameters;
import org.fdaconf.report.plot.BandPlot;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;

/** The Band Plot node. */
public final class BandPlotNodeFactory extends StepNodeFactory {
  public BandPlotNodeFactory() {
    super(
        new StepNode<>(
                BandPlotParameters.class,
                BandPlotNodeFactory::configure,
                BandPlotNodeFactory::execute)
            .named("Band Plot", NodeType.Visualizer)
            .keywords(
                "functional data",
                "confidence band",
                "curve",
                "ribbon",
                "chart",
                "heat map",
                "figure")
            .inputTable("Bands")
            .input("Curves", BufferedDataTable.TYPE_OPTIONAL)
            .output("Image", ImagePortObject.TYPE)
            .view(PictureParameters.VIEW.selectingRowsOf(1)));
  }

  private static void configure(BandPlotParameters parameters, Configuration node) {
    BandPlot.check(
        node.columns(0), node.optionalColumns(1), parameters.settings(node.optionalTableSpec(1)));
    parameters.picture.configure(node);
  }

  private static void execute(BandPlotParameters parameters, Execution node) {
    Table bands = node.table(0);
    Table curves = node.optionalTable(1);
    BandPlot.Settings settings = parameters.settings(node.optionalTableSpec(1));
    parameters.picture.show(
        progress ->
            parameters.groupsFromBands
                ? BandPlot.runWithComparedGroups(bands, curves, settings, progress)
                : BandPlot.run(bands, curves, settings, progress),
        node);
  }
}
