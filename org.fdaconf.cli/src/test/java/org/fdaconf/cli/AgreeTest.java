package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.cli.Run.numbers;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgreeTest {
  private static final String ROLES = "--subject id --across device --draws 199";

  @TempDir Path folder;

  /** The ratings of Shrout and Fleiss (1979), who print .29 and .71; more digits from R's psych. */
  @Test
  void givesThePublishedIccs() throws IOException {
    String[] ratings = {"9 2 5 8", "6 1 3 2", "8 4 6 8", "7 1 2 6", "10 5 6 9", "6 2 4 7"};
    StringBuilder table = new StringBuilder("id,device,t_0,t_1\n");
    for (int id = 0; id < 6; id++) {
      for (int judge = 0; judge < 4; judge++) {
        table.append("%s,j%s,%3$s,%3$s0\n".formatted(id, judge, ratings[id].split(" ")[judge]));
      }
    }
    JsonObject json = agree(table, "--json").json();
    assertThat(numbers(json, "icc"))
        .containsExactly(new double[] {0.28976378, 0.28976378}, within(1e-8));
    assertThat(numbers(json, "iccConsistency")[0]).isCloseTo(0.71484071, within(1e-8));
    assertThat(numbers(json, "mdc")[0])
        .isCloseTo(1.959964 * Math.sqrt(2 * 1.0194444), within(1e-6));
    assertThat(json.getAsJsonArray("limits")).hasSize(6);
    assertThat(limits(json).get("contrast").getAsString()).isEqualTo("j0 − j1");
    assertThat(numbers(limits(json), "bias")[0]).isCloseTo(31 / 6.0, within(1e-12));
  }

  /** STUDIES.md: 62% of the strides differ by more than 6° somewhere. */
  @Test
  void theHipStudysVerdictAgreesWithItsStrides() {
    JsonObject limits =
        limits(
            Run.of(
                    "agree",
                    Run.data("hip-two-devices.csv"),
                    "--subject subjectID --across device --pair strideID --margin 6 --draws 199 --json")
                .json());
    assertThat(limits.get("withinMargin").getAsBoolean()).isFalse();
    assertThat(limits.get("curves").getAsInt()).isEqualTo(110);
    assertThat(limits.get("curvesBeyondMargin").getAsInt()).isEqualTo(68);
  }

  @Test
  void theMarginGivesAVerdictAndItsPlaces() throws IOException {
    assertThat(agree(study(false), "--pair trial --margin 100").succeeded().out())
        .contains("Agreement is shown within ± 100");
    JsonObject json = agree(study(false), "--pair trial --margin 3 --json").json();
    assertThat(json.getAsJsonArray("warnings")).isEmpty();
    assertThat(limits(json).get("withinMargin").getAsBoolean()).isFalse();
    JsonObject part = limits(json).getAsJsonArray("partsWithinMargin").get(0).getAsJsonObject();
    assertThat(part.get("from").getAsDouble()).isZero();
    assertThat(part.get("to").getAsDouble()).isBetween(4.0, 5.0);
  }

  @Test
  void whatLacksAPartnerIsLeftOutAndNamed() throws IOException {
    String table = study(false).replaceAll("(?m)^(s3,\\d|s4,1),b,.*\n", "");
    Path report = folder.resolve("report.html");
    Run run = Run.of("agree", file(table), ROLES, "--pair trial --report", report).succeeded();
    assertThat(run.err()).contains("1 subject left out", "\"s3\"", "\"id s4, trial 1\"");
    assertThat(run.out()).contains("19 subjects", "56 trials");
    assertThat(Files.readString(report)).containsOnlyOnce("1 subject left out");
  }

  @Test
  void averagedTrialsAreToldOfAndGiveNarrowerLimits() throws IOException {
    Run averaged = agree(study(false), "--json");
    assertThat(averaged.err()).contains("were averaged", "--pair");
    assertThat(numbers(limits(averaged.json()), "pointwiseUpper")[0])
        .isLessThan(
            numbers(limits(agree(study(false), "--pair trial --json").json()), "pointwiseUpper")[
                0]);
  }

  @Test
  void aDifferenceThatGrowsWithTheValueIsWarnedOf() throws IOException {
    assertThat(agree(study(true), "--pair trial").succeeded().err())
        .contains("with the value", "--transform log");
  }

  @Test
  void badInputIsRefusedWithItsRemedy() throws IOException {
    assertThat(agree(study(false).replace(",b,", ",a,"), "").err()).contains("has 1 value: \"a\"");
    assertThat(agree(study(false), "--margin -1").err()).contains("margin");
    assertThat(agree(study(false), "--missing keep").err()).contains("whole curves");
    assertThat(agree("id,device,t_0,t_1\n1,a,1,2\n1,b,2,2\n2,a,3,1\n", "").err())
        .contains("at least 3 subjects", "but there are 1");
    assertThat(
            agree("id,device,t_0,t_1\n1,a,1,2\n1,b,1,2\n2,a,3,1\n2,b,3,1\n3,a,0,5\n3,b,0,5\n", "")
                .err())
        .contains("same in every subject");
  }

  @Test
  void eachPartHasItsTablesAndNamesStayText() throws IOException {
    String table = study(false).replace(",a,", ",<b>,");
    Run.of(
            "agree",
            file(table),
            ROLES,
            "--by trial --tables",
            folder,
            "--report",
            folder.resolve("r.html"),
            "--plot",
            folder.resolve("{}.svg"))
        .succeeded();
    assertThat(Run.records(folder.resolve("summary.csv")).stream().map(row -> row.get("By")))
        .containsExactly("0", "1", "2");
    assertThat(Run.records(folder.resolve("bands.csv"))).hasSize(3 * 3 * 10);
    assertThat(folder.resolve("2.svg")).content().contains("&lt;b&gt;");
    assertThat(folder.resolve("r.html")).content().contains("&lt;b&gt; − b");
  }

  /** The error's standard deviation is 0.2 up to the position 4, and 2 from 5 on. */
  private static String study(boolean proportional) {
    Random random = new Random(4);
    StringBuilder table =
        new StringBuilder("id,trial,device,t_0,t_1,t_2,t_3,t_4,t_5,t_6,t_7,t_8,t_9\n");
    for (int id = 0; id < 20; id++) {
      double own = 10 + 5 * id;
      for (int row = 0; row < 6; row++) {
        table.append("s%s,%s,%s".formatted(id, row / 2, row % 2 == 0 ? "a" : "b"));
        for (int t = 0; t < 10; t++) {
          double value = own + t + random.nextGaussian() * (t < 5 ? 0.2 : 2);
          table.append(',').append(proportional && row % 2 == 1 ? 1.2 * value : value);
        }
        table.append('\n');
      }
    }
    return table.toString();
  }

  private Run agree(CharSequence table, String options) throws IOException {
    return Run.of("agree", file(table), ROLES + " " + options);
  }

  private Path file(CharSequence table) throws IOException {
    return Files.writeString(folder.resolve("curves.csv"), table);
  }

  private static JsonObject limits(JsonObject json) {
    return json.getAsJsonArray("limits").get(0).getAsJsonObject();
  }
}
