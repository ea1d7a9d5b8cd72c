package org.fdaconf.analysis.transform;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.prepare.Interpolation;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The curve minus, or over, the plain mean of its values in a window, which may be one point. */
record Baseline(double from, double to, boolean relative) implements Transformation {
  Baseline {
    if (from > to) {
      throw new InvalidInputException(
          "The baseline cannot run from %s to %s. Give the smaller position first."
              .formatted(Text.number(from), Text.number(to)));
    }
  }

  static Baseline of(Given given, boolean relative) {
    if (given.count() != 2) {
      throw given.malformed();
    }
    return new Baseline(
        given.number(0, Double.NEGATIVE_INFINITY),
        given.number(1, Double.POSITIVE_INFINITY),
        relative);
  }

  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    double[] window = window(grid);
    int start = Arrays.binarySearch(grid.axes().get(0).positions(), window[0]);
    return curve -> {
      double level = Values.mean(curve.values(), start, start + window.length);
      if (relative) {
        Values.divide(curve, level, "a baseline");
      } else {
        Arrays.setAll(curve.values(), i -> curve.values()[i] - level);
      }
    };
  }

  @Override
  public String words(Grid grid) {
    double[] window = window(grid);
    String first = Text.number(window[0], 6);
    String level =
        window.length == 1
            ? "its value at " + first
            : "its mean from %s to %s".formatted(first, Text.number(window[window.length - 1], 6));
    return (relative ? "Each curve was divided by %s." : "From each curve, %s was subtracted.")
        .formatted(level);
  }

  @Override
  public String unit(String given, Grid grid) {
    return relative ? "" : given;
  }

  @Override
  public String lost() {
    return "no value in the baseline window";
  }

  private double[] window(Grid grid) {
    double[] positions = Values.line(grid, "A baseline window");
    double[] window = Interpolation.within(positions, from, to);
    if (window.length == 0) {
      throw new InvalidInputException(
          "The baseline from %s to %s holds no point of the grid, which runs from %s to %s. Move or widen it."
              .formatted(
                  Text.number(from),
                  Text.number(to),
                  Text.number(positions[0]),
                  Text.number(positions[positions.length - 1])));
    }
    return window;
  }
}
