package org.fdaconf.core.internal.region;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** How a region shares its size out among the components. Each {@link RegionType} names one. */
public sealed interface Weighting {
  /** The paper's cⱼ² for the first J eigenvalues. */
  non-sealed interface OfEllipsoid extends Weighting {
    double[] squaredAxes(double[] eigenvalues);
  }

  /** The nested rectangles on the first J eigenvalues. */
  non-sealed interface OfRectangle extends Weighting {
    RectangleShape shape(double[] eigenvalues, double rho);
  }

  /** cⱼ² = λⱼ to the power 0, ½ or 1: Enorm, Ec and Epc. */
  record Power(DoubleUnaryOperator ofEigenvalue) implements OfEllipsoid {
    @Override
    public double[] squaredAxes(double[] eigenvalues) {
      return Arrays.stream(eigenvalues).map(ofEigenvalue).toArray();
    }
  }

  /** cⱼ² = √(Σᵢ≥ⱼ λᵢ): Ec1. */
  record RootOfTail() implements OfEllipsoid {
    @Override
    public double[] squaredAxes(double[] eigenvalues) {
      double[] squaredAxes = new double[eigenvalues.length];
      double tail = 0;
      for (int j = eigenvalues.length - 1; j >= 0; j--) {
        tail += eigenvalues[j];
        squaredAxes[j] = Math.sqrt(tail);
      }
      return squaredAxes;
    }
  }

  /** Rz: offsetⱼ = ρ log λⱼ and g(z) = −log(−log Φsym(z)). */
  record SharedHazard() implements OfRectangle {
    @Override
    public RectangleShape shape(double[] eigenvalues, double rho) {
      return new RectangleShape(
          eigenvalues,
          rho,
          z -> -RectangleShape.logHazard(z),
          value -> RectangleShape.boundWithHazard(-value));
    }
  }

  /** Rz1: offsetⱼ = log λⱼ and g(z) = log f(z), with f(z) = z exp(z²/2) Φsym(z). */
  record NearestCorner() implements OfRectangle {
    @Override
    public RectangleShape shape(double[] eigenvalues, double rho) {
      return new RectangleShape(eigenvalues, 1, NearestCorner::logF, NearestCorner::inverseLogF);
    }

    private static double logF(double z) {
      return Math.log(z) + z * z / 2 + Math.log(RectangleShape.inside(z));
    }

    /** Newton's method in log z, in which log f is convex. */
    private static double inverseLogF(double value) {
      double z = value > 1 ? Math.sqrt(2 * value) : Math.exp(value / 2);
      for (int step = 0; step < 50 && z > 0 && Double.isFinite(z); step++) {
        double slope =
            1
                + z * z
                + z * Math.sqrt(2 / Math.PI) * Math.exp(-z * z / 2) / RectangleShape.inside(z);
        double change = (logF(z) - value) / slope;
        z *= Math.exp(-change);
        if (Math.abs(change) < 1e-10) {
          break;
        }
      }
      return z;
    }
  }

  /** Rc and Rc1, with the cⱼ of an ellipsoid: offsetⱼ = log(√λⱼ / cⱼ) and g(z) = log z. */
  record LikeEllipsoid(OfEllipsoid axes) implements OfRectangle {
    @Override
    public RectangleShape shape(double[] eigenvalues, double rho) {
      return new RectangleShape(
          EllipsoidShape.of(axes, eigenvalues).weights(), 0.5, Math::log, Math::exp);
    }
  }
}
