package org.fdaconf.knime.node.poweranalysis;

import org.fdaconf.analysis.power.PowerAnalysis;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.EstimatePortObject;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;

/** The Power Analysis node. */
public final class PowerAnalysisNodeFactory extends StepNodeFactory {
  public PowerAnalysisNodeFactory() {
    super(
        new StepNode<>(
                PowerAnalysisParameters.class,
                PowerAnalysisNodeFactory::configure,
                PowerAnalysisNodeFactory::execute)
            .named("Power Analysis", NodeType.Manipulator)
            .keywords(
                "functional data",
                "sample size",
                "study planning",
                "pilot study",
                "curves",
                "Monte Carlo")
            .input("Pilot", EstimatePortObject.TYPE_OPTIONAL)
            .input("Effect curves", BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Power")
            .outputTable("Sample size"));
  }

  private static void configure(PowerAnalysisParameters parameters, Configuration node) {
    PowerAnalysis.check(node.isConnected(0), node.isConnected(1), parameters.settings());
    node.output(0, PowerAnalysis.powerColumns());
    node.output(1, PowerAnalysis.sampleSizeColumns());
  }

  private static void execute(PowerAnalysisParameters parameters, Execution node) {
    PowerAnalysis.Result result =
        PowerAnalysis.run(
            EstimatePortObject.optional(node, 0),
            node.optionalTable(1),
            parameters.settings(),
            node.progress());
    node.output(0, result.power());
    node.output(1, result.sampleSizes());
    node.note(result.notes());
  }
}
