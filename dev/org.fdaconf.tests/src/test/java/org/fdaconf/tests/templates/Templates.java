package org.fdaconf.tests.templates;

import java.io.IOException;
import java.util.Map;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;

/**
 * The source of some templates: their nodes, settings and words. Each class of this package whose
 * name ends in Templates is found.
 */
interface Templates {
  /** "Two groups" is written to templates/two-groups.knwf. */
  Map<String, Content> byName();

  interface Content {
    void addTo(Workflow workflow) throws IOException;
  }

  /** Places a node in a grid below the annotations. */
  static Node place(Node node, int column, int row, String label) {
    return node.place(80 + 180 * column, 420 + 140 * row, label);
  }

  static void explain(
      Workflow workflow, String question, String story, String result, String own, String credit) {
    workflow.describe(question + "\n\n" + story + "\n\nData: " + credit);
    workflow.annotate("<h4>" + question + "</h4><p>" + story + "</p>" + result, 20, 20, 620, 320);
    workflow.annotate(
        """
        <h4>With your own data</h4><p>%s Then execute all nodes. A warning sign on a node tells \
        what it guessed or changed: point at it, and check.</p><p><strong>Data.</strong> %s</p>"""
            .formatted(own, credit),
        660,
        20,
        460,
        320);
  }
}
