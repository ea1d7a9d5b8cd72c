package org.fdaconf.tests.nodes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** How a test's result travels on: as flow variables, and to Band Plot. */
@InKnime
class VerdictTest {
  @Test
  void theVariablesAreOfferedBeforeTheRunAndDriveTheNextNode(Workflow workflow) {
    Node test = new Rig(workflow, "TestHypothesis").node();
    Node plot = new Rig(workflow, "ComponentPlot").set("picture/format=SVG").node();
    plot.input(-1, test, -1).bind("picture/title", "fdaconf.verdict");
    assertThat(test.variables()).containsEntry("fdaconf.verdict", "not tested");

    workflow.execute().reopen();

    double p = test.table(0).numbers("p")[0];
    assertThat(p).isLessThan(0.05);
    assertThat(test.variables())
        .containsEntry("fdaconf.p", p)
        .containsEntry("fdaconf.significant", true);
    assertThat(new String(plot.image(0), UTF_8)).contains(">significant<");
  }

  @Test
  void severalNullCurvesGiveTheSmallestHolmP(Workflow workflow) {
    Rig rig = new Rig(workflow, "TestHypothesis.table");
    Table estimate = workflow.nodes("Estimate Covariance").get(0).execute().table(1);
    Table nulls = Samples.withPoints(Samples.POINTS);
    for (double shift : new double[] {0.01, 0.3}) {
      nulls.row(Arrays.stream(estimate.numbers("Estimate")).mapToObj(y -> y + shift).toArray());
    }
    Node test = rig.supply(1, nulls).node().execute();

    double[] p = test.table(0).where("Method", "Eflip").numbers("p");
    assertThat(test.variables())
        .containsEntry("fdaconf.p", Math.min(1, 2 * Math.min(p[0], p[1])))
        .containsEntry("fdaconf.verdict", "not significant");
  }

  @Test
  void bandPlotShowsThePValueAndTheGroupsWithoutBeingAsked(Workflow workflow) {
    Node plot =
        new Rig(workflow, "BandPlot.groups")
            .set("picture/format=SVG; missingValues=DROP")
            .node()
            .execute();
    Node region = workflow.nodes("Build Region").get(0);
    double p =
        workflow.add(Rig.factory("TestHypothesis"), region).execute().table(0).numbers("p")[0];

    assertThat(region.table(1).numbers("p")).containsOnly(p);
    assertThat(new String(plot.image(0), UTF_8))
        .contains("whole curve: p = ", "a: mean of 7 curves", "b: mean of 8 curves")
        .doesNotContain("c: mean");
  }
}
