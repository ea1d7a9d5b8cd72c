package org.fdaconf.knime.node.transformcurves;

import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.analysis.transform.TransformCurves;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.signal.TransformPlot;
import org.fdaconf.report.view.PlotPage;
import org.knime.core.node.NodeFactory.NodeType;

/** The Transform Curves node. */
public final class TransformCurvesNodeFactory extends StepNodeFactory {
  public TransformCurvesNodeFactory() {
    super(
        new StepNode<>(
                TransformCurvesParameters.class,
                TransformCurvesNodeFactory::configure,
                TransformCurvesNodeFactory::execute)
            .named("Transform Curves", NodeType.Manipulator)
            .keywords(
                "functional data",
                "preprocessing",
                "baseline",
                "normalize",
                "logarithm",
                "SNV",
                "Butterworth filter",
                "Savitzky-Golay",
                "blinks")
            .inputTable("Curves")
            .outputTable("Curves")
            .outputTable("Changes")
            .view(new StepNode.View(PlotPage::html).selectingRowsOf(0)));
  }

  private static void configure(TransformCurvesParameters parameters, Configuration node) {
    node.outputCarrying(
        0, TransformCurves.columns(node.columns(0), parameters.settings(node.tableSpec(0))));
    node.output(1, PrepareCurves.changeColumns());
  }

  private static void execute(TransformCurvesParameters parameters, Execution node) {
    TransformCurves.Result result =
        TransformCurves.run(
            node.table(0), parameters.settings(node.tableSpec(0)), node.progress().part(0, 0.7));
    node.outputCarrying(0, result.curves(), node.progress().part(0.7, 1));
    node.output(1, result.changes());
    node.keepForView(TransformPlot.of(result, Appearance.DEFAULTS).viewData());
    node.note(result.notes());
  }
}
