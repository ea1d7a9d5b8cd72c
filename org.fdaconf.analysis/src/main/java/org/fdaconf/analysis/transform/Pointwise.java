package org.fdaconf.analysis.transform;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Functions of each value by itself. */
enum Pointwise implements Transformation {
  ROOT,
  RECTIFIED;

  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    return curve -> {
      double[] values = curve.values();
      int lowest = Values.lowest(values);
      if (this == ROOT && values[lowest] < 0) {
        throw new InvalidInputException(
            "The curve %s is %s at %s, which has no square root. Take absolute values first (--transform abs), or leave that step out."
                .formatted(
                    Text.quote(curve.name()),
                    Text.number(values[lowest], 6),
                    grid.describe(lowest)));
      }
      Arrays.setAll(values, i -> this == ROOT ? Math.sqrt(values[i]) : Math.abs(values[i]));
    };
  }

  @Override
  public String words(Grid grid) {
    return this == ROOT
        ? "The square root of each value was taken."
        : "The curves were rectified to their absolute values.";
  }

  @Override
  public String unit(String given, Grid grid) {
    return this == ROOT ? "√(" + given + ")" : given;
  }
}
