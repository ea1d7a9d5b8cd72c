package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Installation;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An installation of an earlier release is updated to this build. */
@InKnime
class UpdateTest {
  static String[] releasedSites() {
    return System.getProperty("fdaconf.released.site", "").split(",");
  }

  @ParameterizedTest
  @MethodSource("releasedSites")
  void p2UpdatesAReleaseAndItsWorkflowsRunOn(String site) throws Exception {
    Project.skipUnless(
        !site.isBlank(),
        "UpdateTest needs a release's update site. Name its zip with -Dfdaconf.released.site=FILE.");
    Installation installation =
        Installation.configured().orElseThrow().copyWith(Path.of(site), "knime-updated");
    List<String> built =
        Folders.children(Project.site().resolve("plugins")).stream()
            .map(jar -> jar.getFileName().toString().replaceFirst("\\.jar$", ""))
            .toList();
    assertThat(installation.ownBundles()).isNotEmpty().doesNotContainAnyElementsOf(built);

    installation.update();

    assertThat(installation.ownBundles()).containsExactlyInAnyOrderElementsOf(built);
    installation.installDriver();
    try (Knime knime = new Knime(installation, "knime-after-update", "-XX:TieredStopAtLevel=1")) {
      for (Path fixture : CompatibilityTest.fixtures()) {
        try (Workflow workflow = knime.importWorkflow(fixture)) {
          Outputs stored = Outputs.of(workflow);
          Outputs.of(workflow.reset().execute()).assertSameAs(stored);
        }
      }
    }
  }
}
