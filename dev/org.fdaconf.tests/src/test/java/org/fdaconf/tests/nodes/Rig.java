package org.fdaconf.tests.nodes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Parts;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Source;
import org.fdaconf.tests.protocol.Table;

/**
 * One node with inputs on which it runs at once. A rig is named after its node, as in {@code
 * BandPlot}, or after its node and another input, as in {@code PrepareCurves.long}.
 */
final class Rig {
  private static final Map<String, Consumer<Rig>> RIGS = new TreeMap<>();

  static {
    Parts.of(Rigs.class).forEach(rigs -> rigs.addTo(RIGS));
  }

  static final List<String> ALL_NODES = RIGS.keySet().stream().map(Rig::nodeOf).distinct().toList();
  static final List<String> NODES = ALL_NODES.stream().filter(Parts::isAskedFor).toList();

  private final Workflow workflow;
  private final String name;
  private final Map<Integer, Node> sources = new LinkedHashMap<>();
  private final Map<Integer, Source> tables = new LinkedHashMap<>();
  private final Node node;

  Rig(Workflow workflow, String rig) {
    this.workflow = workflow;
    name = nodeOf(rig);
    node = workflow.add(factory(name));
    as(rig);
  }

  /** Gives the node the inputs and settings of a rig. */
  Rig as(String rig) {
    Objects.requireNonNull(RIGS.get(rig), "No rig is named " + rig).accept(this);
    return this;
  }

  Rig connect(int port, Node from, int output) {
    node.input(port, from, output);
    return this;
  }

  Workflow workflow() {
    return workflow;
  }

  static String nodeOf(String rig) {
    return rig.replaceFirst("\\..*", "");
  }

  static String factory(String node) {
    return "org.fdaconf.knime.node.%s.%sNodeFactory".formatted(node.toLowerCase(Locale.ROOT), node);
  }

  Node node() {
    return node;
  }

  /** The table on an input. That on Band Plot's first comes from Build Region. */
  Table input(int port) {
    return tables.get(port) instanceof Table table
        ? table
        : workflow.nodes("Build Region").get(0).execute().table(1);
  }

  /** Puts a table on an input, in place of whatever was there. */
  Rig supply(int port, Source table) {
    tables.put(port, table);
    if (sources.containsKey(port)) {
      sources.get(port).supply(table);
    } else {
      sources.put(port, workflow.source(table));
      node.input(port, sources.get(port), 0);
    }
    return this;
  }

  /** Changes settings that are written as {@code key=value; key=value}. */
  Rig set(String assignments) {
    Map<String, Object> values = parse(assignments);
    if (!values.isEmpty()) {
      node.put(values);
    }
    return this;
  }

  /** Each value takes its setting's stored type; a list's items are joined by "+". */
  Map<String, Object> parse(String assignments) {
    Map<String, Object> stored = node.settings();
    Map<String, Object> values = new LinkedHashMap<>();
    for (String assignment : assignments.isBlank() ? new String[0] : assignments.split(";")) {
      String[] parts = assignment.strip().split("=", 2);
      if (!stored.containsKey(parts[0])) {
        throw new IllegalArgumentException(name + " has no setting " + parts[0]);
      }
      values.put(
          parts[0],
          typed(
              parts[1].replace("{report}", report().toString()).replace("{data}", SampleFiles.DATA),
              stored.get(parts[0])));
    }
    return values;
  }

  /** Runs the node, and gives all that it puts out; nothing if it refuses. */
  List<Object> outcome() {
    List<Object> outputs = new ArrayList<>();
    if (!node.start().await().executed()) {
      return outputs;
    }
    List<String> ports = node.outputs();
    for (int port = 0; port < ports.size(); port++) {
      outputs.add(
          switch (ports.get(port)) {
            case "BufferedDataTable" -> node.table(port);
            case "ImagePortObject" -> Arrays.hashCode(node.image(port));
            default -> node.classicPortView(port);
          });
    }
    if (name.equals("ImportEstimate")) {
      outputs.add(workflow.add(factory("BuildRegion"), node).execute().table(1));
    }
    if (!ports.contains("ImagePortObject") && node.description().contains("<view ")) {
      outputs.add(node.view().data());
    }
    outputs.add(report().toFile().delete());
    return outputs;
  }

  /**
   * What the value {report} stands for. An outcome tells whether it was written, and removes it.
   */
  private Path report() {
    return workflow.folder().resolveSibling("report.html");
  }

  Node estimate() {
    return workflow
        .add(factory("EstimateCovariance"), workflow.source(Samples.curves()))
        .set("missingValues", "DROP");
  }

  Node region() {
    return workflow.add(factory("BuildRegion"), estimate());
  }

  private static Object typed(String text, Object stored) {
    if (stored instanceof Double) {
      return Double.valueOf(text);
    } else if (stored instanceof Integer) {
      return Integer.valueOf(text);
    } else if (stored instanceof Long) {
      return Long.valueOf(text);
    } else if (stored instanceof Boolean) {
      return Boolean.valueOf(text);
    }
    return stored instanceof String[] ? text.split("\\+") : text;
  }
}
