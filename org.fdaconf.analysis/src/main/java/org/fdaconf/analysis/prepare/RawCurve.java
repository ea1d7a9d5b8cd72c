package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A curve on ascending positions: any number of its own as it was read, later the common grid's.
 *
 * @param cells those of the carried columns
 * @param y the positions on a surface's second axis, which runs fastest; {@link #LINE} for a curve
 * @param values NaN where missing
 * @param stretch by how much its first axis was stretched since it was read
 */
public record RawCurve(
    String name,
    @Nullable Object[] cells,
    double[] x,
    double[] y,
    double[] values,
    double stretch) {
  static final double[] LINE = {0};

  RawCurve(String name, @Nullable Object[] cells, double[] x, double[] y, double[] values) {
    this(name, cells, x, y, values, 1);
  }

  RawCurve with(double[] newX, double[] newY, double[] newValues) {
    return new RawCurve(name, cells, newX, newY, newValues, stretch);
  }

  RawCurve mapPositions(DoubleUnaryOperator map, double slope) {
    return new RawCurve(name, cells, Arrays.stream(x).map(map).toArray(), y, values, slope);
  }

  boolean isPlaced() {
    return x.length > 0;
  }

  /** Without the empty cells at either end, which pad a short curve. */
  RawCurve trimmed() {
    int first = 0;
    int last = values.length - 1;
    while (first <= last && Double.isNaN(values[first])) {
      first++;
    }
    while (first <= last && Double.isNaN(values[last])) {
      last--;
    }
    int from = first > last ? 0 : first / y.length;
    int to = first > last ? 0 : last / y.length + 1;
    if (to - from == x.length) {
      return this;
    }
    double[] kept = Arrays.copyOfRange(values, from * y.length, to * y.length);
    return with(Arrays.copyOfRange(x, from, to), y, kept);
  }

  double[] positions(int dimension) {
    return dimension == 0 ? x : y;
  }

  double end(int dimension) {
    return positions(dimension)[positions(dimension).length - 1];
  }
}
