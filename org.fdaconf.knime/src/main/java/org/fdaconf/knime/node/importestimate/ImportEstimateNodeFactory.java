package org.fdaconf.knime.node.importestimate;

import java.util.List;
import org.fdaconf.analysis.importestimate.ImportEstimate;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.EstimatePortObject;
import org.fdaconf.knime.port.EstimateSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;

/** The Import Estimate node. */
public final class ImportEstimateNodeFactory extends StepNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Brings in a curve that was estimated elsewhere, for example by a mixed model in R, together \
      with its covariance. Build Region then gives it bands and tests like any other estimate. If \
      you have the curves themselves, use Estimate Covariance instead.</p>
      <p>The covariance is a square table: one column for each position, named by that position, and \
      one row for each of those columns, in the same order.</p>
      <p><b>You must say what it is the covariance of</b>, since the wrong answer makes every band \
      far too wide or far too narrow. Take the square root of a number on its diagonal. If that is a \
      <i>standard error</i>, as from <tt>vcov()</tt> in R, it is the covariance of the estimate. If \
      it is a <i>standard deviation</i> between curves, as from <tt>cov()</tt>, it is that of one \
      curve.</p>
      <p>The estimate must be roughly normally distributed around the true curve.</p>""";

  private static final NoteKind NO_CURVE =
      NoteKind.warning(
          "no-estimate", "No estimated curve is connected, so the estimate is 0 everywhere.");

  public ImportEstimateNodeFactory() {
    super(
        new StepNode<>(
                ImportEstimateParameters.class,
                ImportEstimateNodeFactory::configure,
                ImportEstimateNodeFactory::execute)
            .named("Import Estimate", NodeType.Manipulator)
            .described("Takes a curve and its covariance from any other estimator.", DESCRIPTION)
            .keywords(
                "functional data", "covariance matrix", "vcov", "coefficient curve", "mixed model")
            .inputTable("Covariance", "A square table whose column names are the positions.")
            .input(
                "Estimated curve",
                "One row with the same columns, or a column of positions followed by a column of values. Without it the curve is 0, which serves for simulation and for known components.",
                BufferedDataTable.TYPE_OPTIONAL)
            .output(
                "Estimate",
                "The curve and its covariance, for Build Region.",
                EstimatePortObject.TYPE));
  }

  private static void configure(ImportEstimateParameters parameters, Configuration node) {
    CurveColumns columns =
        ImportEstimate.columns(node.columns(0), parameters.settings(node.tableSpec(0)));
    node.note(columns.notes());
    node.output(0, new EstimateSpec(columns.grid()));
  }

  private static void execute(ImportEstimateParameters parameters, Execution node) {
    ImportEstimate.Result result =
        ImportEstimate.run(
            node.optionalTable(1),
            node.table(0),
            parameters.settings(node.tableSpec(0)),
            node.progress());
    node.output(0, new EstimatePortObject(result.estimate()));
    node.note(result.notes());
    if (!node.isConnected(1)) {
      node.note(List.of(NO_CURVE.with()));
    }
  }
}
