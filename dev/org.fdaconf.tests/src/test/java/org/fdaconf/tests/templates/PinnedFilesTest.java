package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.api.Test;

/** What a release stored never changes. released.sha256 is in the format of sha256sum. */
class PinnedFilesTest {
  static Map<Path, String> pinned() throws IOException {
    return Files.readAllLines(CompatibilityTest.FIXTURES.resolve("released.sha256")).stream()
        .map(line -> line.split("  ", 2))
        .collect(Collectors.toMap(cells -> Project.file(cells[1]), cells -> cells[0]));
  }

  @Test
  void pinnedFilesAreUnchanged() throws IOException {
    assertThat(pinned())
        .isNotEmpty()
        .allSatisfy((file, sum) -> assertThat(file).hasDigest("SHA-256", sum));
  }

  @Test
  void theFilesOfEveryEarlierVersionArePinned() throws IOException {
    String present = "-" + System.getProperty("fdaconf.version") + ".";
    Stream<Path> stored =
        Stream.concat(
            CompatibilityTest.fixtures().stream(),
            Folders.files(Project.file("org.fdaconf.core/src/test/released"), ".jar").stream());

    assertThat(pinned().keySet())
        .containsAll(
            stored.filter(file -> !file.getFileName().toString().contains(present)).toList());
  }
}
