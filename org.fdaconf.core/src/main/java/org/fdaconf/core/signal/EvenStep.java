package org.fdaconf.core.signal;

import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The distance between the samples of a signal that is to be filtered. */
public final class EvenStep {
  /** Rounded times stay within this share of a step, and one skipped sample does not. */
  private static final double MOST_OFF = 0.25;

  private EvenStep() {}

  /** For 2 or more ascending positions. The remedy ends the refusal of uneven ones. */
  public static double of(double[] positions, String remedy) {
    int last = positions.length - 1;
    double step = (positions[last] - positions[0]) / last;
    boolean even = true;
    int oddest = 1;
    for (int i = 1; i <= last; i++) {
      even &= Math.abs(positions[i] - positions[0] - i * step) <= MOST_OFF * step;
      double off = Math.abs(positions[i] - positions[i - 1] - step);
      oddest = off > Math.abs(positions[oddest] - positions[oddest - 1] - step) ? i : oddest;
    }
    if (!even) {
      throw new InvalidInputException(
          "A filter needs evenly spaced positions, but %s follows %s, where the mean step is %s. %s"
              .formatted(
                  Text.number(positions[oddest]),
                  Text.number(positions[oddest - 1]),
                  Text.number(step, 4),
                  remedy));
    }
    return step;
  }
}
