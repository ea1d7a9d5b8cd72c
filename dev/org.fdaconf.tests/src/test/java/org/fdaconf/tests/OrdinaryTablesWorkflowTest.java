package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.CONCATENATE;
import static org.fdaconf.tests.harness.Factories.CSV_WRITER;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Curve tables and band tables are ordinary tables, which KNIME's own nodes may handle. */
@InKnime
class OrdinaryTablesWorkflowTest {
  @Test
  void concatenatedBandsOverlay(Workflow workflow) {
    Node estimate = Synthetic.compare(workflow, workflow.source(Synthetic.wide()));
    Node both =
        workflow
            .add(CONCATENATE)
            .input(0, workflow.add(BUILD_REGION, estimate), 1)
            .input(1, workflow.add(BUILD_REGION, estimate).set("band", "BGKF"), 1);
    assertThat(svg(workflow, both, 0)).contains("Bt", "Bgkf");
  }

  @Test
  void preparedCurvesSurviveAFile(Workflow workflow, @TempDir Path folder) {
    Node table = workflow.source(Synthetic.inLongForm());
    Node curves = Synthetic.prepareLong(workflow, table, "id", "t", "value");
    Node reread = throughFile(workflow, curves, 0, folder);
    Synthetic.assertGives("synthetic", workflow, Synthetic.compare(workflow, reread));
  }

  @Test
  void aBandTableReadBackFromAFileGivesTheSamePlot(Workflow workflow, @TempDir Path folder) {
    Node estimate = Synthetic.compare(workflow, workflow.source(Synthetic.wide()));
    Node region = workflow.add(BUILD_REGION, estimate);
    Node reread = throughFile(workflow, region, 1, folder);
    assertThat(svg(workflow, reread, 0)).isEqualTo(svg(workflow, region, 1));
  }

  private static Node throughFile(Workflow workflow, Node node, int port, Path folder) {
    Path file = folder.resolve("table.csv");
    Node writer = workflow.add(CSV_WRITER).input(0, node, port);
    String path =
        writer.settings().keySet().stream()
            .filter(key -> key.endsWith("/path/path"))
            .findFirst()
            .orElseThrow();
    writer.set(path, file.toString()).execute();
    return workflow.csv(file);
  }

  private static String svg(Workflow workflow, Node bands, int port) {
    Node plot = workflow.add(BAND_PLOT).input(0, bands, port).set("picture/format", "SVG");
    return new String(plot.execute().image(0), StandardCharsets.UTF_8);
  }
}
