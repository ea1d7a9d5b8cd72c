package org.fdaconf.core.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.linalg.SymmetricEigen;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Ranges;

/**
 * The paper's process on [0, 1], with covariance σ² ρ(|tʷ − sʷ| / range) for the Matérn correlation
 * ρ, at the points (i − ½)/points.
 *
 * @param smoothness ν: ½ is the paper's rough process, 3/2 its smooth one
 * @param range the distance over which the correlation fades; 1 in the paper
 * @param warp w: 1 for none, 10 for the paper's process that turns from smooth to rough
 */
public record MaternProcess(
    double smoothness, double standardDeviation, double range, double warp, int points) {
  public static final MaternProcess DEFAULTS = new MaternProcess(1.5, 0.25, 1, 1, 100);

  /** The most points for a process that needs the eigenfunctions of its covariance matrix. */
  public static final int MAX_DECOMPOSED_POINTS = 2_000;

  public MaternProcess {
    Ranges.require("The smoothness", smoothness, 0.001, 1e6);
    Ranges.require("The standard deviation", standardDeviation, 1e-100, 1e100);
    Ranges.require("The correlation range", range, 1e-6, 1e6);
    Ranges.require("The warp exponent", warp, 0.05, 20);
    Ranges.require("The number of points", points, 2, Limits.MAX_POINTS);
  }

  /** The paper's process of that ν. */
  public static MaternProcess ofPaper(double smoothness, double warp) {
    return new MaternProcess(smoothness, 0.25, 1, warp, 100);
  }

  public Grid grid() {
    return Grid.of(positions());
  }

  public double[][] covariance(Progress progress) {
    Limits.requireMemory(3L * points * points);
    var correlation = new MaternCorrelation(smoothness);
    double[] warped = warped();
    double variance = standardDeviation * standardDeviation;
    double[][] covariance = new double[points][points];
    for (int i = 0; i < points; i++) {
      progress.report((double) i / points);
      for (int j = 0; j <= i; j++) {
        boolean seenLag = warp == 1 && j > 0;
        covariance[i][j] =
            seenLag ? covariance[i - j][0] : variance * correlation.at(warped[i] - warped[j]);
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }

  /** The curves of this process, to be drawn with scores of the given kind. */
  public Noise noise(Scores scores, Progress progress) {
    requireFeasible(scores);
    return isMarkov(scores) ? markov() : expansion(progress);
  }

  public void requireFeasible(Scores scores) {
    if (points > MAX_DECOMPOSED_POINTS && !isMarkov(scores)) {
      throw new InvalidInputException(
          "Curves of %s points can be simulated only with the smoothness 0.5 and Gaussian scores. Choose those, or at most %s points."
              .formatted(points, MAX_DECOMPOSED_POINTS));
    }
  }

  /** Skewed steps along the curve would add up to a nearly Gaussian one, unlike skewed scores. */
  private boolean isMarkov(Scores scores) {
    return smoothness == 0.5 && scores == Scores.GAUSSIAN;
  }

  private Noise markov() {
    double[] warped = warped();
    double[] carried = new double[points];
    double[] fresh = new double[points];
    fresh[0] = standardDeviation;
    for (int i = 1; i < points; i++) {
      double gap = warped[i] - warped[i - 1];
      carried[i] = Math.exp(-gap);
      fresh[i] = standardDeviation * Math.sqrt(-Math.expm1(-2 * gap));
    }
    return new Noise.Markov(grid(), carried, fresh);
  }

  private Noise expansion(Progress progress) {
    var eigen = SymmetricEigen.of(covariance(progress.part(0, 0.2)), progress.part(0.2, 1));
    double rounding = 1e-15 * eigen.values()[0];
    int rank = (int) Arrays.stream(eigen.values()).filter(value -> value > rounding).count();
    double[][] loadings = Arrays.copyOf(eigen.vectors(), rank);
    for (int j = 0; j < rank; j++) {
      double[] vector = loadings[j];
      // The sign sets the direction of a skew, so it must not be left to the solver.
      double factor = Math.copySign(Math.sqrt(eigen.values()[j]), vector[0]);
      Arrays.setAll(vector, i -> factor * vector[i]);
    }
    return new Noise.Expansion(grid(), loadings);
  }

  private double[] positions() {
    return IntStream.range(0, points).mapToDouble(i -> (i + 0.5) / points).toArray();
  }

  private double[] warped() {
    return Arrays.stream(positions()).map(t -> Math.pow(t, warp) / range).toArray();
  }
}
