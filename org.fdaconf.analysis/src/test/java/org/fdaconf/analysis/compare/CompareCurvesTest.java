package org.fdaconf.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.testing.SampleTables.numbers;
import static org.fdaconf.analysis.testing.SampleTables.rows;
import static org.fdaconf.analysis.testing.Studies.crossed;
import static org.fdaconf.analysis.testing.Studies.lines;
import static org.fdaconf.analysis.testing.Studies.numbered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fdaconf.analysis.compare.CompareCurves.Settings;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.input.TextTables;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.testing.Studies;
import org.fdaconf.analysis.testing.WatchedTable;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Variances;
import org.fdaconf.core.note.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCurvesTest {
  private static final Roles SHOE = study("subject", "", "", "shoe");

  /** Shoe B is 5 higher at the points 8 to 12. */
  private static final List<String> SHOES =
      lines(
          "subject,shoe",
          crossed(numbered("s", 12), List.of("A", "B", "C")),
          (label, t) -> label.endsWith("B") && t >= 8 && t <= 12 ? 5 : 0);

  private static final List<String> CHANNELS =
      lines(
          "group,sample,channel,unit",
          crossed(List.of("a", "b"), numbered("k", 8), List.of("x,mm", "y,deg")),
          (label, t) -> label.startsWith("b") && label.endsWith("deg") ? 2 : 0);

  @Test
  void findsWhetherWhereAndBetweenWhich() {
    StudyResult result = run(SHOES, SHOE);

    Map<String, Object> effect = rows(ComparisonTables.EFFECTS.of(result)).get(0);
    assertThat(effect)
        .containsEntry("Effect", "shoe")
        .containsEntry("Significant", true)
        .containsEntry("Effect df", 2L)
        .containsEntry("Error df", 22L);
    Table intervals = ComparisonTables.INTERVALS.of(result);
    assertThat(numbers(intervals, "From")[0]).isBetween(7.0, 8.0);
    assertThat(numbers(intervals, "To")[0]).isBetween(12.0, 13.0);
    assertThat(new EffectWords(result.strongest().get(0)).betweenWhich(9))
        .satisfiesExactlyInAnyOrder(
            sentence -> assertThat(sentence).contains("A − B", "below zero from 7."),
            sentence -> assertThat(sentence).contains("B − C", "above zero from 7."),
            sentence -> assertThat(sentence).contains("other contrast's band contains zero"));
  }

  @Test
  void tablesHaveTheColumnsThatWereAnnouncedAndNoKeyTwice() {
    for (Roles study : List.of(SHOE, study("subject", "", "shoe"))) {
      for (ComparisonTables table : ComparisonTables.values()) {
        Table written = table.of(run(SHOES, study));
        List<String> keys = new ArrayList<>();
        written.forEachRow(row -> keys.add(row.key()));
        assertThat(written.columns()).isEqualTo(table.columns(study));
        assertThat(keys).hasSize((int) written.rowCount()).doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void tableIsReadOnce() {
    var table = new WatchedTable(Studies.table(SHOES));
    CompareCurves.run(table, Settings.DEFAULTS.withStudy(SHOE), Progress.NONE);

    assertThat(table.passes()).hasSize(1);
  }

  @Test
  void effectsAreNamedAsAnnounced() {
    List<String> two = List.of("u", "v");
    Roles study = study("", "", "", "B", "A", "C");
    List<String> table =
        lines("A,B,C,repeat", crossed(two, two, two, numbered("r", 2)), (label, t) -> 0);

    assertThat(run(table, study).strongest().stream().map(finding -> finding.effect().name()))
        .containsExactlyInAnyOrderElementsOf(Settings.DEFAULTS.withStudy(study).effectNames());
  }

  @Property(tries = 5, seed = "1")
  void orderOfRowsChangesNothing(@ForAll long seed) {
    List<String> shuffled = new ArrayList<>(CHANNELS);
    Collections.shuffle(shuffled.subList(1, shuffled.size()), new Random(seed));
    Roles study = study("", "channel", "", "group");

    for (ComparisonTables table : ComparisonTables.values()) {
      assertThat(rows(table.of(run(shuffled, study))))
          .isEqualTo(rows(table.of(run(CHANNELS, study))));
    }
  }

  @Test
  void channelsWithoutASubjectColumnAreJoinedByTheirOtherLabels() {
    StudyResult found = run(CHANNELS, study("", "channel", "", "group"));
    List<String> named = new ArrayList<>(CHANNELS);
    named.replaceAll(line -> line.replaceFirst("^([ab]),k", "$1,$1"));

    assertThat(Wording.warnings(found.notes()))
        .anyMatch(w -> w.contains("agree in \"sample\", \"group\" are"));
    assertThat(rows(ComparisonTables.STATISTICS.of(found)))
        .isEqualTo(
            rows(
                ComparisonTables.STATISTICS.of(
                    run(named, study("sample", "channel", "", "group")))));
  }

  @Test
  void channelsAreNeverMatchedByPosition() {
    List<String> anonymous = new ArrayList<>(CHANNELS);
    anonymous.replaceAll(line -> line.replaceFirst(",k\\d+,", ",k,"));

    assertRefused(anonymous, study("", "channel", "", "group"), "Choose a subject column");
  }

  @Test
  void incompleteCurvesAndTheirSubjectsAreNamed() {
    List<String> gaps = new ArrayList<>(SHOES);
    gaps.set(1, gaps.get(1).replaceFirst("^(s1,A,[^,]+),[^,]+", "$1,?"));
    gaps.set(4, gaps.get(4).replaceFirst(",A,", ",?,"));

    Part part = run(gaps, SHOE).parts().results().get(0);
    assertThat(Wording.warnings(part.history().exclusions()).subList(0, 2))
        .satisfiesExactly(
            sentence -> assertThat(sentence).contains("missing values", "subject s1"),
            sentence -> assertThat(sentence).contains("missing factor", "subject s2"));
    assertThat(part.comparison().layout().subjects()).isEqualTo(10);
    assertThat(
            run(gaps, SHOE, MissingValues.INTERPOLATE)
                .parts()
                .results()
                .get(0)
                .comparison()
                .layout()
                .subjects())
        .isEqualTo(11);
    assertThatThrownBy(() -> run(gaps, SHOE, MissingValues.FAIL)).hasMessageContaining("s1");
  }

  @Test
  void refusalTellsWhatWasDroppedBeforeIt() {
    List<String> gaps = new ArrayList<>(SHOES);
    gaps.replaceAll(line -> line.replaceFirst("^(s\\d+,[BC]),[^,]+", "$1,?"));

    assertRefused(gaps, SHOE, "shoe", "24 curves dropped for missing values");
  }

  @Test
  void emptyNameIsNoFactor() {
    assertThat(run(SHOES, study("subject", "", "", "")).strongest().get(0).title())
        .isEqualTo("mean");
  }

  @Test
  void badRolesAreRefusedByName() {
    assertRefused(SHOES, study("", "", "", "sock"), "factor \"sock\" is not in the table");
    assertRefused(SHOES.subList(0, 1), SHOE, "no rows");
    assertThatThrownBy(() -> run(SHOES, study("shoe", "", "", "shoe")))
        .hasMessageContaining("\"shoe\" is chosen both as factor and as subject column");
  }

  @Test
  void categoriesAdjustAsTheirIndicatorDoes() {
    List<String> labels = crossed(List.of("a", "b"), List.of("f,0", "m,1"), numbered("r", 4));
    List<String> table =
        lines(
            "group,sex,male,repeat",
            labels.subList(1, 16),
            (label, t) -> label.contains("m") ? 3 : 0);
    StudyResult text = run(table, new Roles(List.of("group"), "", List.of("sex"), "", ""));
    StudyResult coded = run(table, new Roles(List.of("group"), "", List.of("male"), "", ""));

    assertThat(text.strongest().get(1).effect().name()).isEqualTo("sex");
    assertThat(numbers(ComparisonTables.STATISTICS.of(text), "Statistic"))
        .containsExactly(
            numbers(ComparisonTables.STATISTICS.of(coded), "Statistic"), within(1e-10));
  }

  @Test
  void partsAreAdjustedByHolmsRule() {
    List<String> table =
        lines(
            "muscle,group,repeat",
            crossed(List.of("m1", "m2", "m3"), List.of("a", "b"), numbered("r", 8)),
            (label, t) -> label.startsWith("m2,b") ? 2 : 0);
    table.add(table.get(1).replace("m1", "lone"));
    StudyResult result = run(table, study("", "", "muscle", "group"));

    Table effects = ComparisonTables.EFFECTS.of(result);
    double[] p = numbers(effects, "p");
    double larger = Math.min(1, 2 * Math.min(p[0], p[2]));
    assertThat(numbers(effects, "Holm p")[1]).isEqualTo(3 * p[1]).isEqualTo(result.overallP());
    assertThat(numbers(effects, "Holm p")[p[0] < p[2] ? 0 : 2]).isEqualTo(larger);
    assertThat(rows(effects).stream().map(row -> row.get("Significant")))
        .containsExactly(false, true, false);
    assertThat(Wording.warnings(result.notes()))
        .anyMatch(warning -> warning.startsWith("No result for muscle \"lone\""));
    assertThat(new PaperWords(result, "", "").results().get(1)).endsWith("muscle \"m1\", \"m3\".");
  }

  @Test
  void tooManyPartsForTheSubjectsAreWarnedOf() {
    List<String> table =
        lines("muscle,subject", crossed(numbered("m", 4), numbered("s", 7)), (label, t) -> 9);
    StudyResult result = run(table, study("subject", "", "muscle"));

    // Seven subjects have 64 sign patterns up to a common sign, and 4 / 64 is above 0.05.
    assertThat(Wording.warnings(result.notes()))
        .anyMatch(w -> w.contains("no Holm p-value can be below 0.0625"));
    assertThat(new EffectWords(result.strongest().get(0)).whether()).startsWith("Taken alone");
  }

  @Test
  void slightShiftIsSignificantButNowhere() {
    List<String> table = lines("id", numbered("s", 12), (label, t) -> 0.3);

    assertThat(new EffectWords(run(table, Roles.NONE).strongest().get(0)).whetherAndWhere())
        .startsWith("The mean curve differs from zero")
        .contains("Yet no single place is significant");
  }

  @Test
  void fiveSubjectsAreNotReportedAsNoEffect() {
    StudyResult result = run(SHOES.subList(0, 16), SHOE);

    assertThat(rows(ComparisonTables.EFFECTS.of(result)).get(0))
        .containsEntry("Threshold", null)
        .hasEntrySatisfying("Sentence", s -> assertThat((String) s).contains("too few to tell"));
    assertThat(rows(ComparisonTables.BANDS.of(result))).allMatch(row -> row.get("Lower") == null);
  }

  @Test
  void chosenContrastBecomesAnEstimate() {
    StudyResult result = run(SHOES, SHOE);
    Estimate estimate = result.estimate("", "B - C", Progress.NONE);

    double difference = 0;
    for (Map<String, Object> row : rows(Studies.table(SHOES))) {
      difference +=
          Map.of("A", 0, "B", 1, "C", -1).get(row.get("shoe")) * (Double) row.get("10") / 12;
    }
    assertThat(estimate.label()).isEqualTo("B − C");
    assertThat(estimate.centre()[9]).isCloseTo(difference, within(1e-12));
    assertThatThrownBy(() -> result.estimate("", "B - D", Progress.NONE))
        .hasMessageContaining("\"A − B\", \"A − C\", \"B − C\"");
  }

  @Test
  void previewGivesTheDesignAndMissesTheSubject() {
    var repeated = preview(Studies.table(SHOES), SHOE);
    assertThat(repeated.design()).containsExactly("shoe: repeated, 3 levels; 12 subjects.");
    assertThat(repeated.details()).containsExactly("Order of shoe: A, B, C.");
    assertThat(Wording.warnings(repeated.notes())).isEmpty();
    var independent = preview(Studies.table(SHOES), study("", "", "", "shoe"));
    assertThat(String.join(" ", independent.design())).contains("36 independent curves");
    assertThat(String.join(" ", Wording.warnings(independent.notes())))
        .contains("unless you choose \"subject\" as the subject column");
  }

  @Test
  void aForgottenFactorIsNamed() {
    Table table = TextTables.table("arm 1 2", "a 1 2", "a 2 4", "a 0 1", "b 3 1", "b 5 2", "b 4 4");
    assertThat(Wording.warnings(preview(table, Roles.NONE).notes()))
        .singleElement()
        .asString()
        .contains("\"arm\" seems to hold groups", "choose it as a factor");
    assertThat(Wording.warnings(preview(table, study("", "", "", "arm")).notes())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"subj", "Subject_No", "PID", "Proband", "participant-code"})
  void aForgottenSubjectIsNamed(String column) {
    Table table =
        TextTables.table(column + " shoe 1 2", "p a 1 2", "p b 2 4", "q a 0 1", "q b 3 1");
    assertThat(Wording.warnings(preview(table, study("", "", "", "shoe")).notes()))
        .singleElement()
        .asString()
        .contains("choose \"" + column + "\" as the subject column");
  }

  private static Roles study(String subject, String channel, String by, String... factors) {
    return new Roles(Arrays.asList(factors), subject, List.of(), channel, by);
  }

  private static StudyResult run(List<String> lines, Roles study) {
    return run(lines, study, MissingValues.DROP);
  }

  private static StudyResult run(List<String> lines, Roles study, MissingValues missing) {
    var settings =
        new Settings(
            List.of(),
            study,
            missing,
            Variances.WELCH,
            0.95,
            Draws.defaults().withCount(499),
            ModelChoices.DEFAULTS);
    return CompareCurves.run(new WatchedTable(Studies.table(lines)), settings, Progress.NONE);
  }

  private static void assertRefused(List<String> lines, Roles study, String... words) {
    assertThatThrownBy(() -> run(lines, study))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  private static CompareCurves.Preview preview(Table table, Roles roles) {
    return CompareCurves.preview(table, Settings.DEFAULTS.withStudy(roles));
  }
}
