package org.fdaconf.tests.templates;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Installation;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * KNIME may drop an internal type in any release. To the plugin, that is the same as asking for a
 * name which KNIME never had, so these tests misspell the name in its class files.
 */
@InKnime
class LostTypesTest {
  private static final Pattern INTERNAL =
      Pattern.compile(
          "org/knime/(core/webui|node/impl|[a-z/]*/(internal|legacy))/[a-z/]*([A-Z]\\w*)");

  @Test
  void thePluginUsesNoFurtherInternalType() throws IOException {
    Set<String> used = new TreeSet<>();
    Folders.unzip(Files.newInputStream(Project.bundle("org.fdaconf.knime")))
        .forEach(
            (name, bytes) -> {
              if (name.startsWith("org/fdaconf/")) {
                INTERNAL
                    .matcher(new String(bytes, ISO_8859_1))
                    .results()
                    .forEach(type -> used.add(type.group(3)));
              }
            });

    assertThat(used)
        .contains("NodeDialogFactory")
        .isSubsetOf(
"""
ApplyDataService FileSelection FileSelectionWidget FolderSelectionWidget InitialDataService
LocalFileWriterWidget NodeDialog NodeDialogFactory NodeTableView NodeView NodeViewFactory Page
PortView PortViewFactory PortViewManager RpcDataService SingleFileSelectionMode
StateComputationFailureException"""
                .split("\\s"));
  }

  /** All at once, and those whose loss only the opening of a view would show. */
  @ParameterizedTest
  @ValueSource(strings = {"\\w+", "InitialDataService", "NodeTableView"})
  void everyNodeStillOpensRunsAndIsSaved(String lost) throws Exception {
    Installation installation = Knime.installed().copy("knime-with-losses");
    misspell(installation.bundle("org.fdaconf.knime"), lost);
    Path fixture =
        CompatibilityTest.fixturesOfEveryNode().stream().reduce((a, b) -> b).orElseThrow();

    try (Knime knime =
            new Knime(
                installation,
                "knime-after-losses",
                "-XX:TieredStopAtLevel=1",
                "-Dosgi.clean=true");
        Workflow workflow = knime.importWorkflow(fixture)) {
      Outputs stored = Outputs.of(workflow);
      Outputs.of(workflow.reset().execute().reopen()).assertSameAs(stored);

      var plot = workflow.nodes("Band Plot").get(0);
      assertThat(plot.isInReports()).as("has its view").isEqualTo(lost.equals("NodeTableView"));
      if (!lost.equals("\\w+")) {
        assertThat(plot.dialog().has("schema")).isTrue();
      }
    }
  }

  private static void misspell(Path jar, String types) throws IOException {
    Pattern name = Pattern.compile("core/webui/(?=[a-z/]*(" + types + ")(?!\\w))");
    var entries = Folders.unzip(Files.newInputStream(jar));
    // The jar may be a hard link to that of another installation.
    Files.delete(jar);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (var entry : entries.entrySet()) {
        String content = new String(entry.getValue(), ISO_8859_1);
        if (entry.getKey().endsWith(".class")) {
          content = name.matcher(content).replaceAll("core/webux/");
        }
        zip.putNextEntry(new ZipEntry(name.matcher(entry.getKey()).replaceAll("core/webux/")));
        zip.write(content.getBytes(ISO_8859_1));
      }
    }
  }
}
