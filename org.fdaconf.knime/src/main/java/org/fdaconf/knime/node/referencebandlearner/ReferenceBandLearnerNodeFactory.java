package org.fdaconf.knime.node.referencebandlearner;

import org.fdaconf.analysis.reference.LearnReference;
import org.fdaconf.analysis.reference.ReferenceTables;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.knime.bridge.Configuration;
import org.fdaconf.knime.bridge.Execution;
import org.fdaconf.knime.bridge.StepNode;
import org.fdaconf.knime.bridge.StepNodeFactory;
import org.fdaconf.knime.port.ReferencePortObject;
import org.fdaconf.knime.port.ReferenceSpec;
import org.knime.core.node.NodeFactory.NodeType;

/** The Reference Band Learner node. */
public final class ReferenceBandLearnerNodeFactory extends StepNodeFactory {
  public ReferenceBandLearnerNodeFactory() {
    super(
        new StepNode<>(
                ReferenceBandLearnerParameters.class,
                ReferenceBandLearnerNodeFactory::configure,
                ReferenceBandLearnerNodeFactory::execute)
            .named("Reference Band Learner", NodeType.Learner)
            .keywords(
                "functional data",
                "normative band",
                "prediction band",
                "golden batch",
                "conformal prediction",
                "anomaly detection")
            .inputTable("Normal curves")
            .output("Reference", ReferencePortObject.TYPE)
            .outputTable("Band"));
  }

  private static void configure(ReferenceBandLearnerParameters parameters, Configuration node) {
    LearnReference.Settings settings = parameters.settings(node.tableSpec(0));
    node.note(LearnReference.check(node.columns(0), settings).notes());
    node.output(0, new ReferenceSpec(settings.groupColumn()));
    node.output(1, BandTable.COLUMNS);
  }

  private static void execute(ReferenceBandLearnerParameters parameters, Execution node) {
    ReferenceSet reference =
        LearnReference.run(node.table(0), parameters.settings(node.tableSpec(0)), node.progress());

    node.output(0, new ReferencePortObject(reference));
    node.output(1, ReferenceTables.bands(reference));
    node.note(reference.notes());
  }
}
