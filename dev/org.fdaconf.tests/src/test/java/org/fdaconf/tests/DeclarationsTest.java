package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.harness.Commands;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Installation;
import org.fdaconf.tests.harness.Project;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The declarations in knime-api are true of the real KNIME. */
@InKnime
class DeclarationsTest {
  @Test
  void thePluginCompilesToTheSameClassFilesAgainstTheRealBundles() throws Exception {
    Installation knime = Installation.configured().orElseThrow();
    Path compiler = knime.compilerBin();
    var real = compile(compiler, knime.classPath(), "against-knime");
    var declared =
        compile(
            compiler, List.of(Project.file("dev/knime-api/target/classes")), "against-knime-api");

    assertThat(real.keySet())
        .anyMatch(name -> name.endsWith("NodeFactory.class"))
        .isEqualTo(declared.keySet());
    assertThat(real.keySet())
        .filteredOn(name -> !Arrays.equals(real.get(name), declared.get(name)))
        .as("classes that differ; compare target/against-knime* with javap -v -p")
        .isEmpty();
  }

  private static Map<String, byte[]> compile(Path compiler, List<Path> platform, String folder)
      throws Exception {
    List<Path> classPath = new ArrayList<>(Project.libraryBundles());
    classPath.add(
        Path.of(NullMarked.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    classPath.addAll(platform);
    Path out = Project.scratch(folder);
    Commands.javac(compiler, classPath, out, Project.file("org.fdaconf.knime/src/main/java"));
    return Folders.contents(out);
  }
}
