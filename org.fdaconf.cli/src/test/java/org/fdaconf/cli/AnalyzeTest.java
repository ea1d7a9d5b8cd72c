package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.cli.Run.EXAMPLE;
import static org.fdaconf.cli.Run.numbers;
import static org.fdaconf.cli.Run.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That each option reaches its step. Means and slopes are worked out by hand from the tables. */
class AnalyzeTest {
  /** Within each group, the curves are ±(1, 2) around (2, 4) and (11, 21). */
  private static final String SMALL = "s,g,x,0,1/p,a,0,1,2/q,a,1,3,6/p,b,0,10,19/q,b,1,12,23";

  @TempDir Path folder;

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  private static JsonObject example(String options) {
    return Run.of("analyze", EXAMPLE, "--group period --json", options).json();
  }

  private static JsonObject first(JsonObject json, String list) {
    return objects(json.get(list)).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | 4 | 3 | 6.5 | 12.5
          --subject s | 2 | 1 | 6.5 | 12.5
          --group g | 4 | 2 | -9 | -17
          --group g --levels b,a --pooled | 4 | 2 | 9 | 17
          --regress x | 4 | 2 | 2 | 4
          --regress g --levels b,a | 4 | 2 | 9 | 17
          --regress x --categorical x | 4 | 2 | -2 | -4
          --regress x --contrast 'Intercept: 1; x: 2' | 4 | 2 | 9.5 | 18.5
          --columns x:0 | 4 | 3 | 0.5 | 6.5
          --columns 1,0 --splines 2 --degree 1 --derivative 1 | 4 | 3 | 6 | 6
          """)
  void designsGiveTheirEstimate(String options, int curves, double df, double at0, double at1)
      throws IOException {
    JsonObject json = Run.of("analyze", file("t.csv", SMALL), "--json", options).json();
    assertThat(json.get("curves").getAsInt()).isEqualTo(curves);
    assertThat(json.get("df").getAsDouble()).isCloseTo(df, within(1e-9));
    assertThat(numbers(json, "estimate")).containsExactly(new double[] {at0, at1}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t,a,b/5,1,3/2,0,2 | --argument t | 2 | 5 | 1 | 2
          a,b/10,30/0,2 | --transpose | 1 | 2 | 20 | 1
          i,k,t,v/a,1,0,1/a,2,0,3/a,1,4,5/a,2,4,9 | --long i,t,v --id k | 0 | 4 | 2 | 7
          i,t,v/a,0,0/a,8,8/b,2,4/b,4,8 | --long i,t,v --resample 2 | 2 | 4 | 3 | 6
          i,t,v/a,0,0/a,8,8/b,2,4/b,4,6 | --long i,t,v --normalise-time 2 | 0 | 100 | 2 | 7
          i,t,v/a,0,0/a,2,8/b,7,4/b,9,6 | --long i,t,v --from-start | 0 | 2 | 2 | 7
          -1,0,3/0,,8/5,4,0 | --missing interpolate --range -1:0 | -1 | 0 | 2.5 | 3
          """)
  void layoutsGiveTheirCurves(
      String table, String options, double start, double end, double atStart, double atEnd)
      throws IOException {
    JsonObject json =
        Run.of("analyze", file("t.csv", table), "--json --header yes", options).json();
    assertThat(numbers(json, "grid")).containsExactly(start, end);
    assertThat(numbers(json, "estimate"))
        .containsExactly(new double[] {atStart, atEnd}, within(1e-9));
  }

  @Test
  void surfacesHaveAPairForEachPoint() throws IOException {
    Path table =
        file("t.csv", "i,x,y,v/a,0,5,1/a,0,6,2/a,1,5,3/a,1,6,4/b,0,5,3/b,0,6,2/b,1,5,5/b,1,6,0");
    Path plot = folder.resolve("surface.svg");
    JsonObject json =
        Run.of("analyze", table, "--long i,x,v --second-argument y --json --plot", plot).json();
    assertThat(json.get("grid")).hasToString("[[0,5],[0,6],[1,5],[1,6]]");
    assertThat(numbers(json, "estimate")).containsExactly(2, 2, 4, 2);
    assertThat(plot).content().contains("<svg");
  }

  @Test
  void everyRegionAndBandIsReachableAtSeveralLevels() {
    String regions = "Enorm,Enorms,Epc,Epcs,Ec,Ecs,Ec1,Ec1s,Rz,Rzs,Rz1,Rz1s,Rc,Rcs,Rc1,Rc1s";
    String bands = "BEc,BEcs,BEc1,BEc1s,BEpc,BEpcs,Bs,Bt,Bgkf,Bff,pointwise";
    JsonObject json =
        example("--level 0.9 --draws 199 --region " + regions + " --level 0.99 --band " + bands);
    assertThat(objects(json.get("tests")).stream().map(test -> test.get("region").getAsString()))
        .containsExactly(regions.split(","));
    assertThat(
            objects(json.get("bands")).stream()
                .map(band -> band.get("band").getAsString())
                .distinct())
        .containsExactly(bands.split(","));
    assertThat(objects(json.get("bands"))).hasSize(22);
    assertThat(objects(json.get("bandTests"))).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "--region Rz, --rho 2, tests",
    "--region Ec, --variance 0.8, tests",
    "--band BEc, --band-components 2, bands",
    "--band Bt, --seed 2, bands",
    "--band Bs, --draws 99, bands",
    "--band Bff, --sub-intervals 2, bands",
    "--band none, --penalty 0.001, estimate",
    "--band none, --penalty auto, design",
    "--band none, --splines auto, information",
    "--df total, --pooled, standardError"
  })
  void anOptionChangesItsPartOfTheResult(String base, String option, String part) {
    assertThat(example(base + " " + option).get(part)).isNotEqualTo(example(base).get(part));
  }

  @Test
  void aBandReportsWhereItExcludesAConstant() {
    JsonObject band = first(example("--null 50"), "bands");
    JsonObject stretch = first(band, "excludesNull");
    assertThat(stretch.get("from").getAsDouble()).isEqualTo(1);
    assertThat(stretch.get("to").getAsDouble()).isEqualTo(12);
    assertThat(stretch.get("direction").getAsString()).isEqualTo("below");
    assertThat(Run.of("analyze", EXAMPLE, "--group period --null -50").succeeded().out())
        .containsPattern("above +1 \\(JAN\\) +12 \\(DEC\\)")
        .contains("For a methods section");
  }

  @Test
  void aFileOfNullCurvesGivesAdjustedPValues() throws IOException {
    Path nulls = file("null.csv", "name,0,1/exact,6.5,12.5/far,-20,-40");
    List<JsonObject> tests =
        objects(
            Run.of("analyze", file("t.csv", SMALL), "--json --null", nulls).json().get("tests"));
    assertThat(tests.get(0).get("p").getAsDouble()).isCloseTo(1, within(1e-6));
    assertThat(tests.get(1).get("null").getAsString()).contains("far");
    assertThat(tests.get(1).get("holm").getAsDouble())
        .isCloseTo(2 * tests.get(1).get("p").getAsDouble(), within(1e-15));
    Run.of("analyze", EXAMPLE, "--null", nulls).assertRefused("another grid");
  }

  @Test
  void byGivesIndependentAnalysesAdjustedTogether() throws IOException {
    Path table = file("t.csv", SMALL + "/r,,1,0,0");
    Path tables = folder.resolve("out");
    Run run =
        Run.of(
            "analyze",
            table,
            "--by g --region Ec --json --tables",
            tables,
            "--plot",
            folder.resolve("{}.svg"));
    List<JsonObject> parts = objects(run.parsed());
    assertThat(parts.stream().map(part -> part.get("by").getAsString())).containsExactly("a", "b");
    assertThat(numbers(parts.get(0), "estimate")).containsExactly(2, 4);
    assertThat(numbers(parts.get(1), "estimate")).containsExactly(11, 21);
    JsonObject smaller = first(parts.get(1), "tests");
    assertThat(smaller.get("holm").getAsDouble()).isEqualTo(2 * smaller.get("p").getAsDouble());
    assertThat(run.err()).contains("left out for an empty \"g\"", "line 6");
    assertThat(Run.records(tables.resolve("tests.csv")).stream().map(row -> row.get("By")))
        .containsExactly("a", "b");
    assertThat(List.of("a.svg", "b.svg", "out/eigenfunctions-b.csv"))
        .allMatch(name -> Files.exists(folder.resolve(name)));
    assertThat(Run.of("analyze", table, "--by s").succeeded().err())
        .contains("No result for s \"r\"");
  }

  @Test
  void aLargePartIsAnalysedBesideASmallOne() throws IOException {
    String header = IntStream.range(0, 100).mapToObj(i -> ",t" + i).collect(Collectors.joining());
    String rows = ("/big" + ",1".repeat(100) + "/big" + ",3".repeat(100)).repeat(5_000);
    Path table = file("t.csv", "g" + header + rows + rows.substring(0, 408).replace("big", "few"));
    List<JsonObject> parts =
        objects(
            Run.of("analyze", table, "--by g --columns t0:t1 --band none --region none --json")
                .parsed());
    assertThat(parts.stream().map(part -> part.get("curves").getAsInt()))
        .containsExactly(10_000, 2);
    assertThat(numbers(parts.get(0), "estimate"))
        .containsExactly(new double[] {2, 2}, within(1e-9));
  }

  @Test
  void hostileNamesStayTextInEveryOutput() throws IOException {
    String name = "=<img src=x>&\"";
    Path table = file("t.csv", SMALL.replace(",a,", ",\"" + name.replace("\"", "\"\"") + "\","));
    Path plot = folder.resolve("plot.svg");
    JsonObject json =
        Run.of("analyze", table, "--group g --json --tables", folder, "--plot", plot).json();
    assertThat(json.get("comparison").getAsString()).isEqualTo(name + " − b");
    assertThat(Run.records(folder.resolve("bands.csv")).get(0).get("Comparison"))
        .isEqualTo("'" + name + " − b");
    assertThat(plot).content().contains("&lt;img").doesNotContain("<img");
  }

  @Test
  void picturesComeInEachFormat() throws IOException {
    Path png = folder.resolve("a.png");
    Path html = folder.resolve("a.html");
    Run.of(
            "analyze",
            EXAMPLE,
            "--width 254 --height 127 --dpi 50 --plot",
            png,
            "--component-plot",
            html)
        .succeeded();
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(500);
    assertThat(html).content().containsIgnoringCase("<html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --group nope | "nope" is not in the table
          --group period --levels early,late | 1950-1979
          --group YEAR | --levels
          --group period --paired | --subject
          --levels a,b | --group
          --adjust YEAR | --regress
          --group period --by period | another role
          --columns JAN:DEZ | "DEZ"
          --long a,b | three columns
          --region Ez | Ecs
          --level 95 | between 0 and 1
          --level NaN | not a number
          --variance 0.9 --components 2 | Remove one
          --range 5 | FROM:TO
          --splines many | whole number
          --null 0,5 | no file "0,5"
          --missing maybe | --missing
          --grup period | --group
          --plot a.pdf | .svg
          --plot no-such-folder/a.svg | folder does not exist
          --band none --plot a.svg | --band
          """)
  void badUsageEndsWithStatusTwoAndTheRemedy(String options, String remedy) {
    Run.of("analyze", EXAMPLE, options).assertRefused(remedy);
  }

  @Test
  void aRefusalRecallsWhatPreparingLeftOut() throws IOException {
    Path table = file("t.csv", "i,x,t,v/a,1,0,1/a,2,1,3/b,3,0,5/b,3,1,9");
    Run.of("analyze", table, "--long i,t,v --regress x").assertRefused("changes within the curve");
  }

  @Test
  void namesThatAreOneNumberAreNotMerged() throws IOException {
    Path table = file("t.csv", "who,0,1,2/1.1,1,2,4/1.2,2,2,1/1.10,5,3,3");
    assertThat(Run.of("analyze", table, "--subject who --json").json().get("curves").getAsInt())
        .isEqualTo(3);
    assertThat(Run.of("prepare", table).out()).contains("\n1.1,", "\n1.10,");
  }

  @Test
  void aStrayTextDoesNotTurnACovariateIntoCategories() throws IOException {
    Run.of("analyze", file("t.csv", SMALL.replace("b,1,", "b,l,")), "--regress x")
        .assertRefused("In line 5, the column \"x\" holds \"l\"");
  }
}
