package org.fdaconf.analysis.prepare;

import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.smoothing.SplineSmoother;

/**
 * Least-squares smoothing of each curve, on the common grid.
 *
 * @param basisSize the number of B-splines; 0 chooses it by cross-validation
 * @param derivative 0 for the smoothed curve itself, 1 for its velocity, 2 for its acceleration
 */
public record Smoothing(Method method, int basisSize, int degree, int derivative) {
  public enum Method {
    NONE,
    B_SPLINES
  }

  public static final int CUBIC = 3;

  public static final Smoothing DEFAULTS = new Smoothing(Method.NONE, 0, CUBIC, 0);

  public Smoothing {
    if (method == Method.NONE && derivative != 0) {
      throw new InvalidInputException(
          "Derivatives are taken of smoothed curves. Choose B-spline smoothing, or no derivative.");
    }
    if (method == Method.B_SPLINES) {
      if (degree < 1 || degree > SplineSmoother.MAX_DEGREE) {
        throw new InvalidInputException(
            "The B-splines cannot have degree %s. Give 1 to %s; 3 is usual."
                .formatted(degree, SplineSmoother.MAX_DEGREE));
      }
      if (basisSize != 0 && basisSize <= degree) {
        throw new InvalidInputException(
            "%s B-splines are too few for degree %s. Give at least %s, or 0 for cross-validation."
                .formatted(basisSize, degree, degree + 1));
      }
      if (derivative < 0 || derivative > degree) {
        throw new InvalidInputException(
            "B-splines of degree %s have no derivative of order %s. Give an order from 0 to the degree."
                .formatted(degree, derivative));
      }
    }
  }
}
