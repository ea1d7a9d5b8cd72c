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

  private static final String DESCRIPTION =
      """
      <p>Says of <b>each single curve</b> whether it lies outside the norm, and where. The norm \
      comes from Reference Band Learner, directly or through Model Reader.</p>
      <p>A curve's <i>p</i> is the share of normal curves that stray at least as far from the mean. \
      Its <i>Verdict</i> is <i>outside</i> exactly if it leaves the band; at a level of 0.95, that is \
      if p ≤ 0.05. So among many normal curves, about one in twenty is outside.</p>
      <p>A curve can stay in the band and still have the wrong shape. A small <i>Shape p</i> means an \
      unusual mix of the ways in which normal curves vary. A small <i>Residual p</i> means a feature \
      that they hardly have, such as a ripple or a spike.</p>
      <p>A curve with gaps is judged on the points that it has. No row is dropped, and the table may \
      be of any length.</p>""";

  public CurveScorerNodeFactory() {
    super(
        new StepNode<>(
                CurveScorerParameters.class,
                CurveScorerNodeFactory::configure,
                CurveScorerNodeFactory::execute)
            .named("Curve Scorer", NodeType.Predictor)
            .described("Says of each curve whether it is normal, and where it is not.", DESCRIPTION)
            .keywords(
                "functional data",
                "predictor",
                "outlier",
                "anomaly detection",
                "normative band",
                "quality control")
            .input("Reference", "From Reference Band Learner.", ReferencePortObject.TYPE)
            .inputTable("Curves", "One curve a row, on the reference's grid.")
            .outputTable("Scores", "The input, with each curve's p-values and verdict.")
            .outputTable("Intervals", "A row for each stretch on which a curve leaves the band.")
            .streaming(CURVES)
            .view(
                new StepNode.View(
                        "The most unusual curves over the band, with bars where they leave it. A click on a curve selects its row.",
                        PlotPage::html)
                    .selectingRowsOf(CURVES)));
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
