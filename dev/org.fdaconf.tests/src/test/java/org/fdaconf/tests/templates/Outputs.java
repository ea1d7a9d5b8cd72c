package org.fdaconf.tests.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;

/** Every table that the nodes of an executed workflow give out, by node and port. */
record Outputs(Map<String, Table> tables) {
  /** Rounding differs between processors and Java versions; the results must not. */
  private static final double TOLERANCE = 1e-6;

  /** The columns whose wording a release may improve. */
  static final List<String> PROSE = List.of("Sentence", "Where");

  static Outputs of(Workflow workflow) {
    Map<String, Table> tables = new LinkedHashMap<>();
    List<Node> nodes = workflow.nodes();
    for (int n = 0; n < nodes.size(); n++) {
      Node node = nodes.get(n);
      assertThat(node.status().executed()).as("executed: %s", node.status()).isTrue();
      List<String> ports = node.outputs();
      for (int port = 0; port < ports.size(); port++) {
        switch (ports.get(port)) {
          case "BufferedDataTable" ->
              tables.put(
                  "%s (#%d), port %d".formatted(node.status().name(), n + 1, port),
                  node.table(port));
          case "ImagePortObject" -> assertThat(node.image(port)).isNotEmpty();
          default -> assertThat(node.summary(port)).isNotBlank();
        }
      }
    }
    return new Outputs(tables);
  }

  /**
   * The same tables, but for columns added at the end. Numbers may differ by a millionth of their
   * column's largest.
   */
  void assertSameAs(Outputs stored) {
    assertThat(tables.keySet()).isNotEmpty().isEqualTo(stored.tables.keySet());
    stored.tables.forEach(
        (place, expected) -> {
          Table actual = tables.get(place);
          assertThat(actual.names()).as(place).startsWith(expected.names().toArray(String[]::new));
          assertThat(actual.types()).as(place).startsWith(expected.types().toArray(String[]::new));
          for (int i = 0; i < expected.names().size(); i++) {
            String column = expected.names().get(i);
            if (expected.types().get(i).equals("double")) {
              assertClose(actual.numbers(column), expected.numbers(column), place + ", " + column);
            } else if (PROSE.contains(column)) {
              assertThat(actual.column(column))
                  .as(place)
                  .map(Objects::isNull)
                  .isEqualTo(expected.column(column).stream().map(Objects::isNull).toList());
            } else {
              assertThat(actual.column(column))
                  .as(place + ", " + column)
                  .isEqualTo(expected.column(column));
            }
          }
        });
  }

  static double tolerance(double[] column) {
    return TOLERANCE
        * Arrays.stream(column).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  private static void assertClose(double[] actual, double[] expected, String place) {
    assertThat(actual).as(place).containsExactly(expected, within(tolerance(expected)));
  }
}
