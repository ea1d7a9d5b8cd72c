package org.fdaconf.tests.nodes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Source;
import org.fdaconf.tests.protocol.Table;

/**
 * One node with inputs on which it runs at once. A rig is named after its node, as in {@code
 * BandPlot}, or after its node and another input, as in {@code PrepareCurves.long}.
 */
final class Rig {
  static final List<String> NODES =
      List.of(
          "CurveReader",
          "PrepareCurves",
          "CompareCurves",
          "EstimateCovariance",
          "ImportEstimate",
          "BuildRegion",
          "TestHypothesis",
          "BandPlot",
          "ComponentPlot",
          "ReferenceBandLearner",
          "CurveScorer",
          "SimulateCurves",
          "PowerAnalysis");

  private final Workflow workflow;
  private final String name;
  private final Map<Integer, Node> sources = new LinkedHashMap<>();
  private final Map<Integer, Source> tables = new LinkedHashMap<>();
  private final Node node;

  Rig(Workflow workflow, String rig) {
    this.workflow = workflow;
    name = nodeOf(rig);
    node = workflow.add(factory(name));
    switch (rig) {
      case "CurveReader" -> read("rows.csv");
      case "CurveReader.columns" ->
          read("columns.csv").set("table/layout=COLUMNS; table/positionColumn=nm");
      case "CurveReader.long" ->
          read("long.csv")
              .set(
                  "table/layout=LONG; table/idColumns=id; table/positionColumn=x; table/valueColumn=v");
      case "CurveReader.list" ->
          read("rows.csv")
              .supply(
                  0,
                  Table.of("first:string", "second:string")
                      .row(SampleFiles.DATA + "/rows.csv", SampleFiles.DATA + "/spectra"));
      case "PrepareCurves", "EstimateCovariance" -> supply(0, Samples.curves());
      case "CompareCurves" ->
          supply(0, Samples.curves()).set("factorColumns=group; draws=99; picture/resolution=50");
      case "PrepareCurves.long", "PrepareCurves.surface" -> {
        supply(0, Samples.longForm(rig.endsWith("long") ? 1 : 3));
        set(
            "layout=LONG; idColumns=id; positionColumn=time; valueColumn=value; alignment=RESAMPLE");
      }
      case "ReferenceBandLearner" -> supply(0, Samples.curves()).set("level=0.8");
      case "CurveScorer" -> supply(1, Samples.curves()).node.input(0, reference(""), 0);
      case "ReferenceBandLearner.faulty" -> supply(0, faulty());
      case "CurveScorer.groups" -> supply(1, faulty()).node.input(0, reference("group"), 0);
      case "PrepareCurves.columns" ->
          supply(0, Samples.inColumns()).set("layout=COLUMNS; positionColumn=t");
      case "PrepareCurves.lists" -> supply(0, Samples.lists()).set("layout=LISTS; listColumn=list");
      case "ImportEstimate" ->
          supply(0, Samples.covariance(Samples.POINTS))
              .supply(1, Samples.estimates())
              .set("covarianceOf=ESTIMATE");
      case "BuildRegion", "SimulateCurves.pilot", "PowerAnalysis.pilot" ->
          node.input(0, estimate(), 0);
      case "TestHypothesis", "ComponentPlot" -> node.input(0, region(), 0);
      case "TestHypothesis.table" -> supply(1, Samples.constantCurve(1)).node.input(0, region(), 0);
      case "BandPlot" -> supply(1, Samples.curves()).node.input(0, region(), 1);
      case "BandPlot.groups" -> {
        Node estimate =
            estimate()
                .set(
                    "design",
                    "TWO_SAMPLE",
                    "groupColumn",
                    "group",
                    "firstGroup",
                    "a",
                    "secondGroup",
                    "b");
        supply(1, Samples.curves())
            .node
            .input(0, workflow.add(factory("BuildRegion"), estimate), 1);
      }
      case "PowerAnalysis.table" ->
          supply(1, Samples.constantCurve(0.2)).node.input(0, estimate(), 0);
      case "SimulateCurves", "PowerAnalysis" -> set("process/points=12");
      default -> throw new IllegalArgumentException("No rig is named " + rig);
    }
    if (name.equals("PowerAnalysis")) {
      set("repetitions=100; sampleSizes=8; searchLimit=8");
    } else if (name.endsWith("Plot")) {
      set("picture/resolution=50");
    }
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
    switch (name) {
      case "BandPlot", "ComponentPlot" -> outputs.add(Arrays.hashCode(node.image(0)));
      case "CompareCurves" ->
          outputs.addAll(
              List.of(
                  node.table(0),
                  node.table(3),
                  node.classicPortView(4),
                  Arrays.hashCode(node.image(5)),
                  report().toFile().delete()));
      case "ImportEstimate" ->
          outputs.add(workflow.add(factory("BuildRegion"), node).execute().table(1));
      case "EstimateCovariance" ->
          outputs.addAll(
              List.of(node.table(1), node.table(2), node.table(3), node.classicPortView(0)));
      case "BuildRegion" ->
          outputs.addAll(List.of(node.table(1), node.table(2), node.classicPortView(0)));
      case "ReferenceBandLearner" ->
          outputs.addAll(List.of(node.table(1), node.classicPortView(0)));
      case "CurveScorer" ->
          outputs.addAll(List.of(node.table(0), node.table(1), node.view().data()));
      case "SimulateCurves" -> outputs.add(node.table(0));
      default -> outputs.addAll(List.of(node.table(0), node.table(1)));
    }
    return outputs;
  }

  /**
   * What the value {report} stands for. An outcome tells whether it was written, and removes it.
   */
  private Path report() {
    return workflow.folder().resolveSibling("report.html");
  }

  private Rig read(String file) {
    SampleFiles.write(workflow);
    return set("files/file/path/path={data}/" + file);
  }

  private Node estimate() {
    return workflow.add(factory("EstimateCovariance"), workflow.source(Samples.curves()));
  }

  private Node reference(String groupColumn) {
    return workflow
        .add(factory("ReferenceBandLearner"), workflow.source(Samples.curves()))
        .set("level", 0.8, "groupColumn", groupColumn);
  }

  /** The last curve has a wild value, and a group of its own. */
  private static Table faulty() {
    Table curves = Samples.curves();
    List<Object> last = curves.rows().get(curves.rows().size() - 1);
    last.set(curves.names().indexOf("group"), "d");
    last.set(curves.names().indexOf("t_3"), 99.0);
    return curves;
  }

  private Node region() {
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
