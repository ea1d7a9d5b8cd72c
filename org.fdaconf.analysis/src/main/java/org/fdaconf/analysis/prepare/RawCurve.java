package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A curve as it was read, on its own ascending positions. It may have any number of points.
 *
 * @param cells those of the carried columns
 * @param y the positions on a surface's second axis, which runs fastest; {@link #LINE} for a curve
 * @param values NaN where missing
 */
record RawCurve(String name, @Nullable Object[] cells, double[] x, double[] y, double[] values) {
  static final double[] LINE = {0};

  RawCurve mapPositions(DoubleUnaryOperator map) {
    return new RawCurve(name, cells, Arrays.stream(x).map(map).toArray(), y, values);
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
    return new RawCurve(name, cells, Arrays.copyOfRange(x, from, to), y, kept);
  }

  double[] positions(int dimension) {
    return dimension == 0 ? x : y;
  }

  double start() {
    return x[0];
  }

  double end() {
    return x[x.length - 1];
  }
}
