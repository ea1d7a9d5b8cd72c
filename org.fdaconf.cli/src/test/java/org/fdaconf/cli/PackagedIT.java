package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in the zip and in a fresh copy of the sources, each run from another folder. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a bash script.")
class PackagedIT {
  @TempDir Path temporary;

  @Test
  void theZipRunsItsExampleOutsideAnyCheckout() throws Exception {
    // Java 17 takes none of a jar's classes from an archive if the jar's path has a space.
    Path home = temporary.resolve("unpacked");
    Path spaced = temporary.resolve("an unpacked folder");
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("fdaconf.zip")));
        Stream<Path> top = Files.list(zip.getPath("/"))) {
      Path folder = top.findFirst().orElseThrow();
      copy(folder, home);
      copy(folder, spaced);
    }
    assertExample(spaced);
    assertExample(home);
    assertThat(home.resolve("fdaconf.cmd")).content().contains("\r\n");
    assertEachLibraryOnce(home.resolve("fdaconf.jar"));
    assertStartsFromItsArchive(home);
    // Java passes over the archive of another jar. One run notices, and the next mends it.
    Files.setLastModifiedTime(home.resolve("fdaconf.jar"), FileTime.fromMillis(1_000_000));
    assertThat(launch(home, "--version").out()).matches("fdaconf \\d+\\.\\d+.*\n");
    assertThat(launch(home, "analyze", "absent.csv").status()).isEqualTo(2);

    assertStartsFromItsArchive(home);

    ProcessBuilder flags = builder(home, "--version");
    flags.environment().put("JAVA_OPTS", "-Xmx64m -XX:+PrintCommandLineFlags");
    assertThat(Run.of(flags).out()).contains("MaxHeapSize=67108864");
  }

  @Test
  void aFreshCheckoutBuildsItselfOnceAndNoticesAChange() throws Exception {
    Path home = temporary.resolve("a fresh checkout");
    try (Stream<Path> top = Files.list(Run.ROOT)) {
      for (Path module : top.filter(path -> Files.exists(path.resolve("pom.xml"))).toList()) {
        copy(module, home.resolve(module.getFileName()));
      }
    }
    for (String name :
        List.of("pom.xml", "dev", "fdaconf", "examples", ".mvn", "LICENSE", "NOTICE")) {
      copy(Run.ROOT.resolve(name), home.resolve(name));
    }
    assertThat(assertExample(home).err()).contains("Building");
    assertThat(launch(home, "--version").succeeded().err()).isEmpty();

    Path pom = home.resolve("org.fdaconf.cli/pom.xml");
    Files.writeString(pom, "broken");
    Files.setLastModifiedTime(pom, FileTime.from(Instant.now().plusSeconds(2)));
    Run broken = launch(home, "--version");
    assertThat(broken.err()).contains("Building", "The build failed");
    assertThat(broken.out()).isEmpty();
    assertThat(broken.status()).isEqualTo(1);
  }

  private static void assertEachLibraryOnce(Path jar) throws IOException {
    try (FileSystem content = FileSystems.newFileSystem(jar)) {
      assertThat(Files.exists(content.getPath("lib"))).isFalse();
      assertThat(Files.readString(content.getPath("META-INF/NOTICE"))).contains("fdaconf");
      assertThat(Files.readString(content.getPath("META-INF/NOTICE.txt")))
          .contains("Commons Math", "Commons CSV");
      assertThat(Files.readString(content.getPath("META-INF/LICENSE")))
          .contains("Apache License", "Stax2");
    }
  }

  private void assertStartsFromItsArchive(Path home) throws Exception {
    ProcessBuilder loading = builder(home, "--version");
    loading.environment().put("JAVA_OPTS", "-Xlog:class+load");
    assertThat(Run.of(loading).out()).contains("org.fdaconf.cli.Main source: shared objects file");
  }

  private Run assertExample(Path home) throws Exception {
    Path example = home.resolve("examples/el-nino.csv");
    Run run = launch(home, "analyze", example, "--group period --json --plot el-nino.svg");
    assertThat(Run.numbers(run.json(), "estimate"))
        .containsExactly(SavedAgainTest.DIFFERENCE, within(1e-9));
    assertThat(Files.readString(temporary.resolve("el-nino.svg"))).contains("<svg", "JAN");
    return run;
  }

  private Run launch(Path home, Object... arguments) throws Exception {
    return Run.of(builder(home, arguments));
  }

  private ProcessBuilder builder(Path home, Object... arguments) {
    List<String> command = Run.words("bash", home.resolve("fdaconf"));
    command.addAll(Run.words(arguments));
    return new ProcessBuilder(command).directory(temporary.toFile());
  }

  private static void copy(Path from, Path to) throws IOException {
    if (!Files.isDirectory(from)) {
      Files.createDirectories(to.getParent());
      Files.copy(from, to);
    } else if (!from.endsWith("target")) {
      try (Stream<Path> children = Files.list(from)) {
        for (Path child : children.toList()) {
          copy(child, to.resolve(child.getFileName().toString()));
        }
      }
    }
  }
}
