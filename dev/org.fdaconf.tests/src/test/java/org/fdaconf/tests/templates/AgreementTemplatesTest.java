package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.junit.jupiter.api.Test;

@InKnime
class AgreementTemplatesTest {
  @Test
  void testAndRetestFindsWhereTheDaysDisagree(Knime knime) {
    TemplatesTest.rerun(
        knime,
        "test-and-retest",
        workflow -> {
          Node node = TemplatesTest.only(workflow, "Measure Agreement");
          assertThat(node.table(0).column("Within margin")).containsExactly(false);
          assertThat(sem(node, 72) / sem(node, 30)).isBetween(2.0, 4.5);
        });
  }

  private static double sem(Node node, double position) {
    return (Double) node.table(1).where("Position", position).column("SEM").get(0);
  }
}
