package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fdaconf.cli.JsonReport.array;
import static org.fdaconf.cli.JsonReport.number;
import static org.fdaconf.cli.JsonReport.numbers;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.agreement.Agreement;
import org.fdaconf.analysis.agreement.AgreementTables;
import org.fdaconf.analysis.agreement.AgreementWords;
import org.fdaconf.analysis.agreement.Difference;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.Progress;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.agreement.MeanSquares;
import org.fdaconf.core.agreement.Reliability;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.Notes;
import org.fdaconf.report.agreement.AgreementPlot;
import org.fdaconf.report.agreement.AgreementReport;

/** The results of agree. The names in its JSON are promised for ever; more may be added. */
final class AgreeOutput extends ReportOutput {
  void write(ByGroup<Agreement> parts, Terminal terminal) {
    List<Note> shared = new Notes().addAll(terminal.notes()).addAll(parts.notes()).list();
    terminal.note(parts.notes(Agreement::notes));
    writeTables(AgreementTables.values(), table -> table.of(parts), terminal);
    writePlots(parts, AgreementPlot::of, terminal);
    if (report != null) {
      terminal.write(
          AgreementReport.html(parts, appearance(), terminal.notes(), Progress.NONE)
              .getBytes(UTF_8),
          report);
    }
    PrintWriter out = terminal.out();
    JsonArray all = new JsonArray();
    for (int i = 0; i < parts.results().size(); i++) {
      Agreement part = parts.results().get(i);
      JsonObject object = new JsonObject();
      if (parts.isSplit()) {
        object.addProperty("by", parts.values().get(i));
      }
      if (json) {
        all.add(filled(object, part, new Notes().addAll(shared).addAll(part.notes()).list()));
      } else {
        summarise(
            parts.isSplit() ? parts.column() + " " + parts.values().get(i) + ": " : "", part, out);
      }
    }
    if (json) {
      JsonReport.write(parts.isSplit() ? all : all.get(0), out);
    }
    out.flush();
  }

  private void summarise(String heading, Agreement part, PrintWriter out) {
    AgreementWords words = new AgreementPlot(part, appearance()).words();
    List<String> lines = new ArrayList<>(List.of(heading + words.sample()));
    part.differences().forEach(one -> lines.addAll(List.of(words.of(one), words.bias(one))));
    lines.add(words.reliability());
    lines.forEach(line -> out.println(Summary.wrapped(line) + "\n"));
  }

  private static JsonObject filled(JsonObject json, Agreement part, List<Note> notes) {
    Reliability icc = part.reliability();
    JsonReport.addNotes(json, notes);
    json.addProperty("subjects", part.subjects());
    json.addProperty("level", part.settings().level());
    json.add("grid", JsonReport.grid(part.grid()));
    json.add("icc", numbers(part.along(MeanSquares::agreement)));
    json.add("iccLower", numbers(icc.lower()));
    json.add("iccUpper", numbers(icc.upper()));
    json.add("iccConsistency", numbers(part.along(MeanSquares::consistency)));
    json.add("iccOfMean", numbers(part.along(MeanSquares::agreementOfMean)));
    json.add("iccConsistencyOfMean", numbers(part.along(MeanSquares::consistencyOfMean)));
    json.add("sem", numbers(part.along(MeanSquares::sem)));
    json.add("mdc", numbers(part.along(part::change)));
    json.add("mdcAnywhere", numbers(part.along(part::changeAnywhere)));
    JsonObject overall = new JsonObject();
    overall.add("icc", number(icc.overall().agreement()));
    overall.add("iccLower", number(icc.overallLower()));
    overall.add("iccUpper", number(icc.overallUpper()));
    overall.add("iccConsistency", number(icc.overall().consistency()));
    overall.add("sem", number(icc.overall().sem()));
    json.add("overall", overall);
    json.add("limits", array(part.differences().stream().map(one -> limits(one, part))));
    return json;
  }

  private static JsonObject limits(Difference difference, Agreement part) {
    AgreementLimits limits = difference.limits();
    JsonObject json = new JsonObject();
    json.addProperty("contrast", difference.name());
    json.addProperty("curves", difference.curves().size());
    json.add("bias", numbers(limits.bias()));
    json.add("biasLower", numbers(difference.bias().lower()));
    json.add("biasUpper", numbers(difference.bias().upper()));
    json.add("lower", numbers(limits.lower()));
    json.add("upper", numbers(limits.upper()));
    json.add("pointwiseLower", numbers(limits.pointwiseLower()));
    json.add("pointwiseUpper", numbers(limits.pointwiseUpper()));
    json.addProperty("assumesGaussian", limits.assumesGaussian());
    if (difference.margin().isPresent()) {
      json.addProperty("margin", difference.margin().getAsDouble());
      json.addProperty("withinMargin", difference.agrees());
      json.add(
          "partsWithinMargin", array(difference.withinMargin().stream().map(JsonReport::extents)));
      json.addProperty("curvesBeyondMargin", difference.curvesBeyondMargin());
    }
    json.addProperty("sentence", new AgreementWords(part).of(difference));
    return json;
  }
}
