package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is saved of a number that was typed into a dialog. */
@InKnime
class TypedNumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BuildRegion|level|90|0.9",
        "BuildRegion|level|0.95|0.95",
        "BuildRegion|level|0,99|0.99",
        "BuildRegion|level|0.001|0.001",
        "PowerAnalysis|targetPower|85|0.85",
        "TestHypothesis|nullValue|-1,5e-12|-1.5e-12"
      })
  void anEntryIsSavedAsTheNumberThatItMeans(
      String name, String key, String entry, double saved, Workflow workflow) {
    Node node = workflow.add(Rig.factory(name));

    assertThat(type(node, key, entry).path("isApplied").asBoolean()).isTrue();
    assertThat(node.settings()).containsEntry(key, saved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "level|5|is above 1",
        "level|9500%|between 0 and 1",
        "level|''|is empty",
        "draws|10.000|no whole number",
        "draws|0|draws"
      })
  void aRefusedEntryChangesNothing(String key, String entry, String reason, Workflow workflow) {
    Node node = workflow.add(Rig.factory("BuildRegion"));
    Object before = node.settings().get(key);

    assertThat(type(node, key, entry).path("error").asText()).contains(reason);
    assertThat(node.settings()).containsEntry(key, before);
  }

  /** Also catches a field whose key class is misnamed. */
  @Test
  void everyNumberOfEveryNodeIsATextFieldUnderItsOwnKey(Knime knime, Workflow workflow) {
    for (String factory : knime.factories()) {
      Node node = workflow.add(factory);
      JsonNode dialog = node.dialog();
      assertThat(dialog.get("schema").findValuesAsText("type"))
          .as(factory)
          .doesNotContain("number", "integer");
      node.settings()
          .forEach(
              (key, value) -> {
                JsonNode shown = dialog.at("/data/model/" + key);
                if (value instanceof Number number
                    && !key.endsWith("array-size")
                    && !shown.isNull()
                    && !node.settings().containsKey(key + "_is_present")) {
                  assertThat(shown.isTextual()).as("%s: %s", factory, key).isTrue();
                  assertThat(Double.parseDouble(shown.asText())).isEqualTo(number.doubleValue());
                }
              });
    }
  }

  private static JsonNode type(Node node, String key, String entry) {
    return node.applyDialog(data -> ((ObjectNode) data.get("model")).put(key, entry));
  }
}
