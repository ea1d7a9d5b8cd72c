package org.fdaconf.core.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;

/**
 * Least squares on B-splines. Equally many grid points lie between any two knots: on an even grid
 * these are the paper's equally spaced knots, and on an uneven one no B-spline is left without
 * data.
 */
public final class SplineSmoother implements Smoother {
  public static final int MAX_DEGREE = 7;

  /** The variance of a coefficient, over that of one value, past which the data do not fix it. */
  private static final double MOST_INFLATION = 1e12;

  private final SplineBasis basis;
  private final SplineFit fit;
  private final BandedLeastSquares solver;

  private SplineSmoother(Axis axis, int basisSize, int degree) {
    this.basis = new SplineBasis(breaks(axis, basisSize - degree), degree);
    this.fit = new SplineFit(axis, basis);
    this.solver = new BandedLeastSquares(fit.values(), fit.intervals(), basisSize);
  }

  public static SplineSmoother of(Axis axis, int basisSize, int degree) {
    requireDegree(axis, degree);
    if (basisSize <= degree || basisSize > axis.size()) {
      throw new InvalidInputException(
          "%s B-splines of degree %s cannot be fitted to curves of %s points. Choose from %s to %s B-splines."
              .formatted(basisSize, degree, axis.size(), degree + 1, axis.size()));
    }
    var smoother = new SplineSmoother(axis, basisSize, degree);
    if (!Arrays.stream(smoother.solver.inverseBand())
        .allMatch(row -> row[0] > 0 && row[0] < MOST_INFLATION)) {
      throw new InvalidInputException(
          "The %s points of the curves are too few, or too unevenly spaced, to fix %s. Choose fewer B-splines or a lower degree."
              .formatted(axis.size(), smoother.describe()));
    }
    return smoother;
  }

  /**
   * The basis size that best predicts each point of each curve from the curve's other points. It
   * tries every size up to 40 and then steps of 5% to 20%, up to one knot for every two points.
   */
  public static SplineSmoother crossValidated(
      Axis axis, List<double[]> curves, int degree, Progress progress) {
    requireDegree(axis, degree);
    if (curves.isEmpty()) {
      throw new InvalidInputException(
          "Cross-validation needs at least one complete curve. Set the number of B-splines yourself.");
    }
    List<double[]> sample = Thinning.of(curves);
    int largest = Math.min(axis.size() - 1, axis.size() / 2 + degree);
    int[] sizes =
        IntStream.iterate(degree + 1, n -> n <= largest, SplineSmoother::nextSize).toArray();
    // Where several sizes fit exactly, rounding must not choose between them.
    double rounding = 1e-24 * sample.stream().mapToDouble(SplineSmoother::spread).sum();
    int best = degree + 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sizes.length; i++) {
      progress.report((double) i / sizes.length);
      double error = new SplineSmoother(axis, sizes[i], degree).leaveOneOutError(sample);
      if (error < least - rounding) {
        least = error;
        best = sizes[i];
      }
    }
    return of(axis, best, degree);
  }

  public int basisSize() {
    return basis.size();
  }

  @Override
  public double[] derivative(double[] curve, int order) {
    return fit.derivative(curve, order, solver::solve);
  }

  @Override
  public String describe() {
    return basis.size() + " B-splines of degree " + basis.degree();
  }

  /** Σ ((xᵢ − x̂ᵢ) / (1 − hᵢ))², with the leverages hᵢ = bᵢᵀ (BᵀB)⁻¹ bᵢ. */
  private double leaveOneOutError(List<double[]> curves) {
    double[][] inverse = solver.inverseBand();
    double[] unexplained = new double[fit.values().length];
    for (int i = 0; i < unexplained.length; i++) {
      double[] b = fit.values()[i];
      unexplained[i] = 1;
      for (int j = 0; j < b.length; j++) {
        for (int k = j; k < b.length; k++) {
          unexplained[i] -= (j == k ? 1 : 2) * b[j] * b[k] * inverse[fit.intervals()[i] + j][k - j];
        }
      }
      if (!(unexplained[i] > 1e-9)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double sum = 0;
    for (double[] curve : curves) {
      double[] lowered = Arrays.stream(curve).map(x -> x - curve[0]).toArray();
      double[] smooth = apply(lowered);
      for (int i = 0; i < smooth.length; i++) {
        double error = (lowered[i] - smooth[i]) / unexplained[i];
        sum += error * error;
      }
    }
    return sum;
  }

  private static int nextSize(int size) {
    return size + Math.max(1, size < 200 ? size / 20 : size / 5);
  }

  private static double spread(double[] curve) {
    return Arrays.stream(curve).map(x -> (x - curve[0]) * (x - curve[0])).sum();
  }

  private static double[] breaks(Axis axis, int intervals) {
    double[] unit = SplineFit.unitPositions(axis);
    double[] breaks = new double[intervals + 1];
    for (int j = 0; j < intervals; j++) {
      double index = (double) j * (unit.length - 1) / intervals;
      int below = (int) index;
      breaks[j] = unit[below] + (index - below) * (unit[below + 1] - unit[below]);
    }
    breaks[intervals] = 1;
    return breaks;
  }

  private static void requireDegree(Axis axis, int degree) {
    int most = Math.min(MAX_DEGREE, axis.size() - 1);
    if (degree < 1 || degree > most) {
      throw new InvalidInputException(
          "B-splines of degree %s cannot be fitted to curves of %s points. Choose a degree from 1 to %s."
              .formatted(degree, axis.size(), most));
    }
  }
}
