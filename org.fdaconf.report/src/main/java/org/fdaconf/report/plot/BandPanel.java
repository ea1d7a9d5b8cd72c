package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.support.Margins;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Sketch;

/** Estimates with their bands, the null curve, and the places where a band excludes it. */
public final class BandPanel {
  /** A null value more than this many heights of the bands away would flatten them to a line. */
  private static final double FAR = 3;

  private static final Pen MARGINS = Pen.solid(Pen.BLACK, 1.1).withDashes(1).withOpacity(0);

  private final List<Comparison> comparisons;
  private final List<PlottedBand> bands;
  private final int firstColour;
  private final Sketch sketch;

  private BandPanel(List<Comparison> comparisons, Appearance appearance, int usedColours) {
    this.comparisons = comparisons;
    bands = comparisons.stream().flatMap(comparison -> comparison.bands().stream()).toList();
    firstColour = usedColours + bands.size() <= Pen.COLOUR_COUNT ? usedColours : 0;
    sketch = new Sketch(horizontalScale(appearance), positions(bands.get(0)));
  }

  /**
   * One curve or surface with its band, against zero, and without a title. NaN stands where nothing
   * was tested.
   *
   * @param name the band's, for the legend
   */
  public static Panel of(
      Grid grid,
      double[] estimate,
      double[] lower,
      double[] upper,
      String name,
      String quantity,
      Appearance appearance) {
    var band =
        new PlottedBand(
            "",
            name,
            false,
            "",
            grid,
            estimate,
            lower,
            upper,
            new double[grid.size()],
            Optional.empty());
    return of(List.of(new Comparison("", List.of(band))), appearance, quantity, 0).get(0);
  }

  /**
   * One panel of all curves, in colours after the {@code usedColours} of the groups as far as there
   * are enough; or a heat map for each surface.
   */
  static List<Panel> of(
      List<Comparison> comparisons, Appearance appearance, String quantity, int usedColours) {
    var panel = new BandPanel(comparisons, appearance, usedColours);
    return comparisons.get(0).grid().isSurface()
        ? comparisons.stream().map(one -> panel.surface(one, appearance, quantity)).toList()
        : List.of(panel.curves(quantity));
  }

  private Panel curves(String quantity) {
    comparisons.forEach(this::addBands);
    for (Comparison comparison : comparisons) {
      guided(comparison)
          .line(
              comparisons.size() == 1 ? "Estimate" : comparison.name(),
              comparisons.size() == 1
                  ? Pen.ESTIMATE
                  : pen(comparison.bands().get(0)).withWidth(1.8),
              comparison.estimate());
    }
    addMargins();
    addNullCurve();
    if (bands.stream().anyMatch(PlottedBand::isJudged)) {
      addSignificance();
    }
    return sketch.panel(
        comparisons.size() == 1 ? comparisons.get(0).name() : "Estimates and their bands",
        quantity);
  }

  private Panel surface(Comparison comparison, Appearance appearance, String quantity) {
    var cells = new SurfaceCells(comparison.grid(), bands.size());
    Scale range = Scale.over(quantity, comparison.estimate());
    OptionalDouble centre = Findings.nullValue(bands);
    Mark.Heat heat =
        centre.isPresent() || bands.get(0).margins().isPresent()
            ? cells.heatAround(centre.orElse(0), comparison.estimate(), range)
            : cells.heat(comparison.estimate(), range);
    List<Series> areas = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<PlottedBand> judged = comparison.bands().stream().filter(PlottedBand::isJudged).toList();
    for (PlottedBand band : judged) {
      Mark.Area area = cells.area(band::isMarked, areas.isEmpty(), band.lower(), band.upper());
      Pen pen = Pen.solid(Pen.BLACK, areas.isEmpty() ? 1.4 : 1).withDashes(areas.size());
      areas.add(new Series(band.name(), pen, area));
      if (area.outline().length == 0) {
        notes.add(band.name() + ": " + Findings.unmarked(List.of(band)) + " everywhere.");
      }
    }
    if (notes.size() < areas.size()) {
      notes.add(0, "An outline encloses the area where its band " + Findings.marked(judged) + ".");
    }
    return cells.panel(comparison.name(), appearance, heat, areas, notes);
  }

  private void addBands(Comparison comparison) {
    Comparator<PlottedBand> byWidth =
        Comparator.comparingDouble(
            b -> Arrays.stream(b.upper()).sum() - Arrays.stream(b.lower()).sum());
    for (PlottedBand band : comparison.bands().stream().sorted(byWidth.reversed()).toList()) {
      Pen pen =
          band.isPointwise() && band.margins().isEmpty()
              ? pen(band).withWidth(1.1).withDashes(1).withOpacity(0)
              : pen(band).withOpacity(bands.size() == 1 ? Pen.BAND.opacity() : 0.14);
      guided(comparison).band(name(comparison, band), pen, band.lower(), band.upper());
    }
    if (comparisons.size() == 1) {
      sketch.gaps("Not tested", comparison.estimate());
    }
  }

  private Sketch guided(Comparison comparison) {
    Stream<double[]> curves =
        comparison.bands().stream().flatMap(b -> Stream.of(b.estimate(), b.lower(), b.upper()));
    return sketch.at(positions(comparison.bands().get(0)), curves.toArray(double[][]::new));
  }

  private void addMargins() {
    List<Margins> drawn = new ArrayList<>();
    for (PlottedBand band : bands) {
      Margins margins = band.margins().orElse(null);
      if (margins != null && drawn.stream().noneMatch(margins::sameAs)) {
        drawn.add(margins);
        sketch
            .at(positions(band))
            .band("Margins of equivalence", MARGINS, margins.lower(), margins.upper());
      }
    }
  }

  private void addNullCurve() {
    OptionalDouble constant = Findings.nullValue(bands);
    if (constant.isPresent()) {
      String name = "Null value " + Findings.nullName(bands);
      double share = sketch.range("").share(constant.getAsDouble());
      if (share < -FAR || share > 1 + FAR) {
        sketch.note(name + " lies far " + (share < 0 ? "below" : "above") + " the range shown.");
      } else {
        sketch.rule(
            comparisons.get(0).name().isEmpty() ? "" : name,
            Pen.NULL_CURVE,
            constant.getAsDouble());
      }
      return;
    }
    List<double[]> drawn = new ArrayList<>(List.<double[]>of(new double[0]));
    for (PlottedBand band : bands) {
      if (drawn.stream().noneMatch(curve -> Arrays.equals(curve, band.nullCurve()))) {
        drawn.add(band.nullCurve());
        sketch.at(positions(band)).line("Null curve", Pen.NULL_CURVE, band.nullCurve());
      }
    }
  }

  private void addSignificance() {
    if (bands.stream().allMatch(band -> band.marked().isEmpty())) {
      sketch.note(
          (bands.size() == 1 ? "The" : "Every")
              + " band "
              + Findings.unmarked(bands)
              + " everywhere.");
      return;
    }
    if (bands.stream().anyMatch(band -> band.isPointwise() && band.margins().isPresent())) {
      sketch.note(
          "Pointwise intervals show equivalence only if they lie within the margins everywhere.");
    }
    if (bands.size() == 1) {
      PlottedBand band = bands.get(0);
      sketch.marked(
          band.margins().isPresent()
              ? "Equivalence not shown: beyond the margins"
              : (band.isPointwise() ? "Intervals exclude " : "Significant: band excludes ")
                  + Findings.nullName(bands),
          band.marked());
      return;
    }
    int row = bands.size();
    for (Comparison comparison : comparisons) {
      for (PlottedBand band : comparison.bands()) {
        sketch.bars(name(comparison, band), pen(band), band.marked(), --row, bands.size());
      }
    }
    sketch.note(
        "A bar at the foot shows where the band of its colour " + Findings.marked(bands) + ".");
  }

  private Scale horizontalScale(Appearance appearance) {
    List<Axis> axes = comparisons.stream().map(c -> c.grid().axes().get(0)).toList();
    String title =
        appearance.xLabelOr(String.join(" / ", axes.stream().map(Axis::name).distinct().toList()));
    Scale longest =
        Scale.along(axes.stream().max(Comparator.comparing(Axis::size)).orElseThrow(), title);
    // Labels are shown only where they are true of every band.
    boolean shared =
        axes.stream()
            .allMatch(
                axis ->
                    longest.labels().containsAll(Scale.along(axis, title).labels())
                        && !axis.labels().isEmpty());
    return shared ? longest : Scale.over(title, axes.stream().map(Axis::positions).toList());
  }

  private Pen pen(PlottedBand band) {
    return Pen.numbered(firstColour + bands.indexOf(band), 0.8);
  }

  private String name(Comparison comparison, PlottedBand band) {
    return comparisons.size() == 1 ? band.name() : comparison.name() + ": " + band.name();
  }

  private static double[] positions(PlottedBand band) {
    return band.grid().axes().get(0).positions();
  }
}
