package org.fdaconf.tests.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build's files lie. */
public final class Project {
  private Project() {}

  public static Path file(String path) {
    return Path.of(System.getProperty("fdaconf.root", ".."), path).toAbsolutePath().normalize();
  }

  public static Path site() {
    Path site = file("update-site/target/repository");
    if (!Files.isDirectory(site)) {
      throw new IllegalStateException(
          "Build the update site first: mvn -pl update-site -am package");
    }
    return site;
  }

  public static Path siteZip() {
    return only(site().getParent(), "fdaconf-update-site-", ".zip");
  }

  /** A bundle's jar on the update site. */
  public static Path bundle(String name) {
    return only(site().resolve("plugins"), name + "_", ".jar");
  }

  /** The jars of the bundles that need no KNIME, each after those that it requires. */
  public static List<Path> libraryBundles() {
    return Stream.of("core", "analysis", "files", "report")
        .map(name -> bundle("org.fdaconf." + name))
        .toList();
  }

  /** An empty folder under this module's target folder. */
  public static Path scratch(String name) {
    Path folder = file("dev/org.fdaconf.tests/target").resolve(name);
    try {
      Folders.delete(folder);
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A data set that may not be redistributed. Skips the calling test where it is absent. */
  public static Path data(String name) {
    Path file = Path.of(System.getProperty("fdaconf.shared", "../../shared"), "data", name);
    skipUnless(Files.exists(file), "a test needs the data set " + name + ", which is not here.");
    return file.toAbsolutePath().normalize();
  }

  /** Skips the calling test, and says so on the console. */
  public static void skipUnless(boolean condition, String reason) {
    if (!condition) {
      System.out.println("SKIPPED: " + reason);
    }
    assumeTrue(condition, reason);
  }

  static Path only(Path folder, String prefix, String suffix) {
    List<Path> found =
        Folders.children(folder).stream()
            .filter(path -> path.getFileName().toString().startsWith(prefix))
            .filter(path -> path.toString().endsWith(suffix))
            .toList();
    if (found.size() != 1) {
      throw new IllegalStateException(
          "Expected one " + prefix + "*" + suffix + " in " + folder + ", not " + found);
    }
    return found.get(0);
  }
}
