package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Incomplete and nested studies, from the options to the JSON. Expected values are NumPy's. */
class EveryMeasurementTest {
  /** Six curves a group; two of each end after two points, and all but two of b after three. */
  private static final String EARLY_ENDS =
      """
      g,litter,0,1,2,3
      a,1,1,2,3,4
      a,1,2,4,5,1
      a,2,3,1,7,2
      a,2,4,3,9,6
      a,3,5,5,,
      a,3,6,9,,
      b,4,2,1,1,3
      b,4,0,2,4,5
      b,5,1,4,2,
      b,5,3,0,1,
      b,6,4,3,,
      b,6,2,2,,
      """;

  @TempDir Path folder;

  private Path earlyEnds() throws IOException {
    return Files.writeString(folder.resolve("ends.csv"), EARLY_ENDS);
  }

  private static JsonObject named(JsonObject json, String list, String effect) {
    return Run.objects(json.get(list)).stream()
        .filter(item -> item.get("effect").getAsString().equals(effect))
        .findFirst()
        .orElseThrow();
  }

  private static double at(JsonObject contrast, int point) {
    return contrast.getAsJsonArray("estimate").get(point).getAsDouble();
  }

  @Test
  void eachPointUsesTheCurvesThatHaveIt() throws IOException {
    JsonObject json = Run.of("compare --factors g --missing keep --json", earlyEnds()).json();
    JsonObject contrast = named(json, "contrasts", "g");

    assertThat(json.get("observed")).hasToString("[12,12,8,6]");
    assertThat(at(contrast, 2)).isCloseTo(6 - 2, within(1e-9));
    assertThat(contrast.getAsJsonArray("estimate").get(3).isJsonNull()).isTrue();
    assertThat(named(json, "effects", "g").getAsJsonArray("adjustedP").get(3).isJsonNull())
        .isTrue();
  }

  @Test
  void theDefaultNamesTheChoiceToKeep() throws IOException {
    assertThat(Run.of("compare --factors g", earlyEnds()).err()).contains("--missing keep");
  }

  @Test
  void clustersAreTheUnits() throws IOException {
    JsonObject json =
        Run.of("compare --factors g --cluster litter --columns 0,1 --json", earlyEnds()).json();

    assertThat(json.getAsJsonObject("design").get("clusters").getAsInt()).isEqualTo(6);
    // Six clusters have 32 sign patterns up to a common sign, one of which is the data's.
    assertThat(json.get("draws").getAsInt()).isEqualTo(31);
  }

  @Test
  void aSubjectCountsWithTheVisitsThatItHas() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(LabelsTest.file("crossover")));
    lines.remove(1);
    Path file = Files.write(folder.resolve("missed.csv"), lines);
    String options = "compare --factors treatment --subject subject --json";

    assertThat(Run.of(options, file).err()).contains("--incomplete keep");
    JsonObject json = Run.of(options, "--incomplete keep --tables", folder, file).json();
    assertThat(json.getAsJsonObject("design").get("subjects").getAsInt()).isEqualTo(14);
    assertThat(Files.readAllLines(folder.resolve("seen.csv")))
        .hasSize(29)
        .contains("p1,,,A,0", "p1,,,B,1");
  }

  @Test
  void aCrossoverRunsWithoutTheInteraction() {
    String options = "compare --factors treatment,period --subject subject --json";
    Path file = LabelsTest.file("crossover");
    JsonObject json = Run.of(options, "--interactions none", file).json();

    assertThat(at(named(json, "contrasts", "treatment"), 5)).isCloseTo(1.808, within(5e-4));
    assertThat(at(named(json, "contrasts", "period"), 5)).isCloseTo(-1.904, within(5e-4));
    Run.of(options, file).assertRefused("--interactions none");
    Run.of(options, "--interactions treatment:age", file).assertRefused("\"treatment:age\"");
  }

  @Test
  void aCovariateHasASlopeWithinSubjects() {
    JsonObject json =
        Run.of(
                "compare --covariates speed --subject subject --json",
                LabelsTest.file("within-slope"))
            .json();

    assertThat(at(named(json, "contrasts", "speed within subjects"), 5))
        .isCloseTo(2.838, within(5e-4));
  }

  @Test
  void anEstimateKeepsThePointsThatEnoughCurvesHave() throws IOException {
    Run run = Run.of("analyze --group g --missing keep --json", earlyEnds());

    assertThat(Run.numbers(run.json(), "estimate"))
        .containsExactly(new double[] {1.5, 2, 4}, within(1e-9));
    assertThat(run.err()).contains("1 point left out of the estimate");
  }

  @Test
  void aRegressionKeepsThePointsThatBearItsCoefficients() throws IOException {
    Run run =
        Run.of(
            "analyze --regress g --adjust litter --categorical g --missing keep --json",
            earlyEnds());
    assertThat(Run.numbers(run.json(), "estimate")).hasSize(4);
  }
}
