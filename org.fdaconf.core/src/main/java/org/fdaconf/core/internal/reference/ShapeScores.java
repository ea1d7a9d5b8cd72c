package org.fdaconf.core.internal.reference;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.reference.ShapeMetric.Distances;
import org.fdaconf.core.internal.store.StoredInput;
import org.fdaconf.core.internal.store.StoredOutput;
import org.fdaconf.core.linalg.SharedWork;
import org.fdaconf.core.linalg.WorkMeter;

/** Ranks a curve's distances within and beyond the reference's components. */
public final class ShapeScores {
  /** Past this many operations, one half of the subjects is scored against the other. */
  private static final double AFFORDABLE = 1e10;

  /** Each half must be large enough to reach p = 0.01. */
  private static final int FEWEST_TO_HALVE = 200;

  private final double[] centre;
  private final double[] factors;
  private final ShapeMetric metric;
  private final LeftOut own;
  private final Ranking within;
  private final Ranking beyond;

  /** The distances of reference curves from components that were fitted without them. */
  private record LeftOut(double[] within, double[] beyond, double[] weights) {
    static LeftOut of(Distances[] distances, Trials scored) {
      int[] curves = scored.subjects().stream().flatMapToInt(Arrays::stream).toArray();
      double[] weights = scored.weights();
      return new LeftOut(
          Arrays.stream(curves).mapToDouble(curve -> distances[curve].within()).toArray(),
          Arrays.stream(curves).mapToDouble(curve -> distances[curve].beyond()).toArray(),
          Arrays.stream(curves).mapToDouble(curve -> weights[curve]).toArray());
    }
  }

  /** The p-values of the two distances. */
  public record Verdict(double shapeP, double residualP) {}

  private ShapeScores(double[] centre, double[] factors, ShapeMetric metric, LeftOut own) {
    this.centre = centre;
    this.factors = factors;
    this.metric = metric;
    this.own = own;
    within = new Ranking(own.within(), own.weights());
    beyond = new Ranking(own.beyond(), own.weights());
  }

  public static ShapeScores learn(Grid grid, Trials trials, Envelope band, Progress progress) {
    double[] centre = band.centre();
    double[] weights = grid.weights();
    double largestWeight = Arrays.stream(weights).max().orElseThrow();
    double largestUnit = Arrays.stream(band.unit()).max().orElseThrow();
    double[] factors =
        Arrays.stream(weights).map(w -> Math.sqrt(w / largestWeight) / largestUnit).toArray();
    double[][] vectors = new double[trials.curves().length][];
    Arrays.setAll(vectors, curve -> vector(trials.curves()[curve], centre, factors));
    Trials all = new Trials(vectors, trials.subjects());

    double side = Math.min(vectors.length, grid.size());
    double work = all.subjects().size() * side * side * (vectors.length + 4 * side);
    Distances[] distances = new Distances[vectors.length];
    if (work > AFFORDABLE && all.subjects().size() >= FEWEST_TO_HALVE) {
      List<int[]> ordered = byScore(all, band.ownScores());
      Trials scored = all.only(everyOther(ordered, 1));
      ShapeMetric half =
          ShapeMetric.fit(all.only(everyOther(ordered, 0)), ShapeMetric.BY_SHARE, progress);
      scored.subjects().forEach(subject -> measure(half, vectors, subject, distances));
      return new ShapeScores(centre, factors, half, LeftOut.of(distances, scored));
    }
    ShapeMetric metric = ShapeMetric.fit(all, ShapeMetric.BY_SHARE, progress.part(0, 0.1));
    Trials compact = new Trials(coordinates(vectors), all.subjects());
    var meter = new WorkMeter(progress.part(0.1, 1), all.subjects().size());
    SharedWork.run(
        all.subjects().size(),
        work,
        subject -> {
          ShapeMetric others =
              ShapeMetric.fit(
                  compact.without(subject), metric.roots().length, fraction -> meter.advance(0));
          measure(others, compact.curves(), all.subjects().get(subject), distances);
          meter.advance(1);
        });
    return new ShapeScores(centre, factors, metric, LeftOut.of(distances, all));
  }

  public static ShapeScores read(StoredInput in, Envelope band) throws IOException {
    double[] centre = band.centre();
    double[] factors = in.numbers(centre.length);
    double[] mean = in.numbers(centre.length);
    double[] roots = in.numbers();
    double[][] loadings = in.matrix(roots.length);
    in.require(loadings.length == centre.length, "an array has the wrong length");
    double[] weights = in.numbers();
    LeftOut own = new LeftOut(in.numbers(weights.length), in.numbers(weights.length), weights);
    return new ShapeScores(
        centre, factors, new ShapeMetric(mean, loadings, roots, roots.length), own);
  }

  public void write(StoredOutput out) throws IOException {
    out.numbers(factors);
    out.numbers(metric.mean());
    out.numbers(metric.roots());
    out.matrix(metric.loadings());
    out.numbers(own.weights());
    out.numbers(own.within());
    out.numbers(own.beyond());
  }

  public int components() {
    return metric.roots().length;
  }

  /** For a curve without gaps. */
  public Verdict judge(double[] curve) {
    Distances distances = metric.measure(vector(curve, centre, factors));
    return new Verdict(within.p(distances.within()), beyond.p(distances.beyond()));
  }

  /**
   * The curve as a vector of moderate size, for which the grid's inner product is the plain one.
   */
  private static double[] vector(double[] curve, double[] centre, double[] factors) {
    double[] vector = new double[curve.length];
    for (int point = 0; point < vector.length; point++) {
      vector[point] = factors[point] * (curve[point] - centre[point]);
    }
    return vector;
  }

  private static void measure(
      ShapeMetric metric, double[][] vectors, int[] subject, Distances[] distances) {
    for (int curve : subject) {
      distances[curve] = metric.measure(vectors[curve]);
    }
  }

  /** An order that does not depend on that of the rows, and that gives two halves alike. */
  private static List<int[]> byScore(Trials trials, double[] scores) {
    List<int[]> subjects = new ArrayList<>(trials.subjects());
    subjects.sort(
        Comparator.comparingDouble(
            own -> Arrays.stream(own).mapToDouble(curve -> scores[curve]).max().orElseThrow()));
    return subjects;
  }

  private static List<int[]> everyOther(List<int[]> subjects, int first) {
    return IntStream.iterate(first, i -> i < subjects.size(), i -> i + 2)
        .mapToObj(subjects::get)
        .toList();
  }

  /** The vectors in an orthonormal basis of their span, so that no refit sees the whole grid. */
  private static double[][] coordinates(double[][] vectors) {
    int count = vectors.length;
    int points = vectors[0].length;
    if (points <= count) {
      return vectors;
    }
    DMatrixRMaj columns = new DMatrixRMaj(points, count);
    for (int curve = 0; curve < count; curve++) {
      for (int point = 0; point < points; point++) {
        columns.unsafe_set(point, curve, vectors[curve][point]);
      }
    }
    // Pivoting stops at the rank, where a plain decomposition would fail on a column of zeros.
    var qr = DecompositionFactory_DDRM.qrp(points, count);
    qr.decompose(columns);
    DMatrixRMaj triangle = qr.getR(null, true);
    int[] pivots = qr.getColPivots();
    double[][] coordinates = new double[count][qr.getRank()];
    for (int column = 0; column < count; column++) {
      for (int row = 0; row < qr.getRank(); row++) {
        coordinates[pivots[column]][row] = triangle.get(row, column);
      }
    }
    return coordinates;
  }
}
