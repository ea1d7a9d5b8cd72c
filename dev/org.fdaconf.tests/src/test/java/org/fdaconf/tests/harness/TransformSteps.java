package org.fdaconf.tests.harness;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Fills the list of steps in the dialog of Transform Curves. */
public final class TransformSteps {
  private TransformSteps() {}

  /** Each step is its kind and its fields, as in "LOG offset=1". */
  public static Node set(Node node, String... steps) {
    node.applyDialog(
        data -> {
          ArrayNode list = ((ObjectNode) data.get("model")).putArray("steps");
          for (String step : steps) {
            String[] words = step.split("[ =]", -1);
            ObjectNode fields = list.addObject().put("kind", words[0]);
            for (int i = 1; i < words.length; i += 2) {
              fields.put(words[i], words[i + 1]);
            }
          }
        });
    return node;
  }
}
