package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/**
 * Each template is imported, reset and run. It must give the results that it is shipped with, and
 * find what its data is known to hold.
 */
@InKnime
class TemplatesTest {
  @Test
  void everyTemplateIsRerunByATest() throws IOException {
    StringBuilder tests = new StringBuilder();
    for (Path file :
        Folders.files(Project.file("dev/org.fdaconf.tests/src/test/java"), "Test.java")) {
      tests.append(Files.readString(file).replaceAll("\\s", ""));
    }
    assertThat(Folders.files(Project.file("templates"), ".knwf"))
        .map(file -> file.getFileName().toString().replace(".knwf", ""))
        .isNotEmpty()
        .allMatch(name -> tests.indexOf("rerun(knime,\"" + name + '"') >= 0);
  }

  @Test
  void twoGroups(Knime knime) {
    rerun(
        knime,
        "two-groups",
        workflow -> {
          Table years = only(workflow, "CSV Reader").table(0);
          double[] difference =
              years.names().stream()
                  .skip(2)
                  .mapToDouble(
                      month -> mean(years, "1980-2010", month) - mean(years, "1950-1979", month))
                  .toArray();
          assertThat(only(workflow, "Estimate Covariance").table(1).numbers("Estimate"))
              .hasSize(12)
              .containsExactly(difference, within(1e-12));
        });
  }

  @Test
  void pairedTrials(Knime knime) {
    rerun(
        knime,
        "paired-trials",
        workflow -> {
          assertThat(only(workflow, "Test Hypothesis").table(0).numbers("Degrees of freedom"))
              .containsOnly(13);
          assertThat(isSignificantAt(workflow, 72)).isTrue();
          assertThat(isSignificantAt(workflow, 25)).isFalse();
          assertBandHolds(workflow, 72, -4);
        });
  }

  @Test
  void regressionOnSpectra(Knime knime) {
    rerun(
        knime,
        "regression-on-spectra",
        workflow -> {
          List<Double> peaks = List.of(1450.0, 1940.0, 2050.0, 2180.0);
          assertThat(peaks)
              .filteredOn(nm -> isSignificantAt(workflow, nm))
              .containsExactly(2050.0, 2180.0);
          assertBandHolds(workflow, 2050, 0.012);
          assertBandHolds(workflow, 2180, 0.010);

          // The template's annotation invites this.
          only(workflow, "Estimate Covariance").set("adjustColumns", new String[0]);
          workflow.execute();
          assertThat(peaks).allMatch(nm -> isSignificantAt(workflow, nm));
        });
  }

  @Test
  void folderOfSpectra(Knime knime) {
    rerun(
        knime,
        "folder-of-spectra",
        workflow -> {
          assertThat(only(workflow, "Curve Reader").table(0).where("Group", "heated").rows())
              .hasSize(10);
          Node compare = only(workflow, "Compare Curves");
          double[] from = compare.table(1).numbers("From");
          double[] to = compare.table(1).numbers("To");
          assertThat(from).hasSize(2);
          assertThat(966.0).isBetween(from[0], to[0]);
          assertThat(1655.0).isBetween(from[1], to[1]);
          Table unchanged = compare.table(3).where("Comparison", "fresh − stored");
          assertThat(Arrays.stream(unchanged.numbers("Lower")).max().orElseThrow()).isNegative();
          assertThat(Arrays.stream(unchanged.numbers("Upper")).min().orElseThrow()).isPositive();
          assertThat(compare.view().data()).contains("For a methods section", "heated");
        });
  }

  @Test
  void manyOutcomes(Knime knime) {
    rerun(
        knime,
        "many-outcomes",
        workflow -> {
          Table effects = only(workflow, "Compare Curves").table(0);
          assertThat(effects.column("By"))
              .containsExactlyInAnyOrder("ankle", "hip", "knee", "pelvis");
          assertThat(effects.where("Significant", true).column("By"))
              .containsExactlyInAnyOrder("ankle", "knee");
        });
  }

  @Test
  void mixedDesign(Knime knime) {
    rerun(
        knime,
        "mixed-design",
        workflow -> {
          Node compare = only(workflow, "Compare Curves");
          assertThat(compare.table(0).where("Significant", true).column("Effect"))
              .contains("brace", "group:brace");
          Table brace = compare.table(1).where("Effect", "brace");
          Table interaction = compare.table(1).where("Effect", "group:brace");
          List<Double> places = List.of(15.0, 45.0, 72.0);
          assertThat(places).filteredOn(x -> covers(brace, x)).containsExactly(15.0, 72.0);
          assertThat(places).filteredOn(x -> covers(interaction, x)).containsExactly(15.0);
        });
  }

  @Test
  void severalChannels(Knime knime) {
    rerun(
        knime,
        "several-channels",
        workflow -> {
          Node compare = only(workflow, "Compare Curves");
          assertThat(compare.table(0).column("Significant")).containsExactly(true);
          assertThat(covers(compare.table(1), 20)).isTrue();
          Table bands = compare.table(3);
          assertThat(List.of("flexion", "abduction", "rotation"))
              .filteredOn(angle -> leavesOutZero(bands.where("Channel", angle)))
              .containsExactly("abduction");
        });
  }

  @Test
  void newDevice(Knime knime) {
    rerun(
        knime,
        "new-device",
        workflow -> {
          Node test = only(workflow, "Test Hypothesis");
          assertBandHolds(workflow, 72, 1);
          assertThat(only(workflow, "Build Region").table(1).numbers("p")[0]).isLessThan(0.05);
          assertThat(test.table(0).column("Equivalent")).containsExactly(true);
          assertThat(only(workflow, "Band Plot").view().data())
              .contains("lies within the margins everywhere");

          // The true difference reaches 1°.
          test.set("margin", 0.9).execute();
          assertThat(test.table(0).column("Equivalent")).containsExactly(false);
        });
  }

  @Test
  void planningAStudy(Knime knime) {
    rerun(
        knime,
        "planning-a-study",
        workflow -> {
          Node analysis = only(workflow, "Power Analysis");
          Table power = analysis.table(0);
          assertThat(power.numbers("Curves per group")).containsExactly(10, 20, 40, 60);
          assertThat(power.numbers("Power")).isSorted();
          // Three standard errors of a rate of 5% in 400 samples.
          assertThat(power.numbers("Type I error"))
              .containsExactly(new double[] {0.05, 0.05, 0.05, 0.05}, within(0.033));
          assertThat(0.8).isStrictlyBetween(power.numbers("Power")[1], power.numbers("Power")[2]);
          assertThat(analysis.table(1).numbers("Curves per group")[0])
              .isStrictlyBetween(20.0, 40.0);
        });
  }

  @Test
  void patientsAgainstNorms(Knime knime) {
    rerun(
        knime,
        "patients-against-norms",
        workflow -> {
          Table scores = only(workflow, "Curve Scorer").table(0);
          assertThat(scores.where("Verdict", "outside").column("patient"))
              .containsExactly("P1", "P2");
          assertThat(scores.where("patient", "P3").numbers("Residual p")[0]).isLessThan(0.05);
          Table stiff = only(workflow, "Curve Scorer").table(1).where("Curve", "P1");
          assertThat(stiff.column("Direction")).containsExactly("below");
          assertThat(72.0).isBetween(stiff.numbers("From")[0], stiff.numbers("To")[0]);
        });
  }

  static void rerun(Knime knime, String name, Consumer<Workflow> checks) {
    try (Workflow workflow = knime.importWorkflow(Project.file("templates/" + name + ".knwf"))) {
      assertThat(workflow.annotations())
          .anyMatch(text -> text.matches("(?s).*(Simulated|public domain).*"));
      assertThat(workflow.nodes()).noneMatch(node -> node.status().label().isBlank());
      for (Node plot : workflow.nodes("Band Plot")) {
        assertThat(plot.settings())
            .as("labels that would outlive the template's data")
            .containsEntry("picture/title", "")
            .containsEntry("picture/horizontalLabel", "")
            .containsEntry("picture/verticalLabel", "");
      }
      Outputs shipped = Outputs.of(workflow);
      assertThat(workflow.reset().nodes()).noneMatch(node -> node.status().executed());
      Outputs.of(workflow.execute()).assertSameAs(shipped);
      checks.accept(workflow);
    }
  }

  static Node only(Workflow workflow, String name) {
    List<Node> nodes = workflow.nodes(name);
    assertThat(nodes).as(name).hasSize(1);
    return nodes.get(0);
  }

  private static double mean(Table years, String period, String month) {
    return Arrays.stream(years.where("period", period).numbers(month)).average().orElseThrow();
  }

  private static boolean isSignificantAt(Workflow workflow, double position) {
    return covers(only(workflow, "Test Hypothesis").table(1), position);
  }

  private static boolean leavesOutZero(Table band) {
    return Arrays.stream(band.numbers("Lower")).anyMatch(lower -> lower > 0)
        || Arrays.stream(band.numbers("Upper")).anyMatch(upper -> upper < 0);
  }

  private static boolean covers(Table intervals, double position) {
    double[] from = intervals.numbers("From");
    double[] to = intervals.numbers("To");
    return IntStream.range(0, from.length).anyMatch(i -> from[i] <= position && position <= to[i]);
  }

  private static void assertBandHolds(Workflow workflow, double position, double truth) {
    Table point = only(workflow, "Build Region").table(1).where("Position", position);
    assertThat(truth).isBetween(point.numbers("Lower")[0], point.numbers("Upper")[0]);
  }
}
