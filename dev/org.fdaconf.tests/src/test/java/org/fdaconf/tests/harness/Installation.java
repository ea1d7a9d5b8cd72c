package org.fdaconf.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The folder of a KNIME installation: the one with knime.ini and plugins in it. */
public record Installation(Path home) {
  private static final String FEATURE = "org.fdaconf.feature.feature.group";
  private static final String BUNDLE_LIST =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** The installation that the property knime.home names, if it names one. */
  public static Optional<Installation> configured() {
    String home = System.getProperty("knime.home", "");
    if (home.isBlank()) {
      return Optional.empty();
    }
    if (!Files.exists(Path.of(home, "knime.ini"))) {
      throw new IllegalStateException("knime.home is " + home + ", which holds no knime.ini.");
    }
    return Optional.of(new Installation(Path.of(home).toAbsolutePath()));
  }

  /** The jars and folders of all bundles but this project's own. */
  public List<Path> classPath() throws IOException {
    List<Path> classPath = new ArrayList<>();
    for (Path bundle : Folders.children(home.resolve("plugins"))) {
      if (!bundle.getFileName().toString().startsWith("org.fdaconf.")) {
        classPath.add(bundle);
        if (bundle.getFileName().toString().startsWith("org.knime.") && Files.isDirectory(bundle)) {
          classPath.addAll(Folders.files(bundle, ".jar"));
        }
      }
    }
    return classPath;
  }

  /** KNIME's own Java if it can compile, else the one that runs the tests. */
  public Path compilerBin() throws IOException {
    Path bin = javaBin();
    boolean compiles = Files.exists(bin.resolve("javac")) || Files.exists(bin.resolve("javac.exe"));
    return compiles ? bin : Commands.JDK;
  }

  /** The size and time of every file, which any change alters. */
  public Map<Path, String> fingerprint() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (Path file : Folders.files(home, "")) {
      files.put(file, Files.size(file) + " bytes at " + Files.getLastModifiedTime(file));
    }
    return files;
  }

  /** A copy to install into. Bundles, which p2 never rewrites, are hard links where possible. */
  public Installation copy(String folder) throws IOException {
    Path target = Project.scratch(folder);
    for (Path file : Folders.files(home, "")) {
      Path copy = target.resolve(home.relativize(file));
      Files.createDirectories(copy.getParent());
      if (!file.startsWith(home.resolve("plugins")) || !link(copy, file)) {
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    return new Installation(target);
  }

  private static boolean link(Path link, Path file) {
    try {
      Files.createLink(link, file);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Runs KNIME's p2 director on a zipped update site. */
  private void direct(Path site, String... options) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-repository", "jar:" + site.toUri() + "!/"));
    arguments.addAll(List.of("-destination", home.toString(), "-data", "@none"));
    run("org.eclipse.equinox.p2.director", arguments.toArray(String[]::new));
  }

  /** Installs the feature only if all of it is signed with the certificate of this SHA-256. */
  public void installSigned(Path site, String fingerprint)
      throws IOException, InterruptedException {
    direct(
        site,
        "-installIU",
        FEATURE,
        "-trustSignedContentOnly",
        "-trustedCertificates",
        fingerprint);
  }

  /** A copy under the target folder, with the feature of an update site installed. */
  public Installation copyWith(Path site, String folder) throws IOException, InterruptedException {
    var before = fingerprint();
    Installation copy = copy(folder);
    copy.direct(site, "-installIU", FEATURE);
    if (!fingerprint().equals(before)) {
      throw new IllegalStateException("Installing into a copy changed " + home);
    }
    return copy;
  }

  /** Replaces the installed feature by this build's in one step, as an update does. */
  public void update() throws IOException, InterruptedException {
    direct(Project.siteZip(), "-uninstallIU", FEATURE, "-installIU", FEATURE);
    requireThisBuild();
  }

  /** This project's bundles that KNIME would start, as "name_version". */
  public List<String> ownBundles() throws IOException {
    return Files.readAllLines(home.resolve(BUNDLE_LIST)).stream()
        .filter(line -> line.startsWith("org.fdaconf."))
        .map(line -> line.split(",", -1))
        .map(cells -> cells[0] + "_" + cells[1])
        .toList();
  }

  public boolean has(String bundle) {
    return Folders.children(home.resolve("plugins")).stream()
        .anyMatch(path -> path.getFileName().toString().startsWith(bundle + "_"));
  }

  /** Runs one of KNIME's applications to its end, and gives what it printed. */
  public String run(String application, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = command(List.of("-XX:TieredStopAtLevel=1"), application);
    command.addAll(List.of(arguments));
    return Commands.run(command);
  }

  public Path bundle(String name) {
    return Project.only(home.resolve("plugins"), name + "_", ".jar");
  }

  /** Refuses an installation that has other bundles than those just built. */
  void requireThisBuild() throws IOException {
    for (Path built : Folders.children(Project.site().resolve("plugins"))) {
      if (Files.mismatch(built, home.resolve("plugins").resolve(built.getFileName())) >= 0) {
        throw new IllegalStateException(
            "This KNIME already holds another " + built.getFileName() + ". Uninstall it first.");
      }
    }
  }

  /** Compiles the driver against this installation, and adds it to the bundles that start. */
  public void installDriver() throws IOException, InterruptedException {
    String name = "org.fdaconf.tests.driver";
    String location = "plugins/" + name + "_1.0.0/";
    Path bundle = home.resolve(location);
    Path module = Project.file("dev/org.fdaconf.tests/src");
    Folders.copy(module.resolve("driver/resources"), bundle);
    Commands.javac(
        compilerBin(),
        classPath(),
        bundle,
        module.resolve("driver/java"),
        module.resolve("test/java/org/fdaconf/tests/protocol"));
    String line = String.join(",", name, "1.0.0", location, "4", "false");
    Files.write(home.resolve(BUNDLE_LIST), List.of("", line), StandardOpenOption.APPEND);
  }

  /** The command that starts an application as knime.ini would, headless and sending nothing. */
  List<String> command(List<String> jvmOptions, String application) throws IOException {
    List<String> command = new ArrayList<>(List.of(javaBin().resolve("java").toString()));
    ini().stream().filter(line -> line.startsWith("--add-")).forEach(command::add);
    command.add("-Djava.awt.headless=true");
    // Without a user interface, KNIME sends usage statistics unless its timer is off.
    command.add("-Dknime.globaltimer.disable=true");
    command.addAll(jvmOptions);
    Path launcher = Project.only(home.resolve("plugins"), "org.eclipse.equinox.launcher_", ".jar");
    command.addAll(List.of("-jar", launcher.toString(), "-nosplash", "-consoleLog"));
    command.addAll(List.of("-application", application));
    return command;
  }

  private Path javaBin() throws IOException {
    List<String> ini = ini();
    int option = ini.indexOf("-vm");
    // The option names the bin folder, the program, or a library somewhere below the Java's home.
    Path place = option < 0 ? null : home.resolve(ini.get(option + 1));
    for (; place != null; place = place.getParent()) {
      if (Files.exists(place.resolve("bin/java")) || Files.exists(place.resolve("bin/java.exe"))) {
        return place.resolve("bin");
      }
    }
    return Commands.JDK;
  }

  private List<String> ini() throws IOException {
    return Files.readAllLines(home.resolve("knime.ini")).stream().map(String::strip).toList();
  }
}
