package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.cli.Run.numbers;
import static org.fdaconf.cli.Run.objects;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
  private static final String MIXED =
      "--long subject,time,force --factors arm,week --subject subject --draws 499";

  @TempDir Path folder;

  /** The expected values are spm1d's and, for the unbalanced design, NumPy's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "one-way-force",
        "repeated-force",
        "two-repeated-force",
        "mixed-force",
        "unbalanced-knee",
        "three-way-simulated",
        "mixed-simulated",
        "channels-muscles",
        "channels-paired-knee",
        "channels-paired-pressure"
      })
  void equalVariancesGiveTheClassicalStatistics(String name) throws IOException {
    Path file = Run.data("../designs/" + name + ".csv");
    JsonObject expected =
        JsonParser.parseString(Files.readString(file.resolveSibling("expected.json")))
            .getAsJsonObject()
            .getAsJsonObject(name + ".csv");
    List<String> factors =
        expected.getAsJsonArray("factors").asList().stream().map(JsonElement::getAsString).toList();
    String header = Files.readAllLines(file).get(0);
    String options =
        "--json --variances equal --draws 199 --factors "
            + String.join(",", factors)
            + (header.contains("subject") ? " --subject subject" : "")
            + (header.contains("channel") ? " --channel channel" : "");

    List<JsonObject> effects = objects(Run.of("compare", file, options).json().get("effects"));

    assertThat(effects.stream().map(effect -> effect.get("effect").getAsString()))
        .containsExactlyElementsOf(expected.getAsJsonObject("effects").keySet());
    for (JsonObject effect : effects) {
      JsonObject known =
          expected.getAsJsonObject("effects").getAsJsonObject(effect.get("effect").getAsString());
      double[] curve = numbers(known, "curve");
      double[] statistic = numbers(effect, "statistic");
      assertThat(statistic).hasSameSizeAs(curve);
      for (int t = 0; t < curve.length; t++) {
        assertThat(statistic[t]).isCloseTo(curve[t], within(1e-6 * Math.max(1, curve[t])));
      }
      if (known.has("df")) {
        assertThat(numbers(effect, "df")).isEqualTo(numbers(known, "df"));
      }
    }
  }

  @Test
  void jsonHasThePromisedNames() throws IOException {
    JsonObject json = Run.of("compare", study(), MIXED, "--json").json();

    JsonObject interaction = objects(json.get("effects")).get(2);
    assertThat(interaction.keySet())
        .contains("p", "statistic", "threshold", "adjustedP", "effectSize", "intervals");
    assertThat(interaction.get("effect").getAsString()).isEqualTo("arm:week");
    assertThat(numbers(interaction, "df")).containsExactly(2, 28);
    assertThat(numbers(interaction, "adjustedP")).hasSameSizeAs(numbers(json, "grid"));
    JsonObject interval = objects(interaction.get("intervals")).get(0);
    assertThat(interval.get("from").getAsDouble()).isBetween(3.0, 4.0);
    assertThat(interval.get("to").getAsDouble()).isBetween(6.0, 7.0);
    JsonObject contrast = objects(json.get("contrasts")).get(1);
    assertThat(contrast.get("contrast").getAsString()).isEqualTo("w0 − w4");
    assertThat(contrast.get("channel").isJsonNull()).isTrue();
    assertThat(contrast.keySet())
        .contains("effect", "estimate", "lower", "upper", "p", "excludesNull");
  }

  @Test
  void summaryGivesTheDesignAndThenEachEffect() throws IOException {
    assertThat(Run.of("compare", study(), MIXED).succeeded().out())
        .containsSubsequence(
            "arm: between subjects, 2 levels (control, drug)",
            "week: repeated, 3 levels",
            "16 subjects with 48 curves",
            "arm × week: significant",
            "The effect of week depends on arm",
            "For a methods section");
  }

  @Test
  void byGivesAnArrayWithAdjustedP() throws IOException {
    List<JsonObject> parts =
        objects(
            Run.of("compare", study(), "--long subject,time,force --factors arm --by week --json")
                .parsed());

    assertThat(parts.stream().map(part -> part.get("by").getAsString()))
        .containsExactly("w0", "w4", "w8");
    JsonObject last = objects(parts.get(2).get("effects")).get(0);
    assertThat(last.get("holm").getAsDouble()).isEqualTo(3 * last.get("p").getAsDouble());
  }

  @Test
  void writesReportFigureAndTables() throws IOException {
    Path report = folder.resolve("report.html");
    Path figure = folder.resolve("figure.svg");
    Run.of("compare", study(), MIXED, "--report", report, "--plot", figure, "--tables", folder)
        .succeeded();

    assertThat(Files.readString(report)).contains("Comparison of curves by arm and week");
    assertThat(Files.readString(figure)).contains("arm × week (p", "Threshold");
    assertThat(Run.records(folder.resolve("effects.csv"))).hasSize(3);
    assertThat(Run.records(folder.resolve("statistics.csv"))).hasSize(3 * 10);
    assertThat(Run.records(folder.resolve("bands.csv"))).hasSize((1 + 3 + 9) * 10);
  }

  @Test
  void reportNamesCurvesThatPreparingLeftOut() throws IOException {
    Path file = study();
    Files.writeString(file, Files.readString(file).replaceFirst("(s3,control,w4,5,).*", "$1"));
    Path report = folder.resolve("report.html");
    Run.of("compare", file, MIXED, "--report", report).succeeded();

    assertThat(Files.readString(report))
        .containsSubsequence("Exclusions", "1 curve dropped", "\"s3\" has no curve", "Analysis.");
  }

  @Test
  void badUsageIsRefused() throws IOException {
    Path file = study();
    Run.of("compare", file, MIXED, "--by arm").assertRefused("\"arm\" is chosen both");
    Run.of("compare", file, MIXED, "--level 95").assertRefused("between 0 and 1");
    Run.of("compare", file, MIXED, "--report out.pdf").assertRefused(".html");
    Run.of("compare", file, MIXED, "--variances welch").assertRefused("--variances");
  }

  /** In long form. The drug adds 6 at the times 4 to 6 of week 8. */
  private Path study() throws IOException {
    var random = new SplittableRandom(1);
    List<String> lines = new ArrayList<>(List.of("subject,arm,week,time,force"));
    for (int subject = 0; subject < 16; subject++) {
      for (int cell = 0; cell < 30; cell++) {
        int week = cell / 10 * 4;
        int time = cell % 10;
        double effect = subject >= 8 && week == 8 && time >= 4 && time <= 6 ? 6 : 0;
        lines.add(
            "s%s,%s,w%s,%s,%s"
                .formatted(
                    subject,
                    subject < 8 ? "control" : "drug",
                    week,
                    time,
                    effect + random.nextGaussian()));
      }
    }
    return Files.write(folder.resolve("study.csv"), lines);
  }
}
