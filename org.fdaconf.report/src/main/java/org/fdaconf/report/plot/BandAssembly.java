package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fdaconf.analysis.reference.ReferenceTables;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.core.Axis;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Side;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Margins;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.plot.BandRows.Identity;
import org.fdaconf.report.plot.BandRows.Point;

/** Puts the rows of one name, band and level on a grid; several, where positions repeat. */
final class BandAssembly {
  private static final Comparator<Point> GRID_ORDER =
      Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);

  private static final NoteKind REPEATED =
      NoteKind.warning(
              "band-repeated", "%s stands %s times in the table, so the legend numbers them.")
          .remedy("To name them, change the column \"Comparison\".");

  private BandAssembly() {}

  static List<PlottedBand> of(Identity key, List<Point> points, Notes notes) {
    List<Point> sorted = points.stream().sorted(GRID_ORDER).toList();
    if (ascendingRuns(sorted).size() == 1) {
      return List.of(band(key, key.comparison(), sorted));
    }
    // A loop, or two analyses of the same groups, appends bands of the same name.
    List<List<Point>> runs = ascendingRuns(points);
    if (runs.size() > BandRows.MAX_BANDS || runs.stream().anyMatch(run -> run.size() < 2)) {
      throw new InvalidInputException(
          "%s has several rows for one position, and they do not form up to %d bands one after another. Give each band its own name in the column \"Comparison\"."
              .formatted(describe(key), BandRows.MAX_BANDS));
    }
    List<Set<String>> tags = distinguishingTags(runs);
    List<PlottedBand> bands =
        IntStream.range(0, runs.size())
            .mapToObj(i -> band(key, name(tags.get(i), key.comparison()), runs.get(i)))
            .toList();
    if (bands.stream().map(band -> List.of(band.comparison(), band.name())).distinct().count()
        < runs.size()) {
      notes.add(REPEATED.with(describe(key), runs.size()));
    }
    return bands;
  }

  private static String name(Set<String> tags, String comparison) {
    return tags.isEmpty() ? comparison : comparison + " (" + String.join(", ", tags) + ")";
  }

  /** For each run, the added cells that all its rows share, but not all runs. */
  private static List<Set<String>> distinguishingTags(List<List<Point>> runs) {
    List<Set<String>> tags = new ArrayList<>();
    for (List<Point> run : runs) {
      Set<String> shared = new LinkedHashSet<>(run.get(0).tags());
      run.forEach(point -> shared.retainAll(point.tags()));
      tags.add(shared);
    }
    Set<String> common = new LinkedHashSet<>(tags.get(0));
    tags.forEach(common::retainAll);
    tags.forEach(own -> own.removeAll(common));
    return tags;
  }

  private static List<List<Point>> ascendingRuns(List<Point> points) {
    List<List<Point>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= points.size(); i++) {
      if (i == points.size() || GRID_ORDER.compare(points.get(i - 1), points.get(i)) >= 0) {
        runs.add(points.subList(start, i));
        start = i;
      }
    }
    return runs;
  }

  private static PlottedBand band(Identity key, String comparison, List<Point> points) {
    Grid grid = grid(key, points);
    boolean withMargins = any(points, Point::lowerMargin) || any(points, Point::upperMargin);
    // A reference band is about single curves, so what it leaves out is not significant.
    boolean tests = !key.symbol().equals(ReferenceTables.BAND);
    boolean withNull = tests && !withMargins && any(points, Point::nullValue);
    // One limit that is missing in every row makes a one-sided band, which cannot show equivalence.
    boolean openBelow = !withMargins && !any(points, Point::lower) && any(points, Point::upper);
    boolean openAbove = !withMargins && !any(points, Point::upper);
    return new PlottedBand(
        comparison,
        BandNames.of(
            key.symbol(), key.level(), openBelow ? Side.UPPER : openAbove ? Side.LOWER : Side.BOTH),
        key.symbol().equalsIgnoreCase(BandType.POINTWISE.symbol()),
        points.get(0).pValue(),
        grid,
        column(points, Point::estimate),
        complete(
            points, openBelow ? point -> Double.NEGATIVE_INFINITY : Point::lower, BandTable.LOWER),
        complete(
            points, openAbove ? point -> Double.POSITIVE_INFINITY : Point::upper, BandTable.UPPER),
        withNull ? column(points, Point::nullValue) : new double[0],
        withMargins
            ? Optional.of(
                new Margins(
                    grid,
                    complete(points, Point::lowerMargin, BandTable.LOWER_MARGIN),
                    complete(points, Point::upperMargin, BandTable.UPPER_MARGIN)))
            : Optional.empty());
  }

  private static boolean any(List<Point> points, ToDoubleFunction<Point> cell) {
    return points.stream().anyMatch(point -> !Double.isNaN(cell.applyAsDouble(point)));
  }

  private static double[] complete(List<Point> points, ToDoubleFunction<Point> cell, String name) {
    for (Point point : points) {
      if (Double.isNaN(cell.applyAsDouble(point)) && !Double.isNaN(point.estimate())) {
        throw BandRows.noNumber(point.key(), name);
      }
    }
    return column(points, cell);
  }

  private static Grid grid(Identity key, List<Point> points) {
    double[] x = points.stream().mapToDouble(Point::x).distinct().toArray();
    double[] y = points.stream().mapToDouble(Point::y).distinct().sorted().toArray();
    boolean surface = !Double.isNaN(y[0]);
    if (x.length < 2 || (surface && y.length < 2)) {
      throw new InvalidInputException(
          "%s has only one position on an axis, and a picture needs two. Keep more of its rows; for one slice of a surface, remove the column \"Position 2\"."
              .formatted(describe(key)));
    }
    if ((long) x.length * y.length != points.size() || (surface && Double.isNaN(y[y.length - 1]))) {
      throw new InvalidInputException(
          "%s lacks some points of its surface. Keep a whole rectangle of its rows."
              .formatted(describe(key)));
    }
    List<String> labels =
        IntStream.range(0, x.length)
            .mapToObj(i -> points.get(i * y.length).label())
            .filter(Objects::nonNull)
            .toList();
    Axis first =
        Axis.of(x).withName(key.axis()).withLabels(labels.size() == x.length ? labels : List.of());
    return surface ? Grid.surface(first, Axis.of(y).withName(key.secondAxis())) : Grid.of(first);
  }

  private static double[] column(List<Point> points, ToDoubleFunction<Point> cell) {
    return points.stream().mapToDouble(cell).toArray();
  }

  private static String describe(Identity key) {
    return "The %s band %s of %s"
        .formatted(Text.percent(key.level()), key.symbol(), Text.quote(key.comparison()));
  }
}
