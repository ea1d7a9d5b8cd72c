package org.fdaconf.tests.templates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Installation;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.api.Test;

/** The shipped testflows, in KNIME's own testflow runner. */
@InKnime
class TestflowsTest {
  private static final Path FOLDER = Project.file("dev/testflows");
  private static final List<Path> TESTFLOWS = Folders.files(FOLDER, ".knwf");

  @Test
  void everyNodeAndEveryTemplateIsInATestflow(Knime knime) throws IOException {
    CompatibilityTest.assertHoldEveryNode(TESTFLOWS, knime);
    assertThat(Folders.files(Project.file("templates"), ".knwf"))
        .allMatch(template -> TESTFLOWS.contains(FOLDER.resolve(template.getFileName())));
  }

  @Test
  void allPassAndOneWithAnotherLevelFails() throws Exception {
    Project.skipUnless(
        Installation.configured().orElseThrow().has("org.knime.testing.application"),
        "TestflowsTest needs a KNIME with the extension KNIME Testing Framework UI.");
    Path scratch = Project.scratch("testflows");
    for (Path testflow : TESTFLOWS) {
      unpack(testflow, scratch.resolve("root/shipped"), text -> text);
    }
    unpack(
        FOLDER.resolve("two-groups.knwf"),
        scratch.resolve("root/altered"),
        text -> text.replaceFirst("(key=\"level\"[^>]*value=\")0.95", "$10.94"));

    String printed =
        Knime.installed()
            .run(
                "org.knime.testing.NGTestflowRunner",
                "-data",
                scratch.resolve("workspace").toString(),
                "-root",
                scratch.resolve("root").toString(),
                "-xmlResultDir",
                scratch.resolve("results").toString(),
                "-logMessages",
                "-deprecated",
                "-loadSaveLoad");
    Files.writeString(scratch.resolve("console.log"), printed);

    assertThat(Folders.files(scratch.resolve("results/shipped"), ".xml"))
        .hasSameSizeAs(TESTFLOWS)
        .allSatisfy(result -> assertThat(failures(result)).isEmpty());
    assertThat(failures(scratch.resolve("results/altered/TEST-Test Two groups.xml")))
        .anyMatch(message -> message.contains("Wrong value in row"));
  }

  private static List<String> failures(Path result) throws IOException {
    String xml = Files.readString(result);
    assertThat(xml).contains("execute workflow");
    return Pattern.compile("<(failure|error)[^>]*")
        .matcher(xml)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static void unpack(Path archive, Path folder, UnaryOperator<String> settings)
      throws IOException {
    for (var entry : Folders.unzip(Files.newInputStream(archive)).entrySet()) {
      Path file = folder.resolve(entry.getKey());
      Files.createDirectories(file.getParent());
      if (entry.getKey().endsWith("/settings.xml")) {
        Files.writeString(file, settings.apply(new String(entry.getValue(), UTF_8)));
      } else {
        Files.write(file, entry.getValue());
      }
    }
  }
}
