package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

/** Where a report is saved, and what happens to the one that is there. */
@InKnime
class ReportFileWorkflowTest {
  private static final String LOOPS = "org.knime.base.node.meta.looper.";

  @Test
  void aGroupLoopKeepsEveryReportOrSaysThatItDoesNot(Workflow workflow) throws IOException {
    Path folder = Project.scratch("loop-reports");
    Node start =
        workflow
            .add(LOOPS + "group.GroupLoopStartNodeFactory", workflow.source(Samples.curves()))
            .put(
                Map.of(
                    "categoryColumns/manualFilter/manuallySelected",
                    new String[] {"group"},
                    "categoryColumns/manualFilter/includeUnknownColumns",
                    false));
    Node compare =
        workflow
            .add(COMPARE_CURVES, start)
            .set("draws", 99, "picture/resolution", 50, "reportFile", folder + "/report.html");
    Node end = workflow.add(LOOPS + "LoopEndDynamicNodeFactory", compare).execute();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("report_a.html", "report_b.html", "report_c.html");

    compare.set("reportForEachGroup", false);
    assertThat(end.start().await().executed()).isFalse();
    assertThat(compare.status().message()).contains("report.html\" exists", "Overwrite");

    workflow.reset();
    compare.set("ifReportExists", "OVERWRITE");
    end.execute();
    assertThat(compare.status().message()).contains("Each round of the loop replaces the report");
  }

  @Test
  void aNodeOfRelease110ReplacesItsReportAsItDid(Knime knime) throws IOException {
    Path report = Project.scratch("older-report").resolve("report.html");
    Path fixture = Project.file("dev/org.fdaconf.tests/src/test/fixtures/every-node-1.1.0.knwf");
    try (Workflow workflow = knime.importWorkflow(fixture)) {
      Node node = workflow.nodes("Compare Curves").get(0).set("reportFile", report.toString());
      node.execute().reset().execute();
      assertThat(Files.readString(report)).contains("<html");
    }
  }

  @Test
  void aReportCanTravelWithItsWorkflow(Workflow workflow) throws IOException {
    Path data = Files.createDirectories(workflow.folder().resolve("data"));
    Node node = new Rig(workflow, "CompareCurves").node().set("ifReportExists", "OVERWRITE");
    node.set("reportFile", "knime://knime.workflow.data/a.html").execute().reset().execute();
    node.set("reportFile", "knime://knime.workflow/data/b.html").execute();
    assertThat(data.toFile().list()).containsExactlyInAnyOrder("a.html", "b.html");
    assertThat(data.resolve("a.html")).hasSameBinaryContentAs(data.resolve("b.html"));
  }
}
