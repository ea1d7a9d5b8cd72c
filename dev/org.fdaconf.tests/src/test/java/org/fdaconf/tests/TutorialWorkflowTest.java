package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;

/**
 * Follows both guides: each row of their tables is entered into the real dialog, by its wording.
 */
@InKnime
class TutorialWorkflowTest {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| (?!Node )(.+) \\| (.+) \\| (.+) \\|$");

  @Test
  void aSpreadsheetBecomesTheReportThatTheGuideDescribes(Workflow workflow) throws IOException {
    String page = Files.readString(Project.file("docs/guide/compare.md"));
    Node reader = workflow.add(Factories.CURVE_READER);
    reader.set("files/file/path/path", Project.file("examples/knee-brace.csv").toString());
    Node compare = workflow.add(Factories.COMPARE_CURVES, reader.execute());
    fillIn(page, Map.of("Compare Curves", compare));

    String report = compare.execute().view().data();
    List<String> figures =
        Pattern.compile("p [=≤] [\\d.]*\\d|from [\\d.]+% to [\\d.]+%|(?<=by )\\d\\.\\d+")
            .matcher(page)
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(figures).hasSize(7);
    assertThat(report).contains(figures).contains("For a methods section", "24 subjects");
    assertThat(ImageIO.read(new ByteArrayInputStream(compare.image(5))).getWidth()).isEqualTo(2126);
  }

  @Test
  void theFourNodesGiveWhatTheirPageSays(Workflow workflow) throws IOException {
    String page = Files.readString(Project.file("docs/guide/one-effect.md"));
    Node reader = workflow.csv(Project.file("examples/el-nino.csv")).execute();
    Node estimate = workflow.add(Factories.ESTIMATE_COVARIANCE, reader);
    Node region = workflow.add(Factories.BUILD_REGION, estimate);
    Node test = workflow.add(Factories.TEST_HYPOTHESIS, region);
    Node plot = workflow.add(Factories.BAND_PLOT).input(0, region, 1).input(1, reader, 0);

    fillIn(
        page, Map.of("Estimate Covariance", estimate, "Build Region", region, "Band Plot", plot));
    workflow.execute();

    String sentence = (String) test.table(0).column("Sentence").get(0);
    assertThat(sentence)
        .contains(
            Pattern.compile("p = [\\d.]+")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group());
    assertThat(estimate.status().message()).as("a sure guess needs no look").isEmpty();
    assertThat(plot.view().data())
        .contains("1980-2010: mean", "pointwise intervals", "Month", "Temperature (°C)");
    // 180 mm at 300 dpi.
    assertThat(ImageIO.read(new ByteArrayInputStream(plot.image(0))).getWidth()).isEqualTo(2126);
  }

  private static void fillIn(String page, Map<String, Node> nodes) {
    List<MatchResult> rows = ROW.matcher(page).results().toList();
    assertThat(rows).isNotEmpty().allMatch(row -> nodes.containsKey(row.group(1)));
    for (String name : rows.stream().map(row -> row.group(1)).distinct().toList()) {
      Node node = nodes.get(name);
      JsonNode schema = node.dialog().get("schema");
      node.applyDialog(
          data ->
              assertThat(rows.stream().filter(row -> row.group(1).equals(name)))
                  .allMatch(row -> enter(schema, data, row.group(2), row.group(3))));
    }
  }

  /** Enters the value into the field of that title; false if the dialog has none. */
  private static boolean enter(JsonNode schema, ObjectNode data, String title, String value) {
    for (Map.Entry<String, JsonNode> entry : schema.path("properties").properties()) {
      JsonNode field = entry.getValue();
      if (field.path("title").asText().equals(title)) {
        if (field.path("type").asText().equals("array")) {
          data.withArrayProperty(entry.getKey()).add(value);
        } else {
          data.put(entry.getKey(), field.has("oneOf") ? choice(field, value) : value);
        }
        return true;
      }
      if (data.get(entry.getKey()) instanceof ObjectNode inner
          && enter(field, inner, title, value)) {
        return true;
      }
    }
    return false;
  }

  private static String choice(JsonNode field, String label) {
    for (JsonNode choice : field.get("oneOf")) {
      if (choice.path("title").asText().equals(label)) {
        return choice.get("const").asText();
      }
    }
    throw new AssertionError("No choice \"" + label + "\" among " + field.get("oneOf"));
  }
}
