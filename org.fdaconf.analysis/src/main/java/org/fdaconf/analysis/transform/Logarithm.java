package org.fdaconf.analysis.transform;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The natural logarithm of each value plus an offset. */
record Logarithm(double offset) implements Transformation {
  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    return curve -> {
      double[] values = curve.values();
      int lowest = Values.lowest(values);
      if (values[lowest] + offset <= 0) {
        throw new InvalidInputException(
            "The curve %s is %s at %s, which has no logarithm%s. Add an offset above %s (--transform log=OFFSET), or take the logarithm before a baseline is subtracted."
                .formatted(
                    Text.quote(curve.name()),
                    Text.number(values[lowest], 6),
                    grid.describe(lowest),
                    offset == 0 ? "" : " with the offset " + Text.number(offset),
                    Text.number(0 - values[lowest], 6)));
      }
      Arrays.setAll(values, i -> Math.log(values[i] + offset));
    };
  }

  @Override
  public String words(Grid grid) {
    return "The natural logarithm of each value was taken"
        + (offset == 0 ? "." : ", after adding " + Text.number(offset) + ".");
  }

  @Override
  public String unit(String given, Grid grid) {
    return "ln(" + given + ")";
  }
}
