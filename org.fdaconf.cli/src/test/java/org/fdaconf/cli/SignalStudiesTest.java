package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Public studies that need their curves cleaned go from the file to a test in one command. */
class SignalStudiesTest {
  private static Run compare(String file, String options) {
    return Run.of("compare", Run.data(file), options, "--draws 499 --json");
  }

  private static double p(Run run, String effect) {
    List<JsonObject> effects = Run.objects(run.json().get("effects"));
    return effects.stream()
        .filter(one -> one.get("effect").getAsString().equals(effect))
        .findFirst()
        .orElseThrow()
        .get("p")
        .getAsDouble();
  }

  @Test
  void pupilsKeepAllEightPeopleThroughTheirBlinks() {
    Run run =
        compare(
            "pupil.csv",
            "--long ID,Time,RPupil --id Trial --missing-text=-1 --pad-gaps 50 --max-gap 500 --missing keep --transform baseline=0:200 --factors Type --subject ID");
    assertThat(Run.numbers(run.json(), "observed")).hasSize(600).containsOnly(8);
    assertThat(p(run, "Type")).isLessThan(0.05);
    assertThat(run.err()).contains("gaps of up to 500", "1 curve left out", "Easy3");
  }

  /** By NumPy, the slope's p goes from about .03 to about .55. */
  @Test
  void ramanSpectraFollowTheAlcoholOnlyThroughTheirScatter() {
    String design = "--covariates ABV --subject Folder ";
    assertThat(p(compare("raman-beer.csv", design), "ABV")).isLessThan(0.05);
    assertThat(p(compare("raman-beer.csv", design + "--transform snv"), "ABV")).isGreaterThan(0.2);
  }

  @Test
  void tumoursAreFollowedToTheirLastDayAsLogFoldChanges() {
    Run run =
        compare(
            "tumour-growth.csv",
            "--long ID,Day,Volume --resample --missing keep --transform log=1 --transform baseline=0:0 --factors Treatment");
    assertThat(Run.numbers(run.json(), "grid")).startsWith(0).endsWith(106);
    assertThat(Run.numbers(run.json(), "observed")).startsWith(47);
    assertThat(run.err()).contains("because of their values").doesNotContain("detail is lost");
  }
}
