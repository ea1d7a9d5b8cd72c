package org.fdaconf.analysis.importestimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.testing.SampleTables.table;

import java.util.List;
import java.util.OptionalDouble;
import org.fdaconf.analysis.importestimate.ImportEstimate.CovarianceOf;
import org.fdaconf.analysis.importestimate.ImportEstimate.Settings;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.junit.jupiter.api.Test;

class ImportEstimateTest {
  private static final Table CURVE = table("1,2", "5,7");
  private static final Table COVARIANCE = table("1,2", "4,1", "1,9");

  @Test
  void theCovarianceOfOneCurveIsDividedByTheirNumber() {
    Settings ofOneCurve =
        new Settings(CovarianceOf.ONE_CURVE, 4, OptionalDouble.of(3), false, List.of(), "", "Gain");
    Estimate divided = ImportEstimate.run(CURVE, COVARIANCE, ofOneCurve, Progress.NONE).estimate();

    assertThat(run(CURVE, COVARIANCE).standardError()).containsExactly(2, 3);
    assertThat(divided.standardError()).containsExactly(1, 1.5);
    assertThat(divided.degreesOfFreedom()).hasValue(3);
    assertThat(divided.effectSize().orElseThrow()[0]).isEqualTo(2.5);
  }

  @Test
  void aDescendingCovarianceAndACurveInAColumnGiveTheSame() {
    Estimate estimate =
        run(table("Position,Estimate,Other", "2,7,0", "1,5,0"), table("2,1", "9,1", "1,4"));

    assertThat(estimate.centre()).containsExactly(5, 7);
    assertThat(estimate.standardError()).containsExactly(2, 3);
    assertThat(estimate.eigenvalues()[0]).isCloseTo(6.5 + Math.sqrt(7.25), within(1e-12));
  }

  @Test
  void roundedDigitsAreToleratedWithAWarning() {
    Estimate estimate = run(CURVE, table("1,2", "1,1.0001", "1.0001,1"));

    assertThat(estimate.rank()).isEqualTo(1);
    assertThat(estimate.warnings()).anyMatch(w -> w.contains("slightly negative"));
  }

  @Test
  void whatIsNoCovarianceOnThatGridIsRefused() {
    assertRefused(CURVE, table("1,2", "4,1", "2,9"), "not symmetric", "between 1 and 2");
    assertRefused(CURVE, table("1,2", "1,2", "2,1"), "not positive semi-definite");
    assertRefused(CURVE, table("1,2", "0,2", "2,1"), "not positive semi-definite");
    assertRefused(CURVE, table("1,2", "-1,0", "0,1"), "variance at 1");
    assertRefused(CURVE, table("1,2", "4,1"), "must be square");
    assertRefused(CURVE, table("1,2", "4,?", "1,9"), "no value at 2");
    assertRefused(CURVE, table("1,3", "4,1", "1,9"), "another grid", "2 in place of 3");
    assertRefused(table("1,2", "5,7", "6,8", "1,1"), COVARIANCE, "3 curves", "Keep one row");
  }

  private static Estimate run(Table curve, Table covariance) {
    return ImportEstimate.run(curve, covariance, Settings.DEFAULTS, Progress.NONE).estimate();
  }

  private static void assertRefused(Table curve, Table covariance, String... words) {
    assertThatThrownBy(() -> run(curve, covariance))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }
}
