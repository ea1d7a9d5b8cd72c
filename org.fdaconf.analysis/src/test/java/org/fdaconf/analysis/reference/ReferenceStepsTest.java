package org.fdaconf.analysis.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.testing.SampleTables.numbers;
import static org.fdaconf.analysis.testing.SampleTables.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.reference.CurveScorer.UnknownGroups;
import org.fdaconf.analysis.reference.LearnReference.FarOut;
import org.fdaconf.analysis.reference.ShownCurves.Choice;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.junit.jupiter.api.Test;

/**
 * The normal curves are i, 2i, 3i for i from −4 to 4. Left out, an outermost one lies 4.5 / √6
 * standard deviations from the rest; so the 90% band is ± 4.5 / √6 × √7.5 = ± 5.0312 times 1, 2, 3.
 */
class ReferenceStepsTest {
  private static final double EDGE = 4.5 * Math.sqrt(7.5 / 6);

  @Test
  void theBandTableHoldsEachGroupsBand() {
    ReferenceSet reference = learn(groups(), "site", "", FarOut.KEEP);

    Table bands = ReferenceTables.bands(reference);

    assertThat(numbers(bands, "Upper"))
        .containsExactly(
            new double[] {EDGE, 2 * EDGE, 3 * EDGE, 100 + EDGE, 100 + 2 * EDGE, 100 + 3 * EDGE},
            within(1e-6));
    assertThat(reference.warnings())
        .anySatisfy(
            w -> assertThat(w).contains("\"tiny\"", "at least 9 reference curves, but has 1"));
  }

  @Test
  void everyRowGetsAVerdictFromItsOwnGroup() {
    Table curves =
        table(
            "id,site,t1,t2,t3",
            "p,a,0,11,0",
            "q,b,100,?,100",
            "r,a,?,?,?",
            "s,?,0,0,0",
            "u,c,0,0,0");
    var settings = new CurveScorer.Settings(List.of(), "", UnknownGroups.MARK, Choice.DEFAULTS);
    var scorer =
        new CurveScorer(learn(groups(), "site", "", FarOut.KEEP), curves.columns(), settings);

    List<ScoredCurve> scores = score(scorer, curves);

    assertThat(scores).extracting(ScoredCurve::name).containsExactly("p", "q", "r", "s", "u");
    assertThat(scores)
        .extracting(ScoredCurve::verdict)
        .containsExactly("outside", "inside", "not scored", "not scored", "not scored");
    assertThat(scores.get(1).note()).isEqualTo("Judged on 2 of 3 points.");
    assertThat(Wording.warnings(scorer.notes())).hasSize(3);
    assertThat(scorer.sentence()).startsWith("1 of 2 curves (50%) is").contains("3 more");
    // From EDGE below the limit at the first point to 11 − 2 EDGE above it at the second.
    assertThat(numbers(ReferenceTables.intervalTable(scores), "From"))
        .containsExactly(new double[] {1 + EDGE / (11 - EDGE)}, within(1e-6));
  }

  @Test
  void aGroupWithoutABandIsRefused() {
    ReferenceSet reference = learn(groups(), "site", "", FarOut.KEEP);

    assertThatThrownBy(() -> score(reference, table("id,site,t1,t2,t3", "p,tiny,0,0,0")))
        .hasMessageContainingAll("id p", "\"tiny\"", "\"a\", \"b\"", "Add enough");
    assertThatThrownBy(() -> score(reference, table("id,t1,t2,t3", "p,0,0,0")))
        .hasMessageContaining("no such column");
  }

  @Test
  void anotherGridIsRefusedButOtherNamesOfTheSameGridAreNot() {
    ReferenceSet reference = learn(normal("id,site,t1,t2,t3"), "", "", FarOut.KEEP);

    for (String header : List.of("t1,t2,t4,id", "t1,t2,t3,t4", "t1,t2,id,name")) {
      assertThatThrownBy(() -> score(reference, table(header, "0,0,0,0")))
          .hasMessageContainingAll("another grid", "3 points from 1 to 3", "Resample");
    }
    assertThat(score(reference, table("3,2,1", "14,0,0", "0,0,14")))
        .extracting(ScoredCurve::verdict)
        .containsExactly("inside", "outside");
  }

  @Test
  void labelledPointsAreMatchedByName() {
    ReferenceSet reference = learn(normal("id,site,hip,knee,ankle"), "", "", FarOut.KEEP);

    assertThat(score(reference, table("ankle,knee,hip", "14,0,0")).get(0).verdict())
        .isEqualTo("inside");
    assertThatThrownBy(() -> score(reference, table("hip,knee,wrist", "0,0,0")))
        .hasMessageContaining("\"wrist\", not at \"ankle\"");
  }

  @Test
  void columnsThatTheLearnerPassedOverAreNoOtherGrid() {
    Table normal = normal("id,site,t1,t2,t3");
    var two =
        new LearnReference.Settings(
            List.of("t1", "t2"), "", "", 0.9, MissingValues.DROP, FarOut.KEEP);

    ReferenceSet reference = LearnReference.run(normal, two, Progress.NONE);

    assertThat(score(reference, table("t1,t2,t3", "0,0,99")).get(0).verdict()).isEqualTo("inside");
  }

  @Test
  void aFarOutCurveIsNamedAndDroppedOnlyOnRequest() {
    Table normal = normal("id,site,t1,t2,t3", "odd,a,0,500,0");

    ReferenceSet kept = learn(normal, "", "", FarOut.KEEP);
    ReferenceSet dropped = learn(normal, "", "", FarOut.DROP);

    assertThat(kept.members().get(0).band().curveCount()).isEqualTo(10);
    assertThat(kept.warnings()).anyMatch(w -> w.contains("and kept") && w.contains("id odd"));
    assertThat(dropped.members().get(0).band().upper()[0]).isCloseTo(EDGE, within(1e-6));
    assertThat(dropped.warnings()).anyMatch(w -> w.contains("left out") && w.contains("id odd"));
  }

  @Test
  void trialsCountAsOneSubjectAndAreNoticedWithoutTheColumn() {
    Table trials = normal("id,site,t1,t2,t3", "a4,a,4,8,12", "?,a,0,0,0", "b,a,0,?,0");

    ReferenceSet reference = learn(trials, "", "id", FarOut.KEEP);

    assertThat(reference.members().get(0).band().upper()[0]).isCloseTo(EDGE, within(1e-6));
    assertThat(reference.warnings()).anyMatch(w -> w.contains("missing subject"));
    assertThat(reference.warnings()).anyMatch(w -> w.contains("missing values"));
    assertThat(learn(trials, "", "", FarOut.KEEP).warnings()).anyMatch(w -> w.contains("several"));
    assertThatThrownBy(() -> learn(trials, "", "site", FarOut.KEEP))
        .hasMessageContainingAll("at least 9 reference subjects, but has 1", "missing values");
  }

  @Test
  void onlyTheMostUnusualOfTheChosenCurvesAreKept() {
    Table curves = table("id,t1,t2,t3", "p,1,0,0", "q,9,0,0", "r,3,0,0", "s,20,0,0");
    var choice = new Choice(List.of("p", " q", "Row2", "nobody"), 2);
    var scorer =
        new CurveScorer(
            learn(normal("id,site,t1,t2,t3"), "", "", FarOut.KEEP),
            curves.columns(),
            new CurveScorer.Settings(List.of(), "", UnknownGroups.FAIL, choice));

    score(scorer, curves);

    assertThat(scorer.shown().curves()).extracting(s -> s.curve().name()).containsExactly("q", "r");
    assertThat(Wording.warnings(scorer.notes())).singleElement().asString().contains("nobody");
  }

  private static Stream<String> rows(String site, int offset) {
    return IntStream.rangeClosed(-4, 4)
        .mapToObj(
            i ->
                "%s%s,%s,%s,%s,%s"
                    .formatted(site, i, site, offset + i, offset + 2 * i, offset + 3 * i));
  }

  private static Table normal(String header, String... more) {
    return table(
        Stream.of(Stream.of(header), rows("a", 0), Stream.of(more))
            .flatMap(s -> s)
            .toArray(String[]::new));
  }

  private static Table groups() {
    return normal(
        "id,site,t1,t2,t3",
        Stream.concat(rows("b", 100), Stream.of("x,tiny,1,2,3")).toArray(String[]::new));
  }

  private static ReferenceSet learn(Table table, String group, String subject, FarOut farOut) {
    return LearnReference.run(
        table,
        new LearnReference.Settings(List.of(), group, subject, 0.9, MissingValues.DROP, farOut),
        Progress.NONE);
  }

  private static List<ScoredCurve> score(ReferenceSet reference, Table curves) {
    return score(
        new CurveScorer(reference, curves.columns(), CurveScorer.Settings.DEFAULTS), curves);
  }

  private static List<ScoredCurve> score(CurveScorer scorer, Table curves) {
    List<ScoredCurve> scores = new ArrayList<>();
    curves.forEachRow(row -> scores.add(scorer.score(row)));
    return scores;
  }
}
