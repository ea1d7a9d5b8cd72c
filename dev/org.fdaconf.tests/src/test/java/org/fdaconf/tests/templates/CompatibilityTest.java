package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Workflows that each release stored open whole, and run on to the same results. */
@InKnime
class CompatibilityTest {
  static final Path FIXTURES = Project.file("dev/org.fdaconf.tests/src/test/fixtures");

  static List<Path> fixtures() {
    return Folders.files(FIXTURES, ".knwf");
  }

  static List<Path> fixturesOfEveryNode() {
    return fixtures().stream()
        .filter(file -> file.getFileName().toString().startsWith("every-node"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("fixturesOfEveryNode")
  void opensAndRunsOn(Path fixture, Knime knime) {
    try (Workflow workflow = knime.importWorkflow(fixture)) {
      Outputs stored = Outputs.of(workflow);
      // Last to first, so that each node runs on ports as they were stored.
      List<Node> nodes = workflow.nodes();
      for (int i = nodes.size() - 1; i >= 0; i--) {
        nodes.get(i).reset();
        Outputs.of(workflow.execute()).assertSameAs(stored);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void keepsItsSettingsAndNumbersThroughTheDialogs(Path fixture, Knime knime) {
    try (Workflow workflow = knime.importWorkflow(fixture)) {
      Outputs stored = Outputs.of(workflow);
      for (Node node : workflow.nodes()) {
        if (node.isOurs()) {
          Map<String, Object> before = new HashMap<>(node.settings());
          // A drop-down has taken the place of this tick box.
          before.remove("subjectColumn_is_present");
          assertThat(node.applyDialog(data -> {}).path("isApplied").asBoolean()).isTrue();
          assertThat(node.settings()).as("%s", node.status()).containsAllEntriesOf(before);
        }
      }
      Outputs.of(workflow.reset().execute()).assertSameAs(stored);
    }
  }

  @Test
  void everyNodeIsInAFixture(Knime knime) throws IOException {
    assertHoldEveryNode(fixtures(), knime);
  }

  static void assertHoldEveryNode(List<Path> workflows, Knime knime) throws IOException {
    StringBuilder settings = new StringBuilder();
    for (Path fixture : workflows) {
      Folders.unzip(Files.newInputStream(fixture))
          .forEach(
              (name, bytes) -> {
                if (name.endsWith("/settings.xml")) {
                  settings.append(new String(bytes, StandardCharsets.UTF_8));
                }
              });
    }
    assertThat(knime.factories())
        .isNotEmpty()
        .allMatch(name -> settings.indexOf('"' + name + '"') >= 0);
  }
}
