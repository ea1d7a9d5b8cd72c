package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a run may do to the files that are there, and how its text reaches Excel and a console. */
class NoLostResultTest {
  @TempDir Path folder;

  /** A real JVM, started by a shell that first runs a line of its own. */
  private ProcessBuilder shell(String before, String after, Object... arguments) {
    List<String> command = new ArrayList<>(List.of("bash", "-c", before + " \"$@\" " + after, "-"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xmx200m", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(Run.words(arguments));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs bash.")
  void aWriteThatFindsNoRoomLeavesTheEarlierResults() throws Exception {
    Path report = Files.writeString(folder.resolve("report.html"), "earlier");
    Path effects = Files.writeString(folder.resolve("effects.csv"), "earlier");
    // The tables fit into 20 KB, and the report does not.
    String options = "--factors period --draws 99 --tables . --report report.html";
    Run.of(shell("ulimit -f 20; exec", "", "compare", Run.EXAMPLE, options))
        .assertRefused("Cannot write \"report.html\"");
    assertThat(report).hasContent("earlier");
    assertThat(effects).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs bash.")
  void aStoppedRunLeavesTheEarlierResult() throws Exception {
    Path file = Files.writeString(folder.resolve("curves.csv"), "earlier");
    Process run =
        shell("exec", "", "simulate --curves 25000,25000 --points 100 --output curves.csv")
            .redirectErrorStream(true)
            .start();
    try {
      while (run.isAlive()
          && Arrays.stream(folder.toFile().listFiles()).mapToLong(File::length).sum() < 1000) {
        Thread.sleep(5);
      }
    } finally {
      run.destroy();
    }
    assertThat(run.waitFor()).as("ended by the signal").isEqualTo(143);
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void twoOutputsMayNotShareAName() throws IOException {
    Path file = Files.writeString(folder.resolve("out.html"), "earlier");
    Path again = folder.resolve("./out.html");
    Run.of("prepare", Run.EXAMPLE, "--output", file, "--changes", again)
        .assertRefused("Two outputs");
    Run.of("compare", Run.EXAMPLE, "--factors period --draws 99 --plot", file, "--report", again)
        .assertRefused("Two outputs");
    assertThat(file).hasContent("earlier");
  }

  @Test
  void aSavedEstimateIsAnInputToo() {
    Path file = folder.resolve("pilot.estimate");
    Run.of("analyze", Run.EXAMPLE, "--band none --save-estimate", file).succeeded();
    Run.of("simulate --estimate", file, "--output", file).assertRefused("an input of this run");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs bash.")
  void theStandardStreamsFilesAreKept() throws Exception {
    Path data = Files.copy(Run.EXAMPLE, folder.resolve("data.csv"));
    Run.of(shell("exec", "< data.csv", "prepare - --output data.csv"))
        .assertRefused("an input of this run");
    assertThat(data).hasSameBinaryContentAs(Run.EXAMPLE);

    Run.of(shell("exec", "> both.csv", "prepare data.csv --changes both.csv"))
        .assertRefused("Two outputs");

    Path log = Files.writeString(folder.resolve("log"), "earlier\n");
    Run.of(shell("exec", ">> log", "prepare data.csv --bom --output /dev/stdout")).succeeded();
    assertThat(Files.readString(log)).isEqualTo("earlier\n" + Run.of("prepare", data).out());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs bash.")
  void tooManyDrawsAreNotBlamedOnTheGrid() throws Exception {
    Run run =
        Run.of(shell("exec", "", "compare", Run.EXAMPLE, "--factors period --draws 10000000"));
    run.assertRefused("fewer draws");
    assertThat(run.err()).doesNotContain("coarser", "--resample");
  }

  @Test
  void filesGetAByteOrderMarkOnRequest() throws IOException {
    Path file = folder.resolve("curves.csv");
    String plain = Run.of("prepare", Run.EXAMPLE, "--bom").succeeded().out();
    Run.of("prepare", Run.EXAMPLE, "--output", file).succeeded();
    assertThat(Files.readString(file)).isEqualTo(plain).doesNotStartWith("\ufeff");
    Run.of("prepare", Run.EXAMPLE, "--bom --output", file).succeeded();
    assertThat(Files.readString(file)).isEqualTo("\ufeff" + plain);
  }

  @Test
  void aConsoleGetsItsOwnEncoding() throws IOException {
    Charset western = Charset.forName("IBM850");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer console = new Console(bytes, western)) {
      console.write("sèche − wet ≤ 5 µm, Δ");
    }
    assertThat(bytes.toString(western)).isEqualTo("sèche - wet <= 5 µm, \\u0394");
  }
}
