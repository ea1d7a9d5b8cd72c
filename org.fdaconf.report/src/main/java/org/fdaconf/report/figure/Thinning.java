package org.fdaconf.report.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Cuts an axis into slices too thin to see, and keeps only each slice's extremes: no peak is lost.
 */
public final class Thinning {
  private final double[] positions;

  /** The first point of each slice that has any, and then the number of points. */
  private final int[] starts;

  /** For ascending positions. Up to twice as many points as slices are all kept. */
  public Thinning(double[] positions, int slices) {
    this.positions = positions;
    int size = positions.length;
    double width = (positions[size - 1] - positions[0]) / slices;
    starts =
        IntStream.rangeClosed(0, size)
            .filter(
                i ->
                    i == 0
                        || i == size
                        || size <= 2 * slices
                        || slice(i, width) != slice(i - 1, width))
            .toArray();
  }

  /** The ends, and the points at which any of the curves is lowest or highest within a slice. */
  public int[] extremes(double[]... curves) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(positions.length - 1);
    for (double[] curve : curves) {
      for (int slice = 0; slice + 1 < starts.length; slice++) {
        kept.set(extreme(curve, slice, -1));
        kept.set(extreme(curve, slice, 1));
      }
    }
    return kept.stream().toArray();
  }

  public Mark.Line line(double[] curve) {
    int[] kept = extremes(curve);
    return new Mark.Line(pick(positions, kept), pick(curve, kept));
  }

  /** The first and last position of each slice, which all curves of a bundle share. */
  public double[] sharedPositions() {
    return IntStream.range(0, starts.length - 1)
        .flatMap(slice -> IntStream.of(starts[slice], starts[slice + 1] - 1).distinct())
        .mapToDouble(point -> positions[point])
        .toArray();
  }

  /** A curve's extremes in each slice, in their own order, moved to {@link #sharedPositions}. */
  public double[] atSharedPositions(double[] curve) {
    double[] values = new double[Math.min(curve.length, 2 * starts.length)];
    int count = 0;
    for (int slice = 0; slice + 1 < starts.length; slice++) {
      int lowest = extreme(curve, slice, -1);
      int highest = extreme(curve, slice, 1);
      values[count++] = curve[Math.min(lowest, highest)];
      if (starts[slice + 1] - starts[slice] > 1) {
        values[count++] = curve[Math.max(lowest, highest)];
      }
    }
    return Arrays.copyOf(values, count);
  }

  public static double[] pick(double[] values, int[] points) {
    return Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
  }

  /** The values to the given digits of their range, which shortens the stored view data. */
  public static double[] rounded(double[] values, int digits) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double factor = Math.pow(10, digits - Math.ceil(Math.log10(range.getMax() - range.getMin())));
    return Arrays.stream(values)
        .map(value -> Math.abs(value * factor) < 1e15 ? Math.rint(value * factor) / factor : value)
        .toArray();
  }

  private long slice(int point, double width) {
    return (long) ((positions[point] - positions[0]) / width);
  }

  private int extreme(double[] curve, int slice, int sign) {
    int best = starts[slice];
    for (int point = best + 1; point < starts[slice + 1]; point++) {
      if (sign * curve[point] > sign * curve[best] || Double.isNaN(curve[best])) {
        best = point;
      }
    }
    return best;
  }
}
