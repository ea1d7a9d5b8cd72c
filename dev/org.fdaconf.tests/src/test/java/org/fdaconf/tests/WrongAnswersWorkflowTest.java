package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.IMPORT_ESTIMATE;
import static org.fdaconf.tests.harness.Factories.PREPARE_CURVES;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;

import java.nio.charset.StandardCharsets;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;

/** Inputs that once gave a confident, wrong answer. The expected estimates are NumPy's. */
@InKnime
class WrongAnswersWorkflowTest {
  private static Node read(Workflow workflow, String name) {
    return workflow.csv(Project.file("dev/fixtures/faults/" + name + ".csv")).execute();
  }

  private static Node twoSample(Workflow workflow, Node curves) {
    return workflow
        .add(ESTIMATE_COVARIANCE, curves)
        .set("design", "TWO_SAMPLE", "groupColumn", "g");
  }

  private static Node bySubject(Node node, String column) {
    return node.set("subjectColumn_is_present", true, "subjectColumn", column);
  }

  private static Node plot(Workflow workflow, Node estimate, Node curves) {
    return workflow
        .add(BAND_PLOT)
        .input(0, workflow.add(BUILD_REGION, estimate), 1)
        .input(1, curves, 0)
        .set("picture/format", "SVG");
  }

  private static double first(Node estimate) {
    return estimate.execute().table(1).numbers("Estimate")[0];
  }

  private static String warning(Node node) {
    return node.execute().status().message();
  }

  private static String svg(Node plot) {
    return new String(plot.execute().image(0), StandardCharsets.UTF_8);
  }

  @Test
  void theSubjectIsTheUnitWhateverVariesAmongItsTrials(Workflow workflow) {
    Node estimate =
        bySubject(workflow.add(ESTIMATE_COVARIANCE, read(workflow, "trial-covariate")), "subject")
            .set(
                "design",
                "REGRESSION",
                "predictorColumn",
                "group",
                "adjustColumns",
                new String[] {"speed"});
    assertThat(first(estimate)).isCloseTo(0.42902, within(5e-6));
    Table tests =
        workflow.add(TEST_HYPOTHESIS, workflow.add(BUILD_REGION, estimate)).execute().table(0);
    assertThat(tests.numbers("Curves")).containsOnly(12);
    assertThat(tests.numbers("Degrees of freedom")).containsOnly(9);
  }

  @Test
  void quietPointsKeepTheirIntervals(Workflow workflow) {
    Node region =
        workflow
            .add(BUILD_REGION, twoSample(workflow, read(workflow, "mixed-scales")))
            .set("band", "BEC", "moreBands", new String[] {"Bs"});
    assertThat(workflow.add(TEST_HYPOTHESIS, region).execute().table(1).rows()).isEmpty();
    Table bands = region.table(1);
    assertThat(bands.column("Band")).containsOnly("BEcs", "Bs");
    double[] lower = bands.numbers("Lower");
    double[] upper = bands.numbers("Upper");
    double[] standardError = bands.numbers("Standard error");
    for (int row = 0; row < lower.length; row++) {
      assertThat((upper[row] - lower[row]) / 2).isGreaterThan(1.95 * standardError[row]);
    }
  }

  @Test
  void fiveCurvesGiveNoPBelowWhatTheirSixteenSignPatternsCanShow(Workflow workflow) {
    Node estimate = workflow.add(ESTIMATE_COVARIANCE, read(workflow, "five-curves"));
    Node test =
        workflow.add(TEST_HYPOTHESIS, workflow.add(BUILD_REGION, estimate).set("band", "BT"));
    assertThat(test.execute().table(0).where("Method", "Bt").numbers("p")[0])
        .isGreaterThanOrEqualTo(1.0 / 16 - 1e-12);
  }

  @Test
  void aFigureAveragesTrialsAsTheEstimateDidOrSaysThatItDoesNot(Workflow workflow) {
    Node curves = read(workflow, "uneven-trials");
    Node estimate = bySubject(twoSample(workflow, curves), "subject");
    assertThat(first(estimate)).isCloseTo(0.598, within(5e-4));
    Node plot = plot(workflow, estimate, curves);
    assertThat(warning(plot)).contains("The drawn means give -1.439", "the estimate is 0.59");
    assertThat(warning(bySubject(plot, "subject"))).doesNotContain("drawn means");
    assertThat(svg(plot)).containsPattern("mean of \\d+ subjects");
  }

  @Test
  void aFigureFillsGapsAsTheEstimateDid(Workflow workflow) {
    Node curves = read(workflow, "all-gappy");
    Node plot =
        plot(workflow, twoSample(workflow, curves).set("missingValues", "INTERPOLATE"), curves);
    assertThat(svg(plot.set("missingValues", "INTERPOLATE"))).contains("a: mean of", "b: mean of");
    assertThat(warning(plot)).doesNotContain("drawn means", "left out");
  }

  @Test
  void twoWindowsAreBothKept(Workflow workflow) {
    Node prepared =
        workflow.add(PREPARE_CURVES, read(workflow, "range-twice")).set("windows", "2:6; 12:18");
    Node estimate = workflow.add(ESTIMATE_COVARIANCE, prepared);
    assertThat(first(estimate)).isCloseTo(1.4417, within(5e-5));
    assertThat(estimate.table(1).numbers("Position"))
        .containsExactly(2, 3, 4, 5, 6, 12, 13, 14, 15, 16, 17, 18);
  }

  @Test
  void groupsAreNotPooledInSilenceAndPairsAreCounted(Workflow workflow) {
    Node curves =
        workflow.source(
            Table.of("subject:string", "g:string", "0", "1")
                .row("a", "x", 1.0, 2.0)
                .row("a", "y", 2.0, 5.0)
                .row("b", "x", 3.0, 1.0)
                .row("b", "y", 3.0, 3.0)
                .row("c", "x", 0.0, 1.0)
                .row("c", "y", 4.0, 4.0));
    assertThat(warning(workflow.add(ESTIMATE_COVARIANCE, curves)))
        .contains("The column \"g\" seems to hold groups");
    Node paired = bySubject(twoSample(workflow, curves), "subject").set("design", "PAIRED");
    assertThat(paired.execute().classicPortView(0)).contains("6, in 3 pairs");
  }

  @Test
  void importSaysWhatItAssumed(Workflow workflow) {
    Node imported =
        workflow
            .add(
                IMPORT_ESTIMATE,
                workflow.source(Table.of("0", "1").row(1.0, 0.5).row(0.5, 1.0)),
                workflow.source(Table.of("0", "1").row(0.2, 0.9)))
            .set("covarianceOf", "ONE_CURVE", "curveCount", 20);
    assertThat(warning(imported)).contains("19 are assumed");
    assertThat(warning(imported.set("freedom", "KNOWN"))).doesNotContain("assumed");
  }
}
