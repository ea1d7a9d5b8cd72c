package org.fdaconf.core.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Trigamma;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.internal.distribution.TwoSided;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.SharedWork;
import org.fdaconf.core.simulation.Scores;

/**
 * Intraclass correlations along the curve, and one for the whole curve from the integrated mean
 * squares. The band of ICC(A,1) has one width on Fisher's scale: the quantile of the largest change
 * at any point, when subjects are drawn with replacement.
 */
public final class Reliability {
  private final int n;
  private final int k;
  private final double[] weights;

  /** For each subject, its mean over the devices, less that of all subjects. */
  private final double[][] subjectEffects;

  /** For each device and subject, what the additive model leaves. */
  private final double[][][] residuals;

  private final double[][] residualSquares;
  private final double[][] deviceEffects;
  private final MeanSquares[] observed;
  private final double bandFactor;
  private final double overallFactor;

  /** {@code curves} has for each subject one complete curve of each device. */
  public Reliability(Grid grid, double[][][] curves, double level, Draws draws, Progress progress) {
    n = curves.length;
    k = curves[0].length;
    weights = grid.weights();
    subjectEffects = new double[n][weights.length];
    residuals = new double[k][n][weights.length];
    residualSquares = new double[n][weights.length];
    deviceEffects = new double[k][weights.length];
    for (int point = 0; point < weights.length; point++) {
      decompose(curves, point);
    }
    int[] once = new int[n];
    Arrays.fill(once, 1);
    observed = meanSquares(once);

    double[] widest = new double[draws.count()];
    double[] overall = new double[draws.count()];
    SharedWork.run(
        draws.count(),
        4.0 * draws.count() * n * k * weights.length,
        draws.threads(),
        draw -> {
          progress.report((double) draw / draws.count());
          int[] times = new int[n];
          new SplittableRandom(Scores.seedOf(draws.seed(), draw))
              .ints(n, 0, n)
              .forEach(subject -> times[subject]++);
          MeanSquares[] drawn = meanSquares(times);
          for (int point = 0; point < weights.length; point++) {
            widest[draw] = Math.max(widest[draw], change(observed[point], drawn[point]));
          }
          overall[draw] = change(overall(), drawn[weights.length]);
        });
    // Draws from few subjects can vary too little. So the band is no narrower than one point's
    // interval for Gaussian curves, and the overall interval is widened as z is to Student's t.
    double t = TwoSided.student(n - 1).quantile(Math.log1p(-level));
    double gaussian =
        Math.sqrt(Trigamma.value((n - 1) / 2.0) + Trigamma.value((n - 1) * (k - 1) / 2.0));
    bandFactor = Math.max(quantile(widest, level), Math.exp(t * gaussian));
    double widening = t / AgreementLimits.pointwiseMultiplier(level) * Math.sqrt(n / (n - 1.0));
    overallFactor = Math.pow(quantile(overall, level), widening);
  }

  public List<MeanSquares> points() {
    return Arrays.asList(observed).subList(0, weights.length);
  }

  public MeanSquares overall() {
    return observed[weights.length];
  }

  public double[] lower() {
    return points().stream().mapToDouble(point -> point.agreementAt(1 / bandFactor)).toArray();
  }

  public double[] upper() {
    return points().stream()
        .mapToDouble(p -> Double.isNaN(p.agreement()) ? Double.NaN : p.agreementAt(bandFactor))
        .toArray();
  }

  public double overallLower() {
    return overall().agreementAt(1 / overallFactor);
  }

  public double overallUpper() {
    return overall().agreementAt(overallFactor);
  }

  /** Every subject's and device's residual curve. */
  public double[][] residuals() {
    return Arrays.stream(residuals).flatMap(Arrays::stream).toArray(double[][]::new);
  }

  private void decompose(double[][][] curves, int point) {
    // Sums run around one value, so that an offset costs no digits and equal values stay equal.
    double origin = curves[0][0][point];
    double[] ofSubject = new double[n];
    double[] ofDevice = new double[k];
    for (int s = 0; s < n; s++) {
      for (int d = 0; d < k; d++) {
        ofSubject[s] += (curves[s][d][point] - origin) / k;
        ofDevice[d] += (curves[s][d][point] - origin) / n;
      }
    }
    double grand = Arrays.stream(ofSubject).sum() / n;
    for (int s = 0; s < n; s++) {
      subjectEffects[s][point] = ofSubject[s] - grand;
      for (int d = 0; d < k; d++) {
        deviceEffects[d][point] = ofDevice[d] - grand;
        double residual = curves[s][d][point] - origin - ofSubject[s] - ofDevice[d] + grand;
        residuals[d][s][point] = residual;
        residualSquares[s][point] += residual * residual;
      }
    }
  }

  /** At each point and then overall, with each subject taken so many times. */
  private MeanSquares[] meanSquares(int[] times) {
    int points = weights.length;
    double[] mean = average(subjectEffects, times);
    double[] error = average(residualSquares, times);
    double[] between = new double[points];
    for (int s = 0; s < n; s++) {
      Kernels.addSquares(between, (double) times[s] / n, subjectEffects[s], points);
    }
    double[] devices = new double[points];
    for (int d = 0; d < k; d++) {
      double[] shift = average(residuals[d], times);
      Kernels.addSquares(error, -1, shift, points);
      Kernels.addMultiple(shift, 1, deviceEffects[d], 0, points);
      Kernels.addSquares(devices, 1, shift, points);
    }
    MeanSquares[] squares = new MeanSquares[points + 1];
    for (int i = 0; i < points; i++) {
      between[i] = Math.max(0, between[i] - mean[i] * mean[i]) * n * k / (n - 1);
      devices[i] *= (double) n / (k - 1);
      error[i] = Math.max(0, error[i]) * n / (n - 1) / (k - 1);
      squares[i] = new MeanSquares(n, k, between[i], devices[i], error[i]);
    }
    squares[points] = new MeanSquares(n, k, mean(between), mean(devices), mean(error));
    return squares;
  }

  private double[] average(double[][] ofSubjects, int[] times) {
    double[] mean = new double[weights.length];
    for (int s = 0; s < n; s++) {
      Kernels.addMultiple(mean, (double) times[s] / n, ofSubjects[s], 0, mean.length);
    }
    return mean;
  }

  private double mean(double[] curve) {
    return IntStream.range(0, curve.length).mapToDouble(i -> weights[i] * curve[i]).sum()
        / Arrays.stream(weights).sum();
  }

  /** The factor between two odds, from 1 up. A point whose odds cannot change does not count. */
  private static double change(MeanSquares observed, MeanSquares drawn) {
    double odds = observed.odds();
    if (!(odds > 0 && odds < Double.POSITIVE_INFINITY)) {
      return 1;
    }
    double ratio = drawn.odds() / odds;
    return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : Math.max(ratio, 1 / ratio);
  }

  private static double quantile(double[] factors, double level) {
    Arrays.sort(factors);
    return factors[Math.min(factors.length, (int) Math.ceil(level * (factors.length + 1))) - 1];
  }
}
