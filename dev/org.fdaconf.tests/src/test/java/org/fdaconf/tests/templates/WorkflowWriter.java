package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.COMPONENT_PLOT;
import static org.fdaconf.tests.harness.Factories.CURVE_SCORER;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.IMPORT_ESTIMATE;
import static org.fdaconf.tests.harness.Factories.POWER_ANALYSIS;
import static org.fdaconf.tests.harness.Factories.PREPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.REFERENCE_BAND_LEARNER;
import static org.fdaconf.tests.harness.Factories.SIMULATE_CURVES;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;
import static org.fdaconf.tests.templates.Templates.place;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Parts;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.templates.Templates.Content;
import org.junit.jupiter.api.Test;

/**
 * Writes the stored workflows. Its name keeps it out of the ordinary test run: ask for {@code
 * -Dtest=WorkflowWriter#templates} or {@code #fixture}.
 */
@InKnime
class WorkflowWriter {
  @Test
  void templates(Knime knime) throws IOException {
    for (Templates templates : Parts.of(Templates.class)) {
      for (var template : templates.byName().entrySet()) {
        String file = template.getKey().toLowerCase(Locale.ROOT).replace(' ', '-');
        if (Parts.isAskedFor(file)) {
          write(
              knime,
              template.getKey(),
              Project.file("templates/" + file + ".knwf"),
              template.getValue());
        }
      }
    }
  }

  @Test
  void fixture(Knime knime) throws IOException {
    String name = "every-node-" + System.getProperty("fdaconf.version");
    Path archive = CompatibilityTest.FIXTURES.resolve(name + ".knwf");
    assertThat(PinnedFilesTest.pinned())
        .as("a released fixture never changes")
        .doesNotContainKey(archive);
    write(knime, name, archive, WorkflowWriter::everyNode);
  }

  private static void write(Knime knime, String name, Path archive, Content content)
      throws IOException {
    assertThat(knime.version()).as("the oldest KNIME that must open it").startsWith("5.8.");
    try (Workflow workflow = knime.newWorkflow(name)) {
      content.addTo(workflow);
      Files.createDirectories(archive.getParent());
      workflow.execute().export(archive);
    }
    dropBuildQualifier(archive);
  }

  /** KNIME takes a later build of its own release for a future version, and refuses to load it. */
  private static void dropBuildQualifier(Path archive) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive)) {
      for (Path file : Folders.files(zip.getPath("/"), "workflow.knime")) {
        Files.writeString(
            file,
            Files.readString(file)
                .replaceFirst("(\"created_by\".*value=\"\\d+\\.\\d+\\.\\d+)[^\"]*", "$1"));
      }
    }
  }

  /** Every node, with settings other than the defaults, so that a lost setting shows. */
  private static void everyNode(Workflow workflow) throws IOException {
    Node simulated =
        place(workflow.add(SIMULATE_CURVES), 0, 0, "")
            .set("groups", "TWO", "curveCount", 12, "curveCountB", 15, "seed", 7L)
            .set("process/points", 30, "effectSize", 0.2);
    Node curves =
        place(workflow.add(PREPARE_CURVES, simulated), 1, 0, "")
            .set("alignment", "RESAMPLE", "points", 20, "smoothing", "B_SPLINES", "basisSize", 8);
    Node estimate =
        place(workflow.add(ESTIMATE_COVARIANCE, curves), 2, 0, "")
            .set("design", "TWO_SAMPLE", "groupColumn", "Group", "variances", "POOLED");
    Node region =
        place(workflow.add(BUILD_REGION, estimate), 3, 0, "")
            .set(
                "level", 0.9, "moreLevels", "0.99", "draws", 1000, "components/varianceShare", 0.95)
            .set(
                "moreBands", new String[] {"Bt", "Bs", "Bgkf", "Bff", "pointwise", "Bskew", "BEcs"})
            .set("moreRegions", new String[] {"Enorm", "Rzs"});
    place(workflow.add(TEST_HYPOTHESIS, region), 4, 0, "").set("nullValue", -0.1);
    place(workflow.add(TEST_HYPOTHESIS, region), 5, 0, "")
        .set("margin", 0.5, "margin_is_present", true);
    place(workflow.add(BAND_PLOT).input(0, region, 1), 4, 1, "").set("picture/format", "SVG");
    place(workflow.add(COMPONENT_PLOT, region), 4, 2, "")
        .set("component", 2, "picture/resolution", 96);
    place(workflow.add(POWER_ANALYSIS, estimate), 3, 2, "")
        .set("sampleSizes", "10, 20", "repetitions", 100, "targetPower", 0.5);

    Node reference =
        place(workflow.add(REFERENCE_BAND_LEARNER, curves), 2, 5, "")
            .set("level", 0.9, "groupColumn", "Group", "missingValues", "FAIL");
    place(workflow.add(CURVE_SCORER, reference, curves), 3, 5, "")
        .set("unknownGroups", "MARK", "maxCurves", 5, "title", "Scores");

    Path folder = Project.scratch("fixture-data");
    Node spectra =
        place(workflow.curveFolder(new SimulatedData(folder).oilSpectra()), 0, 7, "")
            .set(
                "files/pattern",
                "fresh*, heated*",
                "format/delimiter",
                "TAB",
                "windows",
                "900:1000")
            .set("table/layout", "COLUMNS", "table/positionColumn", "Wavenumber (1/cm)");
    place(workflow.add(COMPARE_CURVES, spectra.execute()), 1, 7, "")
        .set("factorColumns", new String[] {"Group"}, "draws", 999, "picture/resolution", 96);
    Path matrix =
        Files.writeString(folder.resolve("covariance.csv"), "t0,t1,t3\n2,1,0\n1,2,1\n0,1,2\n");
    Path centre = Files.writeString(folder.resolve("centre.csv"), "t0,t1,t3\n0.5,1,2\n");
    Node covariance = place(workflow.csv(matrix), 0, 3, "");
    Node imported =
        place(
                workflow.add(IMPORT_ESTIMATE, covariance, place(workflow.csv(centre), 0, 4, "")),
                1,
                3,
                "")
            .set("covarianceOf", "ONE_CURVE", "curveCount", 16);
    Node rectangle =
        place(workflow.add(BUILD_REGION, imported), 2, 3, "").set("region", "RZ", "band", "BEC");
    place(workflow.add(TEST_HYPOTHESIS, rectangle), 3, 3, "");
  }
}
