package org.fdaconf.analysis.transform;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The curve over one of its labels, such as body mass. */
record PerColumn(String column) implements Transformation {
  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    String name =
        labels.stream()
            .map(Column::name)
            .filter(column::equalsIgnoreCase)
            .min(Comparator.comparing(other -> !other.equals(column)))
            .orElse(column);
    int index = Table.requireScalar(labels, name, "column to divide by");
    return curve -> {
      String text = String.valueOf(curve.cells()[index]).strip().replace(',', '.');
      if (!Cells.isNumber(text) || Double.isInfinite(Double.parseDouble(text))) {
        throw new InvalidInputException(
            "The curve %s has no number in the column %s, and cannot be divided by it. Fill it in, or remove the curve."
                .formatted(Text.quote(curve.name()), Text.quote(name)));
      }
      Values.divide(curve, Double.parseDouble(text), "a " + Text.quote(name));
    };
  }

  @Override
  public String words(Grid grid) {
    return "Each curve was divided by its " + Text.quote(column) + ".";
  }

  @Override
  public String unit(String given, Grid grid) {
    return ValueUnit.ofDerivative(given, 1, column);
  }
}
