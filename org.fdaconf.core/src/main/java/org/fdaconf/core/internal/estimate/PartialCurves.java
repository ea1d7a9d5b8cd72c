package org.fdaconf.core.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fdaconf.core.Grid;

/** Curves in memory that have NaN where they were not seen. */
public record PartialCurves(List<double[]> curves) implements Consumer<Consumer<double[]>> {
  /** A copy. It refuses what a complete curve is refused for, but NaN. */
  public static PartialCurves of(Grid grid, double[][] curves) {
    for (int i = 0; i < curves.length; i++) {
      grid.requireCurve(
          Arrays.stream(curves[i]).map(value -> Double.isNaN(value) ? 0 : value).toArray(),
          "Curve " + (i + 1));
    }
    return new PartialCurves(Arrays.stream(curves).map(double[]::clone).toList());
  }

  public static boolean hasGap(double[] curve) {
    return Arrays.stream(curve).anyMatch(Double::isNaN);
  }

  /** At each point, of the curves that have it. */
  static double[] mean(List<double[]> curves) {
    return IntStream.range(0, curves.get(0).length)
        .mapToDouble(
            t ->
                curves.stream()
                    .mapToDouble(curve -> curve[t])
                    .filter(value -> !Double.isNaN(value))
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  @Override
  public void accept(Consumer<double[]> action) {
    curves.forEach(action);
  }
}
