package org.fdaconf.tests;

import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;

import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

/** Public data sets, read as they are by KNIME's CSV Reader, give the reference values. */
@InKnime
class DataSetsWorkflowTest {
  @Test
  void growthInLongForm(Workflow workflow) {
    Node file = workflow.csv(Project.data("growth-long.csv"));
    Node curves = Synthetic.prepareLong(workflow, file, "child", "age", "height");
    Synthetic.assertGives(
        "growth", workflow, Synthetic.compare(workflow, curves).set("groupColumn", "sex"));
  }

  @Test
  void twoOfCanadasRegions(Workflow workflow) {
    Node estimate =
        Synthetic.compare(workflow, workflow.csv(Project.data("canada-temperature.csv")))
            .set("groupColumn", "region", "firstGroup", "Atlantic", "secondGroup", "Continental");
    Synthetic.assertGives("canada", workflow, estimate);
  }

  @Test
  void ankleTorquePairedByRunner(Workflow workflow) {
    Node estimate =
        workflow
            .add(ESTIMATE_COVARIANCE, workflow.csv(Project.data("ankle-torque.csv")))
            .set("design", "PAIRED", "groupColumn", "shoe")
            .set("subjectColumn", "runner", "subjectColumn_is_present", true);
    Synthetic.assertGives("ankle", workflow, estimate);
  }

  @Test
  void gasolineSpectraOnOctane(Workflow workflow) {
    Node estimate =
        workflow
            .add(ESTIMATE_COVARIANCE, workflow.csv(Project.data("gasoline-nir.csv")))
            .set("design", "REGRESSION", "predictorColumn", "octane");
    Synthetic.assertGives("gasoline", workflow, estimate);
  }
}
