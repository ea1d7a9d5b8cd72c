package org.fdaconf.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Exclusion;

/**
 * Builds a panel of curves. It thins what is too fine to see, and makes the vertical axis fit. A
 * value of NaN is a gap, and a mark without a name has no legend entry.
 */
public final class Sketch {
  private static final int SLICES = 600;

  /** About how many values the curves of one bundle have together. */
  private static final int BUNDLE_VALUES = 150_000;

  private static final int BUNDLE_DIGITS = 5;

  private final Scale x;
  private final List<Series> series = new ArrayList<>();
  private final List<double[]> extent = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private double[] positions;
  private double[][] guides = {};
  private int barRows;

  public Sketch(Axis axis, String title) {
    this(Scale.along(axis, title), axis.positions());
  }

  public Sketch(Scale x, double[] positions) {
    this.x = x;
    this.positions = positions;
  }

  /**
   * The next marks stand at these positions. Lines and bands then keep the peaks of all the {@code
   * guides} in place of their own, so that a view can read them at one place.
   */
  public Sketch at(double[] newPositions, double[]... newGuides) {
    positions = newPositions;
    guides = newGuides;
    return this;
  }

  public Sketch line(String name, Pen pen, double[] values) {
    int[] kept = kept(values);
    return add(name, fine(pen), new Mark.Line(Thinning.pick(positions, kept), shown(values, kept)));
  }

  /** One-sided, where one limit is infinite. A pen of width 0 draws no edges. */
  public Sketch band(String name, Pen pen, double[] lower, double[] upper) {
    int[] kept = kept(lower, upper);
    double[] at = Thinning.pick(positions, kept);
    boolean openBelow = Arrays.stream(lower).noneMatch(Double::isFinite);
    return add(
        name,
        fine(pen),
        openBelow || Arrays.stream(upper).noneMatch(Double::isFinite)
            ? new Mark.Bound(at, shown(openBelow ? upper : lower, kept), openBelow)
            : new Mark.Ribbon(at, shown(lower, kept), shown(upper, kept)));
  }

  /** Many lines, each with the key by which a view selects its row; or with no keys. */
  public Sketch curves(String name, Pen pen, List<double[]> curves, List<String> rows) {
    if (curves.isEmpty()) {
      return this;
    }
    Thinning thinning = thinning(positions, curves.size());
    List<double[]> thinned =
        curves.stream()
            .map(curve -> Thinning.rounded(thinning.atSharedPositions(curve), BUNDLE_DIGITS))
            .toList();
    extent.addAll(thinned);
    return add(name, pen, new Mark.Bundle(thinning.sharedPositions(), thinned, rows));
  }

  /** How each of so many curves is thinned. */
  public static Thinning thinning(double[] positions, int curves) {
    return new Thinning(
        positions, Math.max(250, Math.min(SLICES, BUNDLE_VALUES / (2 * curves + 1))));
  }

  public Sketch rule(String name, Pen pen, double y) {
    return reaching(y).add(name, pen, new Mark.Rule(y));
  }

  /** The vertical axis takes in this value. */
  public Sketch reaching(double y) {
    extent.add(new double[] {y});
    return this;
  }

  /** Shades the stretches, with a bar at the foot that survives a grey print. */
  public Sketch marked(String name, List<Exclusion> stretches) {
    return stretches.isEmpty()
        ? this
        : add(name, Pen.SHADE, joined(stretches))
            .bars(name, Pen.solid(Pen.GREY, 0), stretches, 0, 1);
  }

  /** Stretches as bars in one of several rows along the foot, of which 0 is the lowest. */
  public Sketch bars(String name, Pen pen, List<Exclusion> stretches, int row, int rows) {
    barRows = rows;
    Mark.Shade shade = joined(stretches);
    return add(name, pen, new Mark.Bars(shade.from(), shade.to(), row, rows));
  }

  /** Tints the places where the curve has no value, as far as its neighbouring values. */
  public Sketch gaps(String name, double[] curve) {
    List<int[]> runs = Stretches.runs(curve.length, point -> Double.isNaN(curve[point]));
    double[] from = runs.stream().mapToDouble(run -> positions[Math.max(0, run[0] - 1)]).toArray();
    double[] to =
        runs.stream().mapToDouble(run -> positions[Math.min(curve.length - 1, run[1])]).toArray();
    return runs.isEmpty() ? this : add(name, Pen.GAP, new Mark.Shade(from, to));
  }

  /** A mark as it is, which leaves the vertical axis alone. */
  public Sketch add(String name, Pen pen, Mark mark) {
    series.add(new Series(name, pen, mark));
    return this;
  }

  public Sketch note(String text) {
    notes.add(text);
    return this;
  }

  /** Of the values so far. */
  public Scale range(String title) {
    return Scale.over(title, extent);
  }

  public Panel panel(String title, String yTitle) {
    double foot = barRows == 0 ? 0 : barRows * Mark.Bars.pitch(barRows);
    Scale y = range(yTitle).widened(0.05, 0.05).widened(foot / (1 - foot), 0);
    return new Panel(title, x, y, series, notes);
  }

  /** Whether so many points are more than are drawn. */
  public static boolean thins(int points) {
    return points > 2 * SLICES;
  }

  /** A thick line would blot out the detail of a spectrum. */
  private Pen fine(Pen pen) {
    return positions.length > SLICES ? pen.withWidth(0.55 * pen.width()) : pen;
  }

  private int[] kept(double[]... curves) {
    return new Thinning(positions, SLICES).extremes(guides.length > 0 ? guides : curves);
  }

  private double[] shown(double[] values, int[] kept) {
    double[] picked =
        Arrays.stream(kept)
            .mapToDouble(i -> Double.isFinite(values[i]) ? values[i] : Double.NaN)
            .toArray();
    extent.add(picked);
    return picked;
  }

  private Mark.Shade joined(List<Exclusion> stretches) {
    return Stretches.of(stretches, x.span() / (2 * SLICES));
  }
}
