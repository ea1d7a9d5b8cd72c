package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Parts;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.templates.Templates.Content;
import org.junit.jupiter.api.Test;

/**
 * Writes the stored workflows. Its name keeps it out of the ordinary test run: ask for {@code
 * -Dtest=WorkflowWriter}, or for one of its methods.
 */
@InKnime
class WorkflowWriter {
  @Test
  void templates(Knime knime) throws IOException {
    for (var template : allTemplates().entrySet()) {
      Path archive = archive("templates", template.getKey());
      if (isAskedFor(archive)) {
        write(knime, template.getKey(), archive, executed(template.getValue()));
      }
    }
  }

  @Test
  void testflows(Knime knime) throws IOException {
    Map<String, Content> flows = allTemplates();
    flows.put("Every node", EveryNode::addTo);
    for (var flow : flows.entrySet()) {
      Path archive = archive("dev/testflows", flow.getKey());
      if (isAskedFor(archive)) {
        write(
            knime,
            "Test " + flow.getKey(),
            archive,
            workflow -> {
              executed(flow.getValue()).addTo(workflow);
              Testflow.addChecks(workflow);
            });
      }
    }
  }

  @Test
  void fixture(Knime knime) throws IOException {
    String name = "every-node-" + System.getProperty("fdaconf.version");
    Path archive = CompatibilityTest.FIXTURES.resolve(name + ".knwf");
    Project.skipUnless(
        !PinnedFilesTest.pinned().containsKey(archive), name + " is released, and never changes.");
    write(knime, name, archive, executed(EveryNode::addTo));
  }

  private static Map<String, Content> allTemplates() {
    Map<String, Content> all = new TreeMap<>();
    Parts.of(Templates.class).forEach(templates -> all.putAll(templates.byName()));
    return all;
  }

  private static Path archive(String folder, String name) {
    return Project.file(folder).resolve(name.toLowerCase(Locale.ROOT).replace(' ', '-') + ".knwf");
  }

  private static boolean isAskedFor(Path archive) {
    return Parts.isAskedFor(archive.getFileName().toString().replace(".knwf", ""));
  }

  private static Content executed(Content content) {
    return workflow -> {
      content.addTo(workflow);
      workflow.execute();
    };
  }

  private static void write(Knime knime, String name, Path archive, Content content)
      throws IOException {
    assertThat(knime.version()).as("the oldest KNIME that must open it").startsWith("5.8.");
    try (Workflow workflow = knime.newWorkflow(name)) {
      content.addTo(workflow);
      Files.createDirectories(archive.getParent());
      workflow.export(archive);
    }
    // KNIME takes a later build of its own release for a future version, and refuses to load it.
    cut(archive, "workflow.knime", "(\"created_by\".*value=\"\\d+\\.\\d+\\.\\d+)[^\"]*");
    // A folder of the writer's computer, which the testflow's configuration sets again on loading.
    cut(
        archive,
        "settings.xml",
        "(?s)(\"testing\\.workflow-result-path\".*?key=\"value\"[^>]*value=\")[^\"]*");
  }

  /** Cuts the first match in each file of that name down to its first group. */
  private static void cut(Path archive, String name, String pattern) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      for (Path file : Folders.files(zip.getPath("/"), name)) {
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, "$1"));
      }
    }
  }
}
