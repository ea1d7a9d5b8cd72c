package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large input in a real JVM with a small heap. */
class SmallHeapTest {
  @TempDir Path folder;

  private static Run run(String heap, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(
        List.of(heap, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(Run.words(arguments));
    return Run.of(new ProcessBuilder(command));
  }

  private Path table(int curves, int points) throws IOException {
    Path file = folder.resolve("large.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          IntStream.range(0, points).mapToObj(Integer::toString).collect(Collectors.joining(",")));
      for (int curve = 0; curve < curves; curve++) {
        out.write("\n" + curve % 7 + ("," + curve % 3).repeat(points - 1));
      }
    }
    return file;
  }

  @Test
  void tooManyPointsAreRefused() throws Exception {
    run("-Xmx512m", "analyze", table(3, 1_000_001)).assertRefused("limit of 1,000,000");
  }

  @Test
  void tooManyCurvesAndPointsAreRefused() throws Exception {
    run("-Xmx64m", "analyze", table(3_000, 3_000)).assertRefused("past the limit", "-Xmx");
  }

  @Test
  void aFileTooLargeToPrepareIsRefusedByItsCountOfRows() throws Exception {
    Path file = table(60_500, 1_110);
    for (String command : List.of("prepare", "analyze --transpose")) {
      run("-Xmx512m", command, file)
          .assertRefused("about 60,500 rows of 1,110 columns", "limit of 60,000,000");
    }
  }

  @Test
  void aTinyFileCannotAskForTooMuch() throws Exception {
    run("-Xmx512m", "analyze", Run.EXAMPLE, "--resample 1000000").assertRefused("past the limit");
  }

  @Test
  void runningOutOfMemoryIsAMessage() throws Exception {
    run("-Xmx12m", "analyze", table(3, 500_000)).assertRefused("MB of memory", "JAVA_OPTS");
  }

  @Test
  void aFileIsStreamedNotHeld() throws Exception {
    // As rows of strings, these million cells would take some 50 MB.
    Run run = run("-Xmx40m", "analyze", table(21_000, 50), "--region Ec --band none --json");
    assertThat(Run.numbers(run.json(), "estimate")[0]).isCloseTo(3, within(1e-9));
  }
}
