package org.fdaconf.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.input.TextTables.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fdaconf.analysis.estimate.EstimateCovariance;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveColumnsTest {
  private static final double NAN = Double.NaN;

  private static CurveColumns guessed(Table table) {
    return CurveColumns.of(table.columns(), List.of(), Set.of());
  }

  private static List<double[]> curves(Table table) {
    CurveColumns columns = guessed(table);
    CurveNames names = CurveNames.of(table.columns(), columns.names());
    List<double[]> curves = new ArrayList<>();
    table.forEachRow(row -> curves.add(columns.read(row, names.name(row))));
    return curves;
  }

  @ParameterizedTest
  @CsvSource({
    "dti-cca.csv, 93, 1, 93, id",
    "canada-temperature.csv, 365, 1, 365, latitude",
    "ankle-torque.csv, 201, 0, 100, runner",
    "gasoline-nir.csv, 401, 900 nm, 1700 nm, octane"
  })
  void publicDataSetsAreGuessed(String file, int count, String first, String last, String other) {
    CurveColumns columns = guessed(SampleTables.read(TestFiles.data(file)));
    assertThat(columns.names()).hasSize(count).startsWith(first).endsWith(last);
    assertThat(columns.notes().stream().map(Wording::full).toList())
        .singleElement()
        .asString()
        .contains("guessed", other);
  }

  @Test
  void theExampleIsGuessedWithoutItsYear() {
    CurveColumns columns =
        guessed(SampleTables.read(TestFiles.root().resolve("examples/el-nino.csv")));
    assertThat(columns.names()).hasSize(12).startsWith("JAN").endsWith("DEC");
    assertThat(columns.notes().stream().map(Wording::full).toList().get(0))
        .contains("12 columns", "without \"YEAR\"");
  }

  @Test
  void aLongTableIsNotTakenForCurvesOfTwoPoints() {
    Table growth = table("child sex age height", "a boy 1 80", "a boy 2 90");
    assertThatThrownBy(() -> guessed(growth))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("No curve columns", "Prepare Curves");
  }

  @ParameterizedTest
  @CsvSource({
    "dose1 dose2 t1 t2 t3, 1 2 3 4 5, t1 t2 t3",
    "1 weight 2 age 3, 1 2 3 4 5, 1 2 3",
    "subject_id heel mid toe, 1 2 3 4, heel mid toe",
    "note1 note2 note3 1 2, a b c 4 5, 1 2",
    "id heel mid arch toe, 1 2 3 x 4, heel mid arch toe"
  })
  void theLargestFamilyOrElseTheLongestRunIsGuessed(String header, String row, String expected) {
    assertThat(CurveColumns.guess(table(header, row).columns(), Set.of()))
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"0 1 5, 1 2 3, 3 6 9", "5 1 0, 3 2 1, 9 6 3", "1 5 0, 2 3 1, 6 9 3"})
  void anUnevenGridHasItsRealWeightsInAnyOrder(String header, String first, String second) {
    Estimate estimate =
        EstimateCovariance.run(table(header, first, second), Settings.DEFAULTS, Progress.NONE)
            .estimate();
    assertThat(estimate.centre()).containsExactly(2, 4, 6);
    // The standard errors are 1, 2, 3 and the weights 1, 2.5, 4: so λ = 1 + 2.5·4 + 4·9.
    assertThat(estimate.eigenvalues()).containsExactly(new double[] {47}, within(1e-12));
  }

  @Test
  void aReservedColumnIsNeverPartOfTheCurve() {
    Table table = table("V1 V2 V3", "1 2 3");
    assertThat(CurveColumns.guess(table.columns(), Set.of("V1"))).containsExactly("V2", "V3");
    CurveColumns chosen = CurveColumns.of(table.columns(), List.of("V1", "V2", "V3"), Set.of("V1"));
    assertThat(chosen.names()).containsExactly("V2", "V3");
    assertThat(Wording.information(chosen.notes()))
        .singleElement()
        .asString()
        .contains("another role", "V1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4.O|holds the text \"4.O\"",
        "4,5|decimal mark",
        "4d|holds the text \"4d\"",
        "Infinity|is infinite",
        "-inf|is infinite",
        "1e999|is infinite"
      })
  void textOrInfinityInACurveIsRefusedWithItsPlace(String cell, String cause) {
    assertThatThrownBy(() -> curves(table("id 1 2 3", "7 1 2 3", "8 4 5 " + cell)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("\"id 8 (Row1)\"", "column \"3\"", cause);
  }

  @Test
  void aColumnThatIsTextOnlyForItsMissingMarkIsRead() {
    assertThat(curves(table("3 2 1", "1 NA 3", "4 5.5 ?")))
        .containsExactly(new double[] {3, NAN, 1}, new double[] {NAN, 5.5, 4});
  }

  @Test
  void aChoiceThatSkipsASpoiltColumnIsWarnedOf() {
    Table table = table("1 2 3", "1 x 3");
    assertThat(
            Wording.warnings(CurveColumns.of(table.columns(), List.of("1", "3"), Set.of()).notes()))
        .singleElement()
        .asString()
        .contains("hold text", "\"2\"");
    assertThatThrownBy(() -> CurveColumns.of(table.columns(), List.of("1", "4"), Set.of()))
        .hasMessageContaining("\"4\" is not in the table");
  }

  @Test
  void gapsAreFilledAtTheirRealPositions() {
    double[] curve = {0, NAN, NAN, 20};
    assertThat(Gaps.fillInner(Grid.of(0, 1, 5, 10), curve)).isTrue();
    assertThat(curve).containsExactly(0, 2, 10, 20);

    double[] open = {0, NAN, 2, NAN};
    assertThat(Gaps.fillInner(Grid.of(0, 1, 2, 3), open)).isFalse();
    assertThat(open).containsExactly(0, NAN, 2, NAN);
  }

  @Test
  void gapsInAPlaneAreFilledByThatPlane() {
    Grid grid = Grid.surface(Axis.of(0, 1, 4), Axis.of(0, 10, 20));
    double[] plane = {0, NAN, 20, NAN, NAN, 21, 4, 14, 24};
    assertThat(Gaps.fillInner(grid, plane)).isTrue();
    assertThat(plane).containsExactly(0, 10, 20, 1, 11, 21, 4, 14, 24);
    plane[0] = NAN;
    assertThat(Gaps.fillInner(grid, plane)).isFalse();
  }
}
