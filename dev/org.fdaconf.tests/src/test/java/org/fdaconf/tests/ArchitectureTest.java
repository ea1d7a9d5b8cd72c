package org.fdaconf.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md, on the compiled classes of every module. */
class ArchitectureTest {
  /** Each module, with those that it may use. */
  private static final Map<String, List<String>> ARROWS =
      Map.of(
          "core", List.of(),
          "analysis", List.of("core"),
          "files", List.of("core", "analysis"),
          "report", List.of("core", "analysis"),
          "study", List.of("core", "analysis", "report"),
          "knime", List.of("core", "analysis", "files", "report"),
          "cli", List.of("core", "analysis", "files", "report", "study"));

  /** Where a module's classes are, if a tool other than Maven compiled them. */
  private static final String FOLDERS =
      System.getProperty("fdaconf.classes", "org.fdaconf.{}/target/classes");

  private static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(
              ARROWS.keySet().stream()
                  .map(module -> Project.file(FOLDERS.replace("{}", module)))
                  .toList());

  private static String all(String module) {
    return "org.fdaconf." + module + "..";
  }

  @BeforeAll
  static void everyModuleIsCompiled() {
    assertThat(ARROWS.keySet()).allMatch(module -> ALL.containPackage("org.fdaconf." + module));
  }

  @Test
  void arrowsRunOneWay() {
    ARROWS.forEach(
        (module, used) -> {
          Stream<String> others =
              ARROWS.keySet().stream().filter(m -> !m.equals(module) && !used.contains(m));
          noClasses()
              .that()
              .resideInAPackage(all(module))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(others.map(ArchitectureTest::all).toArray(String[]::new))
              .check(ALL);
        });
  }

  @Test
  void noModuleUsesTheInternalsOfAnother() {
    for (String module : ARROWS.keySet()) {
      noClasses()
          .that()
          .resideOutsideOfPackage(all(module))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(all(module + "..internal"))
          .check(ALL);
    }
  }

  /** The released signatures tie the API's package to those that implement it. */
  @Test
  void noPackagesFormACircleButThroughTheReleasedApi() {
    JavaClasses beyondApi =
        ALL.that(DescribedPredicate.not(JavaClass.Predicates.resideInAPackage("org.fdaconf.core")));
    slices().matching("org.fdaconf.(**)").should().beFreeOfCycles().check(beyondApi);
  }

  @Test
  void theCoreKnowsNoTablesFilesOrPictures() {
    classes()
        .that()
        .resideInAPackage(all("core"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            all("core"),
            "",
            "java.lang..",
            "java.util..",
            "java.math",
            "java.io",
            "java.nio",
            "java.nio.charset",
            "org.ejml..",
            "org.apache.commons.math3..",
            "org.apache.commons.numbers..",
            "org.apache.commons.statistics..",
            "org.apache.commons.rng..",
            "org.jspecify..")
        .check(ALL);
    noClasses()
        .that()
        .resideInAPackage(all("core"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(RandomAccess)?File.*")
        .check(ALL);
  }

  @Test
  void theStepsKnowNoPaths() {
    noClasses()
        .that()
        .resideInAPackage(all("analysis"))
        .and()
        .haveNameNotMatching(".*\\.Spool.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(ALL);
  }

  @Test
  void onlyTheReportDraws() {
    noClasses()
        .that()
        .resideInAnyPackage(all("analysis"), all("files"), all("study"), all("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
        .check(ALL);
  }

  @Test
  void onlyTheNodesKnowKnime() {
    noClasses()
        .that()
        .resideOutsideOfPackages(all("knime"), "org.knime..") // The plugin's spare declarations.
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.knime..")
        .check(ALL);
  }
}
