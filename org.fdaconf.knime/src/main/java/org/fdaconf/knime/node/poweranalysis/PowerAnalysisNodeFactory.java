package org.fdaconf.knime.node.poweranalysis;

import org.fdaconf.analysis.power.PowerAnalysis;
import org.fdaconf.analysis.power.StudyPower;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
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
            .input("Pilot curves", BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Power")
            .outputTable("Sample size"));
  }

  private static void configure(PowerAnalysisParameters parameters, Configuration node) {
    PowerAnalysis.Settings settings = parameters.settings();
    if (!node.isConnected(PilotDesign.PORT)) {
      PowerAnalysis.check(node.isConnected(0), node.isConnected(1), settings);
      node.output(0, PowerAnalysis.powerColumns());
      node.output(1, PowerAnalysis.sampleSizeColumns());
      return;
    }
    if (node.isConnected(0) || node.isConnected(1)) {
      throw new InvalidInputException(
          "The pilot's curves take the place of the other two inputs. Disconnect either them or the curves.");
    }
    PilotDesign pilot = parameters.pilot;
    StudyPower.check(
        node.columns(PilotDesign.PORT),
        pilot.analysis(settings.methods()),
        pilot.dropout(),
        settings.withPilotsEffect());
    node.output(0, StudyPower.columns(PowerAnalysis.powerColumns()));
    node.output(1, StudyPower.columns(PowerAnalysis.sampleSizeColumns()));
  }

  private static void execute(PowerAnalysisParameters parameters, Execution node) {
    PowerAnalysis.Settings settings = parameters.settings();
    PilotDesign pilot = parameters.pilot;
    Table curves = node.optionalTable(PilotDesign.PORT);
    PowerAnalysis.Result result =
        curves == null
            ? PowerAnalysis.run(
                EstimatePortObject.optional(node, 0),
                node.optionalTable(1),
                settings,
                node.progress())
            : StudyPower.run(
                curves,
                pilot.analysis(settings.methods()),
                pilot.dropout(),
                settings.withPilotsEffect(),
                node.progress());
    node.output(0, result.power());
    node.output(1, result.sampleSizes());
    node.note(result.notes());
  }
}
