package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Exclusion;

/** One contrast in words, with its units. */
public record ContrastWords(Contrast contrast, Terms terms) {
  private static final int STRETCHES = 3;

  /** "above zero from 1 to 5, from 7 to 8, and below zero from 9 to 12"; empty for none. */
  public String exclusions() {
    List<String> sides = new ArrayList<>();
    for (Exclusion.Direction direction : Exclusion.Direction.values()) {
      List<Exclusion> own =
          contrast.exclusions().stream().filter(e -> e.direction() == direction).toList();
      if (!own.isEmpty()) {
        sides.add(
            (direction == Exclusion.Direction.ABOVE ? "above zero " : "below zero ")
                + Places.list(terms.grid(), own, STRETCHES));
      }
    }
    return String.join(", and ", sides);
  }

  /** "6.1° (4.5° to 7.8°) at 72%": the value of largest size, among the significant if any are. */
  public String largest() {
    int peak = peak();
    double lower = contrast.lower()[peak];
    double upper = contrast.upper()[peak];
    double radius = (upper - lower) / 2;
    Quantity value = terms.value();
    double estimate = contrast.estimate()[peak];
    // An estimate that is far smaller than its band still keeps a digit.
    return value.of(estimate, Math.min(radius, 10 * Math.abs(estimate)))
        + (Double.isFinite(radius)
            ? " (%s to %s)".formatted(value.of(lower, radius), value.of(upper, radius))
            : "")
        + (contrast.scale() == Contrast.Scale.CORRELATION ? " per unit at " : " at ")
        + Places.point(terms.grid(), peak);
  }

  /** "g = 1.23" or "r = −0.45", at the place of {@link #largest}; empty where nothing varies. */
  public String effectSize() {
    double size = contrast.effectSize()[peak()];
    return Double.isFinite(size)
        ? (contrast.scale() == Contrast.Scale.CORRELATION ? "r = " : "g = ")
            + new Quantity("").of(size, 0.1)
        : "";
  }

  private int peak() {
    double[] estimate = contrast.estimate();
    double[] lower = contrast.lower();
    double[] upper = contrast.upper();
    boolean anywhere = contrast.exclusions().isEmpty();
    return IntStream.range(0, estimate.length)
        .filter(i -> anywhere ? !Double.isNaN(estimate[i]) : lower[i] > 0 || upper[i] < 0)
        .reduce((best, i) -> Math.abs(estimate[i]) > Math.abs(estimate[best]) ? i : best)
        .orElse(0);
  }
}
