package org.fdaconf.analysis.transform;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;

/** The curve in units of its own size. */
enum OwnScale implements Transformation {
  PEAK("a peak", "Each curve was divided by its largest absolute value."),
  AREA(
      "an area",
      "Each curve was divided by the area between it and zero, by the trapezoidal rule."),
  SNV(
      "a standard deviation",
      "Each curve was centred on its own mean and divided by its own standard deviation (standard normal variate).");

  private final String size;
  private final String words;

  OwnScale(String size, String words) {
    this.size = size;
    this.words = words;
  }

  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    return curve -> {
      double[] values = curve.values();
      double divisor =
          switch (this) {
            case PEAK -> Arrays.stream(Series.present(values)).map(Math::abs).max().orElseThrow();
            case AREA -> area(grid, Gaps.bridged(grid, values));
            case SNV -> centre(values);
          };
      Values.divide(curve, divisor, size);
    };
  }

  @Override
  public String words(Grid grid) {
    return words;
  }

  @Override
  public String unit(String given, Grid grid) {
    String axis = grid.axes().get(0).name();
    return this == AREA && !grid.isSurface() ? "1 per " + ValueUnit.ofAxis(axis) : "";
  }

  @Override
  public boolean needsWholeCurve() {
    return true;
  }

  private static double area(Grid grid, double[] values) {
    double[] weights = {1};
    for (Axis axis : grid.axes()) {
      double[] outer = weights;
      double[] x = axis.positions();
      weights = new double[outer.length * x.length];
      Arrays.setAll(
          weights,
          point -> {
            int i = point % x.length;
            return outer[point / x.length]
                * (x[Math.min(i + 1, x.length - 1)] - x[Math.max(i - 1, 0)])
                / 2;
          });
    }
    double area = 0;
    for (int point = 0; point < values.length; point++) {
      area += Double.isNaN(values[point]) ? 0 : weights[point] * Math.abs(values[point]);
    }
    return area;
  }

  /** Centres the values in place, and gives their standard deviation. */
  private static double centre(double[] values) {
    if (Series.extent(values).getMin() == Series.extent(values).getMax()) {
      return 0;
    }
    double mean = Values.mean(values, 0, values.length);
    Arrays.setAll(values, i -> values[i] - mean);
    double[] present = Series.present(values);
    return Math.sqrt(Arrays.stream(present).map(v -> v * v).sum() / (present.length - 1));
  }
}
