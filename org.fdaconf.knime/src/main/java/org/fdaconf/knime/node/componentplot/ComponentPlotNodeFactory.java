package org.fdaconf.knime.node.componentplot;

import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.RegionPortObject;
import org.fdaconf.knime.view.PictureParameters;
import org.fdaconf.report.plot.ComponentPlot;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;

/** The Component Plot node. */
public final class ComponentPlotNodeFactory extends StepNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Shows <b>in what way</b> a curve differs from zero, where Band Plot shows where. Curves \
      vary in a few typical shapes, the principal components: often an overall shift first, then a \
      tilt, then a bend. This node draws a confidence interval for how much of each shape the \
      estimate holds. An interval that leaves out zero marks a shape that is significant.</p>
      <p>The intervals hold all together at the level chosen in Build Region. They are the sides of \
      its confidence rectangle. A second panel draws one component as a curve, with the band that \
      its interval sweeps out.</p>""";

  public ComponentPlotNodeFactory() {
    super(
        new StepNode<>(
                ComponentPlotParameters.class,
                (parameters, node) -> parameters.picture.configure(node),
                ComponentPlotNodeFactory::execute)
            .named("Component Plot", NodeType.Visualizer)
            .described("Shows which shapes of variation make a curve significant.", DESCRIPTION)
            .keywords(
                "functional data",
                "principal components",
                "FPCA",
                "eigenfunction",
                "confidence rectangle",
                "interval chart")
            .input("Region", "The region of Build Region.", RegionPortObject.TYPE)
            .output("Image", "The plot, as PNG or SVG.", ImagePortObject.TYPE)
            .view(PictureParameters.VIEW));
  }

  private static void execute(ComponentPlotParameters parameters, Execution node) {
    RegionSet regions = node.object(0, RegionPortObject.class).regions();
    parameters.picture.show(
        progress -> ComponentPlot.run(regions, parameters.settings(), progress), node);
  }
}
