package org.fdaconf.core.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;

/** The two curves between which a band must lie to show equivalence. */
public record Margins(Grid grid, double[] lower, double[] upper) {
  public Margins {
    grid.requireCurve(lower, "The lower margin");
    grid.requireCurve(upper, "The upper margin");
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]) {
        throw new InvalidInputException(
            "The lower margin is above the upper one at %s. Swap them, or correct that value."
                .formatted(grid.describe(i)));
      }
    }
  }

  public static double requirePositive(double margin) {
    if (!(margin > 0 && Double.isFinite(margin))) {
      throw new InvalidInputException(
          "The margin is %s. Give the largest difference that does not matter: a number above 0, in the curves' units."
              .formatted(Text.number(margin)));
    }
    return margin;
  }

  /** How far an interval at a point stays from the nearer margin; negative if it reaches beyond. */
  public double room(int point, double from, double to) {
    return Math.min(from - lower[point], upper[point] - to);
  }

  /** Where a band reaches beyond a margin, and by how much. */
  public List<Exclusion> breaches(double[] bandLower, double[] bandUpper) {
    double[] top = filled(i -> Double.POSITIVE_INFINITY);
    double[] bottom = filled(i -> Double.NEGATIVE_INFINITY);
    return Stream.of(
            Exclusions.find(grid, bandUpper, top, bandUpper, upper),
            Exclusions.find(grid, bottom, bandLower, bandLower, lower))
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(Exclusion::from))
        .toList();
  }

  /** Where a band lies within the margins, with its largest room. */
  public List<Exclusion> within(double[] bandLower, double[] bandUpper) {
    double[] room = filled(i -> room(i, bandLower[i], bandUpper[i]));
    return Exclusions.find(
        grid, room, filled(i -> Double.POSITIVE_INFINITY), room, new double[grid.size()]);
  }

  public boolean sameAs(Margins other) {
    return Arrays.equals(lower, other.lower) && Arrays.equals(upper, other.upper);
  }

  private double[] filled(IntToDoubleFunction value) {
    return IntStream.range(0, grid.size()).mapToDouble(value).toArray();
  }
}
