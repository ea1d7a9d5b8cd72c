package org.fdaconf.analysis.transform;

import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.signal.Butterworth;
import org.fdaconf.core.support.Text;

/** A Butterworth filter without a shift, whose cut-off is in cycles per unit of the grid. */
public record Filter(double cutOff, boolean highPass) implements Transformation {
  public Filter {
    if (!(cutOff > 0)) {
      throw new InvalidInputException(
          "A filter's cut-off cannot be %s. Give a frequency above 0."
              .formatted(Text.number(cutOff)));
    }
  }

  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    Butterworth filter = forStep(Values.evenStep(grid), grid.axes().get(0).name());
    return curve -> filter.apply(curve.values());
  }

  /** For samples that lie a step apart on the named axis. */
  public Butterworth forStep(double step, String axis) {
    if (!(cutOff * step < 0.5 - 1e-9)) {
      throw new InvalidInputException(
          "A cut-off of %s is too high for points that lie %s apart. Give one below %s."
              .formatted(
                  frequency(cutOff, axis), Text.number(step, 6), frequency(0.5 / step, axis)));
    }
    return highPass ? Butterworth.highPass(cutOff * step) : Butterworth.lowPass(cutOff * step);
  }

  @Override
  public String words(Grid grid) {
    return "Each curve was " + words(grid.axes().get(0).name());
  }

  /** The end of a sentence. */
  public String words(String axis) {
    return "%s-pass filtered at %s by a Butterworth filter of order 2, run forwards and backwards, with no correction of the cut-off."
        .formatted(highPass ? "high" : "low", frequency(cutOff, axis));
  }

  private static String frequency(double cycles, String axis) {
    String unit = ValueUnit.ofAxis(axis);
    return Text.number(cycles, 6)
        + (List.of("s", "sec").contains(unit)
            ? " Hz"
            : " cycles per " + (unit.equals(axis) ? "unit of " + Text.quote(axis) : unit));
  }
}
