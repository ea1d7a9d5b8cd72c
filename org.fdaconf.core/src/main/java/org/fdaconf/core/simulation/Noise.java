package org.fdaconf.core.simulation;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.linalg.Kernels;
import org.fdaconf.core.support.Limits;

/** Random curves of mean zero. Immutable and thread-safe. */
public interface Noise {
  Grid grid();

  /** A new curve, from as many independent scores as it takes. */
  double[] draw(DoubleSupplier scores);

  /** With the covariance of one of the curves behind an estimate. */
  static Noise of(Estimate estimate) {
    Limits.requireMemory(2L * estimate.rank() * estimate.grid().size());
    double[] eigenvalues = estimate.eigenvalues();
    double[][] loadings = new double[eigenvalues.length][];
    for (int j = 0; j < loadings.length; j++) {
      double deviation = Math.sqrt(eigenvalues[j] * estimate.effectiveSampleSize());
      loadings[j] = Arrays.stream(estimate.eigenfunction(j)).map(v -> deviation * v).toArray();
    }
    return new Expansion(estimate.grid(), loadings);
  }

  /** The same curves, multiplied by a factor. */
  default Noise times(double factor) {
    return new Scaled(this, factor);
  }

  /** The Karhunen–Loève sum Σ Zⱼ √λⱼ vⱼ, with one row √λⱼ vⱼ for each component. */
  record Expansion(Grid grid, double[][] loadings) implements Noise {
    @Override
    public double[] draw(DoubleSupplier scores) {
      double[] curve = new double[grid.size()];
      for (double[] loading : loadings) {
        Kernels.addMultiple(curve, scores.getAsDouble(), loading, 0, curve.length);
      }
      return curve;
    }
  }

  /** Xᵢ = carriedᵢ Xᵢ₋₁ + freshᵢ Zᵢ, which needs no points-by-points matrix. */
  record Markov(Grid grid, double[] carried, double[] fresh) implements Noise {
    @Override
    public double[] draw(DoubleSupplier scores) {
      double[] curve = new double[grid.size()];
      double value = 0;
      for (int i = 0; i < curve.length; i++) {
        value = carried[i] * value + fresh[i] * scores.getAsDouble();
        curve[i] = value;
      }
      return curve;
    }
  }

  /** Another noise times a factor. */
  record Scaled(Noise noise, double factor) implements Noise {
    @Override
    public Grid grid() {
      return noise.grid();
    }

    @Override
    public double[] draw(DoubleSupplier scores) {
      double[] curve = noise.draw(scores);
      Arrays.setAll(curve, i -> factor * curve[i]);
      return curve;
    }
  }
}
