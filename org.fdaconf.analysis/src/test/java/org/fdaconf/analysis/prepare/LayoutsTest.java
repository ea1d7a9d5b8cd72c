package org.fdaconf.analysis.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.analysis.input.TextTables.lines;
import static org.fdaconf.analysis.input.TextTables.table;
import static org.fdaconf.analysis.table.ComputedTable.row;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.analysis.prepare.PrepareCurves.Result;
import org.fdaconf.analysis.prepare.PrepareCurves.Settings;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each layout, on tables small enough to rearrange by eye. */
class LayoutsTest {
  private static final Source LONG = Source.longForm(List.of("id"), "t", "v");

  private static Result run(Source source, Table table) {
    return PrepareCurves.run(table, Settings.of(source), Progress.NONE);
  }

  private static void assertRefused(Source source, Table table, String... words) {
    assertThatThrownBy(() -> run(source, table))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void rowsOnADescendingUnevenGridComeOutAscending() {
    Table table = table("id 10 4 0.5 group", "1 1 2 3 a", "2 4 5 6 b");
    Result result = run(Source.DEFAULTS, table);
    assertThat(lines(result.curves()))
        .containsExactly("id|group|0.5|4|10", "1|a|3|2|1", "2|b|6|5|4");
    assertThat(result.changes().rowCount()).isZero();
    assertThat(PrepareCurves.curveColumns(table.columns(), Settings.DEFAULTS))
        .contains(result.curves().columns());
  }

  @Test
  void unchosenPointsAreNotCarriedIntoTheNextGuess() {
    Result result = run(Source.rows(List.of("1", "2")), table("id 1 2 3", "7 1 2 3"));
    assertThat(lines(result.curves())).containsExactly("id|1|2", "7|1|2");
    assertThat(Wording.warnings(result.notes()))
        .singleElement()
        .asString()
        .contains("left out", "\"3\"");
  }

  @Test
  void columnsTakeTheirGridFromTheArgument() {
    Table table = table("a t b note", "1 5 3 x", "2 0 4 y", "? ? ? ?");
    Result result = run(Source.columns("t", List.of()), table);
    assertThat(lines(result.curves())).containsExactly("Curve|t 0|t 5", "a|2|1", "b|4|3");
    assertThat(Wording.warnings(result.notes())).singleElement().asString().contains("\"note\"");
    assertThat(Wording.information(result.notes())).singleElement().asString().contains("\"Row2\"");
    assertThat(lines(run(Source.columns("", List.of("b")), table("a b", "1 3", "2 4")).curves()))
        .containsExactly("Curve|1|2", "b|3|4");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3 4 5 6 7 8 6.5 7.5 8.5 9.5, 'turn back once, first from t 8 to 6.5'",
    "9 8 7 6 5 4 3 2 3.5 2.5 1.5 0.5, 'turn back once, first from t 2 to 3.5'",
    "1 2 3 4 5 6 7 8 9 10 11 12,",
    "12 11 10 9 8 7 6 5 4 3 2 1,",
    "7 2 9 4 11 6 1 8 3 10 5 12,"
  })
  void overlappingStretchesAreNamedAndShuffledRowsAreNot(String positions, String warning) {
    Table inColumns = table(("t a," + positions.replace(" ", " 1,") + " 1").split(",", -1));
    Table inLong = table(("id t v,a " + positions.replace(" ", " 1,a ") + " 1").split(",", -1));
    for (Result result :
        List.of(run(Source.columns("t", List.of("a")), inColumns), run(LONG, inLong))) {
      if (warning == null) {
        assertThat(Wording.warnings(result.notes())).isEmpty();
      } else {
        assertThat(Wording.warnings(result.notes())).singleElement().asString().contains(warning);
      }
    }
  }

  @Test
  void listsTakeAStartAndAStep() {
    Table table = lists(new double[] {1, 2, 3}, new double[] {4, 5, 6});
    assertThat(lines(run(Source.lists("", 1, 1), table).curves()))
        .containsExactly("id|1|2|3", "a|1|2|3", "b|4|5|6");
    assertThat(lines(run(Source.lists("spectrum", 4000, -2), table).curves()))
        .containsExactly("id|3996|3998|4000", "a|3|2|1", "b|6|5|4");
  }

  @Test
  void faultyListsAreRefused() {
    Source source = Source.lists("", 1, 1);
    assertRefused(source, lists(new double[3], new double[4]), "different grids", "Resample");
    assertRefused(
        source, lists(new double[2], new double[] {0, 1 / 0.0}), "id b", "element 2 is infinite");
    assertRefused(source, table("a b", "1 2"), "no column of number lists");
    assertRefused(Source.lists("gone", 1, 1), table("a b", "1 2"), "\"gone\" is not in the table");
  }

  @Property(seed = "1", tries = 50)
  void longRowsInAnyOrderGiveTheSameTable(@ForAll Random random) {
    List<String> rows = new ArrayList<>();
    for (String curve : List.of("10 left m", "2 right f", "2 left f")) {
      for (int t : new int[] {0, 3, 10}) {
        rows.add(curve + " " + t + " " + (curve.length() + t) + " clock" + t);
      }
    }
    Collections.shuffle(rows, random);
    rows.add(0, "id side sex t v clock");
    Result result =
        run(Source.longForm(List.of("id", "side"), "t", "v"), table(rows.toArray(String[]::new)));
    assertThat(lines(result.curves()))
        .containsExactly(
            "id|side|sex|t 0|t 3|t 10",
            "2|left|f|8|11|18",
            "2|right|f|9|12|19",
            "10|left|m|9|12|19");
    assertThat(Wording.warnings(result.notes()))
        .singleElement()
        .asString()
        .contains("\"clock\" is left out");
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-01, 2024-02-28, 2024-02-28|2024-03-01",
    "1.3.2024, 28.02.2024, 2024-02-28|2024-03-01",
    "14:30, 9:00, 09:00|14:30",
    "2024-01-02T01:00, 2024-01-01T23:30, 2024-01-01T23:30|2024-01-02T01:00",
    "Feb, Jan, Jan|Feb",
    "Jan, Dec, Dec|Jan",
    "t_12, t_3, t 3|t 12"
  })
  void longArgumentsMayBeWrittenAsText(String late, String early, String names) {
    Table table = table("id t v", "a " + late + " 2", "a " + early + " 1");
    assertThat(lines(run(LONG, table).curves())).containsExactly("id|" + names, "a|1|2");
  }

  @Test
  void datesAndZonedTimesGiveElapsedTime() {
    Settings own =
        Settings.of(LONG)
            .with(
                new Regridding(
                    Regridding.Method.NONE, 0, Regridding.Origin.CURVE_START, List.of()));
    Table dates = timed(LocalDate.of(2024, 2, 28), LocalDate.of(2024, 3, 1));
    assertThat(PrepareCurves.run(dates, own, Progress.NONE).pointColumns())
        .containsExactly("0 days", "2 days");
    // The clocks go forward in this night, so only five hours pass.
    Table night =
        timed(
            ZonedDateTime.parse("2024-03-31T00:00+01:00[Europe/Berlin]"),
            ZonedDateTime.parse("2024-03-31T06:00+02:00[Europe/Berlin]"));
    assertThat(PrepareCurves.run(night, own, Progress.NONE).pointColumns())
        .containsExactly("0 h", "5 h");
  }

  @Test
  void aSecondArgumentGivesSurfaces() {
    Table table = table("id t s v", "a 2 5 3", "a 1 5 1", "a 2 7 4", "a 1 7 2");
    assertThat(lines(run(LONG.withSecondArgument("s"), table).curves()))
        .containsExactly("id|t 1; s 5|t 1; s 7|t 2; s 5|t 2; s 7", "a|1|2|3|4");
    assertRefused(
        LONG.withSecondArgument("s"),
        table("id t s v", "a 1 1 0", "a 2 2 0", "a 3 3 0"),
        "rectangular grid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a 1 9|The curve \"id a\" has two values at t 1",
        "a 3 x|In Row2, the column \"v\" holds the text \"x\"",
        "a 3 Infinity|In Row2, the column \"v\" is infinite",
        "a 3x 1|In Row2, the position column \"t\" holds the text \"3x\"",
        "a ? 1|In Row2, the position column \"t\" is empty",
        "? 3 1|In Row2, the column \"id\" is empty"
      })
  void aFaultyLongRowIsRefusedWithItsPlace(String row, String message) {
    assertRefused(LONG, table("id t v", "a 1 1", "a 2 2", row), message);
  }

  @Test
  void otherFaultsAreRefused() {
    assertRefused(LONG, table("id t v", "a 01/02/2024 1", "a 01/03/2024 2"), "day or the month");
    assertRefused(LONG, table("id t v", "a pre 1", "a post 2"), "\"pre\"", "a column of numbers");
    assertRefused(LONG, table("id t v"), "no rows");
    assertRefused(LONG, table("id time v", "a 1 1"), "position column \"t\" is not in the table");
    assertRefused(Source.longForm(List.of("t"), "t", "v"), table("t v", "1 1"), "two roles");
    assertRefused(Source.columns("t", List.of()), table("t a", "1 1", "1 2"), "two values at t 1");
  }

  @Test
  void sizesPastTheLimitAreRefusedBeforeAnyRowIsRead() {
    List<Column> columns = table("id t v 1 2").columns();
    Table huge =
        new ComputedTable(
            columns,
            100_000_000,
            index -> {
              throw new AssertionError("A row was read.");
            });
    for (Source source : List.of(Source.DEFAULTS, LONG, Source.columns("t", List.of()))) {
      assertRefused(source, huge, "past the limit");
    }
  }

  @ParameterizedTest
  @CsvSource({"10000, 5000", "200, 100000"})
  void theLimitsLieAboveTheSizesOfLargeStudies(long curves, long points) {
    assertThat(curves * points).isLessThan(Limits.MAX_HELD_VALUES);
    assertThat(points).isLessThan(Limits.MAX_POINTS);
    assertThat(Math.min(curves, points)).isLessThan(Limits.MAX_GRAM_SIDE);
  }

  private static Table lists(double[] first, double[] second) {
    return ComputedTable.of(
        List.of(Column.text("id"), new Column("spectrum", Column.Type.NUMBER_LIST)),
        List.of(row("a", first), row("b", second)));
  }

  private static Table timed(Object first, Object second) {
    return ComputedTable.of(
        List.of(Column.text("id"), new Column("t", Column.Type.TIME), Column.number("v")),
        List.of(row("a", second, 2.0), row("a", first, 1.0)));
  }
}
