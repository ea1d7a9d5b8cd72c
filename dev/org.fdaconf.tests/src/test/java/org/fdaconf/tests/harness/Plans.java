package org.fdaconf.tests.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Plans contrasts in Compare Curves, as its dialog would. */
public final class Plans {
  private Plans() {}

  public static Node control(Node node, String factor, String level) {
    node.applyDialog(
        data ->
            ((ObjectNode) data.get("model").get("model"))
                .putArray("plans")
                .addObject()
                .put("factor", factor)
                .put("contrasts", "CONTROL")
                .put("control", level));
    return node;
  }
}
