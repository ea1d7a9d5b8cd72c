package org.fdaconf.knime.node.estimatecovariance;

import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.EstimateTables;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.core.Components;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.EstimatePortObject;
import org.fdaconf.knime.port.EstimateSpec;
import org.knime.core.node.NodeFactory.NodeType;

/** The Estimate Covariance node. */
public final class EstimateCovarianceNodeFactory extends StepNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>The first step of an analysis. From a table with <b>one curve a row</b>, it estimates the \
      curve that you are asking about: the mean curve, the difference between two groups, the mean \
      difference within pairs, or the effect of a predictor. It also estimates how uncertain that \
      curve is, and how the errors at different positions hang together: the covariance.</p>
      <p>Connect the estimate to Build Region for confidence bands and tests.</p>
      <p>The names of the curve columns give the positions, such as <i>0</i>, <i>0.5</i>, <i>1</i> \
      or <i>900 nm</i>, <i>902 nm</i>. A table in any other layout goes through Prepare Curves \
      first.</p>
      <p>The curves must be independent. If a subject has several trials, choose the subject column: \
      the trials are then averaged, and each subject counts once. Otherwise the results look more \
      certain than they are.</p>""";

  public EstimateCovarianceNodeFactory() {
    super(
        new StepNode<>(
                EstimateCovarianceParameters.class,
                EstimateCovarianceNodeFactory::configure,
                EstimateCovarianceNodeFactory::execute)
            .named("Estimate Covariance", NodeType.Learner)
            .described(
                "Estimates a mean curve, a difference of curves or a slope curve, with its uncertainty.",
                DESCRIPTION)
            .keywords(
                "functional data",
                "mean curve",
                "compare curves",
                "two-sample",
                "paired",
                "t-test",
                "regression",
                "FPCA",
                "waveform",
                "spectra",
                "SPM")
            .inputTable(
                "Curves", "One curve a row, with any columns for group, subject or predictors.")
            .output(
                "Estimate",
                "The estimated curve and its covariance, for Build Region.",
                EstimatePortObject.TYPE)
            .outputTable(
                "Estimated curve",
                "At each position: the estimate, its standard error, the effect size and the group means.")
            .outputTable(
                "Eigenvalues", "How much of the variation each principal component accounts for.")
            .outputTable("Eigenfunctions", "The shape of each principal component, one a row."));
  }

  private static void configure(EstimateCovarianceParameters parameters, Configuration node) {
    CurveColumns columns =
        EstimateCovariance.columns(node.columns(0), parameters.settings(node.tableSpec(0)));
    node.output(0, new EstimateSpec(columns.grid()));
    node.output(1, EstimateTables.ESTIMATE);
    node.output(2, EstimateTables.EIGENVALUES);
    node.output(3, EstimateTables.eigenfunctionColumns(columns.names()));
    node.note(columns.notes());
  }

  private static void execute(EstimateCovarianceParameters parameters, Execution node) {
    EstimateCovariance.Result result =
        EstimateCovariance.run(
            node.table(0), parameters.settings(node.tableSpec(0)), node.progress().part(0, 0.6));
    Components listed = parameters.listed();
    listed.resolve(result.estimate(), node.progress().part(0.6, 0.9));
    node.output(0, new EstimatePortObject(result.estimate()));
    node.output(1, EstimateTables.estimate(result.estimate()));
    node.output(2, EstimateTables.eigenvalues(result.estimate(), listed));
    node.output(3, result.eigenfunctionTable(listed), node.progress().part(0.9, 1));
    node.note(result.notes());
  }
}
