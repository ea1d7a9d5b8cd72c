package org.fdaconf.tests.harness;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Other programs, run to their end. */
public final class Commands {
  /** The bin folder of the JDK that runs the tests. */
  public static final Path JDK = Path.of(System.getProperty("java.home"), "bin");

  private Commands() {}

  /** Gives a command's standard output; fails with all that it printed unless it succeeds. */
  public static String run(List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("fdaconf", ".out");
    Path err = Files.createTempFile("fdaconf", ".err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      if (!process.waitFor(10, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed:\n" + text(out) + text(err));
      }
      return text(out);
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Compiles all the Java files below some folders for Java 17. */
  public static void javac(Path bin, List<Path> classPath, Path out, Path... sourceFolders)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of("--release", "17", "-g", "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", out.toString(), "-sourcepath", out.toString(), "-classpath"));
    arguments.add(
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    for (Path folder : sourceFolders) {
      Folders.files(folder, ".java").forEach(file -> arguments.add(file.toString()));
    }
    // KNIME's class path is too long for a Windows command line.
    Path file = out.resolveSibling(out.getFileName() + ".arguments");
    Files.write(file, arguments.stream().map(a -> '"' + a.replace("\\", "\\\\") + '"').toList());
    run(List.of(bin.resolve("javac").toString(), "-J-XX:TieredStopAtLevel=1", "@" + file));
  }

  static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
