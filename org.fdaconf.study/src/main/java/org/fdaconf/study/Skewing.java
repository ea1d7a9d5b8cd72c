package org.fdaconf.study;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.simulation.Noise;
import org.fdaconf.core.simulation.Sampling;
import org.fdaconf.core.simulation.Scores;

/** Ways to skew a kind of curve. Its mean stays 0. */
enum Skewing {
  NONE("Gaussian"),
  /** Independent scores of skewness 2. */
  SCORES("exponential scores"),
  /** exp(Z/2) at each point, whose skewness is 1.75. */
  LOGNORMAL("lognormal, σ = .5"),
  /** Z² at each point, whose skewness is 2.83. */
  SQUARED("squared"),
  /** exp(Z) at each point, whose skewness is 6.18. */
  STRONGLY_LOGNORMAL("lognormal, σ = 1"),
  /** Each curve over one √(χ²₃/3): symmetric, with Student's t at each point. */
  HEAVY("t with 3 df");

  private final String label;

  Skewing(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  Sampling of(CurveKind kind) {
    return switch (this) {
      case NONE -> new Sampling(kind.noise(), Scores.GAUSSIAN);
      case SCORES -> new Sampling(kind.noise(), Scores.SKEWED);
      case LOGNORMAL -> bent(kind, z -> Math.exp(z / 2) - Math.exp(1.0 / 8));
      case SQUARED -> bent(kind, z -> z * z - 1);
      case STRONGLY_LOGNORMAL -> bent(kind, z -> Math.exp(z) - Math.exp(0.5));
      case HEAVY -> new Sampling(new Heavy(kind.noise()), Scores.GAUSSIAN);
    };
  }

  private static Sampling bent(CurveKind kind, DoubleUnaryOperator bend) {
    return new Sampling(new Bent(kind.noise(), kind.deviation(), bend), Scores.GAUSSIAN);
  }

  private record Heavy(Noise noise) implements Noise {
    @Override
    public Grid grid() {
      return noise.grid();
    }

    @Override
    public double[] draw(DoubleSupplier scores) {
      double squares = DoubleStream.generate(scores).limit(3).map(z -> z * z).sum();
      return Vectors.times(Math.sqrt(3 / squares), noise.draw(scores));
    }
  }

  /** Applies a function to each point's standardised value. */
  private record Bent(Noise noise, double[] deviation, DoubleUnaryOperator bend) implements Noise {
    @Override
    public Grid grid() {
      return noise.grid();
    }

    @Override
    public double[] draw(DoubleSupplier scores) {
      double[] curve = noise.draw(scores);
      for (int i = 0; i < curve.length; i++) {
        curve[i] =
            deviation[i] > 0 ? deviation[i] * bend.applyAsDouble(curve[i] / deviation[i]) : 0;
      }
      return curve;
    }
  }
}
