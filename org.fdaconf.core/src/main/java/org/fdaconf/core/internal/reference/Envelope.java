package org.fdaconf.core.internal.reference;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.store.StoredInput;
import org.fdaconf.core.internal.store.StoredOutput;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Exclusions;
import org.fdaconf.core.support.Text;

/** The band centre ± q·unit, where q is a rank of the curves' largest left-out distances. */
public final class Envelope {
  private static final NoteKind ONE_DIFFERS =
      NoteKind.warning(
          "one-reference-differs",
          "At some points all reference curves agree but those of one subject. Wherever the others agree, a curve is therefore measured in the median standard deviation of the points, %s.");
  private static final NoteKind ALL_AGREE =
      NoteKind.warning(
          "references-agree",
          "All reference curves agree at %s (%s). The band has zero width there, so a curve with another value is outside.");

  /** Where the band has no width, a difference below this share of the usual unit is rounding. */
  private static final double NEGLIGIBLE = 1e-12;

  private final Grid grid;
  private final double level;
  private final double[] centre;
  private final double[] unit;
  private final double[] weights;
  private final double[][] distances;
  private final int[] peaks;
  private final double negligible;
  private final Bounds whole;

  /** What a curve is held against. */
  private record Bounds(Ranking ranking, double[] lower, double[] upper) {}

  /** The curve's largest distance, the most that is inside, its p, and where it is outside. */
  public record Verdict(double distance, double limit, double p, List<Exclusion> intervals) {}

  private Envelope(
      Grid grid, double level, double[] centre, double[] unit, double[] weights, double[][] rows) {
    this.grid = grid;
    this.level = level;
    this.centre = centre;
    this.unit = unit;
    this.weights = weights;
    distances = rows;
    peaks = Arrays.stream(rows).mapToInt(row -> peak(row, centre)).toArray();
    negligible = NEGLIGIBLE * usual(unit);
    whole = bounds(centre);
  }

  public static Envelope learn(
      Grid grid, Trials trials, double level, Notes notes, Progress progress) {
    requireEnough(trials, level);
    Moments all = Moments.of(trials);
    List<String> agreed =
        IntStream.range(0, grid.size())
            .filter(point -> all.deviation()[point] == 0)
            .mapToObj(grid::describe)
            .toList();
    if (agreed.size() == grid.size()) {
      throw new InvalidInputException(
          "There is no variation to judge by: the reference curves agree at every point. Check that the right columns and rows are chosen.");
    }
    double[] weights = trials.weights();
    double[][] distances = LeftOutDistances.of(trials, all, 0, progress);
    Ranking strict = new Ranking(LeftOutDistances.largest(distances), weights);
    double[] unit = all.deviation();
    if (Double.isInfinite(strict.threshold(level))) {
      double usual = usual(unit);
      distances = LeftOutDistances.of(trials, all, usual, fraction -> progress.report(1));
      unit = Arrays.stream(unit).map(deviation -> deviation == 0 ? usual : deviation).toArray();
      notes.add(ONE_DIFFERS.with(Text.number(usual, 4)));
    } else if (!agreed.isEmpty()) {
      notes.add(
          ALL_AGREE.with(Text.count(agreed.size(), "point"), Text.list(agreed, agreed.size())));
    }
    return new Envelope(grid, level, all.mean(), unit, weights, distances);
  }

  private static void requireEnough(Trials trials, double level) {
    int subjects = trials.subjects().size();
    long needed = Ranking.subjectsNeeded(level);
    if (subjects < needed) {
      String noun = subjects < trials.curves().length ? "subject" : "curve";
      double reachable = Math.floor(1000.0 * subjects / (subjects + 1)) / 1000;
      throw new InvalidInputException(
          "A %s reference band needs at least %s reference %ss, but has %s. Add %ss%s."
              .formatted(
                  Text.percent(level),
                  needed,
                  noun,
                  subjects,
                  noun,
                  subjects < 3 ? "" : ", or lower the level to " + Text.number(reachable)));
    }
  }

  public static Envelope read(StoredInput in, Grid grid) throws IOException {
    double level = in.number();
    double[] centre = in.numbers(grid.size());
    double[] unit = in.numbers(grid.size());
    double[][] distances = in.list(StoredInput::numbers).toArray(double[][]::new);
    double[] weights = in.numbers(distances.length);
    in.require(
        level > 0
            && level < 1
            && distances.length >= 3
            && Arrays.stream(distances).allMatch(row -> row.length == grid.size())
            && Arrays.stream(unit).anyMatch(value -> value > 0),
        "its band is impossible");
    return new Envelope(grid, level, centre, unit, weights, distances);
  }

  public void write(StoredOutput out) throws IOException {
    out.number(level);
    out.numbers(centre);
    out.numbers(unit);
    out.matrix(distances);
    out.numbers(weights);
  }

  public double level() {
    return level;
  }

  public double[] centre() {
    return centre.clone();
  }

  public double[] unit() {
    return unit.clone();
  }

  public double[] lower() {
    return whole.lower().clone();
  }

  public double[] upper() {
    return whole.upper().clone();
  }

  public double threshold() {
    return whole.ranking().threshold(level);
  }

  public int curveCount() {
    return weights.length;
  }

  public int subjectCount() {
    return (int) Math.rint(Arrays.stream(weights).sum());
  }

  /** Each reference curve's largest distance from the other subjects. */
  public double[] ownScores() {
    return scores(centre);
  }

  /** With gaps, the reference curves too are scored on the points that this curve has. */
  public Verdict judge(double[] curve, boolean hasGaps) {
    Bounds bounds = hasGaps ? bounds(curve) : whole;
    double distance = 0;
    boolean beyond = false;
    for (int point = 0; point < curve.length; point++) {
      if (counts(curve, point)) {
        double own = Math.abs(curve[point] - centre[point]) / unit[point];
        distance = own > distance ? own : distance;
        beyond |= curve[point] < bounds.lower()[point] || curve[point] > bounds.upper()[point];
      }
    }
    List<Exclusion> intervals = beyond ? intervals(curve, bounds) : List.of();
    double p = bounds.ranking().p(distance, level, !intervals.isEmpty());
    return new Verdict(distance, bounds.ranking().threshold(level), p, intervals);
  }

  /** Not a gap, and not a mere rounding error at a point where the band has no width. */
  private boolean counts(double[] curve, int point) {
    return unit[point] > 0
        ? !Double.isNaN(curve[point])
        : Math.abs(curve[point] - centre[point])
            > Math.max(negligible, Moments.rounding(centre[point]));
  }

  /** A band lies above what it excludes, but a curve above its band; so all is mirrored. */
  private List<Exclusion> intervals(double[] curve, Bounds bounds) {
    double[] lower = new double[curve.length];
    double[] upper = new double[curve.length];
    double[] middle = new double[curve.length];
    double[] values = new double[curve.length];
    for (int point = 0; point < curve.length; point++) {
      boolean gap = Double.isNaN(curve[point]);
      lower[point] = gap ? Double.NEGATIVE_INFINITY : -bounds.upper()[point];
      upper[point] = gap ? Double.POSITIVE_INFINITY : -bounds.lower()[point];
      middle[point] = -centre[point];
      values[point] = counts(curve, point) ? -curve[point] : middle[point];
    }
    return Exclusions.find(grid, lower, upper, middle, values);
  }

  private Bounds bounds(double[] known) {
    Ranking ranking = new Ranking(scores(known), weights);
    double threshold = ranking.threshold(level);
    double[] lower = new double[centre.length];
    double[] upper = new double[centre.length];
    Arrays.setAll(lower, point -> centre[point] - threshold * unit[point]);
    Arrays.setAll(upper, point -> centre[point] + threshold * unit[point]);
    return new Bounds(ranking, lower, upper);
  }

  /** Only a curve whose peak falls into a gap is searched again. */
  private double[] scores(double[] known) {
    double[] scores = new double[distances.length];
    for (int curve = 0; curve < scores.length; curve++) {
      double[] row = distances[curve];
      scores[curve] = row[Double.isNaN(known[peaks[curve]]) ? peak(row, known) : peaks[curve]];
    }
    return scores;
  }

  private static int peak(double[] row, double[] known) {
    int peak = -1;
    for (int point = 0; point < row.length; point++) {
      if (!Double.isNaN(known[point]) && (peak < 0 || row[point] > row[peak])) {
        peak = point;
      }
    }
    return peak;
  }

  private static double usual(double[] unit) {
    double[] sorted = Arrays.stream(unit).filter(value -> value > 0).sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
