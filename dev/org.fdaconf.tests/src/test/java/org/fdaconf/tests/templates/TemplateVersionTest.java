package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** KNIME refuses a workflow that a later version wrote, and compares the build's qualifier too. */
class TemplateVersionTest {
  static List<Path> templates() {
    return Folders.files(Project.file("templates"), ".knwf");
  }

  @ParameterizedTest
  @MethodSource("templates")
  void isNotLaterThanAnyBuildOfTheOldestSupportedKnime(Path template) throws IOException {
    assertThat(Folders.unzip(Files.newInputStream(template)).entrySet())
        .filteredOn(entry -> entry.getKey().endsWith("/workflow.knime"))
        .map(entry -> new String(entry.getValue(), StandardCharsets.UTF_8))
        .isNotEmpty()
        .allMatch(text -> text.contains("\"created_by\" type=\"xstring\" value=\"5.8.0\""));
  }
}
