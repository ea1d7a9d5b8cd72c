package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.IMPORT_ESTIMATE;
import static org.fdaconf.tests.harness.Factories.TEST_HYPOTHESIS;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Awkward tables give the right result, or a message on the node that names the place. */
@InKnime
class SituationsWorkflowTest {
  private Workflow workflow;

  @BeforeEach
  void open(Workflow newWorkflow) {
    workflow = newWorkflow;
  }

  @Test
  void anIncompleteCurveIsDroppedAndNamedOrRefused() {
    Table table = Synthetic.wide();
    List<Object> incomplete = new ArrayList<>(table.rows().get(0));
    incomplete.set(0, "Gappy");
    incomplete.set(9, null);
    table.rows().add(incomplete);
    Node estimate = compare(table).set("missingValues", "DROP");

    Synthetic.assertGives("synthetic", workflow, estimate);
    assertThat(estimate.status().message()).contains("Gappy");
    assertThat(estimate.set("missingValues", "FAIL").refusal())
        .contains("Gappy", table.names().get(9));
  }

  @Test
  void anInnerGapIsInterpolatedOnTheRealPositions() {
    Node estimate = oneSample(Table.of("0", "1", "4").row(0.0, null, 8.0).row(2.0, 4.0, 6.0));
    estimate.set("missingValues", "INTERPOLATE").execute();
    assertThat(estimate.table(1).numbers("Estimate")).containsExactly(1, 3, 7);
    assertThat(estimate.status().severity()).isEqualTo("WARNING");
  }

  @Test
  void curvesOfDifferentLengthsAreRefusedUntilTimeIsNormalised() {
    Table table = Table.of("id:string", "t", "value");
    IntStream.rangeClosed(0, 4).forEach(t -> table.row("short", 1.0 * t, 25.0 * t));
    IntStream.rangeClosed(0, 10).forEach(t -> table.row("long", 0.7 * t, 30.0 * t));
    Node curves = Synthetic.prepareLong(workflow, workflow.source(table), "id", "t", "value");
    assertThat(curves.set("missingValues", "DROP").refusal()).containsIgnoringCase("resampl");

    curves.set("alignment", "NORMALISE_TIME", "points", 3);
    Table mean = workflow.add(ESTIMATE_COVARIANCE, curves).execute().table(1);
    assertThat(mean.numbers("Position")).containsExactly(0, 50, 100);
    assertThat(mean.numbers("Estimate")).containsExactly(new double[] {0, 100, 200}, within(1e-12));
  }

  @Test
  void trialsAreAveragedWithinSubject() {
    Table trials = Synthetic.wide();
    trials.rows().clear();
    for (double shift : new double[] {1, -1}) {
      trials.rows().addAll(shifted(shift).rows());
    }
    Node estimate = compare(trials).set("subjectColumn", "id", "subjectColumn_is_present", true);
    Synthetic.assertGives("synthetic", workflow, estimate);
  }

  @Test
  void pairsAreMatchedBySubjectAndALoneSubjectIsNamed() {
    Table table =
        Table.of("subject:string", "group:string", "1", "2")
            .row("Ann", "after", 11.0, 14.0)
            .row("Bob", "before", 20.0, 20.0)
            .row("Loner", "after", 99.0, 99.0)
            .row("Bob", "after", 23.0, 28.0)
            .row("Ann", "before", 10.0, 10.0);
    Node estimate =
        compare(table)
            .set("design", "PAIRED", "subjectColumn", "subject", "subjectColumn_is_present", true)
            .execute();
    // The differences are (1, 4) and (3, 8).
    assertThat(estimate.table(1).numbers("Estimate")).containsExactly(2, 6);
    assertThat(estimate.table(1).numbers("Standard error"))
        .containsExactly(new double[] {1, 2}, within(1e-12));
    assertThat(estimate.status().message()).contains("Loner");
  }

  @Test
  void curvesZeroedAtTheStartHaveZeroWidthThere() {
    Table table = Synthetic.wide();
    table.rows().forEach(row -> row.set(Synthetic.FIRST, 0.0));
    Node estimate = compare(table);
    Node region =
        workflow
            .add(BUILD_REGION, estimate)
            .set("moreBands", new String[] {"BEcs", "Bskew", "Bs", "Bgkf", "Bff"});
    workflow.add(BAND_PLOT).input(0, region, 1).execute();

    Table start = region.table(1).where("Position", 0.0);
    assertThat(start.numbers("Lower")).hasSize(6).containsOnly(0).isEqualTo(start.numbers("Upper"));
    assertThat(Arrays.stream(region.table(1).numbers("Upper"))).allMatch(Double::isFinite);
    assertThat(estimate.status().severity()).isEqualTo("WARNING");
  }

  @Test
  void anOffsetCostsOnlyTheInputsOwnRounding() {
    Table curve = compare(shifted(1e9)).execute().table(1);
    assertThat(curve.numbers("Estimate"))
        .containsExactly(Reference.curve("synthetic", "estimate"), within(2 * Math.ulp(1e9)));
    assertThat(curve.numbers("Standard error"))
        .containsExactly(Reference.curve("synthetic", "standard_error"), within(Math.ulp(1e9)));
  }

  @Test
  void tablesThatCannotGiveAnEstimateAreRefused() {
    Table ab = Table.of("group:string", "1", "2").row("ill", 1.0, 2.0).row("ill", 2.0, 5.0);
    assertThat(oneSample(Table.of("1", "2")).refusal()).containsIgnoringCase("no rows");
    assertThat(oneSample(Table.of("1", "2").row(1.0, 2.0).row(1.0, 2.0)).refusal())
        .contains("vari");
    assertThat(compare(ab.row("well", 0.0, 1.0)).refusal()).contains("well");
    assertThat(
            compare(ab.row("well", 1.0, 1.0))
                .set("firstGroup", "sick", "secondGroup", "well")
                .refusal())
        .contains("sick", "ill", "well");
  }

  @Test
  void aBadValueIsRefusedWithItsPlace() {
    Table infinite = Synthetic.wide();
    infinite.rows().get(3).set(5, Double.POSITIVE_INFINITY);
    assertThat(compare(infinite).refusal()).contains("curve3a", infinite.names().get(5));

    Table text = Table.of("1", "2:string", "3").row(1.0, "4", 2.0).row(2.0, "broken", 5.0);
    assertThat(oneSample(text).refusal()).contains("broken", "Row1");

    Table twice = Synthetic.inLongForm().row("curve3a", "a", 0.181, 7.0);
    assertThat(
            Synthetic.prepareLong(workflow, workflow.source(twice), "id", "t", "value").refusal())
        .contains("curve3a", "0.181");
  }

  @Test
  void aNullCurveOnAnotherGridIsRefused() {
    Node region = workflow.add(BUILD_REGION, compare(Synthetic.wide()));
    Node nullCurve = workflow.source(Table.of("1", "2", "3").row(0.0, 0.0, 0.0));
    assertThat(workflow.add(TEST_HYPOTHESIS, region, nullCurve).refusal()).contains("30", "3");
  }

  @Test
  void aMatrixThatIsNoCovarianceIsRefused() {
    Node matrix = workflow.source(Table.of("1", "2").row(1.0, 0.5).row(0.1, 1.0));
    Node centre = workflow.source(Table.of("1", "2").row(0.0, 0.0));
    Node estimate = workflow.add(IMPORT_ESTIMATE, matrix, centre).set("covarianceOf", "ESTIMATE");
    assertThat(estimate.refusal()).contains("symmetric");
    matrix.supply(Table.of("1", "2").row(1.0, 2.0).row(2.0, 1.0));
    assertThat(estimate.refusal()).contains("definite");
  }

  @Test
  void markupInANameStaysTextInTheSvg() throws Exception {
    String name = "=<b>\"A&B\"";
    Table table = Synthetic.wide();
    table.rows().stream().filter(row -> row.get(1).equals("a")).forEach(row -> row.set(1, name));
    Node region = workflow.add(BUILD_REGION, compare(table));
    Node plot = workflow.add(BAND_PLOT).input(0, region, 1).set("picture/format", "SVG").execute();

    var parser = DocumentBuilderFactory.newInstance();
    // KNIME's SVG cell may add a document type, whose address must not be fetched.
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var svg = parser.newDocumentBuilder().parse(new ByteArrayInputStream(plot.image(0)));
    assertThat(svg.getDocumentElement().getTextContent()).contains(name);
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
  }

  private static Table shifted(double shift) {
    Table table = Synthetic.wide();
    table
        .rows()
        .forEach(
            row -> row.replaceAll(cell -> cell instanceof Double x ? (Object) (x + shift) : cell));
    return table;
  }

  private Node compare(Table curves) {
    return Synthetic.compare(workflow, workflow.source(curves));
  }

  private Node oneSample(Table curves) {
    return workflow.add(ESTIMATE_COVARIANCE, workflow.source(curves));
  }
}
