package org.fdaconf.analysis.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.input.MissingValues.FAIL;
import static org.fdaconf.analysis.input.MissingValues.INTERPOLATE;
import static org.fdaconf.analysis.input.TextTables.lines;
import static org.fdaconf.analysis.input.TextTables.table;
import static org.fdaconf.analysis.prepare.Regridding.Method.NORMALISE_TIME;
import static org.fdaconf.analysis.prepare.Regridding.Method.RESAMPLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.analysis.prepare.PrepareCurves.Result;
import org.fdaconf.analysis.prepare.PrepareCurves.Settings;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.ComputedTable;
import org.fdaconf.analysis.table.History;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;

/** Expected values are those of straight lines and polynomials, which must come out exactly. */
class StagesTest {
  private static final Settings ROWS = Settings.DEFAULTS;
  private static final Settings LONG = Settings.of(Source.longForm(List.of("id"), "t", "v"));
  private static final Table GAPS = table("id 0 1 4 5", "a 0 1 4 5", "b 0 ? 8 10", "c 3 2 1 ?");
  private static final Table UNLIKE =
      table("id t v", "a 0 0", "a 2 2", "a 8 8", "b 2 20", "b 3 30", "b 10 100");

  private static Result run(Table table, Settings settings) {
    return PrepareCurves.run(table, settings, Progress.NONE);
  }

  private static void assertRefused(Table table, Settings settings, String... words) {
    assertThatThrownBy(() -> run(table, settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  private static Regridding windows(Regridding.Method method, int points, String... windows) {
    return new Regridding(
        method, points, Regridding.Origin.COMMON, Stream.of(windows).map(Window::parse).toList());
  }

  @Test
  void windowsAreJoinedInOrderAndAGapBetweenThemDoesNotMatter() {
    Table table = table("id 0 1 2 3 4 5 6", "a 0 1 2 ? 4 5 6");
    Result result = run(table, ROWS.with(windows(Regridding.Method.NONE, 0, "5:", ":1", "4:5")));
    assertThat(lines(result.curves())).containsExactly("id|0|1|4|5|6", "a|0|1|4|5|6");
    assertThat(Wording.warnings(result.notes()))
        .anyMatch(w -> w.contains("the start to 1 and from 4 to the end"));
    assertRefused(
        table,
        ROWS.with(windows(Regridding.Method.NONE, 0, "0:2", "8:9")),
        "from 8 to 9",
        "0 points");
  }

  @Test
  void resampledWindowsShareThePointsByTheirLengths() {
    Table table = table("id 0 4 8 12", "a 0 8 16 24");
    assertThat(lines(run(table, ROWS.with(windows(RESAMPLE, 7, "0:2", "6:12"))).curves()))
        .containsExactly("id|0|1|2|6|8|10|12", "a|0|2|4|12|16|20|24");
  }

  @Test
  void eachWindowIsSmoothedByItself() {
    Table table = table("0 1 2 3 4 5 6", "0 1 2 50 9 6 3");
    Settings slopes =
        ROWS.with(windows(Regridding.Method.NONE, 0, "0:2", "4:6"))
            .with(new Smoothing(Smoothing.Method.B_SPLINES, 2, 1, 1));
    Table curves = run(table, slopes).curves();
    assertThat(
            Stream.of("0", "2", "4", "6")
                .mapToDouble(point -> SampleTables.numbers(curves, point)[0])
                .toArray())
        .containsExactly(new double[] {1, 1, -3, -3}, within(1e-12));
  }

  @Test
  void incompleteCurvesAreDroppedCountedAndListed() {
    Result result = run(GAPS, ROWS);
    assertThat(lines(result.curves())).containsExactly("id|0|1|4|5", "a|0|1|4|5");
    assertThat(Wording.warnings(result.notes()))
        .contains(
            "2 curves dropped for missing values: \"id b (Row1)\", \"id c (Row2)\". To use what they have, keep their gaps (--missing keep).");
    assertThat(lines(result.changes()))
        .containsExactly(
            "Curve|Action|Reason",
            "id b (Row1)|dropped|It has no value at 1.",
            "id c (Row2)|dropped|It has no value at 5.");
  }

  @Test
  void innerGapsAreInterpolatedOrRefusedOnRequest() {
    Result result = run(GAPS, ROWS.with(INTERPOLATE));
    assertThat(lines(result.curves())).containsExactly("id|0|1|4|5", "a|0|1|4|5", "b|0|2|8|10");
    assertThat(lines(result.changes()).get(1)).startsWith("id b (Row1)|interpolated");
    assertThat(lines(result.changes()).get(2)).contains("dropped", "gap at an end");
    assertRefused(GAPS, ROWS.with(FAIL), "id b (Row1)", "no value at 1");
    assertRefused(table("1 2 3", "1 ? 3"), ROWS, "No curve is left", "no value at 2");
  }

  @Test
  void aSubRangeIgnoresGapsOutsideItAndInterpolatesFromOutside() {
    Settings middle = ROWS.with(range(Regridding.Method.NONE, 0, 1, 4.5)).with(INTERPOLATE);
    Result result = run(GAPS, middle);
    assertThat(lines(result.curves())).containsExactly("id|1|4", "a|1|4", "b|2|8", "c|2|1");
    assertThat(PrepareCurves.curveColumns(GAPS.columns(), middle))
        .contains(result.curves().columns());
    assertRefused(
        GAPS, ROWS.with(range(Regridding.Method.NONE, 0, 2, 4)), "1 point", "from 0 to 5");
  }

  @Test
  void differentGridsAndLengthsAreRefusedPointingToResampling() {
    assertRefused(UNLIKE, LONG, "different grids", "\"id a\"", "\"id b\"", "Resample");
    Table shorter = table("id t v", "a 1 1", "a 2 2", "a 3 3", "b 1 1", "b 2 2");
    assertRefused(shorter, LONG, "has a value at 3", "Resample");
    assertRefused(shorter, LONG.with(INTERPOLATE), "has a value at 3", "Resample");
  }

  @Test
  void anAbsentInnerRowIsInterpolatedOnlyOnRequest() {
    Table table = table("id t v", "a 1 1", "a 2 2", "a 5 3", "b 1 0", "b 5 8");
    assertRefused(table, LONG, "has a value at 2", "interpolated");
    Result result = run(table, LONG.with(INTERPOLATE));
    assertThat(lines(result.curves())).endsWith("b|0|2|8");
    assertThat(Wording.warnings(result.notes()))
        .singleElement()
        .asString()
        .contains("interpolation", "id b");
  }

  @Test
  void repeatedPositionsAreSettledOnRequest() {
    Table table = table("id t v", "a 0 ?", "a 1 5", "a 0 1", "a 0 2", "a 0 6");
    assertRefused(table, LONG, "two values at t 0", "--repeats");
    Source source = LONG.source();
    Result mean = run(table, LONG.with(source.with(source.rules().with(Repeats.MEAN))));
    assertThat(lines(mean.curves())).endsWith("a|3|5");
    assertThat(mean.curves().history().methods()).hasSize(1);
    Result first = run(table, LONG.with(source.with(source.rules().with(Repeats.FIRST))));
    assertThat(lines(first.curves())).endsWith("a|1|5");
  }

  @Test
  void positionsThatDifferByRoundingAreOneGrid() {
    Table table = table("id t v", "a 0 1", "a 0.3 2", "b 0 3", "b 0.30000000000000004 4");
    assertThat(lines(run(table, LONG).curves())).containsExactly("id|t 0|t 0.3", "a|1|2", "b|3|4");
  }

  @Test
  void resamplingCoversTheOverlapAndNeverExtrapolates() {
    Result overlap = run(UNLIKE, LONG.with(Regridding.of(RESAMPLE, 3)));
    assertThat(lines(overlap.curves())).containsExactly("id|t 2|t 5|t 8", "a|2|5|8", "b|20|50|80");
    assertThat(Wording.warnings(overlap.notes()))
        .singleElement()
        .asString()
        .contains("\"id a\" ends at 8");
    assertThat(lines(overlap.changes()).get(2)).startsWith("id b|resampled");

    Result wide = run(UNLIKE, LONG.with(range(RESAMPLE, 2, 4, 10)));
    assertThat(lines(wide.curves())).containsExactly("id|t 4|t 10", "b|40|100");
    assertThat(lines(wide.changes())).contains("id a|dropped|It has no value at 10.");
  }

  @Test
  void aGapBetweenTheNewPointsStillCounts() {
    Result result =
        run(table("id 0 1 2", "a 0 1 2", "b 0 ? 2"), ROWS.with(Regridding.of(RESAMPLE, 2)));
    assertThat(lines(result.changes())).contains("id b (Row1)|dropped|It has no value at 1.");
  }

  @Test
  void timeNormalisationStretchesPaddedCurves() {
    Table padded = table("id 1 2 3 4 5", "a 0 1 4 9 16", "b 0 10 ? ? ?", "c ? 7 ? ? ?");
    Settings settings = ROWS.with(Regridding.of(NORMALISE_TIME, 3));
    Result result = run(padded, settings);
    assertThat(lines(result.curves()))
        .containsExactly("id|Time 0%|Time 50%|Time 100%", "a|0|4|16", "b|0|5|10");
    assertThat(String.join(" ", Wording.warnings(result.notes())))
        .contains("dropped", "id c", "cut off", "id b");
    assertThat(PrepareCurves.curveColumns(padded.columns(), settings))
        .contains(result.curves().columns());
    assertThat(run(padded, ROWS.with(Regridding.of(NORMALISE_TIME, 0))).pointColumns())
        .hasSize(101);
  }

  @Test
  void curvesOfDifferentYearsAlignFromTheirOwnStart() {
    Table years =
        table("id t v", "a 2020-05-01 1", "a 2020-05-08 2", "b 2021-05-03 3", "b 2021-05-10 4");
    assertRefused(years, LONG.with(Regridding.of(RESAMPLE, 0)), "no stretch in common");
    Settings own =
        LONG.with(
            new Regridding(Regridding.Method.NONE, 0, Regridding.Origin.CURVE_START, List.of()));
    assertThat(lines(run(years, own).curves()))
        .containsExactly("id|0 days|7 days", "a|1|2", "b|3|4");
  }

  @Test
  void surfacesAreResampledBilinearly() {
    // v = t · s
    Table table =
        table(
            "id t s v",
            "a 0 0 0",
            "a 0 4 0",
            "a 2 0 0",
            "a 2 4 8",
            "b 0 1 0",
            "b 0 3 0",
            "b 2 1 2",
            "b 2 3 6");
    Settings settings =
        Settings.of(LONG.source().withSecondArgument("s")).with(Regridding.of(RESAMPLE, 3));
    assertThat(lines(run(table, settings).curves())).endsWith("a|0|0|1|3|2|6", "b|0|0|1|3|2|6");
    assertRefused(table, settings.with(splines(4, 0)), "surfaces");
  }

  @Property(seed = "1", tries = 100)
  void aLineSurvivesResamplingFromAnyGridInAnyUnit(@ForAll Random random) {
    double unit = Math.pow(10, random.nextInt(25) - 12);
    List<Double> positions = new ArrayList<>(List.of(0.0, unit));
    random.doubles(random.nextInt(20), 0.001, 0.999).forEach(u -> positions.add(u * unit));
    Table line = curve(positions, t -> 3 - 2 * t / unit);
    assertCurve(run(line, LONG.with(Regridding.of(RESAMPLE, 5))), i -> 3 - i / 2, 1e-6);
  }

  @Test
  void splinesReproduceACubicAndItsDerivatives() {
    List<Double> positions = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      positions.add(10 + i / 2.0);
    }
    Table cubic = curve(positions, t -> t * t * t - 4 * t);
    assertCurve(
        run(cubic, LONG.with(splines(8, 0))), i -> Math.pow(10 + i / 2, 3) - 40 - 2 * i, 1e-7);
    assertCurve(run(cubic, LONG.with(splines(8, 1))), i -> 3 * Math.pow(10 + i / 2, 2) - 4, 1e-7);
    Result crossValidated = run(cubic, LONG.with(splines(0, 2)));
    assertCurve(crossValidated, i -> 6 * (10 + i / 2), 1e-6);
    assertThat(lines(crossValidated.changes()).get(1)).contains("Derivative 2", "B-splines");
  }

  @Test
  void aStraightSplineIsTheLeastSquaresLine() {
    Smoothing line = new Smoothing(Smoothing.Method.B_SPLINES, 2, 1, 0);
    assertCurve(
        run(table("id t v", "a 0 0", "a 1 3", "a 2 3"), LONG.with(line)),
        i -> 0.5 + 1.5 * i,
        1e-12);
  }

  @Test
  void badSettingsAreRefused() {
    List<Runnable> settings =
        List.of(
            () -> Regridding.of(RESAMPLE, 1),
            () -> Regridding.of(RESAMPLE, 2_000_000),
            () -> range(Regridding.Method.NONE, 0, 2, 1),
            () -> range(Regridding.Method.NONE, 0, Double.NaN, 1),
            () -> Source.lists("", 1, 0),
            () -> splines(3, 0),
            () -> splines(8, 4),
            () -> new Smoothing(Smoothing.Method.NONE, 0, 3, 1));
    for (Runnable setting : settings) {
      assertThatThrownBy(setting::run).isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void progressCanCancel() {
    Progress cancelled =
        fraction -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> PrepareCurves.run(UNLIKE, LONG, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theHistoryGoesOnWithWhatWasDoneAndLeftOut() {
    Settings first = ROWS.with(INTERPOLATE).with(Regridding.of(NORMALISE_TIME, 5));
    Table once = run(table("id 0 1 4 5", "a 0 1 4 5", "b 0 ? 8 10", "c 3 ? ? ?"), first).curves();
    History history = run(once, ROWS.with(splines(4, 1))).curves().history();
    assertThat(history.methods().stream().map(Wording::fact))
        .containsExactly(
            "Each curve was normalised in time to 5 points from 0% to 100% of its duration, by linear interpolation.",
            "In 1 curve, gaps were filled by linear interpolation.",
            "Each curve was smoothed by least squares on 4 B-splines of degree 3.",
            "The fit's derivative of order 1 was analysed.");
    assertThat(history.exclusions().stream().map(Wording::fact))
        .containsExactly("1 curve dropped for missing values: \"id c (Row2)\".");
  }

  private static Regridding range(Regridding.Method method, int points, double from, double to) {
    return new Regridding(method, points, Regridding.Origin.COMMON, List.of(new Window(from, to)));
  }

  private static Smoothing splines(int size, int derivative) {
    return new Smoothing(Smoothing.Method.B_SPLINES, size, 3, derivative);
  }

  private static Table curve(List<Double> positions, DoubleUnaryOperator f) {
    return ComputedTable.of(
        List.of(Column.text("id"), Column.number("t"), Column.number("v")),
        positions.stream().map(t -> ComputedTable.row("a", t, f.applyAsDouble(t))).toList());
  }

  private static void assertCurve(Result result, DoubleUnaryOperator atIndex, double tolerance) {
    assertThat(result.curves().rowCount()).isEqualTo(1);
    result
        .curves()
        .forEachRow(
            row -> {
              for (int i = 0; i < result.pointColumns().size(); i++) {
                assertThat(row.number(i + 1))
                    .isCloseTo(atIndex.applyAsDouble(i), within(tolerance));
              }
            });
  }
}
