package org.fdaconf.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fdaconf.core.Components;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Variances;
import org.fdaconf.core.smoothing.SplineSmoother;
import org.fdaconf.core.support.Text;

/** The paper's tests of case against control, raw and smoothed. */
final class DtiTests {
  private static final int SPLINES = 11;

  private DtiTests() {}

  static String report(DtiData data) {
    var table =
        new Markdown(
            "DTI: case against control",
            "P-values with n₁ + n₂ − 2 degrees of freedom. The paper's smoothed row is said to use 99% of the variance, but has all 11 components; both are given.",
            List.of("Data"),
            List.of("Enorm", "Epc", "Epc(3)", "Ec", "Rz", "Rzs", "J"));
    Components usual = RegionOptions.DEFAULTS.components();
    table.row(List.of("raw"), tests(data, curve -> curve, usual));
    table.row(
        List.of("raw, paper"),
        List.of("6.6e-14", "2.6e-10", "2.1e-13", "2.3e-14", "2.5e-13", "2.1e-11", "22"));
    for (int degree = 2; degree <= 4; degree++) {
      var smoother = SplineSmoother.of(data.axis(), SPLINES, degree);
      table.row(List.of(smoother.describe() + ", 99%"), tests(data, smoother::apply, usual));
      table.row(
          List.of(smoother.describe() + ", all"), tests(data, smoother::apply, Components.all()));
    }
    table.row(
        List.of("smoothed, paper"),
        List.of("1.6e-13", "4.0e-14", "8.7e-14", "1.1e-14", "2.2e-13", "1.9e-11", "11"));
    return table.toString();
  }

  private static List<String> tests(
      DtiData data, UnaryOperator<double[]> smoother, Components components) {
    Estimate estimate =
        Estimate.of(
            Design.twoSample(
                Curves.of(
                    data.grid(), data.cases().stream().map(smoother).toArray(double[][]::new)),
                Curves.of(
                    data.grid(), data.controls().stream().map(smoother).toArray(double[][]::new)),
                Variances.TOTAL));
    List<String> cells = new ArrayList<>();
    for (RegionType type : DtiStudy.REGIONS) {
      cells.add(pValue(estimate, type, components));
      if (type == RegionType.EPC) {
        cells.add(pValue(estimate, type, Components.count(3)));
      }
    }
    cells.add(Integer.toString(components.resolve(estimate)));
    return cells;
  }

  private static String pValue(Estimate estimate, RegionType type, Components components) {
    Region region = Region.of(estimate, type, RegionOptions.DEFAULTS.withComponents(components));
    return Text.probability(region.test(new double[estimate.grid().size()]).log10p());
  }
}
