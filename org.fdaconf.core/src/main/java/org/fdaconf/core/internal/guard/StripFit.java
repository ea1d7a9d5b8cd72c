package org.fdaconf.core.internal.guard;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.flip.Hypothesis;
import org.fdaconf.core.internal.flip.Lanes;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.SeenModel;
import org.fdaconf.core.linalg.Vectors;

/**
 * Fits the working model to bootstrap draws at a strip of points, one point in each vector lane.
 * Every factor is an array over the points, so that each point can lack other units.
 *
 * <p>Rows that the model treats alike form a segment, of which only the sum and the sum of squares
 * are needed: a whole cell, or a single row where there are covariates.
 */
final class StripFit {
  /** The pool has variance 1, so a variance whose square is far below this is rounding. */
  private static final double NO_VARIANCE = 1e-13;

  /** Hears one draw's F of one hypothesis, and the estimate of its last contrast. */
  interface Listener {
    void accept(int draw, int hypothesis, double[] statistic, double[] estimate);

    /** After the last draw of a batch. */
    default void finish() {}
  }

  /** One of some arrays, and its factor at each point. */
  private record Term(int index, double[] factors) {}

  private record Test(List<List<Term>> directions, List<Term> weights) {}

  private final Residuals residuals;
  private final int length;
  private final int channels;
  private final int slots;

  /** By channel, row and point. */
  private final double[][][] pool;

  /** For each unit, 1 where it has a value and else 0. */
  private final double[][] seen;

  private final BitSet partial = new BitSet();
  private final int[][] segments;
  private final double[][] counts;
  private final List<List<Term>> coordinateTerms = new ArrayList<>();
  private final List<List<Term>> fitTerms = new ArrayList<>();
  private final List<Test> tests = new ArrayList<>();

  /** Equal factors share one array; on complete curves, few differ. */
  private final Map<DoubleBuffer, double[]> shared = new HashMap<>();

  /** Each point has so many channels, in the columns that follow its given one. */
  StripFit(
      Pool source, int[] columns, int channels, List<List<double[]>> hypotheses, boolean robust) {
    this.channels = channels;
    residuals = source.residuals();
    length = columns.length;
    slots = residuals.responses.rowsPerSubject();
    LinearModel whole = residuals.responses.model();
    pool = new double[channels][whole.rows()][length];
    for (int t = 0; t < length; t++) {
      for (int c = 0; c < channels; c++) {
        double[] values = source.column(columns[t] + c);
        for (int row = 0; row < values.length; row++) {
          pool[c][row][t] = values[row];
        }
      }
    }
    List<Optional<SeenModel>> models = Arrays.stream(columns).mapToObj(residuals::modelAt).toList();
    seen = new double[whole.rows() / slots][];
    for (int unit = 0; unit < seen.length; unit++) {
      int row = unit * slots;
      seen[unit] =
          lanes(t -> models.get(t).isPresent() && models.get(t).get().place(row) >= 0 ? 1 : 0);
      partial.set(unit, Arrays.stream(seen[unit]).anyMatch(value -> value == 0));
    }
    boolean byCell = whole.rank() == whole.cellCount();
    segments = new int[byCell ? whole.cellCount() : whole.rows()][];
    Arrays.setAll(
        segments,
        g ->
            byCell
                ? IntStream.range(0, whole.rows()).filter(row -> whole.cellOf(row) == g).toArray()
                : new int[] {g});
    counts = new double[segments.length][length];
    int[][] places = new int[segments.length][length];
    for (int g = 0; g < segments.length; g++) {
      Arrays.fill(places[g], -1);
      for (int row : segments[g]) {
        Vectors.add(counts[g], 1, seen[row / slots]);
        for (int t = 0; t < length; t++) {
          places[g][t] =
              seen[row / slots][t] == 0 ? places[g][t] : models.get(t).orElseThrow().place(row);
        }
      }
    }
    Entry basis =
        (g, k, t) -> places[g][t] < 0 ? 0 : models.get(t).orElseThrow().basis(k, places[g][t]);
    IntStream.range(0, whole.rank())
        .forEach(k -> coordinateTerms.add(terms(segments.length, g -> t -> basis.of(g, k, t))));
    IntStream.range(0, segments.length)
        .forEach(g -> fitTerms.add(terms(whole.rank(), k -> t -> basis.of(g, k, t))));
    for (List<double[]> contrasts : hypotheses) {
      Map<SeenModel, Optional<Hypothesis>> known = new HashMap<>();
      tests.add(
          test(
              models.stream()
                  .map(
                      model ->
                          model.flatMap(
                              m ->
                                  known.computeIfAbsent(
                                      m, key -> hypothesis(key, contrasts, robust))))
                  .toList(),
              contrasts.size(),
              places));
    }
  }

  private interface Entry {
    double of(int segment, int index, int point);
  }

  /** Empty if the units that were seen cannot test it. */
  private static Optional<Hypothesis> hypothesis(
      SeenModel seen, List<double[]> contrasts, boolean robust) {
    List<double[]> own =
        contrasts.stream().flatMap(contrast -> seen.contrast(contrast).stream()).toList();
    return own.size() < contrasts.size() || seen.design().model().degreesOfFreedom() < 1
        ? Optional.empty()
        : Optional.of(Hypothesis.of(seen.design(), own, robust));
  }

  private Test test(List<Optional<Hypothesis>> at, int contrasts, int[][] places) {
    Entry direction =
        (j, k, t) ->
            at.get(t)
                .map(h -> h.directions()[j])
                .filter(own -> k < own.length)
                .map(own -> own[k])
                .orElse(0.0);
    return new Test(
        IntStream.range(0, contrasts)
            .mapToObj(j -> terms(coordinateTerms.size(), k -> t -> direction.of(j, k, t)))
            .toList(),
        terms(
            segments.length,
            g ->
                t ->
                    places[g][t] < 0 || at.get(t).isEmpty()
                        ? 0
                        : at.get(t).get().weights()[places[g][t]]));
  }

  /** Without those that are 0 at every point. */
  private List<Term> terms(int count, IntFunction<IntToDoubleFunction> factor) {
    return IntStream.range(0, count)
        .mapToObj(index -> new Term(index, lanes(factor.apply(index))))
        .filter(term -> Vectors.largest(term.factors()) > 0)
        .toList();
  }

  private double[] lanes(IntToDoubleFunction value) {
    double[] values = new double[length];
    Arrays.setAll(values, value);
    return shared.computeIfAbsent(DoubleBuffer.wrap(values), key -> values);
  }

  /** One thread's arrays. */
  final class Workspace {
    private final double[][][] sums = new double[channels][segments.length][length];
    private final double[][][] coordinates = new double[channels][coordinateTerms.size()][length];

    /** By pair of channels, the second not after the first, and by segment. */
    private final double[][][][] products = new double[channels][][][];

    private final double[][][] covariance = new double[channels][channels][length];
    private final double[][] scratch = new double[channels][length];
    private final double[][] drawn = new double[channels][];
    private final double[] statistic = new double[length];
    private final double[] factor = new double[length];

    Workspace() {
      Arrays.setAll(products, c -> new double[c + 1][segments.length][length]);
    }

    /** Each unit takes the residuals of its donor, with its own spread and gaps. */
    void run(int draw, int[] donors, Listener listener) {
      for (int g = 0; g < segments.length; g++) {
        if (segments[g].length == 1 && channels == 1 && partial.isEmpty()) {
          set(
              sums[0][g],
              products[0][0][g],
              residuals.spread(segments[g][0] / slots),
              donated(segments[g][0], donors));
        } else {
          add(g, donors);
        }
      }
      for (int c = 0; c < channels; c++) {
        for (int k = 0; k < coordinateTerms.size(); k++) {
          combine(coordinates[c][k], coordinateTerms.get(k), sums[c]);
        }
      }
      for (int g = 0; g < segments.length; g++) {
        for (int c = 0; c < channels; c++) {
          combine(scratch[c], fitTerms.get(g), coordinates[c]);
          for (int d = 0; d <= c; d++) {
            subtractFit(
                products[c][d][g], sums[c][g], scratch[c], sums[d][g], scratch[d], counts[g]);
          }
        }
      }
      for (int h = 0; h < tests.size(); h++) {
        factorise(tests.get(h));
        sumSquares(tests.get(h));
        listener.accept(draw, h, statistic, scratch[0]);
      }
    }

    private void add(int g, int[] donors) {
      for (int c = 0; c < channels; c++) {
        Arrays.fill(sums[c][g], 0);
        for (int d = 0; d <= c; d++) {
          Arrays.fill(products[c][d][g], 0);
        }
      }
      int[] rows = segments[g];
      int next = 0;
      // The usual case, in a loop that stores a quarter as often. A segment's rows share a spread.
      for (; channels == 1 && partial.isEmpty() && next + 4 <= rows.length; next += 4) {
        addFour(
            sums[0][g],
            products[0][0][g],
            residuals.spread(rows[0] / slots),
            donated(rows[next], donors),
            donated(rows[next + 1], donors),
            donated(rows[next + 2], donors),
            donated(rows[next + 3], donors));
      }
      for (; next < rows.length; next++) {
        int row = rows[next];
        int unit = row / slots;
        double spread = residuals.spread(unit);
        for (int c = 0; c < channels; c++) {
          drawn[c] = pool[c][donors[unit] * slots + row % slots];
          if (partial.get(unit)) {
            multiply(scratch[c], drawn[c], seen[unit]);
            drawn[c] = scratch[c];
          }
          addWithSquare(sums[c][g], products[c][c][g], spread, drawn[c]);
          for (int d = 0; d < c; d++) {
            Lanes.addProduct(products[c][d][g], spread * spread, drawn[c], drawn[d]);
          }
        }
      }
    }

    private double[] donated(int row, int[] donors) {
      return pool[0][donors[row / slots] * slots + row % slots];
    }

    /** L D⁻¹ of the channels' weighted residual products. What does not vary adds nothing. */
    private void factorise(Test test) {
      for (int c = 0; c < channels; c++) {
        for (int d = 0; d <= c; d++) {
          combine(covariance[c][d], test.weights(), products[c][d]);
        }
      }
      for (int c = 0; c < channels; c++) {
        invert(covariance[c][c]);
        for (int below = channels - 1; below > c; below--) {
          multiply(factor, covariance[below][c], covariance[c][c]);
          for (int d = c + 1; d <= below; d++) {
            Lanes.addProduct(covariance[below][d], -1, factor, covariance[d][c]);
          }
          System.arraycopy(factor, 0, covariance[below][c], 0, length);
        }
      }
    }

    private void sumSquares(Test test) {
      Arrays.fill(statistic, 0);
      for (List<Term> direction : test.directions()) {
        for (int c = 0; c < channels; c++) {
          combine(scratch[c], direction, coordinates[c]);
          for (int d = 0; d < c; d++) {
            Lanes.addProduct(scratch[c], -1, covariance[c][d], scratch[d]);
          }
          multiply(factor, scratch[c], covariance[c][c]);
          Lanes.addProduct(
              statistic, channels == 1 ? 1 : test.directions().size(), factor, scratch[c]);
        }
      }
    }
  }

  private static void combine(double[] sum, List<Term> terms, double[][] arrays) {
    if (terms.isEmpty()) {
      Arrays.fill(sum, 0);
      return;
    }
    multiply(sum, terms.get(0).factors(), arrays[terms.get(0).index()]);
    for (int i = 1; i < terms.size(); i++) {
      Lanes.addProduct(sum, 1, terms.get(i).factors(), arrays[terms.get(i).index()]);
    }
  }

  /** Two loops, since Java vectorises only small ones. */
  private static void addFour(
      double[] sum,
      double[] squares,
      double factor,
      double[] a,
      double[] b,
      double[] c,
      double[] d) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += factor * (a[t] + b[t] + c[t] + d[t]);
    }
    double square = factor * factor;
    for (int t = 0; t < sum.length; t++) {
      squares[t] += square * (a[t] * a[t] + b[t] * b[t] + c[t] * c[t] + d[t] * d[t]);
    }
  }

  private static void set(double[] value, double[] square, double factor, double[] x) {
    for (int t = 0; t < value.length; t++) {
      double scaled = factor * x[t];
      value[t] = scaled;
      square[t] = scaled * scaled;
    }
  }

  private static void addWithSquare(double[] sum, double[] squares, double factor, double[] x) {
    for (int t = 0; t < sum.length; t++) {
      double value = factor * x[t];
      sum[t] += value;
      squares[t] += value * value;
    }
  }

  /** Turns Σ x y into Σ (x − f)(y − g). */
  private static void subtractFit(
      double[] products, double[] x, double[] f, double[] y, double[] g, double[] count) {
    for (int t = 0; t < products.length; t++) {
      products[t] += f[t] * (count[t] * g[t] - y[t]) - g[t] * x[t];
    }
  }

  private static void multiply(double[] product, double[] x, double[] y) {
    for (int t = 0; t < product.length; t++) {
      product[t] = x[t] * y[t];
    }
  }

  private static void invert(double[] variance) {
    for (int t = 0; t < variance.length; t++) {
      variance[t] = Math.abs(variance[t]) / (variance[t] * variance[t] + NO_VARIANCE);
    }
  }
}
