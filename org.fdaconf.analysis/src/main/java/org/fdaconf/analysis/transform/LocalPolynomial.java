package org.fdaconf.analysis.transform;

import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.signal.SavitzkyGolay;
import org.fdaconf.core.support.Text;

/** Savitzky and Golay's filter. A derivative is per unit of the grid. */
record LocalPolynomial(int points, int degree, int derivative) implements Transformation {
  LocalPolynomial {
    if (points < 3
        || points % 2 == 0
        || degree < 0
        || degree >= points
        || degree > SavitzkyGolay.MAX_DEGREE
        || derivative < 0
        || derivative > degree) {
      throw new InvalidInputException(
          "Savitzky–Golay cannot have %s, degree %s and derivative %s. Give an odd number of 3 or more points, a smaller degree up to %s, and a derivative from 0 to the degree."
              .formatted(
                  Text.count(points, "point"), degree, derivative, SavitzkyGolay.MAX_DEGREE));
    }
  }

  static LocalPolynomial of(Given given) {
    return new LocalPolynomial(
        given.whole(given.number(0)),
        given.whole(given.number(1)),
        given.whole(given.number(2, 0)));
  }

  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    double step = Values.evenStep(grid);
    if (points > grid.size()) {
      throw new InvalidInputException(
          "Savitzky–Golay's window of %s points is longer than the curves, which have %s. Shorten it."
              .formatted(points, grid.size()));
    }
    var filter = new SavitzkyGolay(points, degree, derivative, step);
    return curve -> filter.apply(curve.values());
  }

  @Override
  public String words(Grid grid) {
    return "Each curve was %s by a Savitzky–Golay filter of %s points and degree %s."
        .formatted(
            derivative == 0
                ? "smoothed"
                : "replaced by its derivative of order " + derivative + ",",
            points,
            degree);
  }

  @Override
  public String unit(String given, Grid grid) {
    return ValueUnit.ofDerivative(given, derivative, grid.axes().get(0).name());
  }

  @Override
  public String lost() {
    return "too few values between gaps for Savitzky–Golay's window";
  }
}
