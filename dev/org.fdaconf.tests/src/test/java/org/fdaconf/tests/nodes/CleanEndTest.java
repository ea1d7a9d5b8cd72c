package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Status;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** An empty table, a vanished column and a cancellation end in a message, and in nothing worse. */
@InKnime
class CleanEndTest {
  @ParameterizedTest
  @CsvSource({
    "PrepareCurves, 0",
    "PrepareCurves.long, 0",
    "PrepareCurves.lists, 0",
    "EstimateCovariance, 0",
    "ReferenceBandLearner, 0",
    "ImportEstimate, 0",
    "ImportEstimate, 1",
    "TestHypothesis.table, 1",
    "BandPlot, 0",
    "BandPlot, 1",
    "PowerAnalysis.table, 1"
  })
  void emptyTable(String name, int port, Workflow workflow) {
    Rig rig = new Rig(workflow, name);
    Table full = rig.input(port);

    assertThat(rig.supply(port, Samples.withoutRows(full)).node().refusal())
        .containsPattern("(no|0) rows")
        .doesNotContain("Exception");
    assertThat(rig.supply(port, Table.of()).node().refusal())
        .doesNotContain("Exception", "is null", "Index");
    rig.supply(port, full).node().execute();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PrepareCurves.long   | 0 | id     | ''
          PrepareCurves.long   | 0 | time   | ''
          PrepareCurves.long   | 0 | value  | ''
          PrepareCurves.lists  | 0 | list   | ''
          EstimateCovariance   | 0 | group  | design=TWO_SAMPLE; groupColumn=group; firstGroup=a; secondGroup=b
          EstimateCovariance   | 0 | subject| subjectColumn_is_present=true; subjectColumn=subject
          EstimateCovariance   | 0 | dose   | design=REGRESSION; predictorColumn=dose
          EstimateCovariance   | 0 | site   | design=REGRESSION; predictorColumn=dose; adjustColumns=site
          EstimateCovariance   | 0 | t_3    | curves/selection=CHOOSE; curves/columns/manualFilter/manuallySelected=t_1+t_2+t_3
          ImportEstimate       | 1 | other  | estimateColumn_is_present=true; estimateColumn=other
          BandPlot             | 0 | Lower  | ''
          BandPlot             | 0 | Standard error | nullCurve=COLUMN; nullColumn=Standard error
          BandPlot             | 1 | group  | groupColumn_is_present=true; groupColumn=group
          """)
  void vanishedColumnIsNamed(
      String name, int port, String column, String settings, Workflow workflow) {
    Rig rig = new Rig(workflow, name).set(settings);
    rig.node().execute();
    Table full = rig.input(port);

    assertThat(rig.supply(port, Samples.without(column, full)).node().refusal())
        .contains('"' + column + '"')
        .doesNotContain("Exception");
    assertThat(rig.node().dialog().has("schema")).isTrue();
    rig.supply(port, full).node().execute();
  }

  @ParameterizedTest
  @CsvSource({"ImportEstimate, 0", "TestHypothesis.table, 1", "PowerAnalysis.table, 1"})
  void vanishedPointLeavesAnotherGrid(String name, int port, Workflow workflow) {
    Rig rig = new Rig(workflow, name);

    assertThat(rig.supply(port, Samples.without("t_12", rig.input(port))).node().refusal())
        .contains("11 points");
  }

  @ParameterizedTest
  @FieldSource("org.fdaconf.tests.nodes.Rig#NODES")
  void cancellation(String name, Workflow workflow, Knime knime)
      throws IOException, InterruptedException {
    Node node = new Rig(workflow, name + ".slow").node();
    int logged = knime.log().length();

    // The second half of a plot's progress is the slow one: drawing the image.
    double begun = name.endsWith("Plot") ? 0.5 : 0;
    node.start();
    while (!node.status().state().equals("EXECUTING") || !(node.status().progress() > begun)) {
      assertThat(workflow.await(Duration.ofMillis(5)))
          .as("ended before it could be cancelled: %s", node.status())
          .isFalse();
    }
    node.cancel();
    Status status = node.await();

    assertThat(status.state()).isEqualTo("CONFIGURED");
    assertThat(status.severity()).isEqualTo("WARNING");
    assertThat(status.message()).containsIgnoringCase("cancel");
    assertThat(knime.log().substring(logged)).doesNotContain(": ERROR :");
  }
}
