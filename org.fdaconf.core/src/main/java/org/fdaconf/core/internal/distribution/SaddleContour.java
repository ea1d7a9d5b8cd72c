package org.fdaconf.core.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Inverts a Laplace transform by the trapezoid rule on a hyperbola through a saddle point c.
 *
 * <p>(1/2πi) ∫ exp(K(z) − zx/2) dz/z is P(Q > x) if the path crosses the real axis at c > 0, and
 * −P(Q ≤ x) if at c &lt; 0. The integrand is largest at the saddle point, so nothing cancels and
 * the error is relative. The values of K are kept, and serve for any x nearby.
 */
final class SaddleContour {
  /** Below this multiple of the largest weight, P(Q ≤ x) is under 1e-50. */
  static final double SMALLEST_X = 1e-100;

  /** The asymptotes' angle with the vertical. The integrand is bounded from 0 to nearly π/4. */
  private static final double LEAN = 0.35;

  /** The rule's error is about exp(−2π LEAN / STEP) = 1e-12. */
  private static final double STEP = 0.08;

  private static final double NEGLIGIBLE = 1e-14;

  /** How far x/2 may move, times the saddle's width, before the path needs to be laid anew. */
  private static final double REACH = 0.2;

  /** The upper arm, from its vertex: sin(LEAN) (cosh t − 1) + i cos(LEAN) sinh t. */
  private static final Complex[] ARM = new Complex[200];

  private static final Complex[] ARM_STEPS = new Complex[ARM.length];

  static {
    for (int k = 0; k < ARM.length; k++) {
      double cosh = Math.cosh(k * STEP);
      double sinh = Math.sinh(k * STEP);
      ARM[k] = new Complex(Math.sin(LEAN) * (cosh - 1), Math.cos(LEAN) * sinh);
      ARM_STEPS[k] =
          new Complex(Math.sin(LEAN) * sinh, Math.cos(LEAN) * cosh)
              .multiply(k == 0 ? STEP / 2 : STEP);
    }
  }

  /** K(c + δ) − K(c). */
  interface Rise {
    Complex at(double deltaRe, double deltaIm);
  }

  private final double centre;
  private final double saddle;
  private final double width;
  private final double logScale;
  private final List<Complex> terms = new ArrayList<>();

  /**
   * Lays the path for x.
   *
   * @param height K at the saddle point
   * @param width 1/√(K″ + 1/c²) there
   */
  SaddleContour(double x, double saddle, double height, double width, Rise rise) {
    this.centre = x;
    this.saddle = saddle;
    this.width = width;
    logScale = height + Math.log(2 * width / Math.abs(saddle) / Math.PI);
    for (int k = 0; k < ARM.length; k++) {
      Complex delta = ARM[k].multiply(2 * width);
      Complex term =
          rise.at(delta.getReal(), delta.getImaginary())
              .subtract(delta.multiply(x / 2))
              .exp()
              .multiply(ARM_STEPS[k])
              .divide(delta.divide(saddle).add(1));
      terms.add(term);
      if (Math.abs(term.getReal()) + Math.abs(term.getImaginary()) < NEGLIGIBLE) {
        return;
      }
    }
    throw new IllegalStateException("The inversion integral does not converge at " + x);
  }

  /** The path left of the origin, which exists for every x and gives P(Q ≤ x) relative accuracy. */
  static SaddleContour forLowerTail(Cumulant cumulant, double x) {
    // With c = −r the saddle point solves 1 + rK′(−r) = rx/2, and 0 < rK′(−r) < terms/2.
    DoubleUnaryOperator pull = logR -> 1 - cumulant.logSlope(-Math.exp(logR));
    double logY = Math.log(x) - Math.log(2);
    double logR =
        root(
            t -> Math.log(pull.applyAsDouble(t)) - t - logY,
            -logY - 0.1,
            Math.log(cumulant.terms() + 1.0) - logY,
            0.02 / Math.sqrt(cumulant.terms()));
    double before = pull.applyAsDouble(logR - 0.01);
    double after = pull.applyAsDouble(logR + 0.01);
    double curvature = (before + after) / 2 - (after - before) / 0.02;
    double r = Math.exp(logR);
    double height = cumulant.at(-r, 0).getReal();
    return new SaddleContour(
        x,
        -r,
        height,
        r / Math.sqrt(Math.max(curvature, 1)),
        (re, im) -> cumulant.at(re - r, im).subtract(height));
  }

  /** The root of a function that changes sign between low and high. */
  static double root(DoubleUnaryOperator function, double low, double high, double tolerance) {
    return new BrentSolver(0, tolerance, 0).findRoot(function, low, high);
  }

  boolean reaches(double x) {
    return Math.abs(x - centre) / 2 * width <= REACH;
  }

  TailPoint at(double x) {
    double shift = (centre - x) * width;
    double sum = 0;
    double moment = 0;
    for (int k = 0; k < terms.size(); k++) {
      Complex term = terms.get(k);
      if (shift != 0) {
        term = term.multiply(ARM[k].multiply(shift).exp());
      }
      sum += term.getImaginary();
      moment += term.multiply(ARM[k]).getImaginary();
    }
    double logIntegral = logScale - saddle * (x / 2) + Math.log(sum);
    double slope = -saddle * (x / 2) - x * width * moment / sum;
    if (saddle > 0) {
      return new TailPoint(logIntegral, slope);
    }
    double lower = Math.min(Math.exp(logIntegral), 1);
    return new TailPoint(Math.log1p(-lower), -slope * lower / (1 - lower));
  }
}
