package org.fdaconf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The normal curves are i, 2i, 3i for i from −4 to 4, whose 90% band is ± 4.5 √1.25 × 1, 2, 3. */
class ScoreTest {
  private static final double EDGE = 4.5 * Math.sqrt(1.25);

  @TempDir Path folder;

  @Test
  void theJsonHasTheBandAndAScoreForEachCurveInOrder() throws IOException {
    Path curves = file("id,site,1,2,3\nz,a,0,-11,0\n<b>,a,1,2,3\nm,a,,,\n");
    Path plot = folder.resolve("plot.svg");

    JsonObject json = score(curves, wide(), "--json --plot", plot, "--tables", folder).json();

    assertThat(Run.numbers(json, "lower"))
        .containsExactly(new double[] {-EDGE, -2 * EDGE, -3 * EDGE}, within(1e-6));
    List<JsonObject> scores = Run.objects(json.get("scores"));
    assertThat(summaries(scores)).containsExactly("z 0.1 true", "<b> 0.9 false", "m null null");
    assertThat(Run.objects(scores.get(0).get("intervals")).get(0).get("direction").getAsString())
        .isEqualTo("below");
    assertThat(Files.readString(plot)).contains("&lt;b&gt;").doesNotContain("<b>");
    assertThat(Run.records(folder.resolve("scores.csv"))).hasSize(3);
  }

  @Test
  void inALongTableNoCurveWithGapsVanishes() throws IOException {
    Path normal =
        normal(
            "who,t,y", i -> "n%1$s,1,%1$s\nn%1$s,2,%2$s\nn%1$s,3,%3$s".formatted(i, 2 * i, 3 * i));
    Path curves =
        file("who,t,y\nall,1,0\nall,2,0\nall,3,0\nend,1,9\nend,2,0\nnone,1,\nmid,1,0\nmid,3,0\n");

    JsonObject json = score(curves, normal, "--long who,t,y --json").json();

    List<JsonObject> scores = Run.objects(json.get("scores"));
    assertThat(summaries(scores))
        .containsExactly("all 1.0 false", "end 0.1 true", "none null null", "mid 1.0 false");
    assertThat(scores).filteredOn(s -> s.get("note").toString().contains("2 of 3")).hasSize(2);
    assertThat(score(curves, normal, "--long who,t,y --splines 3 --degree 2").succeeded().out())
        .contains("3 more could not be scored");
  }

  @Test
  void aGroupWithoutAReferenceIsRefusedOrMarked() throws IOException {
    Path curves = file("id,site,1,2,3\np,b,0,0,0\nq,a,0,0,0\n");

    score(curves, wide(), "--by site").assertRefused("\"b\"", "no reference band");
    List<JsonObject> groups =
        Run.objects(score(curves, wide(), "--by site --unknown-groups mark --json").parsed());

    assertThat(groups).extracting(g -> g.get("by").getAsString()).containsExactly("a", "b");
    assertThat(groups)
        .flatExtracting(g -> summaries(Run.objects(g.get("scores"))))
        .containsExactly("q 1.0 false", "p null null");
  }

  @Test
  void refusalsSayWhichFileAndWhatToDo() throws IOException {
    Path curves = file("id,1,2,4\np,0,0,0\n");

    score(curves, wide()).assertRefused("another grid", "Resample");
    Run.of("score", curves, "--reference", wide()).assertRefused("In the reference", "at least 19");
    score(file("id,1,2,3\np,0,,0\n"), wide(), "--missing fail").assertRefused("incomplete");
  }

  /** The expected figures were computed with NumPy from the definition. */
  @Test
  void casesOfTheDtiDataAgainstTheControls() throws IOException {
    List<String> lines = Files.readAllLines(Run.data("dti-cca.csv"));
    Path controls =
        file(String.join("\n", lines.stream().filter(l -> !l.contains("case")).toList()));
    Path cases =
        file(String.join("\n", lines.stream().filter(l -> !l.contains("control")).toList()));

    JsonObject json = Run.of("score", cases, "--reference", controls, "--json").json();

    List<JsonObject> scores = Run.objects(json.get("scores"));
    assertThat(scores).hasSize(100).filteredOn(s -> s.get("outside").getAsBoolean()).hasSize(31);
    assertThat(scores.get(2).get("p").getAsDouble()).isEqualTo(20.0 / 43);
  }

  private static Run score(Path curves, Path normal, Object... options) {
    List<String> words = Run.words("score", curves, "--reference", normal, "--level 0.9");
    words.addAll(Run.words(options));
    return Run.of(words.stream().map(word -> "'" + word + "'").toArray());
  }

  private static List<String> summaries(List<JsonObject> scores) {
    return scores.stream()
        .map(s -> s.get("curve").getAsString() + " " + s.get("p") + " " + s.get("outside"))
        .toList();
  }

  private Path wide() throws IOException {
    return normal("id,site,1,2,3", i -> "n%1$s,a,%1$s,%2$s,%3$s".formatted(i, 2 * i, 3 * i));
  }

  private Path normal(String header, IntFunction<String> rows) throws IOException {
    return file(
        IntStream.rangeClosed(-4, 4)
            .mapToObj(rows)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "curves", ".csv"), text);
  }
}
