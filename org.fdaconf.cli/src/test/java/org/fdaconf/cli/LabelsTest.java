package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
