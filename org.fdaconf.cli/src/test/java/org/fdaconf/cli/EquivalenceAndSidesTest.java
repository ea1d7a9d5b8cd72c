package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The curves have the means 0, 1, 2 and the standard error 1/√3, at 3 degrees of freedom. */
class EquivalenceAndSidesTest {
  /** Student's 95% quantile times the standard error. */
  private static final double REACH = 2.353363434801823 / Math.sqrt(3);

  @TempDir Path folder;
  private Path curves;

  @BeforeEach
  void writeCurves() throws IOException {
    curves = file("curves.csv", "t0,t1,t2\n1,2,1\n1,0,3\n-1,2,3\n-1,0,1\n");
  }

  @Test
  void aConstantMarginAroundTheNullCurve() {
    JsonObject shown = verdict("--margin 2.4 --null 1");

    assertThat(shown.get("equivalent").getAsBoolean()).isTrue();
    assertThat(shown.get("sentence").getAsString()).contains("holds for the means");
    assertThat(shown.get("smallestMargin").getAsDouble()).isCloseTo(1 + REACH, within(1e-9));
    assertThat(Run.numbers(shown, "upper")[2]).isCloseTo(2 + REACH, within(1e-9));
    assertThat(Run.numbers(shown, "lowerMargin")).containsOnly(-1.4);
    assertThat(verdict("--margin 2.4").get("equivalent").getAsBoolean()).isFalse();
  }

  @Test
  void oneMarginCurveOrTwo() throws IOException {
    Path one = file("one.csv", "t0,t1,t2\n1.4,2.4,3.4\n");
    Path two = file("two.csv", "name,t0,t1,t2\nup,9,9,9\ndown,-1,-1,-1\n");
    JsonObject uneven = verdict("--margin", two);

    assertThat(verdict("--margin", one).get("equivalent").getAsBoolean()).isTrue();
    assertThat(Run.objects(uneven.get("beyondMargin")))
        .singleElement()
        .satisfies(
            breach -> {
              assertThat(breach.get("direction").getAsString()).isEqualTo("below");
              assertThat(breach.get("to").getAsDouble()).isCloseTo(REACH - 1, within(1e-9));
            });
  }

  @Test
  void badMarginsAreRefused() throws IOException {
    Run.of("analyze", curves, "--margin -1").assertRefused("above 0");
    Run.of("analyze", curves, "--margin 1 --level 0.4").assertRefused("between 0.5 and 1");
    Run.of("analyze", curves, "--margin wide").assertRefused("--margin", "no file");
    Run.of("analyze", curves, "--margin", file("a.csv", "t0,t1,t2\n1,-2,1\n"))
        .assertRefused("-2", "positive");
    Run.of("analyze", curves, "--margin", file("b.csv", "t0,t1\n1,2\n"))
        .assertRefused("another grid");
    Run.of("analyze", curves, "--margin", file("c.csv", "t0,t1,t2\n1,1,1\n2,2,2\n"))
        .assertRefused("negative lower");
  }

  @Test
  void thePlotShowsTheMarginsAndNeedsNoOtherBand() throws IOException {
    Path plot = folder.resolve("plot.html");
    Run.of("analyze", curves, "--margin 3 --band none --tables", folder, "--plot", plot)
        .succeeded();

    assertThat(Files.readString(plot))
        .contains("Margins of equivalence", "reaches above the margin from 1.6 to 2.");
    assertThat(Run.records(folder.resolve("equivalence.csv")).get(0).get("Equivalent"))
        .isEqualTo("false");
  }

  @Test
  void theOpenSideIsNullInJsonAndEmptyInTables() throws IOException {
    Path plot = folder.resolve("plot.svg");
    JsonObject json =
        Run.of(
                "analyze",
                curves,
                "--band pointwise --side lower --json --tables",
                folder,
                "--plot",
                plot)
            .json();
    JsonObject band = Run.objects(json.get("bands")).get(0);

    assertThat(band.getAsJsonArray("upper")).hasSize(3).allMatch(JsonElement::isJsonNull);
    assertThat(Run.numbers(band, "lower")[2]).isCloseTo(2 - REACH, within(1e-9));
    assertThat(Run.objects(band.get("excludesNull")).get(0).get("from").getAsDouble())
        .isCloseTo(REACH, within(1e-9));
    assertThat(Run.records(folder.resolve("bands.csv")).get(0).get("Upper")).isEmpty();
    assertThat(Files.readString(plot)).contains("pointwise lower bounds");
    Run.of("analyze", curves, "--band BEcs --side lower").assertRefused("two sides", "Bt");
  }

  @Test
  void aSurfaceTakesOneSideAndAMargin() throws IOException {
    Path surfaces =
        file(
            "surfaces.csv",
            "id,x,y,v\na,0,0,1\na,0,1,2\na,1,0,5\na,1,1,0\nb,0,0,2\nb,0,1,1\nb,1,0,6\nb,1,1,1\nc,0,0,0\nc,0,1,3\nc,1,0,5.5\nc,1,1,-1\n");
    Path plot = folder.resolve("plot.html");
    for (String option : List.of("--side upper --band Bgkf", "--margin 5")) {
      Run.of("analyze", surfaces, "--long id,x,v --second-argument y", option, "--plot", plot)
          .succeeded();

      assertThat(Files.readString(plot))
          .contains(option.contains("side") ? "upper bound" : "reaches beyond the margins");
    }
  }

  private JsonObject verdict(Object... options) {
    Object[] parts = new Object[options.length + 3];
    System.arraycopy(new Object[] {"analyze", curves, "--json"}, 0, parts, 0, 3);
    System.arraycopy(options, 0, parts, 3, options.length);
    return Run.objects(Run.of(parts).json().get("equivalence")).get(0);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
