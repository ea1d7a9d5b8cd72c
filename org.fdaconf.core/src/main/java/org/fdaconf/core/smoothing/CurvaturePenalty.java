package org.fdaconf.core.smoothing;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Text;

/**
 * The μ that minimises ‖x − μ‖² + λ ‖μ″‖² on the axis rescaled to [0, 1]: a natural cubic spline
 * with a knot at every point. The first norm is that of the {@link Grid}.
 *
 * <p>The paper smooths the mean with a matrix A and gives it the covariance A Σ Aᵀ. Smoothing every
 * curve with the same A gives just that mean and covariance.
 */
public final class CurvaturePenalty implements Smoother {
  /** Past this the fit is a straight line to all digits, and a larger λ only adds rounding. */
  private static final double STRAIGHT = 1e13;

  /** A point's own row, and two Gauss nodes that integrate μ″² exactly over the gap after it. */
  private static final int ROWS_PER_POINT = 3;

  private final double penalty;
  private final double[] rootWeights;
  private final SplineFit fit;
  private final BandedLeastSquares solver;

  private CurvaturePenalty(Axis axis, double penalty) {
    double[] unit = SplineFit.unitPositions(axis);
    var basis = new SplineBasis(unit, 3);
    this.penalty = penalty;
    this.fit = new SplineFit(axis, basis);
    this.rootWeights = Arrays.stream(fit.unitGrid().weights()).map(Math::sqrt).toArray();
    double[][] rows = new double[ROWS_PER_POINT * (unit.length - 1) + 1][];
    int[] firstColumn = new int[rows.length];
    for (int row = 0; row < rows.length; row++) {
      int i = row / ROWS_PER_POINT;
      firstColumn[row] = fit.intervals()[i];
      if (row % ROWS_PER_POINT == 0) {
        rows[row] = times(rootWeights[i], fit.values()[i]);
      } else {
        double half = (unit[i + 1] - unit[i]) / 2;
        double node = unit[i] + half * (1 + (row % ROWS_PER_POINT == 1 ? -1 : 1) / Math.sqrt(3));
        rows[row] = times(Math.sqrt(Math.min(penalty, STRAIGHT) * half), basis.values(i, node, 2));
      }
    }
    this.solver = new BandedLeastSquares(rows, firstColumn, basis.size());
  }

  public static CurvaturePenalty of(Axis axis, double penalty) {
    if (!(penalty >= 1e-100) || Double.isInfinite(penalty)) {
      throw new InvalidInputException(
          "The curvature penalty is %s, but must be a number above 0. Try 1e-6, or let cross-validation choose it."
              .formatted(Text.number(penalty)));
    }
    return new CurvaturePenalty(axis, penalty);
  }

  /**
   * The penalty under which the smoothed mean of its group's other curves best predicts a curve.
   */
  public static CurvaturePenalty crossValidated(
      Axis axis, List<List<double[]>> groups, Progress progress) {
    List<Group> usable = groups.stream().filter(g -> g.size() > 1).map(Group::of).toList();
    if (usable.isEmpty()) {
      throw new InvalidInputException(
          "Cross-validation of the curvature penalty needs a group of at least 2 curves. Set the penalty yourself.");
    }
    // From a bandwidth λ^¼ far below the spacing, in half decades, to nearly a straight line.
    double lowest = -4 * Math.log10(axis.size()) - 4;
    int steps = (int) Math.ceil(2 * (2 - lowest));
    double best = lowest;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= steps; step++) {
      progress.report(0.8 * step / steps);
      double error = error(axis, usable, lowest + step / 2.0);
      if (error < least) {
        least = error;
        best = lowest + step / 2.0;
      }
    }
    var objective =
        new UnivariateObjectiveFunction(
            exponent -> {
              progress.report(0.9);
              return error(axis, usable, exponent);
            });
    var near = new SearchInterval(best - 0.5, best + 0.5, best);
    double exponent =
        new BrentOptimizer(1e-9, 1e-3)
            .optimize(new MaxEval(200), objective, GoalType.MINIMIZE, near)
            .getPoint();
    // Two digits, so that typing the reported penalty repeats the result.
    return of(axis, Double.parseDouble(Text.number(Math.pow(10, exponent), 2)));
  }

  public double penalty() {
    return penalty;
  }

  @Override
  public double[] derivative(double[] curve, int order) {
    return fit.derivative(curve, order, this::coefficients);
  }

  @Override
  public String describe() {
    return "a curvature penalty of " + Text.number(penalty);
  }

  private double[] coefficients(double[] curve) {
    double[] rightHandSide = new double[ROWS_PER_POINT * (curve.length - 1) + 1];
    for (int i = 0; i < curve.length; i++) {
      rightHandSide[ROWS_PER_POINT * i] = rootWeights[i] * curve[i];
    }
    return solver.solve(rightHandSide);
  }

  /** With rᵢ = xᵢ − x̄: Σ ‖xᵢ − A x̄₋ᵢ‖² = n ‖x̄ − A x̄‖² + Σ ‖rᵢ + A rᵢ / (n − 1)‖². */
  private static double error(Axis axis, List<Group> groups, double log10Penalty) {
    var smoother = new CurvaturePenalty(axis, Math.pow(10, log10Penalty));
    double sum = 0;
    for (Group group : groups) {
      sum += group.size() * smoother.squaredNorm(group.mean(), -1);
      double standsFor = (double) group.size() / group.residuals().size();
      for (double[] residual : group.residuals()) {
        sum += standsFor * smoother.squaredNorm(residual, 1.0 / (group.size() - 1));
      }
    }
    return sum;
  }

  /** ‖x + factor · A x‖². */
  private double squaredNorm(double[] curve, double factor) {
    double[] sum = apply(curve);
    Arrays.setAll(sum, i -> curve[i] + factor * sum[i]);
    return fit.unitGrid().innerProduct(sum, sum);
  }

  private static double[] times(double factor, double[] values) {
    double[] product = new double[values.length];
    Arrays.setAll(product, i -> factor * values[i]);
    return product;
  }

  /** A group's mean less a constant, which the smoother would leave as it is, and its residuals. */
  private record Group(int size, double[] mean, List<double[]> residuals) {
    static Group of(List<double[]> curves) {
      double offset = curves.get(0)[0];
      double[] mean = new double[curves.get(0).length];
      for (double[] curve : curves) {
        Arrays.setAll(mean, i -> mean[i] + (curve[i] - offset) / curves.size());
      }
      List<double[]> residuals = Thinning.of(curves).stream().map(double[]::clone).toList();
      for (double[] residual : residuals) {
        Arrays.setAll(residual, i -> (residual[i] - offset) - mean[i]);
      }
      return new Group(curves.size(), mean, residuals);
    }
  }
}
