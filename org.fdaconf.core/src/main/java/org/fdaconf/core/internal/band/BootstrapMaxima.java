package org.fdaconf.core.internal.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fdaconf.core.internal.estimate.KeptCurves;
import org.fdaconf.core.internal.estimate.KeptCurves.Layout;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.linalg.Partition;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.linalg.WorkMeter;

/**
 * Efron's bootstrap of T(t) = θ*(t) / se*(t). A draw takes each sample's residual curves with
 * replacement, and fits the design to them. It gives two values in turn: the largest T, and the
 * largest −T. Like the sample, a draw leaves out the points at which its curves agree.
 */
final class BootstrapMaxima implements SimulatedMaxima.Batches {
  private static final int STRIP = 510;

  /** A batch's factors take at most 8 MB, or those of one draw. */
  private static final int MOST_FACTORS = 1 << 20;

  /** The share of a draw's squares that rounding may leave where the fit leaves nothing. */
  private static final double NO_VARIANCE = 1e-12;

  /**
   * A sample, scaled so that its coefficient on the first row of the basis is its part of θ*, in
   * standard errors.
   *
   * @param basis orthonormal rows that span its design, the first along the estimate
   */
  private record Sample(double[][] curves, double[][] squares, double[][] basis) {}

  private final List<Sample> samples = new ArrayList<>();
  private final int points;

  BootstrapMaxima(KeptCurves kept, Layout layout, double[] standardError) {
    points = standardError.length;
    for (KeptCurves.Stratum stratum : kept.strata(layout)) {
      int count = stratum.weights().length;
      LinearModel model = kept.samples().size() == 1 ? layout.model() : LinearModel.ofMean(count);
      double[] contrast = model.coordinates(stratum.weights());
      // Drawn residuals have the variance SS/n, and must have the sample's SS/df.
      double scale =
          Vectors.length(contrast) * Math.sqrt((double) count / model.degreesOfFreedom());
      double[][] curves = new double[count][points];
      double[][] squares = new double[count][points];
      for (int i = 0; i < count; i++) {
        for (int t = 0; t < points; t++) {
          curves[i][t] =
              standardError[t] > 0 ? scale * stratum.residuals()[i][t] / standardError[t] : 0;
          squares[i][t] = curves[i][t] * curves[i][t];
        }
      }
      samples.add(new Sample(curves, squares, model.basisFrom(contrast)));
    }
  }

  /** The multiplications of one draw at one point. */
  int terms() {
    return samples.stream().mapToInt(s -> s.curves().length * (s.basis().length + 1)).sum();
  }

  int batch() {
    return Math.max(1, Math.min(64, MOST_FACTORS / terms()));
  }

  @Override
  public double[] draw(int count, UniformRandomProvider random, WorkMeter meter) {
    List<double[][][]> factors = samples.stream().map(s -> factors(s, count, random)).toList();
    double[] extremes = new double[2 * count];
    var strips = Partition.of(points, STRIP);
    for (int strip = 0; strip < strips.parts(); strip++) {
      int width = strips.size(strip);
      double[][] estimates = new double[count][width];
      double[][] totals = new double[count][width];
      double[][] explained = new double[count][width];
      for (int k = 0; k < samples.size(); k++) {
        Sample sample = samples.get(k);
        double[][] curves = slice(sample.curves(), strips, strip);
        int rank = sample.basis().length;
        double perFreedom = 1.0 / (curves.length - rank);
        double[][] sums = new double[count][width];
        Kernels.addProduct(
            sums, factors.get(k)[rank], slice(sample.squares(), strips, strip), 0, width);
        for (int d = 0; d < count; d++) {
          Vectors.add(totals[d], perFreedom, sums[d]);
        }
        for (int m = 0; m < rank; m++) {
          Arrays.stream(sums).forEach(row -> Arrays.fill(row, 0));
          Kernels.addProduct(sums, factors.get(k)[m], curves, 0, width);
          for (int d = 0; d < count; d++) {
            Vectors.add(estimates[d], m == 0 ? 1 : 0, sums[d]);
            Kernels.addSquares(explained[d], perFreedom, sums[d], width);
          }
        }
      }
      for (int d = 0; d < count; d++) {
        raise(extremes, 2 * d, estimates[d], totals[d], explained[d]);
      }
      meter.advance((double) count * width);
    }
    return extremes;
  }

  /** For each row of the basis, each curve's weight in each draw; last, how often it is drawn. */
  private static double[][][] factors(Sample sample, int count, UniformRandomProvider random) {
    int curves = sample.curves().length;
    int rank = sample.basis().length;
    double[][][] factors = new double[rank + 1][count][curves];
    for (int d = 0; d < count; d++) {
      for (int place = 0; place < curves; place++) {
        int drawn = random.nextInt(curves);
        for (int m = 0; m < rank; m++) {
          factors[m][d][drawn] += sample.basis()[m][place];
        }
        factors[rank][d][drawn]++;
      }
    }
    return factors;
  }

  private static double[][] slice(double[][] rows, Partition strips, int strip) {
    return strips.parts() == 1
        ? rows
        : Arrays.stream(rows)
            .map(row -> Arrays.copyOfRange(row, strips.start(strip), strips.end(strip)))
            .toArray(double[][]::new);
  }

  private static void raise(
      double[] extremes, int at, double[] estimate, double[] total, double[] explained) {
    double above = extremes[at];
    double below = extremes[at + 1];
    for (int t = 0; t < estimate.length; t++) {
      double variance = total[t] - explained[t];
      double square = estimate[t] * Math.abs(estimate[t]);
      if (variance > NO_VARIANCE * total[t]) {
        if (square > above * above * variance) {
          above = Math.sqrt(square / variance);
        } else if (-square > below * below * variance) {
          below = Math.sqrt(-square / variance);
        }
      }
    }
    extremes[at] = above;
    extremes[at + 1] = below;
  }
}
