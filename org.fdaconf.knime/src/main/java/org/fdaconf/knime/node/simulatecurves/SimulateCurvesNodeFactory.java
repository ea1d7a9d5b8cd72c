package org.fdaconf.knime.node.simulatecurves;

import org.fdaconf.analysis.simulate.SimulateCurves;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.EstimatePortObject;
import org.fdaconf.knime.port.EstimateSpec;
import org.knime.core.node.NodeFactory.NodeType;

/** The Simulate Curves node. */
public final class SimulateCurvesNodeFactory extends StepNodeFactory {
  public SimulateCurvesNodeFactory() {
    super(
        new StepNode<>(
                SimulateCurvesParameters.class,
                SimulateCurvesNodeFactory::configure,
                SimulateCurvesNodeFactory::execute)
            .named("Simulate Curves", NodeType.Source)
            .keywords(
                "functional data",
                "random curves",
                "synthetic data",
                "Gaussian process",
                "Matern",
                "data generator")
            .input("Estimate", EstimatePortObject.TYPE_OPTIONAL)
            .outputTable("Curves"));
  }

  private static void configure(SimulateCurvesParameters parameters, Configuration node) {
    SimulateCurves.Settings settings = parameters.settings();
    if (node.isConnected(0)) {
      node.spec(0, EstimateSpec.class)
          .grid()
          .ifPresent(grid -> node.output(0, SimulateCurves.columns(grid, settings)));
    } else {
      node.output(0, SimulateCurves.columns(null, settings));
    }
  }

  private static void execute(SimulateCurvesParameters parameters, Execution node) {
    SimulateCurves.Result result =
        SimulateCurves.run(
            EstimatePortObject.optional(node, 0),
            parameters.settings(),
            node.progress().part(0, 0.1));
    node.output(0, result.curves(), node.progress().part(0.1, 1));
    node.note(result.notes());
  }
}
