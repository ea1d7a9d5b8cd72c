package org.fdaconf.cli;

import static org.fdaconf.cli.JsonReport.array;
import static org.fdaconf.cli.JsonReport.number;
import static org.fdaconf.cli.JsonReport.numbers;
import static org.fdaconf.cli.JsonReport.texts;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdaconf.analysis.reference.ScoredCurve;
import org.fdaconf.core.CurveScore;
import org.fdaconf.core.ReferenceBand;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.referenceset.ReferenceSet.Member;
import org.jspecify.annotations.Nullable;

/** The output of score --json. Its names are promised for ever; more may be added. */
final class ScoreJson {
  private ScoreJson() {}

  /** With groups, one object for each that has curves; those without a band come last. */
  static void write(
      ReferenceSet reference, List<ScoredCurve> scores, List<Note> notes, PrintWriter out) {
    Map<@Nullable String, List<ScoredCurve>> groups = new LinkedHashMap<>();
    Map<@Nullable String, Member> members = new LinkedHashMap<>();
    for (Member member : reference.members()) {
      members.put(member.group(), member);
      groups.put(member.group(), new ArrayList<>());
    }
    scores.forEach(s -> groups.computeIfAbsent(s.group(), group -> new ArrayList<>()).add(s));
    groups.values().removeIf(List::isEmpty);
    JsonArray all = new JsonArray();
    groups.forEach(
        (group, own) -> {
          JsonObject json = new JsonObject();
          if (reference.isGrouped()) {
            json.addProperty("by", group);
          }
          JsonReport.addNotes(json, notes);
          json.add("level", number(reference.level()));
          json.add("axes", array(reference.grid().axes().stream().map(JsonReport::axis)));
          json.add("grid", JsonReport.grid(reference.grid()));
          addBand(json, members.get(group));
          json.add("scores", array(own.stream().map(ScoreJson::score)));
          all.add(json);
        });
    JsonReport.write(reference.isGrouped() ? all : all.get(0), out);
  }

  private static void addBand(JsonObject json, @Nullable Member member) {
    if (member == null) {
      json.add("lower", JsonNull.INSTANCE);
      json.add("upper", JsonNull.INSTANCE);
      return;
    }
    ReferenceBand band = member.band();
    json.add("lower", numbers(band.lower()));
    json.add("upper", numbers(band.upper()));
    json.add("centre", numbers(band.centre()));
    json.add("standardDeviation", numbers(band.standardDeviation()));
    json.addProperty("referenceCurves", band.curveCount());
    json.addProperty("referenceSubjects", band.subjectCount());
    json.add("farOut", texts(member.farOut().stream()));
  }

  private static JsonObject score(ScoredCurve curve) {
    Optional<CurveScore> score = Optional.ofNullable(curve.score());
    JsonObject json = new JsonObject();
    json.addProperty("curve", curve.name());
    json.addProperty("p", score.map(CurveScore::p).orElse(null));
    json.addProperty("outside", curve.decided() ? Boolean.valueOf(curve.isOutside()) : null);
    json.addProperty("verdict", curve.verdict());
    json.add(
        "intervals",
        array(score.stream().flatMap(s -> s.intervals().stream()).map(JsonReport::exclusion)));
    json.add("distance", number(score.map(CurveScore::distance).orElse(Double.NaN)));
    json.add("shapeP", number(score.map(s -> s.shapeP().orElse(Double.NaN)).orElse(Double.NaN)));
    json.add(
        "residualP", number(score.map(s -> s.residualP().orElse(Double.NaN)).orElse(Double.NaN)));
    json.addProperty("note", curve.note().isEmpty() ? null : curve.note());
    return json;
  }
}
