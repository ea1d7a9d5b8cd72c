package org.fdaconf.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.report.plot.BandTables.SETTINGS;
import static org.fdaconf.report.plot.BandTables.ramp;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Band tables as they look after other nodes have worked on them. */
class BandRowsTest {
  @Test
  void theOrderOfRowsDoesNotMatter() {
    BandTables shuffled = ramp();
    Collections.shuffle(shuffled.rows, new Random(1));
    assertThat(shuffled.plot().svg()).isEqualTo(ramp().plot().svg());
  }

  @Test
  void comparisonsAreNamedInTheLegend() {
    assertThat(new Drawing(ramp().curve("c − b", "Bt", 6, x -> x, 1).plot()).texts())
        .contains("a − b", "c − b", "c − b: 95% simultaneous band (bootstrap, Bt)");
  }

  @Test
  void bandsOfOneNameAreNumbered() {
    Plot plot = ramp().curve("a − b", "BEcs", 11, x -> -x, 1).plot();
    assertThat(new Drawing(plot).texts()).contains("a − b", "a − b (2)");
    assertThat(plot.warnings()).singleElement().asString().contains("stands 2 times");
  }

  @Test
  void aLoopsColumnsTellItsBandsApart() {
    Table table =
        SampleTables.table(
            "Comparison,Band,Level,Position,Estimate,Lower,Upper,joint,study",
            "d,Bt,0.9,1,1,0,2,knee,x",
            "d,Bt,0.9,2,1,0,2,knee,x",
            "d,Bt,0.9,1,3,2,4,hip,x",
            "d,Bt,0.9,2,3,2,4,hip,x");
    Plot plot = BandPlot.run(table, null, SETTINGS, Progress.NONE);
    assertThat(new Drawing(plot).texts()).contains("d (knee)", "d (hip)");
    assertThat(plot.warnings()).isEmpty();
  }

  @Test
  void differentAxesAreWarnedOf() {
    BandTables bands = ramp().curve("e", "Bt", 2, x -> x, 1);
    bands.set(11, BandTable.AXIS, "Age").set(12, BandTable.AXIS, "Age");
    assertThat(bands.plot().warnings())
        .singleElement()
        .asString()
        .contains("\"Time (s)\", \"Age\"");
  }

  @Test
  void badTablesAreRefusedWithThePlace() {
    refused(() -> new BandTables().plot(), "has no rows");
    refused(
        () -> BandPlot.check(List.of(Column.number("Position")), null, SETTINGS),
        "lacks \"Band\", \"Level\"");
    refused(() -> ramp().set(3, BandTable.LOWER, null).plot(), "Row3", "\"Lower\"");
    refused(
        () -> ramp().set(4, BandTable.UPPER, Double.POSITIVE_INFINITY).plot(), "Row4", "\"Upper\"");
    refused(() -> ramp().set(5, BandTable.LOWER, 99.0).plot(), "Row5", "swap");
    refused(() -> new BandTables().curve("d", "Bt", 1, x -> x, 1).plot(), "only one position");
    refused(() -> ramp().plot(BandTables.against("gone")), "\"gone\" is not in the table");
    refused(() -> ramp().plot(BandTables.against(BandTable.BAND)), "holds no numbers");

    BandTables interleaved = ramp().curve("a − b", "BEcs", 11, x -> -x, 1);
    interleaved.rows.sort(Comparator.comparingDouble(row -> (double) row[3]));
    refused(interleaved::plot, "several rows for one position");

    BandTables many = new BandTables();
    for (int band = 0; band <= 35; band++) {
      many.curve("d" + band, "Bt", 2, x -> x, 1);
    }
    refused(many::plot, "more than 35 bands");

    double[] two = {1, 2};
    refused(() -> ramp().surface(two, two, (x, y) -> x, 1).plot(), "both curves and surfaces");
    BandTables holed = new BandTables().surface(two, two, (x, y) -> x, 1);
    holed.rows.remove(1);
    refused(holed::plot, "lacks some points");
  }

  @Test
  void badSettingsAreRefused() {
    refused(() -> SETTINGS.withNullValue(Double.NaN), "null value is NaN");
    refused(() -> BandTables.against(""), "No column");
    refused(() -> BandTables.sized(59, 120, 300), "width is 59 mm");
    refused(() -> BandTables.sized(180, 120, 0), "resolution is 0 dpi");
    refused(() -> BandTables.sized(1000, 1000, 1200), "50 million pixels");
  }

  @Test
  void readingCanBeCancelled() {
    Progress cancelEarly =
        fraction -> {
          assertThat(fraction).isLessThan(0.5);
          throw new CancellationException();
        };
    assertThatThrownBy(() -> BandPlot.run(ramp().table(), null, SETTINGS, cancelEarly))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.6})
  void paintingAndEncodingCanBeCancelled(double moment) {
    Progress cancelThen =
        fraction -> {
          if (fraction > moment) {
            assertThat(fraction).isLessThan(moment + 0.3);
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> ramp().plot().png(cancelThen))
        .isInstanceOf(CancellationException.class);
  }

  static void refused(ThrowingCallable action, String... words) {
    assertThatThrownBy(action)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }
}
