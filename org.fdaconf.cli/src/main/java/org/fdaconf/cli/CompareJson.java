package org.fdaconf.cli;

import static org.fdaconf.cli.JsonReport.array;
import static org.fdaconf.cli.JsonReport.number;
import static org.fdaconf.cli.JsonReport.numbers;
import static org.fdaconf.cli.JsonReport.texts;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdaconf.analysis.compare.ComparisonTables;
import org.fdaconf.analysis.compare.EffectWords;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Effect;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;

/** The output of compare --json. Its names are promised for ever; more may be added. */
final class CompareJson {
  private CompareJson() {}

  static void write(StudyResult result, List<Note> before, PrintWriter out) {
    ByGroup<Part> parts = result.parts();
    JsonArray all = new JsonArray();
    for (int i = 0; i < parts.results().size(); i++) {
      Part part = parts.results().get(i);
      JsonObject json = new JsonObject();
      if (parts.isSplit()) {
        json.addProperty("by", parts.values().get(i));
      }
      JsonReport.addNotes(
          json,
          new Notes()
              .addAll(before)
              .addAll(part.notes())
              .addAll(parts.notes())
              .addAll(result.adjustmentNotes())
              .list());
      addResults(json, part);
      all.add(json);
    }
    JsonReport.write(parts.isSplit() ? all : all.get(0), out);
  }

  private static void addResults(JsonObject json, Part part) {
    Comparison comparison = part.comparison();
    json.add("design", design(comparison.layout()));
    json.addProperty("level", comparison.level());
    json.addProperty("draws", comparison.drawCount());
    json.add("axes", array(comparison.grid().axes().stream().map(JsonReport::axis)));
    json.add("grid", JsonReport.grid(comparison.grid()));
    json.add("observed", numbers(IntStream.of(comparison.observed()).asDoubleStream().toArray()));
    json.add("effects", array(part.effects().stream().map(CompareJson::effect)));
    json.add("contrasts", contrasts(comparison, Effect::contrasts));
    json.add("interactionContrasts", contrasts(comparison, Effect::interactionContrasts));
    json.add("means", array(comparison.cellMeans().stream().map(CompareJson::mean)));
  }

  private static JsonObject design(FactorialLayout layout) {
    JsonObject json = new JsonObject();
    json.add("factors", array(layout.factors().stream().map(CompareJson::factor)));
    json.add("covariates", texts(layout.covariates().stream()));
    json.add("channels", texts(layout.channels().stream()));
    json.addProperty("subjects", layout.subjects());
    json.addProperty("curves", layout.curves());
    json.addProperty("clusters", layout.clusters());
    json.addProperty("incomplete", layout.incompleteSubjects());
    json.add("leftOut", texts(layout.leftOut().stream().map(FactorialLayout.LeftOut::subject)));
    return json;
  }

  private static JsonObject factor(FactorialLayout.Factor factor) {
    JsonObject json = new JsonObject();
    json.addProperty("factor", factor.name());
    json.add("levels", texts(factor.levels().stream()));
    json.addProperty("repeated", factor.repeated());
    return json;
  }

  private static JsonObject effect(Finding finding) {
    Effect effect = finding.effect();
    JsonObject json = new JsonObject();
    json.addProperty("effect", effect.name());
    json.add("df", numbers(effect.effectDegreesOfFreedom(), effect.errorDegreesOfFreedom()));
    json.add("p", number(effect.p()));
    json.add("monteCarloError", number(effect.monteCarloError()));
    json.add("holm", number(finding.adjusted().holm()));
    json.add("benjaminiHochberg", number(finding.adjusted().benjaminiHochberg()));
    json.addProperty("significant", finding.isSignificant());
    json.addProperty("verdict", finding.conclusion());
    json.addProperty("calibration", effect.calibration().symbol());
    json.addProperty("bandCalibration", effect.bandCalibration().symbol());
    json.add("statistic", numbers(effect.statistic()));
    json.add("threshold", number(effect.threshold()));
    json.add("adjustedP", numbers(effect.adjustedP()));
    json.add("effectSize", numbers(effect.effectSize()));
    json.add("intervals", array(effect.intervals().stream().map(CompareJson::interval)));
    json.addProperty("sentence", new EffectWords(finding).whetherAndWhere());
    return json;
  }

  private static JsonObject interval(Exclusion interval) {
    JsonObject json = JsonReport.extents(interval);
    json.add("largestStatistic", number(interval.largestDifference()));
    return json;
  }

  private static JsonArray contrasts(
      Comparison comparison, Function<Effect, List<Contrast>> family) {
    return array(
        comparison.effects().stream()
            .flatMap(effect -> family.apply(effect).stream().map(c -> contrast(effect, c))));
  }

  private static JsonObject contrast(Effect effect, Contrast contrast) {
    JsonObject json = new JsonObject();
    json.addProperty("effect", effect.name());
    json.addProperty("contrast", contrast.name());
    json.addProperty("channel", contrast.channel().orElse(null));
    json.add("estimate", numbers(contrast.estimate()));
    json.add("standardError", numbers(contrast.standardError()));
    json.add("lower", numbers(contrast.lower()));
    json.add("upper", numbers(contrast.upper()));
    json.add("p", number(contrast.p()));
    json.add("effectSize", numbers(contrast.effectSize()));
    json.addProperty("effectSizeScale", ComparisonTables.symbol(contrast.scale()));
    json.add(
        "excludesNull",
        array(contrast.exclusions().stream().map(e -> JsonReport.exclusion(e, "0"))));
    return json;
  }

  private static JsonObject mean(Comparison.CellMean cell) {
    JsonObject json = new JsonObject();
    JsonArray levels = new JsonArray();
    cell.levels().forEach(levels::add);
    json.add("levels", levels);
    json.addProperty("channel", cell.channel().orElse(null));
    json.addProperty("subjects", cell.subjects());
    json.add("observed", numbers(IntStream.of(cell.observed()).asDoubleStream().toArray()));
    json.add("mean", numbers(cell.mean()));
    return json;
  }
}
