package org.fdaconf.analysis.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fdaconf.core.Band;
import org.fdaconf.core.Exclusion;
import org.fdaconf.core.agreement.AgreementLimits;
import org.fdaconf.core.support.Exclusions;

/**
 * How one device differs from another.
 *
 * @param curves every single difference
 * @param bias the confidence band of the mean difference
 * @param margin the largest difference that is acceptable, if one is given
 */
public record Difference(
    String name, List<double[]> curves, Band bias, AgreementLimits limits, OptionalDouble margin) {

  /** The largest difference that the limits admit, which is the least margin that would hold. */
  public double reach() {
    return reaches()[widestPoint()];
  }

  public int widestPoint() {
    return largest(reaches());
  }

  public int mostBiasedPoint() {
    return largest(limits.bias());
  }

  /** False without a margin. */
  public boolean agrees() {
    return margin.isPresent() && reach() <= margin.getAsDouble();
  }

  /** Where a limit lies beyond the margin. */
  public List<Exclusion> beyondMargin() {
    return stretches(1);
  }

  /** Where both limits lie within it. */
  public List<Exclusion> withinMargin() {
    return stretches(-1);
  }

  /** How many of the curves pass the margin somewhere. */
  public long curvesBeyondMargin() {
    double most = margin.orElse(Double.POSITIVE_INFINITY);
    return curves.stream().filter(curve -> Math.abs(curve[largest(curve)]) > most).count();
  }

  private List<Exclusion> stretches(int sign) {
    if (margin.isEmpty()) {
      return List.of();
    }
    double[] excess =
        Arrays.stream(reaches()).map(reach -> sign * (reach - margin.getAsDouble())).toArray();
    return Exclusions.find(
            bias.estimate().grid(), excess, excess, excess, new double[excess.length])
        .stream()
        .filter(stretch -> stretch.direction() == Exclusion.Direction.ABOVE)
        .toList();
  }

  private double[] reaches() {
    return IntStream.range(0, limits.bias().length)
        .mapToDouble(i -> Math.abs(limits.bias()[i]) + limits.width()[i])
        .toArray();
  }

  private static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> Math.abs(values[b]) > Math.abs(values[a]) ? b : a)
        .orElseThrow();
  }
}
