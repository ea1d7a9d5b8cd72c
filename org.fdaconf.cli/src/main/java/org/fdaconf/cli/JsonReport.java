package org.fdaconf.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.hypothesis.AdjustedP;
import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Test;
import org.fdaconf.analysis.power.PowerAnalysis;
import org.fdaconf.analysis.result.CurveCounts;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Band;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Wording;

/** The output of --json. Its names are promised for ever; more may be added. */
final class JsonReport {
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  private JsonReport() {}

  static void write(List<Analysis> analyses, boolean by, List<Note> shared, PrintWriter out) {
    JsonArray all = array(analyses.stream().map(analysis -> analysis(analysis, by, shared)));
    write(by ? all : all.get(0), out);
  }

  static void write(PowerAnalysis.Result result, List<Note> notes, PrintWriter out) {
    JsonObject json = new JsonObject();
    addNotes(json, notes);
    json.add("power", rows(result.power()));
    json.add("sampleSizes", rows(result.sampleSizes()));
    write(json, out);
  }

  static void write(JsonElement json, PrintWriter out) {
    GSON.toJson(json, out);
    out.print('\n');
  }

  /** One object a row, under the table's own column names. */
  static JsonArray rows(Table table) {
    JsonArray rows = new JsonArray();
    table.forEachRow(
        row -> {
          JsonObject json = new JsonObject();
          for (int i = 0; i < table.columns().size(); i++) {
            json.add(table.columns().get(i).name(), GSON.toJsonTree(row.value(i)));
          }
          rows.add(json);
        });
    return rows;
  }

  private static JsonObject analysis(Analysis analysis, boolean by, List<Note> shared) {
    Estimate estimate = analysis.estimate();
    JsonObject json = new JsonObject();
    if (by) {
      json.addProperty("by", analysis.by());
    }
    json.addProperty("comparison", estimate.label());
    json.addProperty("design", estimate.description());
    json.add("curves", number(estimate.curveCount() > 0 ? estimate.curveCount() : Double.NaN));
    CurveCounts.pairs(estimate).ifPresent(pairs -> json.addProperty("pairs", pairs));
    json.add("df", number(estimate.degreesOfFreedom().orElse(Double.NaN)));
    addNotes(json, new Notes().addAll(shared).addAll(analysis.notes()).list());
    json.add("axes", array(estimate.grid().axes().stream().map(JsonReport::axis)));
    json.add("grid", grid(estimate.grid()));
    json.add("estimate", numbers(estimate.centre()));
    json.add("standardError", numbers(estimate.standardError()));
    estimate.effectSize().ifPresent(effect -> json.add("effectSize", numbers(effect)));
    json.add("groups", array(estimate.groups().stream().map(JsonReport::group)));
    json.add("eigenvalues", numbers(estimate.eigenvalues()));
    json.add("tests", tests(analysis.tested(), true));
    json.add("bandTests", tests(analysis.tested(), false));
    json.add(
        "bands",
        array(analysis.built().regions().bands().stream().map(b -> band(b, analysis.tested()))));
    if (!analysis.equivalence().verdicts().isEmpty()) {
      json.add(
          "equivalence",
          array(analysis.equivalence().verdicts().stream().map(EquivalenceJson::of)));
    }
    return json;
  }

  static void addNotes(JsonObject json, List<Note> notes) {
    json.add("warnings", texts(Wording.warnings(notes).stream()));
    json.add("information", texts(Wording.information(notes).stream()));
  }

  static JsonObject axis(Axis axis) {
    JsonObject json = new JsonObject();
    json.addProperty("name", axis.name());
    json.add("labels", texts(axis.labels().stream()));
    return json;
  }

  /** A surface has a pair for each point. */
  static JsonArray grid(Grid grid) {
    return grid.isSurface()
        ? array(
            IntStream.range(0, grid.size())
                .mapToObj(point -> numbers(grid.position(point, 0), grid.position(point, 1))))
        : numbers(grid.axes().get(0).positions());
  }

  private static JsonObject group(GroupMean group) {
    JsonObject json = new JsonObject();
    json.addProperty("name", group.name());
    json.addProperty("curves", group.count());
    json.add("mean", numbers(group.mean()));
    return json;
  }

  private static JsonArray tests(TestHypothesis.Result result, boolean ofRegions) {
    return array(
        IntStream.range(0, result.tests().size())
            .filter(i -> result.tests().get(i).membership().isPresent() == ofRegions)
            .mapToObj(i -> test(result.tests().get(i), result.adjusted().get(i))));
  }

  private static JsonObject test(Test test, AdjustedP adjusted) {
    JsonObject json = new JsonObject();
    json.addProperty(test.membership().isPresent() ? "region" : "band", test.method());
    json.addProperty("null", test.nullCurve());
    test.components().ifPresent(count -> json.addProperty("components", count));
    json.add("statistic", number(test.result().statistic()));
    json.add("p", number(test.result().p()));
    json.add("log10p", number(test.result().log10p()));
    json.add("holm", number(adjusted.holm()));
    json.add("benjaminiHochberg", number(adjusted.benjaminiHochberg()));
    test.membership()
        .ifPresent(
            membership -> {
              json.add("unseenShare", number(test.result().unseenShare()));
              json.addProperty("inRegion", membership.inRegion());
              json.addProperty("inGhostRegion", membership.inGhostRegion());
              membership
                  .hausdorff()
                  .ifPresent(
                      bounds -> {
                        json.add("hausdorffGhostToTrue", number(bounds.ghostToTrue()));
                        json.add("hausdorffTrueToGhost", number(bounds.trueToGhost()));
                      });
            });
    json.addProperty("sentence", test.sentence());
    return json;
  }

  private static JsonObject band(Band band, TestHypothesis.Result result) {
    JsonObject json = new JsonObject();
    json.addProperty("band", band.type().symbol());
    json.addProperty("level", band.level());
    band.calibration().ifPresent(used -> json.addProperty("calibration", used.symbol()));
    json.addProperty("side", band.side().symbol());
    json.add("lower", numbers(band.lower()));
    json.add("upper", numbers(band.upper()));
    json.add(
        "excludesNull",
        array(
            result.intervals().stream()
                .filter(found -> found.band().equals(band))
                .flatMap(
                    found ->
                        found.exclusions().stream().map(e -> exclusion(e, found.nullCurve())))));
    return json;
  }

  static JsonObject extents(Exclusion exclusion) {
    JsonObject json = new JsonObject();
    for (int axis = 0; axis < exclusion.extents().size(); axis++) {
      Exclusion.Extent extent = exclusion.extents().get(axis);
      String suffix = axis == 0 ? "" : "2";
      json.add("from" + suffix, number(extent.from()));
      json.add("to" + suffix, number(extent.to()));
      json.add("largestAt" + suffix, number(extent.largestAt()));
    }
    return json;
  }

  static JsonObject exclusion(Exclusion exclusion) {
    JsonObject json = extents(exclusion);
    json.addProperty("direction", exclusion.direction().name().toLowerCase(Locale.ROOT));
    json.add("largestDifference", number(exclusion.largestDifference()));
    return json;
  }

  static JsonObject exclusion(Exclusion exclusion, String nullCurve) {
    JsonObject json = exclusion(exclusion);
    json.addProperty("null", nullCurve);
    return json;
  }

  /** JSON has no NaN and no infinity; a whole number is written as one. */
  static JsonElement number(double value) {
    if (!Double.isFinite(value)) {
      return JsonNull.INSTANCE;
    }
    return value == (int) value ? new JsonPrimitive((int) value) : new JsonPrimitive(value);
  }

  static JsonArray numbers(double... values) {
    return array(Arrays.stream(values).mapToObj(JsonReport::number));
  }

  static JsonArray texts(Stream<String> texts) {
    return array(texts.distinct().map(JsonPrimitive::new));
  }

  static JsonArray array(Stream<? extends JsonElement> elements) {
    JsonArray array = new JsonArray();
    elements.forEach(array::add);
    return array;
  }
}
