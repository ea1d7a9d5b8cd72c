package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

/** Nodes that release 1.0.0 saved, where the present ones have another input or other defaults. */
@InKnime
class OlderNodesTest {
  private static final Path FIXTURE = CompatibilityTest.FIXTURES.resolve("every-node-1.0.0.knwf");

  @Test
  void testHypothesisCanBeSavedAgainAndThenTestsEquivalence(Knime knime) {
    try (Workflow workflow = knime.importWorkflow(FIXTURE)) {
      Node test = workflow.reopen().nodes("Test Hypothesis").get(0);

      assertThat(test.status().executed()).isTrue();
      test.applyDialog(data -> data.withObjectProperty("model").put("margin", "100"));
      test.execute();
      assertThat(test.table(0).column("Equivalent")).containsExactly(true);
      assertThat(test.variables()).containsEntry("fdaconf.equivalent", true);
    }
  }

  @Test
  void buildRegionSavedWithoutItsMethodsKeepsTheReleasedOnes(Knime knime) throws IOException {
    try (Workflow workflow = knime.importWorkflow(FIXTURE)) {
      workflow.close();
      List<Path> settings;
      try (Stream<Path> files = Files.walk(workflow.folder())) {
        settings =
            files.filter(f -> f.toString().matches(".*Build Region[^/]*/settings.xml")).toList();
      }
      assertThat(settings).isNotEmpty();
      for (Path file : settings) {
        Files.writeString(
            file, Files.readString(file).replaceAll("<entry key=\"(band|region)\"[^>]*>", ""));
      }
      workflow.open();

      Node region = workflow.nodes("Build Region").get(1);
      region.applyDialog(data -> data.withObjectProperty("model").put("seed", "2"));
      assertThat(region.settings())
          .containsEntry("region", "EC")
          .containsEntry("band", "BEC")
          .containsEntry("side", "BOTH");
    }
  }

  @Test
  void compareCurvesSavedWithoutItsModelKeepsTheReleasedOne(Knime knime) {
    try (Workflow workflow =
        knime.importWorkflow(CompatibilityTest.FIXTURES.resolve("every-node-1.1.0.knwf"))) {
      Node compare = workflow.nodes("Compare Curves").get(0);
      compare.applyDialog(data -> data.withObjectProperty("model").put("seed", "2"));
      assertThat(compare.settings())
          .containsEntry("model/incomplete", "DROP")
          .containsEntry("model/levelOrder", "ALPHABETICAL")
          .containsEntry("model/resampling", "FLIPS")
          .containsEntry("missingValues", "DROP")
          .containsEntry("interactionBands", false);
    }
  }
}
