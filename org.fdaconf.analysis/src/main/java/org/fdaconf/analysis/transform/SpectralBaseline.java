package org.fdaconf.analysis.transform;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.smoothing.AsymmetricBaseline;
import org.fdaconf.core.support.Text;

/**
 * The curve minus its baseline by asymmetric least squares.
 *
 * @param stiffness λ; empty for one that suits the number of points
 * @param asymmetry the weight of a value above the baseline
 */
record SpectralBaseline(OptionalDouble stiffness, double asymmetry) implements Transformation {
  SpectralBaseline {
    if (!(stiffness.orElse(1) > 0 && asymmetry > 0 && asymmetry < 1)) {
      throw new InvalidInputException(
          "The baseline's stiffness must be above 0, such as 1e6, and its asymmetry between 0 and 1, such as 0.01.");
    }
  }

  static SpectralBaseline of(Given given) {
    return new SpectralBaseline(
        DoubleStream.of(given.number(0, Double.NaN)).filter(Double::isFinite).findFirst(),
        given.number(1, AsymmetricBaseline.USUAL_ASYMMETRY));
  }

  @Override
  public Consumer<RawCurve> on(Grid grid, List<Column> labels) {
    double[] positions = Values.line(grid, "Removing a spectrum's baseline");
    if (positions.length < 3) {
      throw new InvalidInputException(
          "Curves of 2 points are their own baseline. Leave that step out.");
    }
    var baseline = new AsymmetricBaseline(positions, stiffness(grid), asymmetry);
    return curve -> {
      double[] values = curve.values();
      if (Series.present(values).length < 3) {
        Arrays.fill(values, Double.NaN);
      } else {
        double[] line = baseline.of(values);
        Arrays.setAll(values, i -> values[i] - line[i]);
      }
    };
  }

  @Override
  public String words(Grid grid) {
    return "Each curve's baseline was removed by asymmetric least squares (λ = %s, p = %s)."
        .formatted(Text.number(stiffness(grid), 3), Text.number(asymmetry));
  }

  private double stiffness(Grid grid) {
    return stiffness.orElse(AsymmetricBaseline.usualStiffness(grid.size()));
  }
}
