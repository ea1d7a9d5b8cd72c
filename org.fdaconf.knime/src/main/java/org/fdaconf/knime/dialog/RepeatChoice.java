package org.fdaconf.knime.dialog;

import org.fdaconf.analysis.prepare.Repeats;
import org.knime.node.parameters.widget.choices.Label;

/** {@link Repeats}, in a dialog's words. */
public enum RepeatChoice {
  @Label(value = "Fail", description = "The node stops, and names the position.")
  FAIL,
  @Label(value = "Mean", description = "The values are averaged.")
  MEAN,
  @Label(value = "First", description = "The value of the earliest row counts.")
  FIRST
}
