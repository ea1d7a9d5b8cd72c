package org.fdaconf.core.simulation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * Finds the sample size at which a simulated power reaches a target. One simulation gives the
 * powers of all cases (each a method and an effect), so the cases share their sample sizes.
 */
public final class SampleSizeSearch {
  public static final int FEWEST_CURVES = 3;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Across this ratio of sizes, the probit of the power is linear in √n within the noise. */
  private static final double CLOSE = 1.5;

  private final NavigableMap<Integer, double[]> powers = new TreeMap<>();
  private final IntFunction<double[]> simulation;
  private final int repetitions;

  public SampleSizeSearch(IntFunction<double[]> simulation, int repetitions) {
    this.simulation = simulation;
    this.repetitions = repetitions;
  }

  public double power(int size, int which) {
    return powers.computeIfAbsent(size, simulation::apply)[which];
  }

  /** Simulates further sizes until two close ones enclose the target, or a limit is met. */
  public void enclose(int which, double target, int largest) {
    for (int next = next(which, target, largest);
        !powers.containsKey(next);
        next = next(which, target, largest)) {
      power(next, which);
    }
  }

  /** The size from which the power stays at the target, interpolated; empty if none is seen. */
  public OptionalInt sizeFor(int which, double target) {
    int below = lastBelow(which, target);
    Map.Entry<Integer, double[]> above = powers.higherEntry(below);
    if (above == null) {
      return OptionalInt.empty();
    }
    if (below == 0) {
      return OptionalInt.of(above.getKey());
    }
    double low = probit(power(below, which));
    double high = probit(above.getValue()[which]);
    double share = high > low ? (probit(target) - low) / (high - low) : 1;
    double root = Math.sqrt(below) + share * (Math.sqrt(above.getKey()) - Math.sqrt(below));
    return OptionalInt.of(
        Math.max(below + 1, Math.min(above.getKey(), (int) Math.ceil(root * root))));
  }

  /** The simulated size nearest above, or else the largest. */
  public int simulatedFrom(int size) {
    Integer above = powers.ceilingKey(size);
    return above == null ? powers.lastKey() : above;
  }

  private int next(int which, double target, int largest) {
    int below = lastBelow(which, target);
    Integer above = powers.higherKey(below);
    if (above == null) {
      return Math.max(below, Math.min(2 * below, largest));
    }
    if (below == 0) {
      return Math.min(above, Math.max(above / 2, FEWEST_CURVES));
    }
    return above <= CLOSE * below ? below : (int) Math.round(Math.sqrt((double) below * above));
  }

  /** The largest size that falls short, since a liberal test can pass at a tiny one; else 0. */
  private int lastBelow(int which, double target) {
    return powers.descendingMap().entrySet().stream()
        .filter(entry -> entry.getValue()[which] < target)
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(0);
  }

  private double probit(double power) {
    double half = 0.5 / repetitions;
    return NORMAL.inverseCumulativeProbability(Math.max(half, Math.min(1 - half, power)));
  }
}
