package org.fdaconf.cli;

import com.google.gson.JsonObject;
import org.fdaconf.analysis.hypothesis.TestEquivalence.Verdict;
import org.fdaconf.core.Equivalence;
import org.fdaconf.core.TestResult;

/** One entry of "equivalence" in the output of --json. Its names are promised for ever. */
final class EquivalenceJson {
  private EquivalenceJson() {}

  static JsonObject of(Verdict verdict) {
    Equivalence equivalence = verdict.equivalence();
    TestResult result = equivalence.test();
    JsonObject json = new JsonObject();
    json.addProperty("null", verdict.nullCurve());
    json.addProperty("margin", verdict.margin());
    json.addProperty("equivalent", equivalence.isShown());
    json.addProperty("level", equivalence.level());
    json.add("statistic", JsonReport.number(result.statistic()));
    json.add("p", JsonReport.number(result.p()));
    json.add("log10p", JsonReport.number(result.log10p()));
    json.add("smallestMargin", JsonReport.number(verdict.smallestMargin()));
    json.add("lower", JsonReport.numbers(equivalence.interval().lower()));
    json.add("upper", JsonReport.numbers(equivalence.interval().upper()));
    json.add("lowerMargin", JsonReport.numbers(equivalence.lowerMargin()));
    json.add("upperMargin", JsonReport.numbers(equivalence.upperMargin()));
    json.add(
        "beyondMargin",
        JsonReport.array(equivalence.breaches().stream().map(JsonReport::exclusion)));
    json.addProperty(
        "partsBand", verdict.partsBand().map(band -> band.type().symbol()).orElse(null));
    json.add(
        "equivalentParts", JsonReport.array(verdict.parts().stream().map(EquivalenceJson::part)));
    json.addProperty("sentence", verdict.sentence());
    return json;
  }

  private static JsonObject part(Equivalence.Part part) {
    JsonObject json = new JsonObject();
    for (int axis = 0; axis < part.extents().size(); axis++) {
      String suffix = axis == 0 ? "" : "2";
      json.add("from" + suffix, JsonReport.number(part.extents().get(axis).from()));
      json.add("to" + suffix, JsonReport.number(part.extents().get(axis).to()));
    }
    return json;
  }
}
