package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;

/** The reference data set "synthetic": 24 curves in two groups, on an uneven grid of 30 points. */
final class Synthetic {
  /** The index of the first curve column, after id and group. */
  static final int FIRST = 2;

  private Synthetic() {}

  /** One curve a row, in lists that a test may change. */
  static Table wide() {
    return wide(Double::toString);
  }

  static Table wide(DoubleFunction<String> columnName) {
    Table table = Table.of("id:string", "group:string");
    for (double position : Reference.syntheticGrid()) {
      table.names().add(columnName.apply(position));
      table.types().add("double");
    }
    for (String group : List.of("a", "b")) {
      for (double[] curve : Reference.syntheticCurves(group)) {
        List<Object> row = new ArrayList<>(List.of("curve" + table.rows().size() + group, group));
        Arrays.stream(curve).forEach(row::add);
        table.rows().add(row);
      }
    }
    return table;
  }

  /** One value a row, with the columns id, group, t and value. */
  static Table inLongForm() {
    Table table = Table.of("id:string", "group:string", "t", "value");
    double[] grid = Reference.syntheticGrid();
    for (List<Object> row : wide().rows()) {
      for (int i = 0; i < grid.length; i++) {
        table.row(row.get(0), row.get(1), grid[i], row.get(FIRST + i));
      }
    }
    return table;
  }

  /** Adds a Prepare Curves for a table in long form. */
  static Node prepareLong(Workflow workflow, Node table, String id, String position, String value) {
    return workflow
        .add(Factories.PREPARE_CURVES, table)
        .set("layout", "LONG", "idColumns", new String[] {id})
        .set("positionColumn", position, "valueColumn", value);
  }

  /** Adds an Estimate Covariance for a − b, as in the reference files. */
  static Node compare(Workflow workflow, Node curves) {
    return workflow
        .add(Factories.ESTIMATE_COVARIANCE, curves)
        .set("design", "TWO_SAMPLE", "groupColumn", "group", "variances", "TOTAL");
  }

  /** The estimate, its standard error and the test Ecs are those of a reference case. */
  static void assertGives(String dataSet, Workflow workflow, Node estimate) {
    Node region = workflow.add(Factories.BUILD_REGION, estimate).set("region", "EC", "band", "BEC");
    Table tests = workflow.add(Factories.TEST_HYPOTHESIS, region).execute().table(0);
    assertThat(tests.where("Method", "Ecs").numbers("p")[0])
        .isCloseTo(Reference.p(dataSet, "Ecs"), Reference.accuracy("Ecs"));
    Table curve = estimate.table(1);
    Reference.assertCurve(curve.numbers("Position"), dataSet, "t");
    Reference.assertCurve(curve.numbers("Estimate"), dataSet, "estimate");
    Reference.assertCurve(curve.numbers("Standard error"), dataSet, "standard_error");
  }
}
