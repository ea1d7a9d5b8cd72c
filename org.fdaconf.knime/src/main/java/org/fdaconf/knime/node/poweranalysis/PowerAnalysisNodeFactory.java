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
  private static final String DESCRIPTION =
      """
      <p>Tells you <b>how many curves a planned study needs</b>. It simulates the study many times, \
      and counts how often the test detects the effect. That share is the <b>power</b>; 80% is a \
      common target.</p>
      <p>It needs to know two things. <i>How do the curves vary?</i> Connect the estimate of a pilot \
      study, or describe the curves in the dialog. <i>Which effect should be detected?</i> Take the \
      pilot's own estimate, give a simple shift, or connect a table of effect curves.</p>
      <p>A small pilot tends to overstate its effect. It is safer to plan for the smallest effect \
      that would matter.</p>
      <p>Sizes count the curves in each group, or the pairs of a paired study. The results are \
      simulated, so each comes with its Monte Carlo error; more repetitions make that smaller.</p>""";

  public PowerAnalysisNodeFactory() {
    super(
        new StepNode<>(
                PowerAnalysisParameters.class,
                PowerAnalysisNodeFactory::configure,
                PowerAnalysisNodeFactory::execute)
            .named("Power Analysis", NodeType.Manipulator)
            .described("Finds how many curves a study needs to detect an effect.", DESCRIPTION)
            .keywords(
                "functional data",
                "sample size",
                "study planning",
                "pilot study",
                "curves",
                "Monte Carlo")
            .input(
                "Pilot",
                "Optional: the estimate of a pilot study, which says how the curves vary.",
                EstimatePortObject.TYPE_OPTIONAL)
            .input(
                "Effect curves",
                "Optional: one effect a row, at the positions of the simulated curves.",
                BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Power", "The power for each effect, method and sample size.")
            .outputTable(
                "Sample size",
                "For each effect and method, the size that reaches the target power."));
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
