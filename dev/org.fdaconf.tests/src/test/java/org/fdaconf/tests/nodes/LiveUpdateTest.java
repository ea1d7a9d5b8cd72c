package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The calls that an open dialog makes to KNIME when it has opened, and when a field changes. */
@InKnime
class LiveUpdateTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @FieldSource("org.fdaconf.tests.nodes.Rig#NODES")
  void everyCallIsAnsweredWithAndWithoutInput(String name, Workflow workflow) throws IOException {
    for (Node node :
        List.of(workflow.add(Rig.factory(name)), new Rig(workflow, name).node().execute())) {
      JsonNode dialog = node.dialog();
      for (JsonNode update : dialog.path("globalUpdates")) {
        assertThat(call(node, update, dialog.get("data"))).as("%s", update).isNotEmpty();
      }
    }
  }

  @ParameterizedTest
  @FieldSource("org.fdaconf.tests.nodes.Rig#NODES")
  void everyCallIsAnsweredWhateverWasChosenOrTyped(String name, Workflow workflow)
      throws IOException {
    Node node = new Rig(workflow, name).node().execute();
    JsonNode dialog = node.dialog();
    for (JsonNode update : dialog.path("globalUpdates")) {
      String scope = update.at("/trigger/scope").asText();
      if (!scope.isEmpty() && dialog.get("data").at(pointer(scope)).isTextual()) {
        List<String> entries =
            new ArrayList<>(dialog.get("schema").at(scope.substring(1)).findValuesAsText("const"));
        for (String entry : entries.isEmpty() ? List.of("", "no such thing", "group") : entries) {
          assertThat(call(node, update, with(dialog, scope, entry)))
              .as("%s = %s", scope, entry)
              .isNotEmpty();
        }
      }
    }
  }

  @Test
  void choosingAColumnOffersItsGroups(Workflow workflow) throws IOException {
    Node node = new Rig(workflow, "EstimateCovariance").node().execute();

    assertThat(change(node, "groupColumn", "group").findValuesAsText("id")).contains("a", "b", "c");
    assertThat(change(node, "groupColumn", "site").findValuesAsText("id"))
        .contains("1", "2", "3")
        .doesNotContain("a");
  }

  private static JsonNode change(Node node, String key, String value) throws IOException {
    JsonNode dialog = node.dialog();
    String scope = "#/properties/model/properties/" + key;
    for (JsonNode update : dialog.path("globalUpdates")) {
      if (update.at("/trigger/scope").asText().equals(scope)) {
        return call(node, update, with(dialog, scope, value));
      }
    }
    throw new AssertionError("Nothing follows a change of " + key);
  }

  private static JsonNode with(JsonNode dialog, String scope, String value) {
    JsonNode data = dialog.get("data").deepCopy();
    String pointer = pointer(scope);
    int last = pointer.lastIndexOf('/');
    ((ObjectNode) data.at(pointer.substring(0, last))).put(pointer.substring(last + 1), value);
    return data;
  }

  private static JsonNode call(Node node, JsonNode update, JsonNode data) throws IOException {
    ObjectNode request =
        JSON.createObjectNode()
            .put("jsonrpc", "2.0")
            .put("id", 1)
            .put("method", "settings.update2");
    ArrayNode parameters = request.putArray("params").addNull().add(update.get("trigger"));
    ObjectNode values = parameters.addObject();
    for (JsonNode dependency : update.path("dependencies")) {
      ObjectNode value = values.putArray(dependency.asText()).addObject();
      value.putArray("indices");
      JsonNode present = data.at(pointer(dependency.asText()));
      value.set("value", present.isMissingNode() ? null : present);
    }
    JsonNode answer = JSON.readTree(node.callDialog(request.toString()));
    assertThat(answer.at("/result/state").asText())
        .as("%s gave %s", request, answer)
        .isEqualTo("SUCCESS");
    return answer.at("/result/result");
  }

  private static String pointer(String scope) {
    return scope.substring(1).replace("/properties", "");
  }
}
