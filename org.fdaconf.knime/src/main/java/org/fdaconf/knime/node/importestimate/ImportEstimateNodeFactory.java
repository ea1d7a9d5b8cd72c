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
            .keywords(
                "functional data", "covariance matrix", "vcov", "coefficient curve", "mixed model")
            .inputTable("Covariance")
            .input("Estimated curve", BufferedDataTable.TYPE_OPTIONAL)
            .output("Estimate", EstimatePortObject.TYPE));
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
