package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each curve is one bump, whose place and height are known. The late group is 6 later. */
class AlignTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shift",
        "elastic",
        "landmarks",
        "landmarks --landmark top",
        "landmarks --landmark peak=20:80"
      })
  void timingGoesToTheWarpsAndHeightStays(String method) throws IOException {
    Path aligned = folder.resolve("aligned.csv");
    Path warps = folder.resolve("warps.csv");
    Run run =
        Run.of("align", study(""), "--method " + method, "--output", aligned, "--warps", warps)
            .succeeded();
    assertThat(run.err()).doesNotContain("Warning");
    for (int i = 0; i < 16; i++) {
      CSVRecord warp = Run.records(warps).get(i);
      assertThat(warp.get("id")).isEqualTo("0" + i + ".10");
      assertThat(Double.parseDouble(warp.get("t 50"))).isCloseTo(top(i) - 50, within(0.5));
      assertThat(Double.parseDouble(Run.records(aligned).get(i).get("t 50")))
          .isCloseTo(height(i), within(0.02 * height(i)));
    }
    assertThat(p(warps)).isLessThan(0.01);
    // Straight lines to fixed ends undo a shift only at the landmark, and leave the flanks unlike.
    assertThat(p(aligned) > 0.05).isEqualTo(!method.startsWith("landmarks"));
  }

  @Test
  void channelsShareTheWarpOfTheOneThatShowsIt() throws IOException {
    Path warps = folder.resolve("warps.csv");
    Run.of("align", study("flat"), "--method shift --channel axis --warps", warps).succeeded();
    List<CSVRecord> rows = Run.records(warps);
    assertThat(rows.get(1).get("axis")).isEqualTo("flat");
    assertThat(rows.get(1).get("t 50")).isEqualTo(rows.get(0).get("t 50"));
    assertThat(Double.parseDouble(rows.get(1).get("t 50"))).isCloseTo(top(0) - 50, within(0.1));
  }

  @Test
  void landmarksComeFromASecondTableInAnyOrder() throws IOException {
    Path curves =
        Files.writeString(
            folder.resolve("c.csv"), "id,t_0,t_1,t_2,t_3,t_4\na,0,1,0,0,0\nb,0,0,0,1,0\n");
    Path marks = Files.writeString(folder.resolve("m.csv"), "id,strike\nb,3\na,1\n");
    JsonObject json =
        Run.of("align", curves, "--method landmarks --json --landmarks", marks).json();
    assertThat(Run.objects(json.get("warps")).stream().map(row -> row.get("t 2").getAsDouble()))
        .containsExactly(-1.0, 1.0);
    Files.writeString(marks, "id,strike\nb,3\n");
    assertThat(Run.of("align", curves, "--method landmarks --landmarks", marks).err())
        .contains("nothing for the landmark \"strike\"");
  }

  @Test
  void aLandmarkThatCannotBeFoundNamesTheCurve() throws IOException {
    assertThat(Run.of("align", study(""), "--method landmarks --landmark peak=60:90").err())
        .contains("00.10", "at an edge");
    assertThat(Run.of("align", study(""), "--method landmarks --landmark heel").err())
        .contains("\"heel\" is no column");
    assertThat(Run.of("align", study(""), "--method shift --landmark top").err())
        .contains("--method landmarks");
  }

  private static double p(Path curves) {
    JsonObject json = Run.of("compare", curves, "--factors group --draws 999 --json").json();
    return Run.objects(json.get("effects")).get(0).get("p").getAsDouble();
  }

  private static double top(int curve) {
    return 50 + (curve < 8 ? -3 : 3) + (curve % 8 - 3.5) / 2;
  }

  private static double height(int curve) {
    return 10 + curve * 3 % 8;
  }

  private Path study(String secondChannel) throws IOException {
    StringBuilder table = new StringBuilder("id,group,top,axis");
    IntStream.rangeClosed(0, 100).forEach(t -> table.append(",t_").append(t));
    for (int i = 0; i < 16; i++) {
      for (String axis : secondChannel.isEmpty() ? List.of("x") : List.of("x", secondChannel)) {
        table.append("\n0%s.10,%s,%s,%s".formatted(i, i < 8 ? "early" : "late", top(i), axis));
        for (int t = 0; t <= 100; t++) {
          table
              .append(',')
              .append(
                  axis.equals("x")
                      ? height(i) * Math.exp(-Math.pow((t - top(i)) / 8, 2))
                          + 0.05 * Math.sin(t * t + i)
                      : 1);
        }
      }
    }
    return Files.writeString(folder.resolve("bumps.csv"), table);
  }
}
