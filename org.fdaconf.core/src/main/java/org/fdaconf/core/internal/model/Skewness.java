package org.fdaconf.core.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.linalg.Vectors;

/**
 * Whether the residuals show that an estimate itself is skewed. Its skewness is the curves' over √n
 * for one mean, and cancels between two like groups. It must be both large enough to matter, and
 * more than Gaussian curves with the same correlations would show.
 */
public final class Skewness {
  private static final int MOST_POINTS = 100;
  private static final double LEAST_SKEWNESS = 0.15;

  /** Of the standard normal; each of the two checks errs in about 1% of Gaussian samples. */
  private static final double CRITICAL = 2.5;

  /**
   * Curves with one covariance.
   *
   * @param columns their residuals at each of the {@link #sample} points
   * @param weights each one's in the estimate
   */
  public record Part(double[][] columns, double[] weights) {}

  /**
   * Each point's skewness of the estimate, that in standard errors, and its residuals at length 1.
   */
  private record Point(double skewness, double score, double[] direction) {}

  private Skewness() {}

  /** Enough of the given points to judge by, evenly spread. */
  public static int[] sample(int[] points) {
    int count = Math.min(MOST_POINTS, points.length);
    return IntStream.range(0, count)
        .map(i -> points[(int) ((i + 0.5) * points.length / count)])
        .toArray();
  }

  /** The chance of a false alarm is shared among so many estimates. */
  public static boolean shows(List<Part> parts, int estimates) {
    List<Point> points = new ArrayList<>();
    double[] sizes =
        parts.stream()
            .mapToDouble(p -> Vectors.length(p.weights()) / Math.sqrt(p.weights().length))
            .toArray();
    double[] weightCubes = parts.stream().mapToDouble(p -> cubes(p.weights())).toArray();
    int rows = parts.stream().mapToInt(p -> p.weights().length).sum();
    for (int t = 0; t < parts.get(0).columns().length; t++) {
      double[] all = new double[rows];
      double[] lengths = new double[parts.size()];
      for (int k = 0, row = 0; k < lengths.length; k++) {
        double[] column = Vectors.times(sizes[k], parts.get(k).columns()[t]);
        System.arraycopy(column, 0, all, row, column.length);
        lengths[k] = Vectors.length(column);
        row += column.length;
      }
      double total = Vectors.length(lengths);
      double skewness = 0;
      double variance = 0;
      for (int k = 0; k < lengths.length && total > 0; k++) {
        double n = parts.get(k).weights().length;
        double share = lengths[k] / total;
        double factor = share * share * share * weightCubes[k];
        skewness += factor * Math.sqrt(n) * cubes(parts.get(k).columns()[t]);
        variance += factor * factor * 6 * (n - 2) / ((n + 1) * (n + 3));
      }
      if (total > 0) {
        points.add(
            new Point(
                skewness,
                variance > 0 ? skewness / Math.sqrt(variance) : 0,
                Vectors.times(1 / total, all)));
      }
    }
    double size = points.stream().mapToDouble(p -> p.skewness() * p.skewness()).average().orElse(0);
    TwoSided normal = TwoSided.normal();
    return Math.sqrt(size) > LEAST_SKEWNESS
        && exceedsChance(points, normal.quantile(normal.logTail(CRITICAL) - Math.log(estimates)));
  }

  /** Σ x³ of the values scaled to length 1. */
  private static double cubes(double[] values) {
    double length = Vectors.length(values);
    double sum = 0;
    for (int i = 0; i < values.length && length > 0; i++) {
      double x = values[i] / length;
      sum += x * x * x;
    }
    return sum;
  }

  /**
   * The scores of two points with the correlation ρ have the correlation ρ³. Their mean sees a skew
   * in one direction; their mean square, a scaled chi-square, sees one that changes along the
   * curve.
   */
  private static boolean exceedsChance(List<Point> points, double critical) {
    double pairs = (double) points.size() * points.size();
    double cubes = points.size() / pairs;
    double sixthPowers = cubes;
    for (int a = 0; a < points.size(); a++) {
      for (int b = 0; b < a; b++) {
        double rho = Vectors.dot(points.get(a).direction(), points.get(b).direction());
        double cube = rho * rho * rho;
        cubes += cube * (2 / pairs);
        sixthPowers += cube * cube * (2 / pairs);
      }
    }
    double mean = points.stream().mapToDouble(Point::score).average().orElseThrow();
    double square = points.stream().mapToDouble(p -> p.score() * p.score()).average().orElseThrow();
    // Wilson and Hilferty's cube root, at 1 / sixthPowers degrees of freedom.
    double spread = 2 * sixthPowers / 9;
    return Math.abs(mean) > critical * Math.sqrt(cubes)
        || Math.cbrt(square) > 1 - spread + critical * Math.sqrt(spread);
  }
}
