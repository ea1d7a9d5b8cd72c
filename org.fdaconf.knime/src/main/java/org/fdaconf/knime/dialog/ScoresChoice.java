package org.fdaconf.knime.dialog;

import org.fdaconf.core.simulation.Scores;
import org.knime.node.parameters.widget.choices.Label;

/** The core's {@link Scores}, in a dialog's words. */
public enum ScoresChoice {
  @Label(value = "Normal", description = "Curves scatter evenly above and below their mean.")
  GAUSSIAN,
  @Label(
      value = "Skewed",
      description =
          """
          A few curves lie far out on one side (exponential scores). Use it to see how a method \
          copes.""")
  SKEWED;

  public Scores value() {
    return Entries.same(this, Scores.class);
  }
}
