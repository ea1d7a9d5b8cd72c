package org.fdaconf.analysis.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.input.TextTables.lines;
import static org.fdaconf.analysis.input.TextTables.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.prepare.GapRules;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.CurveTable;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.transform.TransformCurves.Result;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What every transformation must do, and what each must give. */
class TransformationsTest {
  private static final int[] CHECKED = {0, 100, 149, 200, 298};
  private static final double[] CURVE =
      IntStream.rangeClosed(0, 300)
          .mapToDouble(
              i ->
                  3
                      + Math.sin(0.07 * i)
                      + 0.5 * Math.sin(0.9 * i + 1)
                      + 4 * Math.exp(-Math.pow((i - 150) / 4.0, 2)))
          .toArray();

  /** A new kind that takes arguments needs an example here. */
  private static Transformation example(TransformKind kind) {
    return kind.with(
        switch (kind) {
          case BASELINE, RELATIVE -> "0.1:0.3";
          case PER -> "mass";
          case LOWPASS, HIGHPASS -> "6";
          case SAVGOL -> "7:2:1";
          default -> "";
        });
  }

  private static Table curves(double[]... curves) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("mass"), Column.text("Unit")));
    IntStream.range(0, CURVE.length).forEach(i -> columns.add(Column.number(i / 100.0 + " s")));
    return new CurveTable(
        columns,
        curves.length,
        row -> new CurveTable.Curve(new Object[] {"72.50", "N"}, curves[(int) row]));
  }

  private static Result run(Table table, GapRules gaps, List<Transformation> steps) {
    return TransformCurves.run(
        table, new TransformCurves.Settings(List.of(), gaps, steps), Progress.NONE);
  }

  private static Result run(Table table, String steps) {
    return run(
        table, GapRules.NONE, Stream.of(steps.split(" ")).map(TransformKind::parse).toList());
  }

  private static double[] first(TransformKind kind, double[]... curves) {
    return run(curves(curves), GapRules.NONE, List.of(example(kind))).shown().get(0).after();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "scipy.csv")
  void agreesWithSciPy(ArgumentsAccessor line) {
    double[] values = run(curves(CURVE), line.getString(0)).shown().get(0).after();
    for (int i = 0; i < CHECKED.length; i++) {
      if (line.get(i + 1) != null) {
        assertThat(values[CHECKED[i]]).isCloseTo(line.getDouble(i + 1), within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void leavesGapsAsGaps(TransformKind kind) {
    double[] gappy = CURVE.clone();
    Arrays.fill(gappy, 0, 3, Double.NaN);
    Arrays.fill(gappy, 20, 25, Double.NaN);
    Arrays.fill(gappy, 280, 301, Double.NaN);
    assertThat(Arrays.stream(first(kind, gappy)).mapToObj(Double::isNaN))
        .isEqualTo(Arrays.stream(gappy).mapToObj(Double::isNaN).toList());
  }

  @ParameterizedTest
  @EnumSource
  void dependsOnItsOwnCurveAlone(TransformKind kind) {
    assertThat(first(kind, CURVE, Arrays.stream(CURVE).map(Math::exp).toArray()))
        .containsExactly(first(kind, CURVE));
  }

  @ParameterizedTest
  @EnumSource
  void keepsColumnsAndLabelsAndEntersTheHistoryEachTime(TransformKind kind) {
    Table table = curves(Arrays.stream(CURVE).map(y -> y + 9).toArray());
    List<Transformation> twice = List.of(example(kind), example(kind));
    Table result = run(table, GapRules.NONE, twice).curves();
    assertThat(result.columns())
        .isEqualTo(
            TransformCurves.columns(
                table.columns(), new TransformCurves.Settings(List.of(), GapRules.NONE, twice)));
    assertThat(lines(result).get(0)).startsWith("mass|Unit|0 s|0.01 s|").endsWith("|3 s");
    assertThat(lines(result).get(1)).startsWith("72.50|");
    assertThat(result.history().methods().stream().map(Wording::fact))
        .hasSize(2)
        .allMatch(words -> words.endsWith("."));
  }

  @ParameterizedTest
  @CsvSource({
    "lowpass=6, N",
    "per=mass savgol=5:2:1, N per mass per s",
    "log baseline=0:0, ln(N)",
    "per-area, 1 per s",
    "snv, null",
    "relative=0:1 log, null"
  })
  void keepsTheUnitTrue(String steps, String unit) {
    assertThat(lines(run(curves(CURVE), steps).curves()).get(1)).startsWith("72.50|" + unit + "|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      log             | "id b (Row1)" is 0 at 0, which has no logarithm. Add an offset
      baseline=3:3 sqrt | "id a (Row0)" is -3 at 0, which has no square root
      relative=0:0    | "id b (Row1)" has a baseline of 0
      per-peak        | "id b (Row1)" has a peak of 0
      snv             | "id b (Row1)" has a standard deviation of 0
      per=mass        | "id b (Row1)" has no number in the column "mass"
      per=weight      | "weight" is not in the table
      lowpass=0.1     | 9 follows 3, where the mean step is 2.25. Resample
      savgol=3:1      | Resample
      savgol=4:1      | odd number
      baseline=4:5    | holds no point of the grid, which runs from 0 to 9
      baseline=2:1    | smaller position first
      baseline=1      | written baseline=FROM:TO
      snv=1           | written snv
      lowpass         | written lowpass=CUTOFF
      als=0           | above 0
      smooth          | There is no transformation "smooth"
      """)
  void aStepThatCannotBeTakenNamesThePlaceAndTheRemedy(String steps, String message) {
    Table table = table("id mass 0 1 2 3 9", "a 70 1 2 3 4 5", "b ? 0 0 0 0 0");
    assertThatThrownBy(() -> run(table, steps))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCutOffPastHalfTheSamplingRateIsRefused() {
    assertThatThrownBy(() -> run(curves(CURVE), "lowpass=50")).hasMessageContaining("below 50 Hz");
  }

  @Test
  void aCurveWithoutBaselineIsLeftOutAndTheOthersKeepTheirRows() {
    Result result = run(table("id 0 1 2", "a ? ? 5", "b ? 2 3"), "baseline=0:1");
    assertThat(lines(result.curves())).containsExactly("id|0|1|2", "b|null|0|1");
    result.curves().forEachRow(row -> assertThat(row.key()).isEqualTo("Row1"));
    assertThat(result.curves().history().exclusions().stream().map(Wording::fact))
        .containsExactly("1 curve left out for no value in the baseline window: \"id a (Row0)\".");
  }

  @Test
  void valuesTooFewForAWindowAreLostWithAWarning() {
    Result result = run(table("id 0 1 2 3 4", "a 9 ? 1 2 3"), "savgol=3:1");
    assertThat(lines(result.curves())).endsWith("a|null|null|1|2|3");
    assertThat(Wording.warnings(result.notes()))
        .singleElement()
        .asString()
        .contains("lost values", "id a");
  }

  @Test
  void gapsAreWidenedAndThenFilledUpToALength() {
    Table table =
        table("id 0 1 2 3 4 5 6", "a 0 1 9 ? 9 5 6", "b 0 9 ? ? 9 5 6", "c ? 9 2 3 4 5 6");
    Result result = run(table, new GapRules(OptionalDouble.of(4), 1), List.of());
    assertThat(lines(result.curves()))
        .endsWith("a|0|1|2|3|4|5|6", "b|0|null|null|null|null|5|6", "c|null|null|2|3|4|5|6");
    assertThat(result.methods().stream().map(Wording::fact))
        .contains(
            "Values within 1 of a missing one were discarded.",
            "In 1 curve, gaps of up to 4 were filled by linear interpolation.");
  }
}
