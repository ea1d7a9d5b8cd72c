package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.support.Margins;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Stretches;
import org.fdaconf.report.figure.Thinning;
import org.fdaconf.report.plot.BandPlot.NullCurve;
import org.fdaconf.report.plot.BandPlot.Settings;

/** The panel with the estimates, their bands, the null curve and the significant stretches. */
final class BandPanel {
  /** A null value more than this many heights of the bands away would flatten them to a line. */
  private static final double FAR = 3;

  private static final Pen SHADE = Pen.solid("#ededed", 0);
  private static final Pen LONE_BAR = Pen.solid(Pen.GREY, 0);
  private static final Pen MARGINS = Pen.solid(Pen.BLACK, 1.1).withDashes(1).withOpacity(0);

  private final List<Comparison> comparisons;
  private final List<PlottedBand> bands;
  private final Settings settings;
  private final int firstColour;
  private final int slices;
  private final List<Series> series = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private BandPanel(List<Comparison> comparisons, Settings settings, int firstColour) {
    this.comparisons = comparisons;
    this.settings = settings;
    bands = comparisons.stream().flatMap(comparison -> comparison.bands().stream()).toList();
    this.firstColour = firstColour + bands.size() <= Pen.COLOUR_COUNT ? firstColour : 0;
    slices = slices(comparisons);
  }

  /**
   * The panel, in colours after the {@code usedColours} of the groups as far as there are enough.
   */
  static Panel of(
      List<Comparison> comparisons,
      Settings settings,
      String yTitle,
      int usedColours,
      List<String> warnings) {
    BandPanel panel = new BandPanel(comparisons, settings, usedColours);
    comparisons.forEach(panel::addBands);
    comparisons.forEach(panel::addEstimate);
    panel.addMargins();
    Scale range = panel.bandRange(yTitle);
    boolean withNull = panel.bands.stream().anyMatch(band -> band.nullCurve().length > 0);
    Scale y = (withNull ? panel.addNullCurve(range) : range).widened(0.05, 0.05);
    Scale x = panel.horizontalScale(warnings);
    if (panel.bands.stream().anyMatch(PlottedBand::isJudged)) {
      y = panel.addSignificance(x, y);
    }
    String title =
        comparisons.size() == 1 ? comparisons.get(0).name() : "Estimates and their bands";
    return new Panel(title, x, y, panel.series, panel.notes);
  }

  static boolean isThinned(List<Comparison> comparisons) {
    return comparisons.stream()
        .anyMatch(c -> kept(c, slices(comparisons)).length < c.grid().size());
  }

  /** Finer than a print, and few enough for a browser. */
  private static int slices(List<Comparison> comparisons) {
    return Math.max(500, 2500 / comparisons.stream().mapToInt(c -> c.bands().size()).sum());
  }

  private void addBands(Comparison comparison) {
    int[] kept = kept(comparison, slices);
    Comparator<PlottedBand> byWidth =
        Comparator.comparingDouble(
            b -> Arrays.stream(b.upper()).sum() - Arrays.stream(b.lower()).sum());
    for (PlottedBand band : comparison.bands().stream().sorted(byWidth.reversed()).toList()) {
      double[] x = Thinning.pick(positions(band), kept);
      double[] lower = Thinning.pick(band.lower(), kept);
      double[] upper = Thinning.pick(band.upper(), kept);
      Mark ribbon =
          switch (band.side()) {
            case BOTH -> new Mark.Ribbon(x, lower, upper);
            case UPPER -> new Mark.Bound(x, upper, true);
            case LOWER -> new Mark.Bound(x, lower, false);
          };
      Pen pen =
          band.isPointwise() && band.margins().isEmpty()
              ? pen(band).withWidth(1.1).withDashes(1).withOpacity(0)
              : pen(band).withOpacity(bands.size() == 1 ? 0.25 : 0.14);
      series.add(new Series(name(comparison, band), pen, ribbon));
    }
  }

  private void addEstimate(Comparison comparison) {
    PlottedBand first = comparison.bands().get(0);
    int[] kept = kept(comparison, slices);
    Mark line =
        new Mark.Line(
            Thinning.pick(positions(first), kept), Thinning.pick(comparison.estimate(), kept));
    series.add(
        comparisons.size() == 1
            ? new Series("Estimate", Pen.ESTIMATE, line)
            : new Series(comparison.name(), pen(first).withWidth(1.8), line));
  }

  private void addMargins() {
    List<Margins> drawn = new ArrayList<>();
    for (PlottedBand band : bands) {
      Margins margins = band.margins().orElse(null);
      if (margins != null && drawn.stream().noneMatch(margins::sameAs)) {
        drawn.add(margins);
        int[] kept =
            new Thinning(positions(band), slices).extremes(margins.lower(), margins.upper());
        Mark edges =
            new Mark.Ribbon(
                Thinning.pick(positions(band), kept),
                Thinning.pick(margins.lower(), kept),
                Thinning.pick(margins.upper(), kept));
        series.add(new Series("Margins of equivalence", MARGINS, edges));
      }
    }
  }

  /** Returns the vertical scale, which takes in the null curve unless that is far away. */
  private Scale addNullCurve(Scale range) {
    List<double[]> shown =
        new ArrayList<>(List.<double[]>of(new double[] {range.min(), range.max()}));
    if (settings.nullCurve() == NullCurve.CONSTANT) {
      String name = "Null value " + Findings.nullName(settings);
      double share = range.share(settings.nullValue());
      if (share < -FAR || share > 1 + FAR) {
        notes.add(name + " lies far " + (share < 0 ? "below" : "above") + " the range shown.");
        return range;
      }
      series.add(new Series(name, Pen.NULL_CURVE, new Mark.Rule(settings.nullValue())));
      shown.add(new double[] {settings.nullValue()});
    } else if (settings.nullCurve() == NullCurve.COLUMN) {
      for (PlottedBand band : bands) {
        if (band.nullCurve().length > 0
            && shown.stream().skip(1).noneMatch(curve -> Arrays.equals(curve, band.nullCurve()))) {
          shown.add(band.nullCurve());
          Mark line = new Thinning(positions(band), slices).line(band.nullCurve());
          series.add(new Series("Null curve", Pen.NULL_CURVE, line));
        }
      }
    }
    return Scale.over(range.title(), shown);
  }

  /** Returns the vertical scale with room for the bars. */
  private Scale addSignificance(Scale x, Scale y) {
    boolean any = false;
    int row = bands.size();
    for (Comparison comparison : comparisons) {
      for (PlottedBand band : comparison.bands()) {
        row--;
        Mark.Shade stretches = Stretches.of(band.marked(), x.span() / (2 * slices));
        if (stretches.from().length == 0) {
          continue;
        }
        any = true;
        Mark bars = new Mark.Bars(stretches.from(), stretches.to(), row, bands.size());
        String name = name(comparison, band);
        if (bands.size() == 1) {
          name =
              band.margins().isPresent()
                  ? "Equivalence not shown: beyond the margins"
                  : (band.isPointwise() ? "Intervals exclude " : "Significant: band excludes ")
                      + Findings.nullName(settings);
          series.add(new Series(name, SHADE, stretches));
        }
        series.add(new Series(name, bands.size() == 1 ? LONE_BAR : pen(band), bars));
      }
    }
    if (!any) {
      notes.add(
          (bands.size() == 1 ? "The" : "Every")
              + " band "
              + Findings.unmarked(bands, settings)
              + " everywhere.");
      return y;
    }
    if (bands.stream().anyMatch(band -> band.isPointwise() && band.margins().isPresent())) {
      notes.add(
          "Pointwise intervals show equivalence only if they lie within the margins everywhere.");
    }
    if (bands.size() > 1) {
      notes.add(
          "A bar at the foot shows where the band of its colour "
              + Findings.marked(bands, settings)
              + ".");
    }
    double foot = bands.size() * Mark.Bars.pitch(bands.size());
    return y.widened(foot / (1 - foot), 0);
  }

  private Scale bandRange(String title) {
    List<double[]> shown = new ArrayList<>();
    for (PlottedBand band : bands) {
      shown.add(band.estimate());
      band.limits().forEach(shown::add);
      band.margins().ifPresent(margins -> shown.addAll(List.of(margins.lower(), margins.upper())));
    }
    return Scale.over(title, shown);
  }

  private Scale horizontalScale(List<String> warnings) {
    List<Axis> axes = comparisons.stream().map(c -> c.grid().axes().get(0)).toList();
    List<String> names = axes.stream().map(Axis::name).distinct().toList();
    if (names.size() > 1) {
      warnings.add("Bands on different axes share one picture: " + Text.names(names) + ".");
    }
    String title = settings.appearance().xLabelOr(String.join(" / ", names));
    Scale range = Scale.over(title, axes.stream().map(Axis::positions).toList());
    Scale longest =
        Scale.along(axes.stream().max(Comparator.comparing(Axis::size)).orElseThrow(), title);
    // Labels are shown only where they are true of every band.
    boolean shared =
        axes.stream()
            .allMatch(
                axis ->
                    longest.labels().containsAll(Scale.along(axis, title).labels())
                        && !axis.labels().isEmpty());
    return shared ? longest : range;
  }

  private static int[] kept(Comparison comparison, int slices) {
    Stream<double[]> edges = comparison.bands().stream().flatMap(PlottedBand::limits);
    return new Thinning(positions(comparison.bands().get(0)), slices)
        .extremes(Stream.concat(Stream.of(comparison.estimate()), edges).toArray(double[][]::new));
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
