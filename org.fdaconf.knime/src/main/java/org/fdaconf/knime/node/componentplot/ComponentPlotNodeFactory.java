package org.fdaconf.knime.node.componentplot;

import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepModel;
import org.fdaconf.knime.port.RegionPortObject;
import org.fdaconf.knime.view.PlotView;
import org.fdaconf.report.plot.ComponentPlot;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts.PortsAdder;

/** The Component Plot node. */
public final class ComponentPlotNodeFactory extends DefaultNodeFactory {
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
        DefaultNode.create()
            .name("Component Plot")
            .icon("icon.png")
            .shortDescription("Shows which shapes of variation make a curve significant.")
            .fullDescription(DESCRIPTION)
            .sinceVersion(5, 8, 0)
            .ports(ComponentPlotNodeFactory::ports)
            .model(
                new StepModel<>(
                    ComponentPlotParameters.class,
                    (parameters, node) -> parameters.picture.configure(node),
                    ComponentPlotNodeFactory::execute))
            .addView(new PlotView())
            .nodeType(NodeType.Visualizer)
            .keywords(
                "functional data",
                "principal components",
                "FPCA",
                "eigenfunction",
                "confidence rectangle",
                "interval chart"));
  }

  private static void ports(PortsAdder ports) {
    ports
        .addInputPort("Region", "The region of Build Region.", RegionPortObject.TYPE)
        .addOutputPort("Image", "The plot, as PNG or SVG.", ImagePortObject.TYPE);
  }

  private static void execute(ComponentPlotParameters parameters, Execution node) {
    RegionSet regions = node.object(0, RegionPortObject.class).regions();
    parameters.picture.show(
        progress -> ComponentPlot.run(regions, parameters.settings(), progress), node);
  }
}
