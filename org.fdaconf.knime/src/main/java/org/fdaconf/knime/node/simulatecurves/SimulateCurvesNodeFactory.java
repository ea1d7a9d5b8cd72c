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
  private static final String DESCRIPTION =
      """
      <p>Makes up random curves whose true mean you know: to try the other nodes, to teach, or to \
      check how a method behaves on data like yours.</p>
      <p>With no input, the curves run from 0 to 1 and are as smooth and as scattered as you choose. \
      With an estimate connected, they take its positions, its mean and the variation of its \
      curves.</p>
      <p>You can make one group or two, and add an effect to the first. The same seed gives the same \
      curves; in a loop, drive the seed with a flow variable.</p>""";

  public SimulateCurvesNodeFactory() {
    super(
        new StepNode<>(
                SimulateCurvesParameters.class,
                SimulateCurvesNodeFactory::configure,
                SimulateCurvesNodeFactory::execute)
            .named("Simulate Curves", NodeType.Source)
            .described("Generates random curves with a known mean and effect.", DESCRIPTION)
            .keywords(
                "functional data",
                "random curves",
                "synthetic data",
                "Gaussian process",
                "Matern",
                "data generator")
            .input(
                "Estimate",
                "Optional: the estimate whose curves are imitated.",
                EstimatePortObject.TYPE_OPTIONAL)
            .outputTable(
                "Curves", "One curve a row. With two groups, the column Group holds A or B."));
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
    node.warn(result.warnings());
  }
}
