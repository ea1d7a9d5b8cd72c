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
  public ComponentPlotNodeFactory() {
    super(
        new StepNode<>(
                ComponentPlotParameters.class,
                (parameters, node) -> parameters.picture.configure(node),
                ComponentPlotNodeFactory::execute)
            .named("Component Plot", NodeType.Visualizer)
            .keywords(
                "functional data",
                "principal components",
                "FPCA",
                "eigenfunction",
                "confidence rectangle",
                "interval chart")
            .input("Region", RegionPortObject.TYPE)
            .output("Image", ImagePortObject.TYPE)
            .view(PictureParameters.VIEW));
  }

  private static void execute(ComponentPlotParameters parameters, Execution node) {
    RegionSet regions = node.object(0, RegionPortObject.class).regions();
    parameters.picture.show(
        progress -> ComponentPlot.run(regions, parameters.settings(), progress), node);
  }
}
