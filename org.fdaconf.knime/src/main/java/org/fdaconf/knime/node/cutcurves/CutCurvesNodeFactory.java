package org.fdaconf.knime.node.cutcurves;

import org.fdaconf.analysis.cut.CutCurves;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.signal.CutPlot;
import org.fdaconf.report.view.PlotPage;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;

/** The Cut Curves node. */
public final class CutCurvesNodeFactory extends StepNodeFactory {
  public CutCurvesNodeFactory() {
    super(
        new StepNode<>(
                CutCurvesParameters.class,
                CutCurvesNodeFactory::configure,
                CutCurvesNodeFactory::execute)
            .named("Cut Curves", NodeType.Manipulator)
            .keywords(
                "functional data",
                "segment",
                "gait cycle",
                "stride",
                "epoch",
                "events",
                "threshold",
                "time series",
                "force plate")
            .inputTable("Recording")
            .input("Events", BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Curves")
            .outputTable("Left out")
            .view(new StepNode.View(PlotPage::html)));
  }

  /** The curves' columns depend on which of the recording's turn out to be labels. */
  private static void configure(CutCurvesParameters parameters, Configuration node) {
    CutCurves.checked(node.columns(0), node.isConnected(1), parameters.settings());
    node.output(1, CutCurves.leftOutColumns());
  }

  private static void execute(CutCurvesParameters parameters, Execution node) {
    CutCurves.Result result =
        CutCurves.run(
            node.table(0),
            node.optionalTable(1),
            parameters.settings(),
            node.progress().part(0, 0.8));
    node.outputCarrying(0, result.curves(), node.progress().part(0.8, 1));
    node.output(1, result.leftOut());
    node.keepForView(CutPlot.of(result, Appearance.DEFAULTS).viewData());
    node.note(result.notes());
  }
}
