package org.fdaconf.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.hypothesis.AdjustedP;
import org.fdaconf.analysis.hypothesis.TestEquivalence.Verdict;
import org.fdaconf.analysis.hypothesis.TestHypothesis;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Intervals;
import org.fdaconf.analysis.hypothesis.TestHypothesis.Test;
import org.fdaconf.analysis.result.CurveCounts;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Axis;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Side;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** The readable output. Unlike the JSON, its wording may change. */
final class Summary {
  private static final int LINE = 100;

  private Summary() {}

  static void write(List<Analysis> analyses, String by, PrintWriter out) {
    List<String> paragraphs = new ArrayList<>();
    for (Analysis analysis : analyses) {
      if (!by.isEmpty()) {
        paragraphs.add("== " + by + " " + analysis.by() + " ==");
      }
      paragraphs.add(overview(analysis.estimate()));
      TestHypothesis.Result tested = analysis.tested();
      if (!tested.tests().isEmpty()) {
        paragraphs.add(tests(tested));
      }
      tested.intervals().forEach(intervals -> paragraphs.add(intervals(intervals)));
      analysis.equivalence().verdicts().forEach(verdict -> paragraphs.add(equivalence(verdict)));
      if (by.isEmpty() && !tested.tests().isEmpty()) {
        paragraphs.add("For a methods section:\n" + wrapped(tested.tests().get(0).sentence()));
      }
    }
    out.print(String.join("\n\n", paragraphs) + "\n");
  }

  static String of(Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(Column::name).toList());
    table.forEachRow(
        row ->
            rows.add(
                IntStream.range(0, rows.get(0).size()).mapToObj(i -> cell(row.value(i))).toList()));
    return aligned(rows);
  }

  private static String cell(@Nullable Object value) {
    return value instanceof Double number ? Text.number(number, 3) : Objects.toString(value, "");
  }

  static String aligned(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0) + 2)
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining())
                    .stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private static String overview(Estimate estimate) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Estimate", estimate.label()));
    rows.add(List.of("Design", estimate.description()));
    if (estimate.curveCount() > 0) {
      rows.add(List.of("Curves", CurveCounts.describe(estimate)));
    }
    rows.add(List.of("Grid", estimate.grid().toString()));
    estimate
        .degreesOfFreedom()
        .ifPresent(
            df -> rows.add(List.of("Degrees of freedom", Text.number(Math.rint(10 * df) / 10))));
    return aligned(rows);
  }

  private static String tests(TestHypothesis.Result result) {
    List<String> header =
        List.of("Test", "Null curve", "Components", "Statistic", "p", "Holm", "Benjamini-Hochberg");
    boolean adjusted = result.adjusted().stream().anyMatch(p -> p.family() > 1);
    int width = header.size() - (adjusted ? 0 : 2);
    List<List<String>> rows = new ArrayList<>(List.of(header.subList(0, width)));
    for (int i = 0; i < result.tests().size(); i++) {
      Test test = result.tests().get(i);
      AdjustedP p = result.adjusted().get(i);
      rows.add(
          List.of(
              test.method(),
              test.nullCurve(),
              test.components().isPresent() ? String.valueOf(test.components().getAsInt()) : "",
              Text.number(test.result().statistic(), 4),
              Text.probability(test.result().log10p()),
              probability(p.holm()),
              probability(p.benjaminiHochberg())));
    }
    return aligned(rows);
  }

  private static String probability(double p) {
    return p < 1e-300 ? "< 1e-300" : Text.number(p, 3);
  }

  private static String equivalence(Verdict verdict) {
    return "Equivalence within %s: %s. The smallest constant margin that would pass is %s.\n%s"
        .formatted(
            verdict.margin(),
            verdict.equivalence().isShown()
                ? "shown for the means, not for single curves"
                : "not shown",
            Text.number(verdict.smallestMargin(), 4),
            wrapped(verdict.sentence()));
  }

  private static String intervals(Intervals found) {
    String band =
        "The %s %s%s"
            .formatted(
                Text.percent(found.band().level()),
                found.band().side() == Side.BOTH
                    ? ""
                    : "one-sided (" + found.band().side().symbol() + ") ",
                found.band().type() == BandType.POINTWISE
                    ? "pointwise band, which is not simultaneous,"
                    : "simultaneous band " + found.band().type().symbol());
    if (found.exclusions().isEmpty()) {
      return band + " contains the null curve " + found.nullCurve() + " everywhere.";
    }
    List<Axis> axes = found.band().estimate().grid().axes();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "Band lies", "From", "To", "Largest difference", "At"));
    for (Exclusion exclusion : found.exclusions()) {
      rows.add(
          List.of(
              "",
              exclusion.direction().name().toLowerCase(Locale.ROOT),
              point(axes, exclusion, Exclusion.Extent::from),
              point(axes, exclusion, Exclusion.Extent::to),
              Text.number(exclusion.largestDifference(), 3),
              point(axes, exclusion, Exclusion.Extent::largestAt)));
    }
    return band + " excludes the null curve " + found.nullCurve() + ":\n" + aligned(rows);
  }

  private static String point(
      List<Axis> axes, Exclusion exclusion, ToDoubleFunction<Exclusion.Extent> part) {
    return IntStream.range(0, axes.size())
        .mapToObj(k -> position(axes.get(k), part.applyAsDouble(exclusion.extents().get(k))))
        .collect(Collectors.joining(", "));
  }

  /** To about a thousandth of the axis, with the nearest label if there are any. */
  private static String position(Axis axis, double value) {
    double length = axis.position(axis.size() - 1) - axis.position(0);
    int digits = 4 + (int) Math.floor(Math.log10(Math.max(Math.abs(value) / length, 1)));
    int nearest =
        IntStream.range(0, axis.labels().size())
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(axis.position(i) - value)))
            .orElse(-1);
    return Text.number(value, digits)
        + (nearest < 0 ? "" : " (" + axis.labels().get(nearest) + ")");
  }

  static String wrapped(String text) {
    return text.replaceAll("(.{1," + LINE + "})(?: |$)", "$1\n").stripTrailing();
  }
}
