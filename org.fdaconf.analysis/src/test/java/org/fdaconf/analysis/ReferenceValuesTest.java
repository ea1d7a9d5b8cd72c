package org.fdaconf.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.Band;
import org.fdaconf.core.BandOptions;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Components;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Rectangle;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionOptions;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the reference files, which NumPy and mpmath computed from the paper's formulas. */
class ReferenceValuesTest {
  static final List<String> CASES =
      List.of("synthetic", "dti", "growth", "canada", "ankle", "gasoline");

  private static final double TOLERANCE = 1e-6;
  private static final double WEIGHTED_F_TOLERANCE = 1e-4;

  @ParameterizedTest
  @FieldSource("CASES")
  void pValues(String name) {
    Estimate estimate = ReferenceCases.estimate(name);
    for (CSVRecord row : rows("p-values.csv", name)) {
      RegionType type = RegionType.ofSymbol(row.get("region"));
      int components = Integer.parseInt(row.get("components"));
      Region region =
          components == 3
              ? Region.of(
                  estimate, type, RegionOptions.DEFAULTS.withComponents(Components.count(3)))
              : Region.of(estimate, type);

      assertThat(region.components()).isEqualTo(components);
      assertThat(estimate.degreesOfFreedom()).hasValue(Double.parseDouble(row.get("df")));
      double p = region.test(new double[estimate.grid().size()]).p();
      assertClose(p, row, "p", type == RegionType.ECS ? WEIGHTED_F_TOLERANCE : TOLERANCE);
    }
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void bands(String name) {
    Estimate estimate = ReferenceCases.estimate(name);
    List<CSVRecord> rows = rows("band-half-widths.csv", name);
    BandOptions gamma = BandOptions.DEFAULTS.withQuantile(BandOptions.Quantile.GAMMA);

    assertThat(estimate.rank()).isEqualTo(Integer.parseInt(rows.get(0).get("components")));
    assertColumn(estimate.grid().axes().get(0).positions(), rows, "t");
    assertColumn(estimate.centre(), rows, "estimate");
    assertColumn(estimate.standardError(), rows, "standard_error");
    assertColumn(Band.of(estimate, BandType.BEC).halfWidth(), rows, "BEc");
    assertColumn(Band.of(estimate, BandType.BEC, gamma).halfWidth(), rows, "BEc_gamma");
    assertColumn(Band.of(estimate, BandType.BEC1).halfWidth(), rows, "BEc1");
    assertColumn(Band.of(estimate, BandType.POINTWISE).halfWidth(), rows, "pointwise");
  }

  @ParameterizedTest
  @ValueSource(strings = {"synthetic", "dti"})
  void rectangles(String name) {
    Estimate estimate = ReferenceCases.estimate(name);
    List<CSVRecord> rows = rows("rectangles.csv", name);
    double[] coefficients =
        Region.of(estimate, RegionType.RZ).coefficients(new double[estimate.grid().size()]);

    for (int j = 0; j < rows.size(); j++) {
      assertClose(estimate.eigenvalues()[j], rows.get(j), "eigenvalue", TOLERANCE);
      assertClose(Math.abs(coefficients[j]), rows.get(j), "abs_coefficient", TOLERANCE);
    }
    for (String symbol : List.of("Rz", "Rzs", "Rz1", "Rc", "Rc1")) {
      Rectangle rectangle = (Rectangle) Region.of(estimate, RegionType.ofSymbol(symbol));
      assertColumn(rectangle.scoreBounds(), rows, symbol);
    }
  }

  @Test
  void theIncompleteDtiCurveIsNamed() {
    Estimate estimate = ReferenceCases.estimate("dti");

    assertThat(estimate.curveCount()).isEqualTo(141);
    assertThat(estimate.warnings()).anyMatch(w -> w.matches("1 curve dropped.*id 2017.*"));
  }

  private static List<CSVRecord> rows(String file, String name) {
    List<CSVRecord> rows =
        TestFiles.records(TestFiles.reference(file)).stream()
            .filter(row -> row.get("case").equals(name))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static void assertColumn(double[] actual, List<CSVRecord> rows, String column) {
    assertThat(actual).hasSize(rows.size());
    IntStream.range(0, actual.length)
        .forEach(i -> assertClose(actual[i], rows.get(i), column, TOLERANCE));
  }

  private static void assertClose(double actual, CSVRecord row, String column, double tolerance) {
    assertThat(actual)
        .as("%s of %s", column, row.toList())
        .isCloseTo(Double.parseDouble(row.get(column)), withinPercentage(100 * tolerance));
  }
}
