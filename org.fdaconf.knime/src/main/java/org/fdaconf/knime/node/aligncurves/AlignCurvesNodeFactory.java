package org.fdaconf.knime.node.aligncurves;

import java.util.List;
import org.fdaconf.analysis.align.AlignCurves;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Progress;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.signal.TransformPlot;
import org.fdaconf.report.view.PlotPage;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;

/** The Align Curves node. */
public final class AlignCurvesNodeFactory extends StepNodeFactory {
  public AlignCurvesNodeFactory() {
    super(
        new StepNode<>(
                AlignCurvesParameters.class,
                AlignCurvesNodeFactory::configure,
                AlignCurvesNodeFactory::execute)
            .named("Align Curves", NodeType.Manipulator)
            .keywords(
                "functional data",
                "registration",
                "time warping",
                "elastic",
                "landmarks",
                "phase",
                "timing")
            .inputTable("Curves")
            .input("Landmarks", BufferedDataTable.TYPE_OPTIONAL)
            .outputTable("Aligned curves")
            .outputTable("Warps")
            .view(new StepNode.View(PlotPage::html).selectingRowsOf(0)));
  }

  private static void configure(AlignCurvesParameters parameters, Configuration node) {
    List<Column> columns =
        AlignCurves.columns(node.columns(0), parameters.settings(node.tableSpec(0)));
    node.outputCarrying(0, columns);
    node.outputCarrying(1, columns);
  }

  private static void execute(AlignCurvesParameters parameters, Execution node) {
    Progress progress = node.progress();
    AlignCurves.Result result =
        AlignCurves.run(
            node.table(0),
            node.optionalTable(1),
            parameters.settings(node.tableSpec(0)),
            progress.part(0, 0.8));
    node.outputCarrying(0, result.aligned().curves(), progress.part(0.8, 0.9));
    node.outputCarrying(1, result.warps(), progress.part(0.9, 1));
    node.keepForView(TransformPlot.of(result, Appearance.DEFAULTS).viewData());
    node.note(result.aligned().notes());
  }
}
