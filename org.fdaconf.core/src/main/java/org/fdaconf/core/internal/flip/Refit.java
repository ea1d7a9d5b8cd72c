package org.fdaconf.core.internal.flip;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;

/**
 * Fits a model again to sign-flipped columns y, and gives the two parts of each hypothesis' F.
 *
 * <p>No residual is ever formed. With the coordinates b = Qy and the weights W, the denominator is
 * yᵀWy − 2 bᵀQWy + bᵀQWQᵀb, whose first term no flip changes. Where the weights are constant within
 * cells and there is no covariate, or are all equal, the rest is just −Σ wₖ bₖ².
 */
final class Refit {
  /** Columns that meet the signs together, while these are in the cache. */
  private static final int COLUMNS_AT_A_TIME = 8;

  /** The share of yᵀWy that rounding may leave where the fit leaves nothing. */
  private static final double NO_VARIANCE = 1e-13;

  /** Hears one hypothesis at one point, for all draws of a batch. It may change the arrays. */
  interface Listener {
    void accept(int hypothesis, int position, double[] numerators, double[] denominators);
  }

  private final Responses responses;
  private final SignedSums basis;
  private final List<Terms> hypotheses;

  /**
   * @param totals yᵀWy at each point, for each pair of channels
   * @param weighted the rows of QW; none where QWy follows from b
   * @param gram QWQᵀ; none in the short form
   * @param diagonal its diagonal, in the short form
   */
  private record Terms(
      Hypothesis hypothesis,
      double[] totals,
      SignedSums weighted,
      double[][] gram,
      double[] diagonal) {}

  Refit(Responses responses, List<Hypothesis> tested) {
    this(responses, tested, hypothesis -> false);
  }

  /**
   * @param steady whether so many units share in a denominator that QWy may be replaced by its
   *     expectation QWQᵀb, which saves most of the work
   */
  Refit(Responses responses, List<Hypothesis> tested, IntPredicate steady) {
    this.responses = responses;
    List<double[]> rows = responses.model().basis();
    basis = new SignedSums(rows.toArray(double[][]::new), responses.units());
    hypotheses =
        IntStream.range(0, tested.size())
            .mapToObj(h -> terms(responses, rows, tested.get(h), steady.test(h)))
            .toList();
  }

  private static Terms terms(
      Responses responses, List<double[]> basis, Hypothesis hypothesis, boolean steady) {
    LinearModel model = responses.model();
    int channels = responses.channels();
    double[][] columns = responses.columns();
    double[] totals = new double[columns.length * channels];
    for (int c = 0; c < columns.length; c++) {
      for (int d = 0; d <= c % channels; d++) {
        totals[c * channels + d] = hypothesis.product(columns[c], columns[c - c % channels + d]);
      }
    }
    var none = new SignedSums(new double[0][], hypothesis.units());
    double[] weights = hypothesis.weights();
    if (hypothesis.scores().isEmpty()
        && (model.rank() == model.cellCount()
            || Arrays.stream(weights).allMatch(w -> w == weights[0]))) {
      double[] diagonal = new double[model.rank()];
      Arrays.fill(diagonal, weights[0]);
      IntStream.range(0, weights.length).forEach(row -> diagonal[model.cellOf(row)] = weights[row]);
      return new Terms(hypothesis, totals, none, new double[0][], diagonal);
    }
    double[][] weighted = basis.stream().map(hypothesis::weigh).toArray(double[][]::new);
    return new Terms(
        hypothesis,
        totals,
        steady ? none : new SignedSums(weighted, hypothesis.units()),
        Arrays.stream(weighted).map(model::coordinates).toArray(double[][]::new),
        new double[0]);
  }

  /** About how many floating operations a draw takes at all points. */
  double operations() {
    int perColumn = responses.model().rows() + 4 * responses.channels() * basis.count();
    return 2.0 * responses.columns().length * perColumn;
  }

  /** The first hypothesis' statistic at each point, with no sign flipped. */
  double[] statistic() {
    double[] statistic = new double[responses.points()];
    unflipped((hypothesis, point, above, below) -> statistic[point] = above[0] / below[0]);
    return statistic;
  }

  void unflipped(Listener listener) {
    double[][] signs = new double[responses.units().ids()[responses.subjects() - 1] + 1][];
    Arrays.fill(signs, new double[] {1});
    run(signs, listener);
  }

  void run(double[][] signs, Listener listener) {
    run(signs, IntStream.range(0, responses.points()).toArray(), listener);
  }

  /** Goes through the points in the given order. */
  void run(double[][] signs, int[] points, Listener listener) {
    int channels = responses.channels();
    int step = Math.max(1, COLUMNS_AT_A_TIME / channels);
    var batch = new Workspace(signs, Math.min(step, points.length) * channels);
    for (int first = 0; first < points.length; first += step) {
      double[][] columns = new double[Math.min(step, points.length - first) * channels][];
      for (int c = 0; c < columns.length; c++) {
        columns[c] = responses.columns()[points[first + c / channels] * channels + c % channels];
      }
      batch.evaluate(columns, points, first, listener);
    }
  }

  /** One thread's arrays, each with a value for every draw of a batch. */
  private final class Workspace {
    private final int channels = responses.channels();
    private final double[][] signs;
    private final double[][][] coordinates;
    private final double[][][] weighted;
    private final double[][] factors;
    private final double[][][] covariance;
    private final double[][] effect;
    private final double[] floors = new double[channels];
    private final double[] scratch;
    private final double[] numerator;

    Workspace(double[][] signs, int mostColumns) {
      int width = signs[0].length;
      this.signs = signs;
      int widest = basis.widest();
      int longest = basis.longest();
      int weightedRows = 0;
      for (Terms terms : hypotheses) {
        widest = Math.max(widest, terms.weighted().widest());
        longest = Math.max(longest, terms.weighted().longest());
        weightedRows = Math.max(weightedRows, terms.weighted().count());
      }
      coordinates = new double[basis.count()][mostColumns][width];
      weighted = new double[weightedRows][mostColumns][width];
      factors = new double[widest * mostColumns][longest];
      covariance = new double[channels][][];
      Arrays.setAll(covariance, c -> new double[c + 1][width]);
      effect = new double[channels][width];
      scratch = new double[width];
      numerator = new double[width];
    }

    void evaluate(double[][] columns, int[] points, int position, Listener listener) {
      basis.compute(signs, columns, coordinates, factors);
      for (int h = 0; h < hypotheses.size(); h++) {
        hypotheses.get(h).weighted().compute(signs, columns, weighted, factors);
        for (int first = 0; first < columns.length; first += channels) {
          estimateCovariance(h, points[position + first / channels], first);
          factorise();
          sumSquares(hypotheses.get(h).hypothesis().directions(), first);
          listener.accept(h, position + first / channels, numerator, covariance[0][0]);
        }
      }
    }

    /** The lower triangle of eᵀWe over the channels. */
    private void estimateCovariance(int h, int point, int first) {
      Terms terms = hypotheses.get(h);
      // A column has length 1, but irregular units can have all of it outside what W sees.
      double least =
          responses.units().isRegular() ? 1e-200 : NO_VARIANCE / responses.model().rows();
      for (int c = 0; c < channels; c++) {
        for (int d = 0; d <= c; d++) {
          Arrays.fill(covariance[c][d], terms.totals()[(point * channels + c) * channels + d]);
        }
        floors[c] = NO_VARIANCE * covariance[c][c][0] + least;
      }
      for (int k = 0; k < basis.count(); k++) {
        for (int c = 0; c < channels; c++) {
          if (terms.gram().length == 0) {
            subtractShort(coordinates[k], terms.diagonal()[k], first, c);
          } else if (Vectors.largest(terms.gram()[k]) > 0) {
            combine(scratch, terms.gram()[k], first + c);
            Vectors.add(
                scratch, -2, terms.weighted().count() > 0 ? weighted[k][first + c] : scratch);
            for (int d = 0; d < channels; d++) {
              double[] entry = covariance[Math.max(c, d)][Math.min(c, d)];
              Lanes.addProduct(entry, c == d ? 1 : 0.5, scratch, coordinates[k][first + d]);
            }
          }
        }
      }
    }

    private void subtractShort(double[][] coordinate, double weight, int first, int c) {
      for (int d = 0; d <= c && weight != 0; d++) {
        Lanes.addProduct(covariance[c][d], -weight, coordinate[first + c], coordinate[first + d]);
      }
    }

    /** L D Lᵀ in place. A channel that is constant, or follows from the others, adds nothing. */
    private void factorise() {
      for (int c = 0; c < channels; c++) {
        Lanes.raise(covariance[c][c], floors[c]);
        for (int below = channels - 1; below > c; below--) {
          Lanes.divide(scratch, covariance[below][c], covariance[c][c]);
          for (int d = c + 1; d <= below; d++) {
            Lanes.addProduct(covariance[below][d], -1, scratch, covariance[d][c]);
          }
          System.arraycopy(scratch, 0, covariance[below][c], 0, scratch.length);
        }
      }
    }

    /** The sum of squares, or for channels the Lawley–Hotelling trace over a denominator of 1. */
    private void sumSquares(double[][] directions, int first) {
      Arrays.fill(numerator, 0);
      for (double[] direction : directions) {
        for (int c = 0; c < channels; c++) {
          combine(effect[c], direction, first + c);
          for (int d = 0; d < c; d++) {
            Lanes.addProduct(effect[c], -1, covariance[c][d], effect[d]);
          }
          if (channels == 1) {
            Lanes.addProduct(numerator, 1, effect[c], effect[c]);
          } else {
            Lanes.divide(scratch, effect[c], covariance[c][c]);
            Lanes.addProduct(numerator, directions.length, scratch, effect[c]);
          }
        }
      }
      if (channels > 1) {
        Arrays.fill(covariance[0][0], 1);
      }
    }

    private void combine(double[] sum, double[] multiples, int column) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < multiples.length; k++) {
        if (multiples[k] != 0) {
          Vectors.add(sum, multiples[k], coordinates[k][column]);
        }
      }
    }
  }
}
