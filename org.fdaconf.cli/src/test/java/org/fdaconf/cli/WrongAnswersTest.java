package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.cli.Run.numbers;
import static org.fdaconf.cli.Run.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdaconf.core.BandType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Inputs that once gave a confident, wrong answer. The expected estimates are NumPy's. */
class WrongAnswersTest {
  @TempDir Path folder;

  private static Run analyze(String name, Object... options) {
    Path file = Run.ROOT.resolve("dev/fixtures/faults/" + name + ".csv");
    return Run.of(Stream.concat(Stream.of("analyze", file), Stream.of(options)).toArray());
  }

  @Test
  void theSubjectIsTheUnitWhateverVariesAmongItsTrials() {
    JsonObject json =
        analyze("trial-covariate", "--regress group --adjust speed --subject subject --json")
            .json();
    assertThat(json.get("curves").getAsInt()).isEqualTo(12);
    assertThat(json.get("df").getAsDouble()).isEqualTo(9);
    assertThat(numbers(json, "estimate")[0]).isCloseTo(0.42902, within(5e-6));
  }

  @Test
  void quietPointsKeepTheirNormalIntervalInEveryBand() {
    String all =
        Stream.of(BandType.values()).map(BandType::symbol).collect(Collectors.joining(","));
    JsonObject json = analyze("mixed-scales", "--group g --json --band", all).json();
    double[] estimate = numbers(json, "estimate");
    double[] error = numbers(json, "standardError");
    assertThat(objects(json.get("bands")))
        .hasSize(BandType.values().length)
        .allSatisfy(
            band -> {
              assertThat(band.getAsJsonArray("excludesNull")).isEmpty();
              for (int t = 0; t < error.length; t++) {
                assertThat(numbers(band, "upper")[t] - estimate[t]).isGreaterThan(1.95 * error[t]);
              }
            });
  }

  @Test
  void fiveCurvesGiveNoPBelowOneInTheirSixteenSignPatterns() {
    Run run = analyze("five-curves", "--band Bt --json");
    assertThat(objects(run.json().get("bandTests")).get(0).get("p").getAsDouble())
        .isCloseTo(1.0 / 16, within(1e-12));
    assertThat(run.json().get("warnings").toString()).contains("only 16 sign patterns", "Bgkf");
    assertThat(analyze("five-curves", "--band Bt --level 0.9").succeeded().err())
        .doesNotContain("sign patterns");
  }

  @Test
  void aTableWithGroupsIsNotPooledInSilence() {
    assertThat(analyze("uneven-trials").succeeded().err())
        .contains("The column \"g\" seems to hold groups");
    assertThat(analyze("uneven-trials", "--group g").succeeded().err()).doesNotContain("seems");
  }

  @Test
  void pairsAndCurvesAreBothCounted() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "who,g,0,1\na,x,1,2\na,y,2,5\nb,x,3,1\nb,y,3,3\nc,x,0,1\nc,y,4,4\n");
    String paired = "--group g --subject who --paired";
    assertThat(Run.of("analyze", file, paired).out()).containsPattern("Curves +6, in 3 pairs");
    JsonObject json = Run.of("analyze", file, paired, "--json").json();
    assertThat(List.of(json.get("curves").getAsInt(), json.get("pairs").getAsInt()))
        .containsExactly(6, 3);
    assertThat(Run.of("analyze", file, "--group g --json").json().has("pairs")).isFalse();
  }

  @Test
  void importSaysWhatItAssumed() throws IOException {
    Path curve = Files.writeString(folder.resolve("curve.csv"), "0,1\n0.2,0.9\n");
    Path matrix = Files.writeString(folder.resolve("matrix.csv"), "0,1\n1,0.5\n0.5,1\n");
    String kind = "--covariance-of one-curve --curves 20";
    assertThat(Run.of("import", curve, matrix, kind).succeeded().err())
        .contains("assumed to be known exactly", "19 for the covariance of these 20 curves");
    assertThat(Run.of("import", curve, matrix, kind, "--df 19").succeeded().err())
        .doesNotContain("assumed");
  }

  /** The first group's drawn mean less the second's, and then the estimate, at the first point. */
  private double[] drawnAndEstimated(Function<Path, Run> run) throws IOException {
    Path page = folder.resolve("plot.html");
    Run result = run.apply(page);
    assertThat(result.succeeded().err()).doesNotContain("drawn means");
    double[] means =
        Pattern.compile(": mean of [^\\]]*\\][^\\]]*\\],\"y\":\\[([^,]+),")
            .matcher(Files.readString(page))
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .toArray();
    assertThat(means).hasSize(2);
    return new double[] {means[0] - means[1], numbers(result.json(), "estimate")[0]};
  }

  @Test
  void aFigureShowsTheCurvesThatWereAnalysed() throws IOException {
    assertThat(
            drawnAndEstimated(
                page ->
                    analyze("uneven-trials", "--group g --subject subject --json --plot", page)))
        .containsExactly(new double[] {0.598, 0.598}, within(5e-4));
    double[] gappy =
        drawnAndEstimated(
            page -> analyze("all-gappy", "--group g --missing interpolate --json --plot", page));
    assertThat(gappy[0]).isCloseTo(gappy[1], within(1e-4));
    Path pairs =
        Files.writeString(
            folder.resolve("t.csv"),
            "who,g,0,1\na,x,1,2\na, y,2,5\nb,x,3,1\nb,y,6,3\nlone,x,90,1\n");
    assertThat(
            drawnAndEstimated(
                page ->
                    Run.of(
                        "analyze", pairs, "--group g --subject who --paired --json --plot", page)))
        .containsExactly(new double[] {-2, -2}, within(1e-4));
  }

  @Test
  void aRepeatedRangeKeepsBothWindows() {
    JsonObject json = analyze("range-twice", "--range 2:6 --range 12:18 --json").json();
    assertThat(numbers(json, "grid")).containsExactly(2, 3, 4, 5, 6, 12, 13, 14, 15, 16, 17, 18);
    assertThat(numbers(json, "estimate")[0]).isCloseTo(1.4417, within(5e-5));
  }

  @Test
  void aRepeatedOptionIsReportedAndLosesNoOther() {
    Run run = analyze("range-twice", "--json --level 0.9 --seed 1 --band Bs --seed=2 --json");
    assertThat(run.json().get("bands"))
        .isEqualTo(
            analyze("range-twice", "--level 0.9 --band Bs --seed 2 --json").json().get("bands"));
    assertThat(run.json().get("warnings").toString())
        .contains("--seed=2", "--seed 1")
        .doesNotContain("--json");
    analyze("by-names", "--by site --by g").assertRefused("--by");
  }

  @Test
  void otherCommandsReportARepeatToo() {
    Run run = Run.of("simulate --points 5 --smoothness 0.5 --smoothness 2.5").succeeded();
    assertThat(run.err()).contains("\"--smoothness 2.5\" replaces \"--smoothness 0.5\"");
    assertThat(run.out()).isEqualTo(Run.of("simulate --points 5 --smoothness 2.5").out());
  }

  @Test
  void aThinPartIsNamedAndTheOthersAreAnalysed() {
    Run run = analyze("by-aborts", "--long subject,node,fa --by tract --group group --json");
    List<JsonObject> parts = objects(run.parsed());
    assertThat(parts.stream().map(part -> part.get("by").getAsString()))
        .containsExactly("arc", "unc");
    assertThat(run.err()).contains("No result for tract \"cing\"", "1 usable curve");
    assertThat(parts.get(0).get("warnings").toString()).contains("cing");
  }

  @Test
  void likeWarningsAreMerged() {
    Run run = analyze("warning-flood", "--long id,pos,alpha --by part").succeeded();
    assertThat(run.err().lines()).hasSizeBetween(1, 5);
    assertThat(run.err()).contains("beta", "gamma", "delta", "eps", "1 curve dropped");
  }

  @Test
  void fileNamesKeepEveryScriptAndUnlikeComparisonsAreNamed() throws IOException {
    Run run =
        analyze("by-names", "--group g --by site --plot", folder.resolve("s-{}.svg")).succeeded();
    assertThat(run.err()).contains("active − ctrl in \"Zürich\"; ctrl − drug in \"上海\", \"北京\"");
    boolean unicode =
        OS.WINDOWS.isCurrentOs() || "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(
              unicode
                  ? List.of("s-Zürich.svg", "s-上海.svg", "s-北京.svg")
                  : List.of("s-Zu00fcrich.svg", "s-u4e0au6d77.svg", "s-u5317u4eac.svg"));
    }
  }
}
