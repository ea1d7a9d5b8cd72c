package org.fdaconf.knime.node.preparecurves;

import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.knime.core.node.NodeFactory.NodeType;

/** The Prepare Curves node. */
public final class PrepareCurvesNodeFactory extends StepNodeFactory {
  public PrepareCurvesNodeFactory() {
    super(
        new StepNode<>(
                PrepareCurvesParameters.class,
                PrepareCurvesNodeFactory::configure,
                PrepareCurvesNodeFactory::execute)
            .named("Prepare Curves", NodeType.Manipulator)
            .keywords(
                "functional data",
                "time series",
                "resample",
                "interpolate",
                "time normalization",
                "gait cycle",
                "smooth",
                "spline",
                "derivative",
                "long to wide")
            .inputTable("Measurements")
            .outputTable("Curves")
            .outputTable("Changes"));
  }

  private static void configure(PrepareCurvesParameters parameters, Configuration node) {
    PrepareCurves.curveColumns(node.columns(0), parameters.settings(node.tableSpec(0)))
        .ifPresent(columns -> node.outputCarrying(0, columns));
    node.output(1, PrepareCurves.changeColumns());
  }

  private static void execute(PrepareCurvesParameters parameters, Execution node) {
    PrepareCurves.Result result =
        PrepareCurves.run(
            node.table(0), parameters.settings(node.tableSpec(0)), node.progress().part(0, 0.7));
    node.outputCarrying(0, result.curves(), node.progress().part(0.7, 1));
    node.output(1, result.changes());
    node.note(result.notes());
  }
}
