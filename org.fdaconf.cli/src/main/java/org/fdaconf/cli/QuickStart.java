package org.fdaconf.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes the archive of loaded classes from which the launchers start Java, beside the jar. They run
 * this class whenever the stamp there is absent.
 */
public final class QuickStart {
  private static final String ARCHIVE = ".jsa";
  private static final String STAMP = ".stamp";

  private QuickStart() {}

  /** With an argument, it is the run in which Java notes the classes. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length > 0) {
      rehearse();
      return;
    }
    // First, so that runs that start meanwhile do not wait, and a failure is not repeated.
    Files.writeString(beside(STAMP), identity());
    Files.deleteIfExists(beside(ARCHIVE));
    Path folder = Files.createTempDirectory(jar().getParent(), "quick-start");
    try {
      if (java(folder, "-XX:DumpLoadedClassList=classes", QuickStart.class.getName(), "rehearse")) {
        // Java 17 crashes on archiving a lambda for an interface as old as picocli's.
        List<String> classes = new ArrayList<>(Files.readAllLines(folder.resolve("classes")));
        classes.removeIf(line -> line.startsWith("@lambda") && line.contains("picocli"));
        Files.write(folder.resolve("classes"), classes);
        if (java(
            folder,
            "-Xshare:dump",
            "-XX:SharedClassListFile=classes",
            "-XX:SharedArchiveFile=new")) {
          folder.resolve("new").toFile().setWritable(true);
          Files.move(folder.resolve("new"), beside(ARCHIVE), StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } finally {
      try (Stream<Path> all = Files.walk(folder)) {
        all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  /**
   * Java passes over an archive of another jar or another Java. The next run then makes a new one.
   */
  static void forgetIfOutdated() {
    try {
      if (!System.getProperty("java.vm.info", "").contains("sharing")
          && !Files.readString(beside(STAMP)).equals(identity())) {
        Files.delete(beside(STAMP));
      }
    } catch (IOException | IllegalArgumentException ignored) {
      // There is none, or it is not ours to remove.
    }
  }

  private static Path jar() {
    return Path.of(System.getProperty("java.class.path")).toAbsolutePath();
  }

  private static Path beside(String ending) {
    return Path.of(jar() + ending);
  }

  private static String identity() throws IOException {
    return System.getProperty("java.home")
        + " "
        + Runtime.version()
        + " "
        + jar()
        + " "
        + Files.getLastModifiedTime(jar());
  }

  private static boolean java(Path folder, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // An archive suits either heaps below 32 GB or larger ones.
    command.addAll(
        List.of("-XX:MaxRAMPercentage=60", "-XX:TieredStopAtLevel=1", "-cp", jar().toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    return builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start().waitFor()
        == 0;
  }

  /** The usual commands, on a made-up study. */
  private static void rehearse() throws IOException {
    StringBuilder study = new StringBuilder("group,time,subject,0,1,2,3,4,5,6,7,8,9\n");
    Random random = new Random(1);
    for (int row = 0; row < 60; row++) {
      study.append("g%s,%s,s%s".formatted(row / 30, row % 3, row / 3));
      for (int point = 0; point < 10; point++) {
        study.append(
            String.format(Locale.ROOT, ",%.4f", random.nextGaussian() + point * (row % 3)));
      }
      study.append('\n');
    }
    Files.writeString(Path.of("study.csv"), study);
    Main.setProperties();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String command :
        List.of(
            "compare study.csv --factors time --json",
            "compare study.csv --factors group,time --subject subject --report report.html --tables .",
            "analyze study.csv --group group --json",
            "prepare study.csv")) {
      Main.run(command.split(" ", -1), nowhere, nowhere);
    }
    System.exit(0);
  }
}
