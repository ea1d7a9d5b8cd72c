package org.fdaconf.files.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFilesTest {
  @TempDir Path folder;

  private static void write(Path... paths) {
    try (ResultFiles files = new ResultFiles()) {
      for (Path path : paths) {
        files.write(path, out -> out.write("new".getBytes(UTF_8)));
      }
      files.commit();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c"})
  void aFaultAtAnyWriteLeavesAllEarlierResults(String failing) throws IOException {
    List<String> names = List.of("a", "b", "c");
    for (String name : names) {
      Files.writeString(folder.resolve(name), "earlier");
    }
    assertThatThrownBy(
            () -> {
              try (ResultFiles files = new ResultFiles()) {
                for (String name : names) {
                  files.write(
                      folder.resolve(name),
                      out -> {
                        out.write(new byte[100_000]);
                        if (name.equals(failing)) {
                          throw new IOException("No space left on device");
                        }
                      });
                }
                files.commit();
              }
            })
        .hasMessageContainingAll("Cannot write", failing + "\"", "No space");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
    names.forEach(name -> assertThat(folder.resolve(name)).hasContent("earlier"));
  }

  @Test
  void theLongestNameFits() {
    Path file = folder.resolve("n".repeat(250));
    write(file);
    assertThat(file).hasContent("new");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need special rights.")
  void linksAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("private.csv"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("later.csv"));
    write(link, dangling, Path.of("/dev/null"), Path.of("/dev/null"));

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(folder.resolve("later.csv")).hasContent("new");
    assertThatThrownBy(() -> write(file, link)).hasMessageContaining("Two outputs");
  }

  @ParameterizedTest
  @CsvSource({
    "{}.png, CON, CON_.png",
    "{}.tar.csv, lpt1, lpt1_.tar.csv",
    "COM{}.png, 3, COM3_.png",
    "{}.png, CONTROL, CONTROL.png",
    "plot-{}.png, nul, plot-nul.png"
  })
  void noValueNamesADeviceOfWindows(String name, String value, String expected) {
    assertThat(new FileStems().fill(name, value)).isEqualTo(expected);
  }
}
