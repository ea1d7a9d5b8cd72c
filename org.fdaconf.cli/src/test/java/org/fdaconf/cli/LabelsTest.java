package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Slips in the labels, on small simulated files. Comparisons and estimates must notice the same.
 */
class LabelsTest {
  static Path file(String name) {
    return Run.ROOT.resolve("org.fdaconf.cli/src/test/resources/labels/" + name + ".csv");
  }

  private static List<String> warnings(Run run) {
    return run.json().getAsJsonArray("warnings").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          forgotten-column|shoe|--subject subject|--paired|column "joint" ("ankle", "hip", "knee")
          subject-ids-reused|time|--subject subject|--paired|column "group" ("control", "patient")
          subject-spelling|group|--subject subject|''|"S02" (1 curve) and "S2" (1 curve), "S1" (1 curve) and "s1"
          duplicated-rows|group|''|''|12 curves found with the very values of an earlier one: "line 14"
          blank-trial|cond|--subject subject|--paired|failed recording is: "subject p4 (line 25)"
          """)
  void aSlipIsNamed(String name, String factor, String roles, String pairs, String words) {
    for (String command :
        List.of("compare --draws 99 --factors", "analyze " + pairs + " --group")) {
      assertThat(warnings(Run.of(command, factor, roles, "--json", file(name))))
          .anyMatch(warning -> warning.contains(words));
    }
  }

  @Test
  void twoSpellingsOfALevelAreNamed() {
    assertThat(warnings(Run.of("compare --factors time --json", file("level-case"))))
        .anyMatch(warning -> warning.contains("\"Pre\" (6 curves) and \"pre\" (6 curves)"));
    Run.of("analyze --group time", file("level-case")).assertRefused("\"Pre\", \"pre\"");
  }

  @Test
  void oneTypoIsBlamedAndNoSubject() {
    Run run = Run.of("compare --factors time --subject subject", file("one-typo-refusal"));
    run.assertRefused("\"pre\" (1 curve)");
    assertThat(run.err()).doesNotContain("S2");
  }

  @Test
  void aBlankTrialIsNoReasonForALogarithm() {
    assertThat(
            warnings(
                Run.of("compare --factors cond --subject subject --json", file("blank-trial"))))
        .singleElement()
        .asString()
        .contains("line 25");
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare --factors", "analyze --group"})
  void aWhollyMissingColumnIsNamed(String command, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("hole.csv");
    Files.writeString(file, "g,0,1,2\na,1,,2\na,2,,4\nb,3,,1\nb,5,,0\n");
    Run.of(command, "g", file).assertRefused("No curve has a value in 1 column: \"1\"");
  }

  @Test
  void threeSubjectsAreTooFewToTell(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("three.csv"), "0,1\n5,6\n6,8\n7,7\n");
    JsonObject effect = Run.objects(Run.of("compare --json", file).json().get("effects")).get(0);
    assertThat(effect.get("verdict").getAsString()).isEqualTo("too few to tell");
  }

  @Test
  void curvesAreScoredInTheReferencesUnitsOnly() {
    score("score-other-axis").assertRefused("\"s\"", "\"min\"");
    score("score-other-unit").assertRefused("\"rad\"", "\"deg\"");
    assertThat(Run.objects(score("score-month-case").json().get("scores"))).hasSize(1);
  }

  @Test
  void aFewPointsCanBeOutsideButNotInside(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("new.csv"), "name,JAN,FEB,MAR\nN,10,,\nM,99,,\nO,10,10,10\n");
    JsonObject json =
        Run.of("score --json", file, "--reference", file("score-month-case-ref")).json();
    assertThat(Run.objects(json.get("scores")))
        .extracting(score -> score.get("verdict").getAsString() + " " + score.get("outside"))
        .containsExactly("too few points null", "outside true", "inside false");
  }

  private static Run score(String name) {
    return Run.of("score --json", file(name), "--reference", file(name + "-ref"));
  }

  @Test
  void aTextCovariateIsOneEffectWhateverItsNames(@TempDir Path folder) throws IOException {
    Path renamed = folder.resolve("renamed.csv");
    Files.writeString(
        renamed, Files.readString(file("text-covariate")).replace("Aarhus", "Zurich"));
    List<JsonObject> sites =
        Stream.of(file("text-covariate"), renamed)
            .map(path -> Run.of("compare --factors group --covariates site --json", path).json())
            .map(json -> Run.objects(json.get("effects")).get(1))
            .toList();
    assertThat(sites.get(0).get("effect").getAsString()).isEqualTo("site");
    assertThat(Run.numbers(sites.get(0), "df")[0]).isEqualTo(2);
    assertThat(sites.get(1).get("p")).isEqualTo(sites.get(0).get("p"));
  }
}
