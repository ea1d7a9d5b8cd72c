package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Rectangle;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.figure.Thinning;

/** The paper's two pictures of a rectangle, whose j-th interval is ⟨θ̂, vⱼ⟩ ± zⱼ√λⱼ. */
final class ComponentPanels {

  private static final Series ZERO = new Series("", Pen.NULL_CURVE, new Mark.Rule(0));

  private final Rectangle rectangle;
  private final Estimate estimate;
  private final double[] coefficients;
  private final double[] radii;

  ComponentPanels(Rectangle rectangle) {
    this.rectangle = rectangle;
    estimate = rectangle.estimate();
    coefficients = rectangle.coefficients(new double[estimate.grid().size()]);
    radii = rectangle.radii();
  }

  /** Absolute values, since an eigenfunction's sign is a convention. */
  Panel intervals(ComponentPlot.Scale scale, int most, Appearance appearance) {
    boolean scores = scale == ComponentPlot.Scale.SCORES;
    int shown = Math.min(most, radii.length);
    double[] eigenvalues = estimate.eigenvalues(radii.length);
    double[] number = new double[shown];
    double[] centre = new double[shown];
    double[] radius = new double[shown];
    List<double[]> ends = new ArrayList<>(List.<double[]>of(new double[] {0}));
    for (int j = 0; j < shown; j++) {
      double unit = scores ? Math.sqrt(eigenvalues[j]) : 1;
      number[j] = j + 1.0;
      centre[j] = Math.abs(coefficients[j]) / unit;
      radius[j] = radii[j] / unit;
      ends.add(new double[] {centre[j] - radius[j], centre[j] + radius[j]});
    }

    List<Series> series = new ArrayList<>(List.of(ZERO));
    for (boolean excluding : new boolean[] {true, false}) {
      int[] these = IntStream.range(0, shown).filter(j -> excludesZero(j) == excluding).toArray();
      if (these.length > 0) {
        Mark intervals =
            new Mark.Intervals(
                Thinning.pick(number, these),
                Thinning.pick(centre, these),
                Thinning.pick(radius, these),
                excluding);
        series.add(
            new Series(
                excluding ? "Significant: excludes 0" : "Contains 0", pen(excluding), intervals));
      }
    }

    List<String> notes = new ArrayList<>();
    notes.add(
        "%s simultaneous intervals for %s (%s)."
            .formatted(
                Text.percent(rectangle.level()),
                Text.count(radii.length, "component"),
                rectangle.type().symbol()));
    List<String> hidden = excluding(shown);
    if (!hidden.isEmpty()) {
      notes.add("Significant but not shown: " + components(hidden) + ".");
    }
    return new Panel(
        estimate.label() + ", by component",
        Scale.counting(appearance.xLabelOr("Principal component"), shown),
        Scale.over(appearance.yLabelOr(scores ? "Absolute score" : "Absolute coefficient"), ends)
            .widened(0.05, 0.05),
        series,
        notes);
  }

  /** The curves c·vⱼ for every c in the j-th interval. */
  Panel band(int j, Appearance appearance) {
    double[] function = estimate.eigenfunction(j);
    double[] centre = map(function, v -> coefficients[j] * v);
    double[] lower = map(function, v -> coefficients[j] * v - radii[j] * Math.abs(v));
    double[] upper = map(function, v -> coefficients[j] * v + radii[j] * Math.abs(v));
    double[] eigenvalues = estimate.eigenvalues(radii.length);
    String share = Text.number(100 * eigenvalues[j] / estimate.totalVariance(), 3);
    String title = "Along component " + (j + 1) + " (" + share + "% of variance)";
    String quantity = "Part of the estimate";
    List<String> notes =
        List.of("This component's interval " + (excludesZero(j) ? "excludes 0." : "contains 0."));
    if (estimate.grid().isSurface()) {
      SurfaceCells cells = new SurfaceCells(estimate.grid(), 1);
      Scale range = Scale.over(quantity, centre);
      return cells.panel(title, appearance, cells.heatAround(0, centre, range), List.of(), notes);
    }

    Axis axis = estimate.grid().axes().get(0);
    return new Sketch(axis, appearance.xLabelOr(axis.name()))
        .at(axis.positions(), lower, centre, upper)
        .band(
            Text.percent(rectangle.level()) + " band along the component",
            pen(excludesZero(j)).withWidth(0.8).withOpacity(0.25),
            lower,
            upper)
        .line("Estimate", Pen.ESTIMATE, centre)
        .rule("", Pen.NULL_CURVE, 0)
        .note(notes.get(0))
        .panel(title, appearance.yLabelOr(quantity));
  }

  String finding() {
    List<String> all = excluding(0);
    return all.isEmpty()
        ? "Every component's interval contains 0."
        : "The interval excludes 0 for " + components(all) + ".";
  }

  private static String components(List<String> numbers) {
    return (numbers.size() == 1 ? "component " : "components ")
        + Text.list(numbers, numbers.size());
  }

  /** The numbers of the significant components after the first so many. */
  private List<String> excluding(int skipped) {
    return IntStream.range(skipped, radii.length)
        .filter(this::excludesZero)
        .mapToObj(j -> Integer.toString(j + 1))
        .toList();
  }

  private boolean excludesZero(int j) {
    return Math.abs(coefficients[j]) > radii[j];
  }

  private static Pen pen(boolean significant) {
    return Pen.solid(significant ? Pen.VERMILION : Pen.BLUE, 1);
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }
}
