package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cell of the study has a known mean at the position 0, so contrasts have closed forms. */
class PlannedComparisonsTest {
  @TempDir static Path folder;
  private static Path file;

  /** The means are 0, 1 and 5 at the doses 1, 2 and 10 for women, and three times that for men. */
  @BeforeAll
  static void write() throws IOException {
    List<String> lines = new ArrayList<>(List.of("sex,dose,0,1"));
    Random random = new Random(1);
    Map<String, Integer> means = new TreeMap<>(Map.of("1 mg", 0, "2 mg", 1, "10 mg", 5));
    for (String sex : List.of("f", "m")) {
      means.forEach(
          (dose, mean) -> {
            for (int off : new int[] {-2, -1, 0, 1, 2}) {
              lines.add(
                  sex
                      + ","
                      + dose
                      + ","
                      + ((sex.equals("f") ? 1 : 3) * mean + off)
                      + ","
                      + random.nextGaussian());
            }
          });
    }
    file = Files.write(folder.resolve("doses.csv"), lines);
  }

  private static Run run(String options) {
    return Run.of("compare --factors sex,dose --draws 99 --json", options, file);
  }

  private static Map<String, Double> atZero(JsonObject json, String list, String effect) {
    Map<String, Double> estimates = new LinkedHashMap<>();
    Run.objects(json.get(list)).stream()
        .filter(contrast -> contrast.get("effect").getAsString().equals(effect))
        .forEach(
            c -> estimates.put(c.get("contrast").getAsString(), Run.numbers(c, "estimate")[0]));
    return estimates;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --order 'dose=2 mg,10 mg'|3|-8
          --contrasts 'dose:control=2 mg'|2|-2
          --contrasts 'dose:10 mg: 1; 1 mg: -1/2; 2 mg: -1/2'|1|9
          --contrasts 'dose=10 mg: 1; dose=2 mg: -1'|1|8
          --order 'dose=1 mg,2 mg' --contrasts dose:1,-2,1|1|6
          --contrasts dose:trend|1|1.0684931507
          """)
  void theFirstContrastIsThePlannedOne(String options, int count, double first) {
    Collection<Double> estimates = atZero(run(options).json(), "contrasts", "dose").values();
    assertThat(estimates).hasSize(count);
    assertThat(estimates.iterator().next()).isCloseTo(first, within(1e-9));
  }

  @Test
  void anInteractionHasDifferencesOfDifferences() {
    JsonObject json = run("--contrasts 'dose:control=1 mg'").json();
    assertThat(atZero(json, "interactionContrasts", "sex:dose").values())
        .map(Math::round)
        .containsExactly(-10L, -2L);
    assertThat(Run.objects(json.get("contrasts")).get(0).get("effectSizeScale").getAsString())
        .isEqualTo("g");
  }

  @Test
  void badPlansAreRefusedByName() {
    run("--order dose=5").assertRefused("\"5\"", "\"10 mg\"");
    run("--order age=1,2").assertRefused("--order \"age=1,2\"", "--factors");
    run("--contrasts dose:control").assertRefused("lack their control");
    run("--contrasts dose:trend --contrasts dose:pairs").assertRefused("twice");
    run("--contrasts dose:linear").assertRefused("\"linear\"");
  }
}
