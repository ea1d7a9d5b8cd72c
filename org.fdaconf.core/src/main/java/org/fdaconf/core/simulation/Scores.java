package org.fdaconf.core.simulation;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The distribution of the independent scores Zⱼ in X = θ + Σ √λⱼ Zⱼ vⱼ: mean 0, variance 1. */
public enum Scores {
  GAUSSIAN,
  /** Exponential less 1, whose skewness is 2. */
  SKEWED;

  /** Endless scores that depend on the seed alone, in every version of Java. */
  public DoubleSupplier stream(long seed) {
    var spread = new SplitMix64(seed);
    var random = new XoRoShiRo128PlusPlus(spread.nextLong(), spread.nextLong());
    if (this == GAUSSIAN) {
      return ZigguratSampler.NormalizedGaussian.of(random)::sample;
    }
    var exponential = ZigguratSampler.Exponential.of(random);
    return () -> exponential.sample() - 1;
  }

  /** The seed of one numbered part of a seeded whole, unrelated to that of any other part. */
  public static long seedOf(long seed, long part) {
    return new SplitMix64(new SplitMix64(seed).nextLong() + part).nextLong();
  }
}
