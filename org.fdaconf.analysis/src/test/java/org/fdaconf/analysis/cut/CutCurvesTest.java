package org.fdaconf.analysis.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.input.TextTables.lines;
import static org.fdaconf.analysis.input.TextTables.table;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.fdaconf.analysis.cut.AtThreshold.Until;
import org.fdaconf.analysis.cut.CutCurves.Result;
import org.fdaconf.analysis.cut.CutCurves.Settings;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.prepare.Repeats;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The signal v is 10 t, so each value says when it was read off. */
class CutCurvesTest {
  private static final AtEvents TO_NEXT = new AtEvents("", "", "", List.of());
  private static final ByPeriod EVERY_2 = new ByPeriod(Length.parse("2"), false);

  /** At 10 Hz, with a sine f that rises through 0 at 0.25, 2.25, and so on. */
  private static Table recording(double seconds, DoubleUnaryOperator v) {
    return new ComputedTable(
        List.of(Column.number("t (s)"), Column.number("f"), Column.number("v"), Column.text("id")),
        Math.round(10 * seconds) + 1,
        i ->
            ComputedTable.row(
                i / 10.0, Math.sin(Math.PI * (i / 10.0 - 0.25)), v.applyAsDouble(i / 10.0), "007"));
  }

  private static Table ramp(double seconds) {
    return recording(seconds, t -> 10 * t);
  }

  private static Settings settings(Cuts cuts, Cleaning cleaning) {
    return new Settings(
        "t (s)", List.of("v"), List.of(), cuts, cleaning, false, 3, OptionalDouble.empty());
  }

  private static Result run(Table recording, @Nullable Table events, Cuts cuts) {
    return CutCurves.run(recording, events, settings(cuts, Cleaning.NONE), Progress.NONE);
  }

  private static Result run(Table recording, Cleaning cleaning) {
    return CutCurves.run(recording, null, settings(EVERY_2, cleaning), Progress.NONE);
  }

  private static Cleaning gaps(MissingValues missing, String... longest) {
    return new Cleaning(
        Repeats.FAIL,
        Optional.empty(),
        List.of(longest).stream().map(Length::parse).findFirst(),
        missing,
        OptionalDouble.empty(),
        false,
        OptionalDouble.empty());
  }

  @Test
  void theAxisKeepsAUnitWhoseLetterStandsInTheTimeColumnsName() {
    Table plain = table("timestamp v", "0 0", "1 10", "2 20");
    var seconds = new Headings.Heading("timestamp", List.of(), "s");
    Table headed =
        ColumnNames.headed(plain, new Headings(List.of(), Map.of("timestamp", seconds), false));
    Result result =
        CutCurves.run(headed, null, plain("timestamp", List.of("v"), EVERY_2), Progress.NONE);
    assertThat(result.shown().axis().name()).isEqualTo("timestamp (s)");
  }

  @Test
  void aThresholdGivesWholeCyclesAndListsThePieces() {
    Result result = run(ramp(5), null, new AtThreshold("F", 0, Until.NEXT));
    assertThat(lines(result.curves()))
        .containsExactly(
            "id|Signal|Cycle|Start|Duration|Time 0%|Time 50%|Time 100%",
            "007|v|1|0.25|2|2.5|12.5|22.5", "007|v|2|2.25|2|22.5|32.5|42.5");
    assertThat(lines(result.leftOut()))
        .endsWith(
            "null|null|0|0.25|Its start was not recorded.",
            "null|null|4.25|0.75|Its end was not recorded.");
    assertThat(Wording.warnings(result.notes())).isEmpty();
    assertThat(result.curves().history().methods().stream().map(Wording::fact))
        .contains(
            "The 2 cycles, of median duration 2 s, were normalised in time to 3 points by linear interpolation.");
    assertThat(lines(run(ramp(5), null, new AtThreshold("f", 0, Until.FALL)).curves()))
        .endsWith("007|v|1|0.25|1|2.5|7.5|12.5", "007|v|2|2.25|1|22.5|27.5|32.5");
  }

  @Test
  void eventsLabelTheCurvesAndAMissedOneIsNamed() {
    Table events = table("onset Duration", "2 b", "1 a", "3 c", "5 d", "6 e");
    Result result = run(ramp(7), events, TO_NEXT);
    assertThat(lines(result.curves()).subList(1, 4))
        .containsExactly(
            "007|a|v|1|1|1|10|15|20", "007|b|v|2|2|1|20|25|30", "007|d|v|4|5|1|50|55|60");
    assertThat(result.curves().columns()).map(Column::name).doesNotHaveDuplicates();
    assertThat(lines(result.leftOut()))
        .contains("null|3|3|2|It lasts 2 times as long as the median cycle.");
    assertThat(Wording.warnings(result.notes())).singleElement().asString().contains("\"cycle 3\"");
  }

  @Test
  void eventsOfKindsThatTakeTurnsAreDoubted() {
    Result result = run(ramp(5), table("t side", "1 L", "2 R", "3 L", "4 R"), TO_NEXT);
    assertThat(Wording.warnings(result.notes()))
        .singleElement()
        .asString()
        .contains("take turns, by \"side\"", "--event-where");
  }

  @Test
  void durationsThatVaryThroughoutAreNotOdd() {
    Table events = table("t", "0", "0.5", "1.2", "2.2", "3.5", "5");
    assertThat(run(ramp(5), events, TO_NEXT).curves().rowCount()).isEqualTo(5);
  }

  @Test
  void aWindowKeepsItsTimeWithTheEventAtZeroAlsoInAnotherUnit() {
    Table events =
        ComputedTable.of(
            List.of(Column.number("Time (ms)")),
            List.of(ComputedTable.row(200.0), ComputedTable.row(2000.0)));
    Result result = run(ramp(5), events, new AtEvents("", "", "", Length.window("-500 ms:0.5")));
    assertThat(result.pointColumns()).containsExactly("t -0.5 s", "t 0 s", "t 0.5 s");
    assertThat(lines(result.curves())).endsWith("007|v|2|1.5|1|15|20|25").hasSize(2);
    assertThat(lines(result.leftOut()).get(1)).endsWith("It reaches beyond the recording.");
  }

  @Test
  void chosenEventsStartAndEndCyclesThatKeepTheirOwnTime() {
    Table events = table("t side what", "1 L on", "1.1 R on", "1.4 L off", "2 L on", "2.3 L off");
    Cuts stance = new AtEvents("", "side=l, what=on", "side=L, what=off", List.of());
    Settings own =
        new Settings(
            "t (s)",
            List.of("v"),
            List.of(),
            stance,
            Cleaning.NONE,
            true,
            0,
            OptionalDouble.empty());
    assertThat(lines(CutCurves.run(ramp(3), events, own, Progress.NONE).curves()))
        .endsWith("007|L|on|v|1|1|0.4|10|11|12|13|14", "007|L|on|v|2|2|0.3|20|21|22|23|null");
    assertThatThrownBy(() -> run(ramp(3), events, new AtEvents("", "side=Left", "", List.of())))
        .hasMessageContaining("No event has side=Left. They have \"L\", \"R\"");
  }

  @Test
  void eachRecordingGetsItsOwnEventsAndSignalsBecomeChannels() {
    Table two = table("who t a b", "x 0 0 5", "y 0 9 9", "x 2 2 7", "y 2 7 7");
    Table events = table("who t", "x 0", "x 1", "y 1", "y 2", "z 1");
    Settings settings =
        new Settings(
            "t",
            List.of("a", "b"),
            List.of("who"),
            TO_NEXT,
            Cleaning.NONE,
            false,
            2,
            OptionalDouble.empty());
    Result result = CutCurves.run(two, events, settings, Progress.NONE);
    assertThat(lines(result.curves()))
        .endsWith("x|a|1|0|1|0|1", "x|b|1|0|1|5|6", "y|a|1|1|1|8|7", "y|b|1|1|1|8|7");
    assertThat(Wording.warnings(result.notes()))
        .singleElement()
        .asString()
        .contains("1 event left out", "Row4");
    assertThatThrownBy(
            () -> CutCurves.run(two, events, plain("t", List.of("a"), TO_NEXT), Progress.NONE))
        .hasMessageContainingAll("two rows at t 0", "--id");
  }

  @Test
  void daysRunFromMidnightInHoursAlsoWhenTheNewestRowComesFirst() {
    LocalDateTime last = LocalDateTime.parse("2024-03-04T23:00");
    Table readings =
        new ComputedTable(
            List.of(new Column("when", Column.Type.TIME), Column.number("glucose (mg/dL)")),
            60,
            i -> ComputedTable.row(last.minusHours(i), 100.0 + last.minusHours(i).getHour()));
    Settings days =
        new Settings(
            "when",
            List.of("glucose (mg/dL)"),
            List.of(),
            new ByPeriod(Length.parse("1 day"), false),
            Cleaning.NONE,
            false,
            3,
            OptionalDouble.empty());
    assertThat(lines(CutCurves.run(readings, null, days, Progress.NONE).curves()))
        .containsExactly(
            "Signal|Unit|Cycle|Start|Duration|0 h|12 h|24 h",
            "glucose (mg/dL)|mg/dL|1|2024-03-03T00:00|24|100|112|100",
            "glucose (mg/dL)|mg/dL|2|2024-03-04T00:00|24|100|112|123");
    assertThatThrownBy(
            () ->
                CutCurves.run(
                    readings, null, plain("when", days.signals(), EVERY_2), Progress.NONE))
        .hasMessageContaining("needs a unit");
  }

  @Test
  void aCycleWithAGapIsLeftOutFilledKeptOrRefused() {
    Table gappy = recording(4, t -> t == 1 ? Double.NaN : 10 * t);
    assertThat(lines(run(gappy, Cleaning.NONE).leftOut()))
        .endsWith("null|1|0|2|It has no value of \"v\" at 1.");
    assertThat(lines(run(gappy, gaps(MissingValues.DROP, "200 ms")).curves()))
        .contains("007|v|1|0|2|0|10|20");
    assertThat(lines(run(gappy, gaps(MissingValues.KEEP, "0.15")).curves()))
        .contains("007|v|1|0|2|0|null|20");
    assertThatThrownBy(() -> run(gappy, gaps(MissingValues.FAIL)))
        .hasMessageContaining("gap in cycle 1");
  }

  @Test
  void absentRowsAreAGapToo() {
    Table sparse =
        new ComputedTable(
            List.of(Column.number("t (s)"), Column.number("v")),
            36,
            i -> ComputedTable.row((i < 8 ? i : i + 5) / 10.0, 1.0));
    assertThat(lines(run(sparse, Cleaning.NONE).leftOut()))
        .endsWith("null|1|0|2|It has no rows from 0.7 to 1.3.");
    assertThat(lines(run(sparse, gaps(MissingValues.KEEP)).curves())).contains("v|1|0|2|1|null|1");
    assertThat(lines(run(sparse, gaps(MissingValues.INTERPOLATE)).curves()))
        .contains("v|1|0|2|1|1|1");
  }

  /** At its cut-off, the filter halves a wave and does not shift it. */
  @Test
  void theRecordingIsFilteredBeforeItIsCut() {
    Cleaning lowPass =
        new Cleaning(
            Repeats.FAIL,
            Optional.empty(),
            Optional.empty(),
            MissingValues.DROP,
            OptionalDouble.empty(),
            false,
            OptionalDouble.of(2));
    Table curves = run(recording(10, t -> Math.cos(4 * Math.PI * t)), lowPass).curves();
    assertThat(SampleTables.numbers(curves, "t 1 s")[2]).isCloseTo(0.5, within(1e-6));
    assertThat(Wording.fact(curves.history().methods().get(0)))
        .contains("low-pass filtered at 2 Hz");
  }

  @Test
  void whatGivesNoCycleIsRefusedWithTheCause() {
    assertThatThrownBy(() -> run(ramp(5), null, new AtThreshold("v", 70, Until.NEXT)))
        .hasMessageContaining("never rises through 70: it runs from 0 to 50");
    assertThatThrownBy(() -> run(ramp(1), null, EVERY_2))
        .hasMessageContainingAll("No whole cycle", "runs from 0 to 1");
    assertThatThrownBy(() -> run(ramp(5), table("a b", "1 2"), TO_NEXT))
        .hasMessageContaining("--event-time");
    assertThatThrownBy(() -> Length.parse("3 laps")).hasMessageContaining("no length of time");
  }

  private static Settings plain(String time, List<String> signals, Cuts cuts) {
    return new Settings(
        time, signals, List.of(), cuts, Cleaning.NONE, false, 0, OptionalDouble.empty());
  }
}
