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
  private static final String DESCRIPTION =
      """
      <p>Draws the estimated curve with its confidence band, and marks the stretches where the band \
      leaves out the <b>null curve</b>, usually the zero line. With a simultaneous band, those are \
      the places where the effect is significant, with no further correction for having looked \
      along the whole curve.</p>
      <p>Connect the band table of Build Region. To overlay several comparisons, put their band \
      tables together with Concatenate first. A surface is drawn as a heat map, with its significant \
      area outlined.</p>
      <p>The second table of a test of equivalence is drawn between its <b>margins</b>, and marked where \
      it reaches beyond them.</p>
      <p>Connect the curve table too, to see the single curves and the group means behind the \
      estimate. The groups that the bands compare are found in it. In the view, a click on a curve \
      selects its row. To save the picture, connect Image Writer (Port), or download it from the view.</p>""";

  public BandPlotNodeFactory() {
    super(
        new StepNode<>(
                BandPlotParameters.class,
                BandPlotNodeFactory::configure,
                BandPlotNodeFactory::execute)
            .named("Band Plot", NodeType.Visualizer)
            .described(
                "Draws a curve with its confidence band, and marks where it is significant.",
                DESCRIPTION)
            .keywords(
                "functional data",
                "confidence band",
                "curve",
                "ribbon",
                "chart",
                "heat map",
                "figure")
            .inputTable("Bands", "The band table of Build Region, or several of them concatenated.")
            .input(
                "Curves",
                "Optional: the curve table, to show the data behind the estimate.",
                BufferedDataTable.TYPE_OPTIONAL)
            .output("Image", "The plot, as PNG or SVG.", ImagePortObject.TYPE)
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
