package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fdaconf.cli.Run.numbers;
import static org.fdaconf.cli.Run.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.fdaconf.core.support.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The data sets as they are, against the reference values that NumPy and mpmath gave. */
class ReferenceCasesTest {
  private static final Path REFERENCE =
      Run.ROOT.resolve("org.fdaconf.core/src/test/resources/reference");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          synthetic | synthetic.csv | --group group --df total
          dti | dti-cca.csv | --group group --levels case,control --df total
          growth | growth-long.csv | --long child,age,height --group sex --levels boy,girl --df total
          canada | canada-temperature.csv | --group region --levels Atlantic,Continental --df total
          ankle | ankle-torque.csv | --group shoe --levels extra,normal --subject runner --paired
          gasoline | gasoline-nir.csv | --regress octane
          """)
  void pValuesAndBandsMatch(String name, String file, String options) throws IOException {
    Path data = name.equals("synthetic") ? REFERENCE.resolve(file) : Run.data(file);
    List<CSVRecord> tests = reference("p-values.csv", name);
    for (CSVRecord row : tests) {
      String method = "--band none --region " + row.get("region");
      // The first rows use the default, which is 99% of the variance.
      boolean usual = row.get("components").equals(tests.get(0).get("components"));
      JsonObject json =
          run(data, options, usual ? method : method + " --components " + row.get("components"));
      JsonObject test = objects(json.get("tests")).get(0);
      assertThat(json.get("df").getAsString()).isEqualTo(row.get("df"));
      assertThat(test.get("components").getAsString()).isEqualTo(row.get("components"));
      assertThat(test.get("p").getAsDouble())
          .as(row.get("region"))
          .isCloseTo(
              value(row, "p"), withinPercentage(row.get("region").matches("E.*s") ? 1e-2 : 1e-4));
    }

    JsonObject json = run(data, options, "--region none --band BEc,BEc1,pointwise");
    List<CSVRecord> points = reference("band-half-widths.csv", name);
    assertThat(numbers(json, "grid"))
        .containsExactly(points.stream().mapToDouble(row -> value(row, "t")).toArray());
    assertColumn(numbers(json, "standardError"), points, "standard_error");
    assertThat(numbers(json, "estimate"))
        .containsExactly(
            points.stream().mapToDouble(row -> value(row, "estimate")).toArray(), within(1e-8));
    for (JsonObject band : objects(json.get("bands"))) {
      assertColumn(halfWidths(band), points, band.get("band").getAsString());
    }
    JsonObject gamma = run(data, options, "--region none --band BEc --quantile gamma");
    assertColumn(halfWidths(objects(gamma.get("bands")).get(0)), points, "BEc_gamma");
  }

  @Test
  void thePapersRawDtiRowComesOut() {
    Map<String, String> paper =
        Map.of(
            "Enorm",
            "6.79e-14",
            "Epc",
            "2.62e-10",
            "Ec",
            "2.21e-14",
            "Rz",
            "2.47e-13",
            "Rzs",
            "2.12e-11");
    Run run =
        Run.of(
            "analyze",
            Run.data("dti-cca.csv"),
            "--group group --levels case,control --df total --region Enorm,Epc,Ec,Rz,Rzs --json");
    JsonObject json = run.json();
    assertThat(json.get("curves").getAsInt()).isEqualTo(141);
    assertThat(json.get("warnings").toString()).contains("1 curve dropped", "2017");
    assertThat(run.err()).contains("1 curve dropped", "2017");
    assertThat(objects(json.get("tests")))
        .hasSize(5)
        .allSatisfy(
            test -> {
              assertThat(test.get("components").getAsInt()).isEqualTo(22);
              assertThat(Text.number(test.get("p").getAsDouble(), 3))
                  .isEqualTo(paper.get(test.get("region").getAsString()));
            });
  }

  private static JsonObject run(Path data, String options, String methods) {
    return Run.of("analyze", data, options, methods, "--json").json();
  }

  private static List<CSVRecord> reference(String file, String name) throws IOException {
    List<CSVRecord> rows =
        Run.records(REFERENCE.resolve(file)).stream()
            .filter(r -> r.get("case").equals(name))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static double value(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static double[] halfWidths(JsonObject band) {
    double[] lower = numbers(band, "lower");
    double[] upper = numbers(band, "upper");
    return IntStream.range(0, lower.length).mapToDouble(i -> (upper[i] - lower[i]) / 2).toArray();
  }

  private static void assertColumn(double[] actual, List<CSVRecord> points, String column) {
    for (int i = 0; i < points.size(); i++) {
      assertThat(actual[i])
          .as(column)
          .isCloseTo(value(points.get(i), column), withinPercentage(1e-4));
    }
  }
}
