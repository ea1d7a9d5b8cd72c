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
  private static final String DESCRIPTION =
      """
      <p>Learns <b>what one normal curve looks like</b> from healthy subjects, good batches or known \
      samples. The band holds a chosen share of new normal curves along their whole length, whatever \
      their distribution. Curve Scorer then judges new curves against it.</p>
      <p>A confidence band is about a mean, and far too narrow for a single curve. Mean ± 2 SD is \
      too narrow as well, because a curve has many points at which to stray.</p>
      <p>A 95% band needs at least 19 curves, and a 99% band 99. With so few, the most unusual one \
      sets its width, so use more if you can. Keep the reference for other workflows with Model \
      Writer and Model Reader.</p>""";

  public ReferenceBandLearnerNodeFactory() {
    super(
        new StepNode<>(
                ReferenceBandLearnerParameters.class,
                ReferenceBandLearnerNodeFactory::configure,
                ReferenceBandLearnerNodeFactory::execute)
            .named("Reference Band Learner", NodeType.Learner)
            .described("Learns the band within which a normal curve stays.", DESCRIPTION)
            .keywords(
                "functional data",
                "normative band",
                "prediction band",
                "golden batch",
                "conformal prediction",
                "anomaly detection")
            .inputTable("Normal curves", "One curve a row.")
            .output("Reference", "For Curve Scorer, or Model Writer.", ReferencePortObject.TYPE)
            .outputTable("Band", "The mean and the band's limits at each position."));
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
