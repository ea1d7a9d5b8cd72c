package org.fdaconf.core.simulation;

import java.util.function.DoubleSupplier;
import org.fdaconf.core.Curves;

/** Samples of random curves with mean zero. */
public record Sampling(Noise noise, Scores scores) {
  /**
   * One numbered group of a trial. A larger sample begins with the curves of a smaller one, which
   * keeps the power smooth in the sample size.
   */
  public Curves curves(int count, long trialSeed, int group) {
    return Curves.streamed(
        noise.grid(),
        count,
        action -> {
          DoubleSupplier stream = scores.stream(Scores.seedOf(trialSeed, group));
          for (int i = 0; i < count; i++) {
            action.accept(noise.draw(stream));
          }
        });
  }

  public Sampling times(double factor) {
    return new Sampling(noise.times(factor), scores);
  }
}
