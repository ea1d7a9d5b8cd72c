package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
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
    List<Path> bundles = new ArrayList<>(knime.classPath());
    bundles.add(annotationsOfSomeVersions());
    var real = compile(compiler, bundles, "against-knime");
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

  /** No KNIME has all of these. Java ignores an annotation whose class is absent. */
  private static Path annotationsOfSomeVersions() throws Exception {
    String folder = "org/knime/core/webui/node/dialog/defaultdialog/internal/file/";
    Path out = Project.scratch("some-versions");
    Files.createDirectories(out.resolve(folder));
    for (String name :
        List.of(
            "LocalFileWriterWidget",
            "FolderSelectionWidget",
            "FileSelectionWidget",
            "SingleFileSelectionMode")) {
      String file = folder + name + ".class";
      Files.copy(Project.file("dev/knime-api/target/classes/" + file), out.resolve(file));
    }
    return out;
  }

  private static List<Path> librariesOfThePlugin() throws Exception {
    Path out = Project.scratch("plugin-libraries");
    try (FileSystem plugin = FileSystems.newFileSystem(Project.bundle("org.fdaconf.knime"))) {
      for (Path jar : Folders.children(plugin.getPath("lib"))) {
        Files.copy(jar, out.resolve(jar.getFileName().toString()));
      }
    }
    return Folders.children(out);
  }

  private static Map<String, byte[]> compile(Path compiler, List<Path> platform, String folder)
      throws Exception {
    List<Path> classPath = new ArrayList<>(Project.libraryBundles());
    classPath.add(
        Path.of(NullMarked.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    classPath.addAll(librariesOfThePlugin());
    classPath.addAll(platform);
    Path out = Project.scratch(folder);
    Commands.javac(compiler, classPath, out, Project.file("org.fdaconf.knime/src/main/java"));
    return Folders.contents(out);
  }
}
