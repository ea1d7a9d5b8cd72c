package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.templates.TemplatesTest.only;
import static org.fdaconf.tests.templates.TemplatesTest.rerun;

import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** The trial's template finds what was simulated. */
@InKnime
class TrialTemplatesTest {
  @Test
  void trialWithDropout(Knime knime) {
    rerun(
        knime,
        "trial-with-dropout",
        workflow -> {
          Node compare = only(workflow, "Compare Curves");
          assertThat(only(workflow, "CSV Reader").table(0).rows()).hasSizeLessThan(170);
          assertThat(compare.table(0).numbers("Subjects")).containsOnly(48);
          assertThat(compare.table(0).where("Significant", true).column("Effect"))
              .contains("arm:visit");

          Table last =
              compare
                  .table(3)
                  .where("Comparison", "(drug − placebo) × (week 12 − week 0)")
                  .where("Position", 45.0);
          assertThat(-1.2).isBetween(last.numbers("Lower")[0], last.numbers("Upper")[0]);
          assertThat(last.numbers("Upper")[0]).isNegative();
        });
  }
}
