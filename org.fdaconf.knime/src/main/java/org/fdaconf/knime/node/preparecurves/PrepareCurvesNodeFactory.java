package org.fdaconf.knime.node.preparecurves;

import org.fdaconf.analysis.prepare.PrepareCurves;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.knime.core.node.NodeFactory.NodeType;

/** The Prepare Curves node. */
public final class PrepareCurvesNodeFactory extends StepNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Turns your measurements into a <b>curve table</b>: one curve a row, and one column for \
      each position on the axis. That is what Estimate Covariance reads. If your table looks like \
      that already, you need this node only to resample, cut or smooth the curves.</p>
      <p>The input may have one curve a row, one curve a column, one value a row (long form), or \
      one curve in a list or vector cell. Columns that describe a whole curve, such as its group \
      or subject, are carried along.</p>
      <p>Curves can be compared only at common positions. If they were measured at different \
      positions, <i>resample</i> them. If they differ in length but each covers one whole cycle or \
      movement, such as a stride, <i>normalise time</i> to 0–100%.</p>
      <p>The node reads the curves, aligns them, deals with missing values and smooths, in that \
      order. The second output lists every curve that was dropped or changed.</p>""";

  public PrepareCurvesNodeFactory() {
    super(
        new StepNode<>(
                PrepareCurvesParameters.class,
                PrepareCurvesNodeFactory::configure,
                PrepareCurvesNodeFactory::execute)
            .named("Prepare Curves", NodeType.Manipulator)
            .described(
                "Brings curves from any table layout onto one grid, one curve a row.", DESCRIPTION)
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
            .inputTable("Measurements", "Curves in any of the four layouts.")
            .outputTable(
                "Curves", "One curve a row: the carried columns, then a column for each position.")
            .outputTable("Changes", "Each curve that was dropped or changed, and why."));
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
