package org.fdaconf.knime.dialog;

import org.fdaconf.analysis.input.MissingValues;
import org.knime.node.parameters.widget.choices.Label;

/** The core's {@link MissingValues}, in a dialog's words. */
public enum MissingChoice {
  @Label(value = "Drop the curve", description = "The curve is left out, and a warning names it.")
  DROP,
  @Label(
      value = "Fill gaps",
      description =
          """
          A gap inside a curve is bridged by a straight line. A curve with a gap at either end \
          is left out.""")
  INTERPOLATE,
  @Label(value = "Fail", description = "The node stops, and says where the value is missing.")
  FAIL,
  @Label(
      value = "Keep gaps",
      description =
          "The curve stays as it is. Each point is analysed with the curves that have it.")
  KEEP;

  public MissingValues value() {
    return Entries.same(this, MissingValues.class);
  }
}
