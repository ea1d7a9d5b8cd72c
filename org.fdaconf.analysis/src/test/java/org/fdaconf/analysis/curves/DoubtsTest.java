package org.fdaconf.analysis.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.input.TextTables;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The curves are random walks, so what is to be found is known by construction. */
class DoubtsTest {
  private static final Roles GROUPS = Roles.of("arm", "");

  /** Ten subjects in two arms, three trials each; {@code own} is the subjects' spread. */
  private static Table trials(String column, long seed, double own, double byTrial) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>(List.of(column + " arm part 0 1 2 3 4 5 6 7"));
    for (int subject = 0; subject < 10; subject++) {
      double[] level = walk(random, own);
      for (int trial = 0; trial < 3; trial++) {
        double[] noise = walk(random, 1);
        var line =
            new StringBuilder((7 * subject % 10) + " " + (subject < 5 ? "a " : "b ") + trial);
        for (int t = 0; t < noise.length; t++) {
          line.append(' ').append(level[t] + noise[t] + byTrial * trial + (subject < 5 ? 9 : 0));
        }
        lines.add(line.toString());
      }
    }
    return TextTables.table(lines.toArray(String[]::new));
  }

  private static double[] walk(Random random, double size) {
    double[] walk = new double[8];
    Arrays.setAll(walk, t -> (t == 0 ? 0 : walk[t - 1]) + size * random.nextGaussian());
    return walk;
  }

  private static List<String> warnings(Table table, Roles roles, Purpose purpose) {
    return Wording.warnings(
        LabelledCurves.read(table, List.of(), roles, MissingValues.DROP, purpose, Progress.NONE)
            .scan()
            .notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mouse", "USUBJID", "record_id"})
  void aForgottenSubjectIsNoticedWhateverItIsCalled(String column) {
    for (Purpose purpose : List.of(Purpose.COMPARE, Purpose.ESTIMATE)) {
      assertThat(warnings(trials(column, 1, 2, 0), GROUPS, purpose))
          .singleElement()
          .asString()
          .contains("10 subjects", "the same \"" + column + "\"");
    }
  }

  /** At a level of 0.005, more than 4 alarms in 200 have a probability of 0.004. */
  @Test
  void aColumnThatMakesNoCurvesAlikeIsSeldomBlamed() {
    assertThat(
            IntStream.range(0, 200)
                .filter(
                    seed -> !warnings(trials("box", seed, 0, 0), GROUPS, Purpose.COMPARE).isEmpty())
                .count())
        .isLessThanOrEqualTo(4);
  }

  @Test
  void numberedTrialsAreDoubtedOnlyIfTheyDifferByRule() {
    Roles roles = Roles.of("arm", "mouse");
    assertThat(warnings(trials("mouse", 1, 2, 0), roles, Purpose.COMPARE)).isEmpty();
    assertThat(warnings(trials("mouse", 1, 2, 20), roles, Purpose.COMPARE))
        .singleElement()
        .asString()
        .contains("column \"part\"");
  }

  @ParameterizedTest
  @CsvSource({"Pre,pre", "S02,s2", "low dose,Low_Dose", "wild-type,wildtype", "sèche,se\u0300che"})
  void twoSpellings(String one, String other) {
    assertThat(Spellings.essence(one)).isEqualTo(Spellings.essence(other));
  }

  @ParameterizedTest
  @CsvSource({"1.1,1.10", "1.1,1.01", "day-1,day1", "1_11,11_1", "S10,S1", "+/+,+/-"})
  void twoLabels(String one, String other) {
    assertThat(Spellings.essence(one)).isNotEqualTo(Spellings.essence(other));
  }

  @Test
  void lettersWhoseCaseIsACodeAreNoSlip() {
    assertThat(
            warnings(
                TextTables.table("arm 0 1", "AA 1 2", "Aa 2 4", "aa 3 1"), GROUPS, Purpose.COMPARE))
        .isEmpty();
    assertThat(
            warnings(
                TextTables.table("arm 0 1", "WT 1 2", "wt 2 4", "ko 3 1"), GROUPS, Purpose.COMPARE))
        .hasSize(1);
  }

  @Test
  void aMeanUsesTheCurvesThatHaveEachPoint() {
    var mean = new RunningMean(3);
    mean.add(new double[] {1, Double.NaN, Double.NaN});
    mean.add(new double[] {2, 4, Double.NaN});
    mean.add(new double[] {6, 8, Double.NaN});
    assertThat(mean.values()).containsExactly(3, 6, Double.NaN);
  }

  @Test
  void aGuessIsAWarningOnlyInDoubt() {
    assertThat(guessWarns("id 0 1 2", "a 1 2 3")).isFalse();
    assertThat(guessWarns("age early mid late", "30 1 2 3")).isTrue();
    assertThat(guessWarns("hip1 hip2 hip3 knee1 knee2 knee3", "1 2 3 4 5 6")).isTrue();
    assertThat(guessWarns("0 1 2 id 2020", "1 2 3 a 4")).isTrue();
  }

  private static boolean guessWarns(String... lines) {
    return CurveColumns.of(TextTables.table(lines).columns(), List.of(), Set.of())
        .notes()
        .get(0)
        .isWarning();
  }

  @Test
  void numbersWithinNamesCountBySizeInTheNaturalOrder() {
    List<String> order =
        List.of("-1", "2", "10", "0.25 mg", "0.5 mg", "2 mg", "Muscle 1", "muscle 2", "muscle 10");
    assertThat(order.stream().sorted().sorted(Levels.NATURAL)).containsExactlyElementsOf(order);
  }
}
