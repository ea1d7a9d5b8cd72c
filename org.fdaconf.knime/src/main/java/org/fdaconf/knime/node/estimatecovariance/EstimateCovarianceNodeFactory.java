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
  public EstimateCovarianceNodeFactory() {
    super(
        new StepNode<>(
                EstimateCovarianceParameters.class,
                EstimateCovarianceNodeFactory::configure,
                EstimateCovarianceNodeFactory::execute)
            .named("Estimate Covariance", NodeType.Learner)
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
            .inputTable("Curves")
            .output("Estimate", EstimatePortObject.TYPE)
            .outputTable("Estimated curve")
            .outputTable("Eigenvalues")
            .outputTable("Eigenfunctions"));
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
