package org.fdaconf.knime.node.curvescorer;

import org.fdaconf.analysis.reference.CurveScorer;
import org.fdaconf.analysis.reference.ReferenceTables;
import org.fdaconf.analysis.reference.ScoredCurve;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.FlowVariables;
import org.fdaconf.knime.bridge.InputTable;
import org.fdaconf.knime.bridge.RowPass;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.ReferencePortObject;
import org.fdaconf.knime.port.ReferenceSpec;
import org.fdaconf.report.plot.Plot;
import org.fdaconf.report.reference.ReferencePlot;
import org.fdaconf.report.view.PlotPage;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeFactory.NodeType;

/** The Curve Scorer node. */
public final class CurveScorerNodeFactory extends StepNodeFactory {
  private static final int CURVES = 1;

  public CurveScorerNodeFactory() {
    super(
        new StepNode<>(
                CurveScorerParameters.class,
                CurveScorerNodeFactory::configure,
                CurveScorerNodeFactory::execute)
            .named("Curve Scorer", NodeType.Predictor)
            .keywords(
                "functional data",
                "predictor",
                "outlier",
                "anomaly detection",
                "normative band",
                "quality control")
            .input("Reference", ReferencePortObject.TYPE)
            .inputTable("Curves")
            .outputTable("Scores")
            .outputTable("Intervals")
            .streaming(CURVES)
            .view(new StepNode.View(PlotPage::html).selectingRowsOf(CURVES)));
  }

  private static void configure(CurveScorerParameters parameters, Configuration node) {
    CurveScorer.check(
        node.spec(0, ReferenceSpec.class).groupedBy(),
        node.columns(CURVES),
        parameters.settings(node.tableSpec(CURVES)));
    node.outputPass(CURVES, ReferenceTables.SCORES, ReferenceTables.INTERVALS);
    count(node.variables(), 0, 0);
  }

  private static void execute(CurveScorerParameters parameters, Execution node) {
    ReferenceSet reference = node.object(0, ReferencePortObject.class).reference();
    DataTableSpec table = node.tableSpec(CURVES);
    var scorer =
        new CurveScorer(reference, InputTable.columnsOf(table), parameters.settings(table));
    node.pass(
        new RowPass(
            CURVES,
            ReferenceTables.SCORES,
            ReferenceTables.INTERVALS,
            (row, intervals) -> {
              ScoredCurve curve = scorer.score(row);
              ReferenceTables.intervals(curve).forEach(intervals);
              return ReferenceTables.scores(curve, reference.grid());
            }));
    node.note(scorer.notes());
    if (!node.isStreaming()) {
      count(node.variables(), scorer.outside(), scorer.notScored());
      Plot plot = ReferencePlot.of(scorer, parameters.appearance());
      node.keepForView(plot.viewData());
    }
  }

  private static void count(FlowVariables variables, long outside, long notScored) {
    variables.put("fdaconf.outside", (int) Math.min(outside, Integer.MAX_VALUE));
    variables.put("fdaconf.notScored", (int) Math.min(notScored, Integer.MAX_VALUE));
  }
}
