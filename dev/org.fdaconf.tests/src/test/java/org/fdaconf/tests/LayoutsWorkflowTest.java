package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fdaconf.tests.harness.Factories.ESTIMATE_COVARIANCE;
import static org.fdaconf.tests.harness.Factories.PREPARE_CURVES;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each layout in which users bring curves, in KNIME's own cell types. */
@InKnime
class LayoutsWorkflowTest {
  @ParameterizedTest
  @ValueSource(strings = {"%s nm", "t_%s", "X%s", "%s%%"})
  void columnNamesGiveTheUnevenGrid(String pattern, Workflow workflow) {
    Node curves = workflow.source(Synthetic.wide(pattern::formatted));
    Synthetic.assertGives("synthetic", workflow, Synthetic.compare(workflow, curves));
  }

  @Test
  void columnNamesMayHaveDecimalCommas(Workflow workflow) {
    Node curves = workflow.source(Synthetic.wide(t -> Double.toString(t).replace('.', ',')));
    Synthetic.assertGives("synthetic", workflow, Synthetic.compare(workflow, curves));
  }

  @Test
  void aDescendingGridAndShuffledRowsChangeNothing(Workflow workflow) {
    Table table = Synthetic.wide();
    int end = table.names().size();
    Collections.reverse(table.names().subList(Synthetic.FIRST, end));
    table.rows().forEach(row -> Collections.reverse(row.subList(Synthetic.FIRST, end)));
    Collections.shuffle(table.rows(), new Random(1));
    Synthetic.assertGives(
        "synthetic", workflow, Synthetic.compare(workflow, workflow.source(table)));
  }

  @Test
  void longFormInAnyOrder(Workflow workflow) {
    Table table = Synthetic.inLongForm();
    Collections.shuffle(table.rows(), new Random(1));
    Node curves = Synthetic.prepareLong(workflow, workflow.source(table), "id", "t", "value");
    Synthetic.assertGives("synthetic", workflow, Synthetic.compare(workflow, curves));
  }

  @Test
  void longFormWithDates(Workflow workflow) {
    Table table = Table.of("id:string", "day:date", "value");
    for (int day : new int[] {7, 0, 2}) {
      LocalDate date = LocalDate.of(2024, 2, 27).plusDays(day);
      table.row("x", date, 1.0 + day).row("y", date, 3.0 + 3 * day);
    }
    Table mean =
        mean(
            workflow,
            Synthetic.prepareLong(workflow, workflow.source(table), "id", "day", "value"));
    assertThat(mean.numbers("Position")).containsExactly(0, 2, 7);
    assertThat(mean.numbers("Estimate")).containsExactly(2, 6, 16);
  }

  @Test
  void oneCurveAColumn(Workflow workflow) {
    Table table =
        Table.of("frame:int", "Ann", "Bob:long").row(10, 1.0, 3L).row(20, 2.0, 6L).row(40, 5.0, 5L);
    Node curves =
        workflow
            .add(PREPARE_CURVES, workflow.source(table))
            .set("layout", "COLUMNS", "positionColumn", "frame");
    Table mean = mean(workflow, curves);
    assertThat(mean.numbers("Position")).containsExactly(10, 20, 40);
    assertThat(mean.numbers("Estimate")).containsExactly(2, 4, 5);
  }

  @Test
  void labelRowsUnitsPairsAndSideColumnsAsKnimeReadsThem(Workflow workflow) {
    Table table =
        Table.of("Time:string", "Temp:string", "dry_1:string", "Time (#1):string", "wet_1:string")
            .row("Batch", "", "old", "", "new")
            .row("s", "°C", "mV", "s", "mV");
    for (int t = 0; t < 6; t++) {
      table.row("" + t, "37.0", "" + t * t, "" + t, "" + (9 - t % 2));
    }
    Node node =
        workflow
            .add(PREPARE_CURVES, workflow.source(table))
            .set("layout", "COLUMNS", "positionColumn", "Time")
            .execute();
    Table curves = node.table(0);
    assertThat(curves.names()).startsWith("Curve", "Header 1", "Batch", "Group", "Unit", "0 s");
    assertThat(curves.rows()).hasSize(2);
    assertThat(curves.rows().get(1)).startsWith("wet_1", "wet_1", "new", "wet", "mV", 9.0, 8.0);
    assertThat(node.status().toString()).contains("\"Temp\"").doesNotContain("--keep-all");
  }

  @Test
  void anglesAreUnwrappedOnRequest(Workflow workflow) {
    Node source =
        workflow.source(Table.of("0", "1", "2").row(358.0, 1.0, 4.0).row(2.0, 359.0, 354.0));
    assertThat(workflow.add(PREPARE_CURVES, source).execute().status().toString())
        .contains("angles that wrap");
    Node curves =
        workflow.add(PREPARE_CURVES, source).set("period_is_present", true, "period", 360.0);
    assertThat(
            Arrays.stream(mean(workflow, curves).numbers("Estimate"))
                .map(v -> (v + 360) % 360)
                .toArray())
        .containsExactly(0, 0, 359);
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "vector"})
  void oneCurveACell(String type, Workflow workflow) {
    Table table = Table.of("id:string", "curve:" + type);
    for (double[] curve : new double[][] {{1, 2, 5}, {3, 6, 7}}) {
      table.row(
          "from " + curve[0], type.equals("list") ? Arrays.stream(curve).boxed().toList() : curve);
    }
    Node curves =
        workflow
            .add(PREPARE_CURVES, workflow.source(table))
            .set("layout", "LISTS", "listStart", 900.0, "listStep", 2.0);
    Table mean = mean(workflow, curves);
    assertThat(mean.numbers("Position")).containsExactly(900, 902, 904);
    assertThat(mean.numbers("Estimate")).containsExactly(2, 4, 6);
  }

  private static Table mean(Workflow workflow, Node curves) {
    return workflow.add(ESTIMATE_COVARIANCE, curves).execute().table(1);
  }
}
