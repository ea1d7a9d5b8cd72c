package org.fdaconf.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.Terms;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Comparison.CellMean;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.SurfaceCells;

/** The data of a comparison: its means, its single curves, and how many subjects remain. */
public final class DataPanels {
  /** Beyond so many means in a panel, their spreads would hide each other. */
  private static final int MOST_SPREADS = 7;

  private static final int MOST_NAMED = 5 * Pen.COLOUR_COUNT;
  private static final List<String> THIRDS = List.of(Pen.BLUE, Pen.GREEN, Pen.VERMILION);

  /** What one panel shows. */
  private record Facet(String levels, String channel) {
    String title(String what) {
      return Stream.of(what, levels, channel)
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(", "));
    }
  }

  private final Part part;
  private final Comparison comparison;
  private final Roles roles;
  private final Appearance appearance;
  private final Terms terms;
  private final Palette palette;
  private final Map<Facet, List<CellMean>> facets = new LinkedHashMap<>();

  /** All the parts decide the colours, so that these mean the same in each. */
  public DataPanels(ByGroup<Part> parts, Part part, Appearance appearance) {
    this.part = part;
    this.appearance = appearance;
    comparison = part.comparison();
    roles = part.examples().roles();
    terms = Terms.of(part, appearance.xLabel(), appearance.yLabel());
    palette =
        Palette.of(
            comparison.layout(),
            parts.results().stream().flatMap(one -> one.effects().stream()).toList());
    for (CellMean cell : comparison.cellMeans()) {
      facets
          .computeIfAbsent(
              new Facet(palette.panel(cell.levels()), cell.channel().orElse("")),
              key -> new ArrayList<>())
          .add(cell);
    }
  }

  /** The panels of one channel share their vertical axis. */
  public List<Exhibit> means() {
    if (comparison.grid().isSurface()) {
      return comparison.cellMeans().stream().map(this::surface).toList();
    }
    return exhibits(hasSpread() ? "Mean ± SD" : "Means", this::means);
  }

  public boolean hasSpread() {
    return !comparison.grid().isSurface()
        && facets.values().stream().allMatch(cells -> cells.size() <= MOST_SPREADS);
  }

  /** None for surfaces. */
  public List<Exhibit> curves() {
    return part.examples().curves().isEmpty() ? List.of() : exhibits("Single curves", this::curves);
  }

  /** None if every point has all its subjects. */
  public List<Exhibit> remaining() {
    boolean complete =
        comparison.cellMeans().stream()
            .allMatch(
                cell -> Arrays.stream(cell.observed()).allMatch(count -> count == cell.subjects()));
    return complete
        ? List.of()
        : List.of(new Exhibit("Subjects with a value", "", 0, this::counts));
  }

  private List<Exhibit> exhibits(String what, Function<Facet, Sketch> draw) {
    List<Exhibit> exhibits = new ArrayList<>();
    facets
        .keySet()
        .forEach(
            facet ->
                exhibits.add(
                    new Exhibit(
                        facet.title(what),
                        "",
                        0,
                        () -> draw.apply(facet).panel("", terms.value().title()))));
    return exhibits;
  }

  private Sketch means(Facet facet) {
    Sketch sketch = sketch();
    List<CellMean> cells = facets.getOrDefault(facet, List.of());
    for (CellMean cell : cells) {
      String name =
          cells.size() > MOST_NAMED
              ? ""
              : palette.name(cell.levels()) + " (n = " + cell.subjects() + ")";
      Pen pen = palette.pen(cell.levels());
      sketch.line(name, pen, cell.mean());
      if (hasSpread()) {
        sketch.band(
            name,
            pen.withWidth(0).withOpacity(cells.size() > 3 ? 0.08 : 0.16),
            edge(cell, -1),
            edge(cell, 1));
      }
    }
    Scale shared =
        Scale.over(
            "",
            cellsOf(facet.channel())
                .flatMap(
                    cell ->
                        hasSpread()
                            ? Stream.of(cell.mean(), edge(cell, -1), edge(cell, 1))
                            : Stream.of(cell.mean()))
                .toList());
    sketch.reaching(shared.min()).reaching(shared.max());
    return cells.size() > MOST_NAMED
        ? sketch.note("The " + cells.size() + " levels are too many for a legend.")
        : sketch;
  }

  private static double[] edge(CellMean cell, int side) {
    double[] mean = cell.mean();
    double[] deviation = cell.deviation();
    return IntStream.range(0, mean.length)
        .mapToDouble(i -> mean[i] + side * deviation[i])
        .toArray();
  }

  private Sketch curves(Facet facet) {
    List<LabelledCurve> ofChannel =
        part.examples().curves().stream()
            .filter(curve -> curve.label(roles.channel()).equals(facet.channel()))
            .toList();
    List<LabelledCurve> own =
        ofChannel.stream()
            .filter(curve -> palette.panel(curve.labels(roles.factors())).equals(facet.levels()))
            .toList();
    Sketch sketch = sketch();
    if (roles.factors().isEmpty() && !roles.covariates().isEmpty()) {
      byCovariate(sketch, own, roles.covariates().get(0));
    } else {
      for (CellMean cell : facets.getOrDefault(facet, List.of())) {
        add(
            sketch,
            palette.name(cell.levels()),
            palette.pen(cell.levels()).among(own.size()),
            own.stream()
                .filter(curve -> curve.labels(roles.factors()).equals(cell.levels()))
                .toList());
      }
    }
    Scale shared = Scale.over("", ofChannel.stream().map(LabelledCurve::values).toList());
    return sketch.reaching(shared.min()).reaching(shared.max());
  }

  /** In up to three colours, from the covariate's lowest values to its highest. */
  private static void byCovariate(Sketch sketch, List<LabelledCurve> curves, String covariate) {
    List<String> sorted =
        curves.stream().map(curve -> curve.label(covariate)).sorted(Text.LABEL_ORDER).toList();
    Map<Integer, List<LabelledCurve>> thirds =
        curves.stream()
            .collect(
                Collectors.groupingBy(
                    curve -> THIRDS.size() * sorted.indexOf(curve.label(covariate)) / sorted.size(),
                    TreeMap::new,
                    Collectors.toList()));
    thirds.forEach(
        (third, own) -> {
          List<String> values =
              own.stream()
                  .map(curve -> curve.label(covariate))
                  .distinct()
                  .sorted(Text.LABEL_ORDER)
                  .toList();
          String range =
              values.get(0) + (values.size() > 1 ? " to " + values.get(values.size() - 1) : "");
          add(
              sketch,
              covariate + " " + range,
              Pen.solid(THIRDS.get(third), 1).among(curves.size()),
              own);
        });
  }

  private static void add(Sketch sketch, String name, Pen pen, List<LabelledCurve> curves) {
    // With no mean over them, they may be darker than a background.
    sketch.curves(
        name,
        pen.withOpacity(Math.min(1, 2 * pen.opacity())),
        curves.stream().map(LabelledCurve::values).toList(),
        List.of());
  }

  private Panel counts() {
    double[] all = Arrays.stream(comparison.observed()).asDoubleStream().toArray();
    if (comparison.grid().isSurface()) {
      return map().plain("", appearance, all, Scale.over("Subjects", all));
    }
    Sketch sketch = sketch().reaching(0);
    if (facets.size() == 1 && comparison.cellMeans().size() <= MOST_NAMED) {
      comparison
          .cellMeans()
          .forEach(
              cell ->
                  sketch.line(
                      palette.name(cell.levels()),
                      palette.pen(cell.levels()),
                      Arrays.stream(cell.observed()).asDoubleStream().toArray()));
    } else {
      sketch.line("In any cell", Pen.ESTIMATE, all);
      List<int[]> cells = comparison.cellMeans().stream().map(CellMean::observed).toList();
      Arrays.setAll(all, i -> cells.stream().mapToInt(cell -> cell[i]).min().orElseThrow());
      sketch.line("In the smallest cell", Pen.ESTIMATE.withDashes(1), all);
    }
    boolean[] tested = comparison.tested();
    return sketch
        .gaps(
            Exhibits.UNTESTED,
            IntStream.range(0, tested.length)
                .mapToDouble(i -> tested[i] ? 0 : Double.NaN)
                .toArray())
        .panel("", "Subjects");
  }

  private Exhibit surface(CellMean cell) {
    String name =
        "Mean: %s (n = %s)"
            .formatted(
                cell.levels().isEmpty() ? "All" : String.join(", ", cell.levels()),
                cell.subjects());
    String channel = cell.channel().orElse("");
    Supplier<Scale> shared =
        () ->
            Scale.over(terms.value().titled("Mean"), cellsOf(channel).map(CellMean::mean).toList());
    return new Exhibit(
        new Facet("", channel).title(name),
        "",
        0,
        () -> map().plain("", appearance, cell.mean(), shared.get()));
  }

  private Stream<CellMean> cellsOf(String channel) {
    return comparison.cellMeans().stream()
        .filter(cell -> cell.channel().orElse("").equals(channel));
  }

  private SurfaceCells map() {
    return new SurfaceCells(comparison.grid(), Exhibits.MAPS);
  }

  private Sketch sketch() {
    Axis axis = terms.grid().axes().get(0);
    return new Sketch(axis, axis.name());
  }
}
