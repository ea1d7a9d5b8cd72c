package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.report.plot.BandPlot.Settings;

/**
 * Finds the groups of a band named "a − b" in a curve table: in the column that holds both names.
 * Where several do, as with the codes 1 and 2, it is the one whose means differ as the estimate
 * says.
 */
final class ComparedGroups {
  private static final String MINUS = " − ";

  private final List<Comparison> comparisons;
  private final int column;
  private final Map<String, CurveSample.Group> groups = new HashMap<>();

  private ComparedGroups(List<Comparison> comparisons, int column) {
    this.comparisons = comparisons;
    this.column = column;
  }

  /** The settings with those groups; unchanged if no column has them. */
  static Settings find(List<Comparison> comparisons, Table table, Settings settings) {
    if (comparisons.stream().noneMatch(comparison -> comparison.label().contains(MINUS))) {
      return settings;
    }
    CurveColumns curves = CurveSample.scan(table.columns(), settings).columns();
    Set<String> positions = Set.copyOf(curves.names());
    List<ComparedGroups> candidates =
        IntStream.range(0, table.columns().size())
            .filter(column -> !positions.contains(table.columns().get(column).name()))
            .mapToObj(column -> new ComparedGroups(comparisons, column))
            .toList();
    table.forEachRow(
        row -> {
          double[] curve = curves.read(row, row.key());
          candidates.forEach(candidate -> candidate.add(row, curve));
        });
    return candidates.stream()
        .filter(candidate -> !candidate.names().isEmpty())
        .filter(candidate -> candidate.names().size() <= CurveSample.MAX_GROUPS)
        .min(Comparator.comparingDouble(ComparedGroups::misfit))
        .map(
            best ->
                settings.withCurves(
                    settings.curveColumns(), table.columns().get(best.column).name(), best.names()))
        .orElse(settings);
  }

  private void add(Row row, double[] curve) {
    String name = row.category(column);
    if (name != null
        && comparisons.stream()
            .map(Comparison::label)
            .anyMatch(label -> label.startsWith(name + MINUS) || label.endsWith(MINUS + name))) {
      groups
          .computeIfAbsent(name, unused -> new CurveSample.Group(name, curve.length))
          .mean
          .add(curve);
    }
  }

  /** The comparisons whose two groups this column has. A name may itself hold a minus sign. */
  private List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      for (CurveSample.Group first : groups.values()) {
        if (comparison.label().startsWith(first.name + MINUS)) {
          CurveSample.Group second =
              groups.get(comparison.label().substring((first.name + MINUS).length()));
          if (second != null) {
            pairs.add(new Pair(comparison.estimate(), first, second));
          }
        }
      }
    }
    return pairs;
  }

  private List<String> names() {
    return pairs().stream()
        .flatMap(pair -> Stream.of(pair.first().name, pair.second().name))
        .distinct()
        .toList();
  }

  private double misfit() {
    return pairs().stream().mapToDouble(Pair::misfit).average().orElseThrow();
  }

  private record Pair(double[] estimate, CurveSample.Group first, CurveSample.Group second) {
    double misfit() {
      double[] a = first.mean.values();
      double[] b = second.mean.values();
      return IntStream.range(0, Math.min(estimate.length, a.length))
          .mapToDouble(point -> Math.abs(a[point] - b[point] - estimate[point]))
          .filter(Double::isFinite)
          .sum();
    }
  }
}
