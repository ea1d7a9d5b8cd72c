package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files shaped like instruments' exports. The first estimates are NumPy's. */
class OrdinaryFilesTest {
  static final String QUICK = "--region none --band none --json";

  @TempDir Path folder;

  static Path file(String name) {
    return Run.ROOT.resolve("dev/fixtures/faults/" + name + ".csv");
  }

  static void assertGives(Run run, int curves, int points, double first) {
    JsonObject json = run.json();
    assertThat(json.get("curves").getAsInt()).as(run.err()).isEqualTo(curves);
    assertThat(Run.numbers(json, "estimate")).as(run.err()).hasSize(points);
    assertThat(Run.numbers(json, "estimate")[0])
        .isCloseTo(first, within(2e-5 * Math.abs(first) + 1e-12));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          side-column      | --argument Minutes           | 10 | 10 | 0.0994  | "Temp °C"
          side-column      | ``                           | 10 | 10 | 0.0994  | one curve a column
          xy-pairs         | --argument 'Wavelength 1'    | 6  | 9  | 0.55167 | "Wavelength 6"
          xy-pairs         | ``                           | 6  | 9  | 0.55167 | one curve a column
          wrong-layout     | ``                           | 8  | 30 | 0.39675 | --argument
          past-midnight    | --long day,clock,value       | 9  | 12 | 1.24356 | passes midnight
          wrapped-angles   | ``                           | 10 | 15 | 319.81  | --unwrap 360
          wrapped-angles   | --unwrap 360                 | 10 | 15 | 355.81  | ``
          stacked-header   | --argument ITEM              | 6  | 11 | 24.578  | Header 5
          units-row        | --argument Shift             | 6  | 10 | 798.783 | units
          over-24-hours    | --argument Time              | 8  | 10 | 0.10275 | ``
          column-groups    | --argument nm --group Group  | 10 | 10 | 0.181   | ``
          column-groups    | --argument NM --group group  | 10 | 10 | 0.181   | ``
          unnamed-columns  | ``                           | 9  | 8  | 306.922 | "row name 2"
          no-header-labels | --header no                  | 8  | 10 | 0.48488 | "V2" to "V11"
          trailing-block   | ``                           | 8  | 7  | 0.30788 | below it is left out
          """)
  void eachGivesItsAnswer(
      String name, String options, int curves, int points, double first, String said) {
    Run run = Run.of("analyze", file(name), options, QUICK);
    assertGives(run, curves, points, first);
    assertThat(run.err()).contains(said);
  }

  @Test
  void aLongTableIsNotReadAsAWideOne() {
    Run.of("analyze", file("long-as-wide")).assertRefused("--long subject,node,fa");
    Run.of("analyze", file("past-midnight")).assertRefused("--long day,clock,value");
  }

  @Test
  void oneSpectrumIsNoSample() {
    Run.of("analyze", file("values-as-header")).assertRefused("one curve", "Several such files");
  }

  @Test
  void severalFilesAreOneTable() {
    List<Path> both = List.of(file("several-files"), file("several-files-2"));
    assertGives(Run.of("analyze", both.get(0), both.get(1), QUICK), 10, 8, 2.1637);
    assertThat(Run.of("prepare", both.get(0), both.get(1)).succeeded().out())
        .startsWith("id,File,0,")
        .contains("\nu4,several-files.csv,2.232,", "\nv0,several-files-2.csv,2.455,");
  }

  @Test
  void eachHeaderRowIsALabelColumn() {
    assertThat(Run.of("prepare", file("stacked-header"), "--argument ITEM").succeeded().out())
        .startsWith("Curve,Header 1,Header 2,Header 3,Header 4,Header 5,")
        .contains(",run2.c3d,HipAngle,LINK_MODEL_BASED,ORIGINAL,X,30.839,");
    Run subjects = Run.of("analyze", file("stacked-header"), "--subject 'Header 1'", QUICK);
    assertGives(subjects, 3, 11, 24.578);
  }

  @Test
  void theUnitsReachBothAxes() throws IOException {
    Path plot = folder.resolve("plot.svg");
    Run.of("analyze", file("units-row"), "--argument Shift --plot", plot).succeeded();
    assertThat(Files.readString(plot)).contains("Shift (1/cm)", "Value (counts)");
    assertThat(Run.of("prepare", file("units-row"), "--splines 5 --derivative 1").out())
        .contains("spot 1,counts per 1/cm,");
  }

  @Test
  void timeRunsOnPastMidnightAndPastADay() {
    JsonObject night =
        Run.of("analyze", file("past-midnight"), "--long day,clock,value", QUICK).json();
    assertThat(Run.numbers(night, "grid")).startsWith(2, 4).endsWith(22, 24);
    JsonObject days = Run.of("analyze", file("over-24-hours"), QUICK).json();
    assertThat(Run.numbers(days, "grid")[9]).isCloseTo(27 + 1 / 6.0, within(1e-9));
  }

  @Test
  void onlyAnOptionAddsTheStems() {
    assertThat(Run.of("prepare", file("column-groups"), "--argument nm").out())
        .startsWith("Curve,nm 0,");
    assertThat(Run.of("prepare", file("column-groups"), "--argument nm --stems").out())
        .startsWith("Curve,Group,nm 0,")
        .contains("\nwet_5,wet,");
  }

  @Test
  void eachGuessCanBeOverridden() {
    assertThat(Run.of("prepare", file("side-column"), "--argument Minutes --keep-all").out())
        .contains("Temp °C,37.0");
    assertThat(
            Run.of("analyze", file("wrong-layout"), "--columns leaf1:leaf8", QUICK)
                .json()
                .get("curves")
                .getAsInt())
        .isEqualTo(30);
  }

  @Test
  void anAngleIsScoredOnTheReferencesTurn() throws IOException {
    String header = Files.readAllLines(file("wrapped-angles")).get(0);
    Path scored =
        Files.writeString(folder.resolve("new.csv"), header + "\nnew" + ",0.5".repeat(15));
    JsonObject json =
        Run.of(
                "score",
                scored,
                "--reference",
                file("wrapped-angles"),
                "--unwrap 360 --level 0.8 --json")
            .json();
    assertThat(Run.objects(json.get("scores")).get(0).get("outside").getAsBoolean()).isFalse();
  }
}
