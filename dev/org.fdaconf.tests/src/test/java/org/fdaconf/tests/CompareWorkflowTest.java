package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.harness.Factories.BAND_PLOT;
import static org.fdaconf.tests.harness.Factories.BUILD_REGION;
import static org.fdaconf.tests.harness.Factories.COMPARE_CURVES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fdaconf.tests.harness.Commands;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Project;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compare Curves in a workflow. */
@InKnime
class CompareWorkflowTest {
  @ParameterizedTest
  @CsvSource({
    "mixed-force, group speed, ''",
    "repeated-force, speed, ''",
    "channels-muscles, group, channel"
  })
  void givesTheCommandLinesNumbersAlsoWhenReopenedAndRerun(
      String name, String factors, String channel, Workflow workflow) throws Exception {
    Path file = Project.data("../designs/" + name + ".csv");
    JsonNode expected = commandLine(file, factors.replace(' ', ','), channel);
    Node node = workflow.add(COMPARE_CURVES, workflow.csv(file));
    node.set("factorColumns", factors.split(" "), "subjectColumn", "subject")
        .set("channelColumn", channel, "picture/resolution", 50);

    assertGives(expected, node.execute());
    String view = node.view().data();
    assertThat(view).contains("For a methods section");
    workflow.reopen();
    assertThat(node.status().executed()).isTrue();
    assertGives(expected, node);
    assertThat(node.view().data()).isEqualTo(view);
    assertGives(expected, node.reset().execute());
  }

  @Test
  void feedsLaterNodesThroughItsPortsAndVariables(Workflow workflow) throws Exception {
    Path report = Project.scratch("compare-report").resolve("report.html");
    workflow.variable("where", report.toString());
    Node curves =
        workflow.csv(Project.file("org.fdaconf.core/src/test/resources/reference/synthetic.csv"));
    Node node = workflow.add(COMPARE_CURVES, curves.execute());
    node.set("factorColumns", new String[] {"group"}, "picture/resolution", 50)
        .bind("reportFile", "where");
    Node region = workflow.add(BUILD_REGION).input(0, node, 4);
    Node plot = workflow.add(BAND_PLOT).input(0, node, 3).input(1, curves, 0);
    plot.set("picture/resolution", 50).bind("picture/title", "fdaconf.verdict");

    workflow.execute();

    Table effects = node.table(0);
    assertThat(node.variables())
        .containsEntry("fdaconf.p", effects.numbers("p")[0])
        .containsEntry("fdaconf.significant.group", effects.column("Significant").get(0));
    assertThat(plot.view().data())
        .contains("\\\"title\\\":\\\"" + node.variables().get("fdaconf.verdict"));
    assertThat(region.table(1).numbers("Estimate"))
        .containsExactly(node.table(3).numbers("Estimate"), within(1e-12));
    assertThat(node.isInReports()).isTrue();
    String saved = Files.readString(report);
    assertThat(saved).contains("Comparison of curves by group");
    node.set("ifReportExists", "OVERWRITE").execute();
    assertThat(Files.readString(report)).isEqualTo(saved);
  }

  private static void assertGives(JsonNode expected, Node node) {
    JsonNode effects = expected.get("effects");
    assertThat(node.table(0).numbers("p")).isEqualTo(all(effects, "p"));
    assertThat(node.table(0).numbers("Threshold")).isEqualTo(all(effects, "threshold"));
    assertThat(node.table(1).numbers("From"))
        .isEqualTo(effects.findValues("from").stream().mapToDouble(JsonNode::asDouble).toArray());
    assertThat(node.table(2).numbers("Statistic")).isEqualTo(all(effects, "statistic"));
    assertThat(node.table(2).numbers("Adjusted p")).isEqualTo(all(effects, "adjustedP"));
    // In the band table, an interaction's differences of differences stand before its pairs.
    ArrayNode contrasts = new ObjectMapper().createArrayNode();
    for (JsonNode effect : effects) {
      for (String list : List.of("interactionContrasts", "contrasts")) {
        for (JsonNode contrast : expected.get(list)) {
          if (contrast.get("effect").equals(effect.get("effect"))) {
            contrasts.add(contrast);
          }
        }
      }
    }
    assertThat(node.table(3).numbers("Lower")).isEqualTo(all(contrasts, "lower"));
    for (JsonNode effect : effects) {
      assertThat(node.variables())
          .containsEntry("fdaconf.p." + effect.get("effect").asText(), effect.get("p").asDouble());
    }
  }

  /** One field of each object, a number or a list of them, one after another. */
  private static double[] all(JsonNode objects, String field) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (JsonNode object : objects) {
      JsonNode value = object.get(field);
      (value.isArray() ? value : List.of(value)).forEach(number -> numbers.add(number.asDouble()));
    }
    return numbers.build().toArray();
  }

  private static JsonNode commandLine(Path file, String factors, String channel) throws Exception {
    Path jar = Project.file("org.fdaconf.cli/target/launcher/fdaconf.jar");
    Project.skipUnless(Files.exists(jar), "a test needs the command line, which is not built.");
    List<String> command =
        new ArrayList<>(List.of(Commands.JDK.resolve("java").toString(), "-jar", jar.toString()));
    command.addAll(List.of("compare", file.toString(), "--json", "--factors", factors));
    command.addAll(List.of("--subject", "subject", "--channel=" + channel));
    return new ObjectMapper().readTree(Commands.run(command));
  }
}
