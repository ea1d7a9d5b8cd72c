package org.fdaconf.tests.templates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;

/** Makes a testflow of an executed workflow, with the nodes of KNIME's testing extension. */
final class Testflow {
  private static final String TESTING = "org.knime.testing.";
  private static final String TABLE_READER =
      "org.knime.base.node.io.filehandling.table.reader.KnimeTableReaderNodeFactory";

  private Testflow() {}

  /** Stores each table of our nodes, adds a check against it, and resets the workflow. */
  static void addChecks(Workflow workflow) throws IOException {
    Path folder = Files.createDirectories(workflow.folder().resolve("data/expected"));
    List<Node> nodes = workflow.nodes();
    int row = 0;
    for (Node node : nodes) {
      List<String> ports = node.isOurs() ? node.outputs() : List.of();
      for (int port = 0; port < ports.size(); port++) {
        if (ports.get(port).equals("BufferedDataTable")) {
          String file = "node-%d-port-%d.table".formatted(node.id(), port);
          node.writeTable(port, folder.resolve(file));
          int y = 80 + 120 * row++;
          Node expected =
              workflow.reader(TABLE_READER, "expected/" + file).place(1400, y, "expected");
          workflow
              .add(TESTING + "internal.nodes.differ.DifferenceCheckerNodeFactory")
              .put(checkers(node.table(port)))
              .input(0, node, port)
              .input(1, expected, 0)
              .place(1600, y, node.status().name() + ", port " + port);
        }
      }
    }
    Map<String, Object> expectations = expectedWarnings(workflow.execute().nodes());
    workflow
        .add(TESTING + "node.config.TestConfigNodeFactory")
        .put(expectations)
        .place(1220, 80, "");
    workflow.reset();
  }

  /** The runner fails on any warning that the testflow does not list. */
  private static Map<String, Object> expectedWarnings(List<Node> nodes) {
    Map<String, Object> settings = new HashMap<>(Map.of("owner", "fdaconf"));
    List<String> messages = new ArrayList<>();
    for (Node node : nodes) {
      if (node.status().severity().equals("WARNING")) {
        settings.put("requiredNodeWarnings/nodeID_" + messages.size(), String.valueOf(node.id()));
        settings.put("requiredNodeWarnings/message_" + messages.size(), node.status().message());
        messages.add(node.status().message());
      }
    }
    settings.put("requiredNodeWarnings/count", messages.size());
    settings.put("optionalLogMessages", messages.toArray(String[]::new));
    return settings;
  }

  private static Map<String, Object> checkers(Table table) {
    Map<String, Object> settings = new HashMap<>(Map.of("ignoreRowIds", true));
    for (int i = 0; i < table.names().size(); i++) {
      String column = table.names().get(i);
      String group = "columnConfig_" + column.replace("/", "%2F") + "/";
      String checker = Outputs.PROSE.contains(column) ? "Ignore" : "Equality";
      if (table.types().get(i).equals("double")) {
        checker = "EpsilonNumber";
        settings.put(group + "internals/epsilon", Outputs.tolerance(table.numbers(column)));
      }
      settings.put(
          group + "checkerFactory",
          TESTING + "internal.diffcheckers." + checker + "Checker$Factory");
      // Table Reader keeps neither of these.
      settings.put(group + "internals/ignoreColumnProperties", true);
      settings.put(group + "internals/ignoreDomain", true);
      settings.put(group + "internals/ignoreColumnElementNames", false);
    }
    return settings;
  }
}
