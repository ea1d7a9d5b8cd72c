package org.fdaconf.analysis.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.testing.SampleTables.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Regression;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Region;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Variances;
import org.junit.jupiter.api.Test;

/** In a regression the subject is the unit, whatever varies among its trials. */
class TrialCovariatesTest {
  private static final int POINTS = 20;

  private static Estimate regress(Table table, String effect, String... adjust) {
    Regression regression =
        new Regression(new Groups(effect, "", ""), List.of(adjust), List.of(), "");
    Settings settings =
        new Settings(
            List.of(),
            DesignType.REGRESSION,
            Groups.NONE,
            Variances.WELCH,
            "who",
            regression,
            MissingValues.DROP,
            Smoothing.NONE,
            OptionalDouble.empty());
    return EstimateCovariance.run(table, settings, Progress.NONE).estimate();
  }

  /** At the first point, the curve is 2x, plus 6 for the left side. */
  @Test
  void aCategoryCountsByItsShareOfTheTrials() {
    Table table =
        table(
            "who,x,side,1,2",
            "a,1,L,8,0",
            "a,1,R,2,1",
            "a,1,R,2,5",
            "b,2,L,10,3",
            "c,3,R,6,1",
            "d,5,L,16,9",
            "d,5,R,10,2");
    Estimate estimate = regress(table, "x", "side");
    assertThat(estimate.centre()[0]).isCloseTo(2, within(1e-12));
    assertThat(estimate.degreesOfFreedom()).hasValue(1);
    assertThat(estimate.warnings()).anyMatch(w -> w.contains("averaged with them: \"side\""));
  }

  @Test
  void whatIsBalancedWithinSubjectsCostsNothingAndHasNoEffectOfItsOwn() {
    Table table =
        table(
            "who,x,speed,1,2",
            "a,1,0.1,1,0",
            "a,1,0.7,2,1",
            "b,2,0.7,4,3",
            "b,2,0.1,3,1",
            "c,4,0.3,9,9",
            "c,4,0.5,7,2",
            "d,5,0.2,9,1",
            "d,5,0.6,8,2");
    assertThat(regress(table, "x", "speed").degreesOfFreedom()).hasValue(2);
    assertThat(regress(table, "x", "speed").centre())
        .containsExactly(regress(table, "x").centre(), within(1e-12));
    assertThatThrownBy(() -> regress(table, "speed"))
        .hasMessageContainingAll("\"speed\" varies only within subjects", "paired");
  }

  /** Twelve subjects with three to five trials; subjects and trials vary as Brownian motions. */
  @Test
  void trueNullsAreRejectedAtTheLevel() {
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("who"), Column.text("group"), Column.number("speed")));
    IntStream.range(0, POINTS).forEach(t -> columns.add(Column.number("t" + t)));
    Random random = new Random(1);
    int samples = 1000;
    int rejected = 0;
    for (int sample = 0; sample < samples; sample++) {
      List<Object[]> rows = new ArrayList<>();
      for (int subject = 0; subject < 12; subject++) {
        double[] own = random.doubles(POINTS).map(unused -> random.nextGaussian()).toArray();
        for (int trial = 3 + random.nextInt(3); trial > 0; trial--) {
          double speed = random.nextGaussian();
          List<Object> cells = new ArrayList<>(List.of("s" + subject, "g" + subject % 2, speed));
          double walk = 0;
          for (double step : own) {
            walk += step + 0.3 * random.nextGaussian();
            cells.add(walk + 0.5 * speed);
          }
          rows.add(cells.toArray());
        }
      }
      Estimate estimate = regress(ComputedTable.of(columns, rows), "group", "speed");
      rejected += Region.of(estimate, RegionType.ECS).test(new double[POINTS]).p() <= 0.05 ? 1 : 0;
    }
    assertThat(rejected / (double) samples).isBetween(0.03, 0.07);
  }
}
