package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.TRANSFORM_CURVES;

import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.TransformSteps;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** Public studies with missed visits, gaps and early ends keep every subject in new nodes. */
@InKnime
class IncompleteStudiesWorkflowTest {
  private static Node compare(Workflow workflow, Node curves, String factor, String subject) {
    return workflow
        .add(COMPARE_CURVES, curves)
        .set("factorColumns", new String[] {factor}, "subjectColumn", subject, "draws", 199);
  }

  @Test
  void photometryOfEightMice(Workflow workflow) {
    Node file = workflow.csv(Project.data("photometry-sessions.csv"));
    Table effects =
        compare(workflow, file, "session", "id")
            .set("covariateColumns", new String[] {"licks"})
            .execute()
            .table(0);

    assertThat(effects.numbers("Subjects")).containsOnly(8);
    assertThat(effects.column("Effect")).contains("session", "licks within subjects");
  }

  @Test
  void glucoseAndInsulinOfFortyPeople(Workflow workflow) {
    Node file = workflow.csv(Project.data("glucose-crossover.csv"));
    Node logs = TransformSteps.set(workflow.add(TRANSFORM_CURVES, file), "LOG");
    Node compare = compare(workflow, logs, "diet", "subject").set("byColumn", "assay").execute();

    assertThat(compare.table(0).numbers("Subjects")).containsExactly(40, 40);
  }

  @Test
  void tumoursOfFortySevenMice(Workflow workflow) {
    Node file = workflow.csv(Project.data("tumour-growth.csv"));
    Node curves =
        Synthetic.prepareLong(workflow, file, "ID", "Day", "Volume")
            .set("alignment", "RESAMPLE")
            .execute();
    Node growth =
        TransformSteps.set(
            workflow.add(TRANSFORM_CURVES, curves), "LOG offset=1", "BASELINE from=0 to=0");
    Node compare = compare(workflow, growth.execute(), "Treatment", "").execute();

    assertThat(compare.table(0).numbers("Subjects")).containsExactly(47);
    assertThat(compare.table(2).column("Adjusted p")).containsNull();
    assertThat(compare.status().message()).contains("because of their values");
  }

  @Test
  void anEstimateAndItsPlotKeepCurvesThatEndEarly(Workflow workflow) {
    Table table = Table.of("0", "1", "2");
    for (int i = 0; i < 12; i++) {
      table.row(
          1.0 * i, i < 9 ? Double.valueOf(i * i % 7) : null, i < 2 ? Double.valueOf(i) : null);
    }
    Node curves = workflow.source(table);
    Node estimate = workflow.add(Factories.ESTIMATE_COVARIANCE, curves);
    Node plot =
        workflow
            .add(Factories.BAND_PLOT)
            .input(0, workflow.add(Factories.BUILD_REGION, estimate), 1)
            .input(1, curves, 0)
            .execute();

    // The means of 0 to 11, and of 0, 1, 4, 2, 2, 4, 1, 0, 1.
    assertThat(estimate.table(1).numbers("Estimate"))
        .containsExactly(new double[] {5.5, 15 / 9.0}, within(1e-12));
    assertThat(estimate.status().message()).contains("1 point left out");
    assertThat(plot.status().message()).isEmpty();
  }
}
