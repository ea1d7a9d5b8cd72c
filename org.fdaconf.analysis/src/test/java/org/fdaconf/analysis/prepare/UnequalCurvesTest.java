package org.fdaconf.analysis.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.analysis.input.MissingValues.KEEP;
import static org.fdaconf.analysis.input.TextTables.lines;
import static org.fdaconf.analysis.input.TextTables.table;
import static org.fdaconf.analysis.prepare.Regridding.Method.NORMALISE_TIME;
import static org.fdaconf.analysis.prepare.Regridding.Method.RESAMPLE;

import java.util.List;
import java.util.OptionalDouble;
import org.fdaconf.analysis.prepare.PrepareCurves.Result;
import org.fdaconf.analysis.prepare.PrepareCurves.Settings;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;

/** Curves that end early or have gaps. Expected values lie on straight lines. */
class UnequalCurvesTest {
  private static final Settings LONG = Settings.of(Source.longForm(List.of("id"), "t", "v"));
  private static final Table GROWTH =
      table(
          "id t v", "a 0 0", "a 2 2", "b 0 0", "b 2 4", "b 4 8", "b 6 12", "b 8 16", "c 0 0",
          "c 3 9", "c 5 15");

  private static Result run(Table table, Settings settings) {
    return PrepareCurves.run(table, settings, Progress.NONE);
  }

  @Test
  void keptGapsStayAndOnlyAnEmptyCurveIsDropped() {
    Result result =
        run(
            table("id 0 1 2", "a 1 ? 3", "b 4 ? ?", "c ? ? ?", "d 1 2 3"),
            Settings.DEFAULTS.with(KEEP));
    assertThat(lines(result.curves()))
        .containsExactly("id|0|1|2", "a|1|null|3", "b|4|null|null", "d|1|2|3");
    assertThat(Wording.warnings(result.notes()))
        .contains("1 curve dropped for missing values: \"id c (Row2)\".");
  }

  @Test
  void keptGapsJoinThePositionsOfALongTableUnlessEachCurveHasItsOwn() {
    Table staggered = table("id t v", "a 0 1", "a 1 2", "b 1 3", "b 2 4", "c 0 5");
    assertThat(lines(run(staggered, LONG.with(KEEP)).curves()))
        .endsWith("a|1|2|null", "b|null|3|4", "c|5|null|null");
    assertThat(
            Wording.warnings(
                run(
                        table("id t v", "a 0 1", "a 2 1", "a 4 1", "b 1 1", "b 3 1", "b 5 1"),
                        LONG.with(KEEP))
                    .notes()))
        .singleElement()
        .asString()
        .contains("different schedules", "60%");
    Table scattered = table("id t v", "a 0 1", "a 3 2", "b 1 3", "b 4 4", "c 2 5", "c 5 6");
    assertThatThrownBy(() -> run(scattered, LONG.with(KEEP))).hasMessageContaining("Resample");
  }

  @Test
  void withKeptGapsTheResampledGridSpansAllCurvesInTheirUsualStep() {
    Result result = run(GROWTH, LONG.with(KEEP).with(Regridding.of(RESAMPLE, 0)));
    assertThat(lines(result.curves()))
        .containsExactly(
            "id|t 0|t 2|t 4|t 6|t 8",
            "a|0|2|null|null|null",
            "b|0|4|8|12|16",
            "c|0|6|12|null|null");
    assertThat(Wording.warnings(result.notes())).isEmpty();
  }

  @Test
  void resamplingSaysHowMuchItCutsOff() {
    assertThat(Wording.warnings(run(GROWTH, LONG.with(Regridding.of(RESAMPLE, 0))).notes()))
        .singleElement()
        .asString()
        .contains("cuts off 50% of the values, which run from 0 to 8", "--missing keep");
  }

  @Test
  void aGridCoarserThanTheDataIsNamed() {
    Table table =
        table(
            "id t v", "a 0 0", "a 4 4", "b 0 0", "b 4 4", "c 0 0", "c 1 9", "c 2 0", "c 4 4",
            "c 3 3");
    assertThat(Wording.warnings(run(table, LONG.with(Regridding.of(RESAMPLE, 0))).notes()))
        .singleElement()
        .asString()
        .contains("step of 4", "step of 1", "id c", "about 5 points");
    assertThat(Wording.information(run(table, LONG.with(Regridding.of(RESAMPLE, 3))).notes()))
        .anyMatch(note -> note.contains("step of 2 is wider"));
  }

  @Test
  void normalisingTimeIsAdvisedOnlyWithWhatItErases() {
    assertThatThrownBy(() -> run(GROWTH, LONG))
        .hasMessageContainingAll("--resample", "--missing keep", "one whole cycle", "erases");
    assertThat(Wording.warnings(run(GROWTH, LONG.with(Regridding.of(NORMALISE_TIME, 0))).notes()))
        .singleElement()
        .asString()
        .contains("last from 2 to 8", "erases");
  }

  @Test
  void aColumnThatEveryCurveLacksIsNamed() {
    assertThatThrownBy(() -> run(table("id 0 1 2", "a 1 ? 3", "b 4 ? 6"), Settings.DEFAULTS))
        .hasMessageContaining("none has a value at \"1\"");
  }

  @Test
  void aPartialCurveIsSmoothedWhereItHasValues() {
    Settings slopes =
        Settings.DEFAULTS.with(KEEP).with(new Smoothing(Smoothing.Method.B_SPLINES, 2, 1, 1));
    Result result = run(table("id 0 1 2 3", "a 0 1 2 3", "b 0 2 ? 6", "c 1 ? ? ?"), slopes);
    assertThat(lines(result.curves()))
        .endsWith("a|1|1|1|1", "b|2|2|null|2", "c|null|null|null|null");
    assertThat(Wording.warnings(result.notes()))
        .anyMatch(warning -> warning.contains("too few values") && warning.contains("id c"));
  }

  @Test
  void aLongestGapAlsoLimitsAbsentRowsAndCountsInTheCurvesOwnTime() {
    Table table =
        table(
            "id t v", "a 0 0", "a 1 1", "a 4 4", "b 0 0", "b 1 1", "b 2 2", "b 3 3", "b 4 4",
            "c 0 0", "c 2 2", "c 4 4");
    Settings limited = LONG.with(new GapRules(OptionalDouble.of(2), 0));
    Result dropped = run(table, limited);
    assertThat(lines(dropped.curves())).endsWith("b|0|1|2|3|4", "c|0|1|2|3|4").hasSize(3);
    assertThat(lines(dropped.changes())).anyMatch(line -> line.matches("id a.dropped.*too long.*"));
    assertThat(
            lines(run(table, limited.with(KEEP).with(Regridding.of(NORMALISE_TIME, 5))).curves()))
        .endsWith("a|0|1|null|null|4", "b|0|1|2|3|4", "c|0|1|2|3|4");
  }
}
