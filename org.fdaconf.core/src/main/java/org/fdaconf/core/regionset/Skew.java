package org.fdaconf.core.regionset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.internal.estimate.Fit;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.internal.estimate.KeptCurves.Stratum;
import org.fdaconf.core.linalg.Vectors;

/**
 * Whether the residuals show that θ̂ itself is skewed. Its skewness is the curves' over √n for one
 * mean, and cancels between two like groups. It must be both large enough to matter, and more than
 * Gaussian curves with the same correlations would show.
 */
public final class Skew {
  /** With more curves, no ordinary skewness is left in their mean. */
  private static final int MOST_CURVES = 1_000;

  private static final int MOST_POINTS = 100;
  private static final double LEAST_SKEWNESS = 0.15;

  /** Of the standard normal; each of the two checks errs in about 1% of Gaussian samples. */
  private static final double CRITICAL = 2.5;

  /** Each point's skewness of θ̂, that in standard errors, and its residuals at length 1. */
  private record Point(double skewness, double score, double[] direction) {}

  private Skew() {}

  public static boolean shows(Estimate estimate) {
    var supplier = Fit.of(estimate).kept();
    if (supplier == null || estimate.curveCount() > MOST_CURVES) {
      return false;
    }
    KeptCurves kept = supplier.get();
    List<Stratum> strata = kept.layout().map(kept::strata).orElse(List.of());
    if (strata.isEmpty()) {
      return false;
    }
    double[] standardError = estimate.standardError();
    int[] varying =
        IntStream.range(0, standardError.length).filter(t -> standardError[t] > 0).toArray();
    int count = Math.min(MOST_POINTS, varying.length);
    List<Point> points =
        IntStream.range(0, count)
            .mapToObj(i -> point(strata, varying[(int) ((i + 0.5) * varying.length / count)]))
            .toList();
    double size = points.stream().mapToDouble(p -> p.skewness() * p.skewness()).sum() / count;
    return Math.sqrt(size) > LEAST_SKEWNESS && exceedsChance(points);
  }

  private static Point point(List<Stratum> strata, int t) {
    List<double[]> columns = new ArrayList<>();
    for (Stratum stratum : strata) {
      double factor = Vectors.length(stratum.weights()) / Math.sqrt(stratum.weights().length);
      columns.add(Arrays.stream(stratum.residuals()).mapToDouble(r -> factor * r[t]).toArray());
    }
    double[] all = columns.stream().flatMapToDouble(Arrays::stream).toArray();
    double total = Vectors.length(all);
    double skewness = 0;
    double variance = 0;
    for (int k = 0; k < columns.size(); k++) {
      double n = columns.get(k).length;
      double share = Math.pow(Vectors.length(columns.get(k)) / total, 3);
      double factor = share * cubes(strata.get(k).weights());
      skewness += factor * Math.sqrt(n) * cubes(columns.get(k));
      variance += factor * factor * 6 * (n - 2) / ((n + 1) * (n + 3));
    }
    return new Point(
        skewness, variance > 0 ? skewness / Math.sqrt(variance) : 0, Vectors.times(1 / total, all));
  }

  /** Σ x³ of the values scaled to length 1. */
  private static double cubes(double[] values) {
    double length = Vectors.length(values);
    return length > 0 ? Arrays.stream(values).map(x -> x / length).map(x -> x * x * x).sum() : 0;
  }

  /**
   * The scores of two points with the correlation ρ have the correlation ρ³. Their mean sees a skew
   * in one direction; their mean square, a scaled chi-square, sees one that changes along the
   * curve.
   */
  private static boolean exceedsChance(List<Point> points) {
    double pairs = (double) points.size() * points.size();
    double cubes = 0;
    double sixthPowers = 0;
    for (Point a : points) {
      for (Point b : points) {
        double rho = Vectors.dot(a.direction(), b.direction());
        double cube = rho * rho * rho;
        cubes += cube / pairs;
        sixthPowers += cube * cube / pairs;
      }
    }
    double mean = points.stream().mapToDouble(Point::score).average().orElseThrow();
    double square = points.stream().mapToDouble(p -> p.score() * p.score()).average().orElseThrow();
    // Wilson and Hilferty's cube root, at 1 / sixthPowers degrees of freedom.
    double spread = 2 * sixthPowers / 9;
    return Math.abs(mean) > CRITICAL * Math.sqrt(cubes)
        || Math.cbrt(square) > 1 - spread + CRITICAL * Math.sqrt(spread);
  }
}
