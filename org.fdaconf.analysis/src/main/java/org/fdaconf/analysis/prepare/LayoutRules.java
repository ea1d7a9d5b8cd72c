package org.fdaconf.analysis.prepare;

import java.util.OptionalInt;
import org.fdaconf.core.InvalidInputException;

/**
 * What overrides the guesses about a table with one curve a row or a column.
 *
 * @param labelRows how many of the first rows hold labels or units; empty to detect them
 * @param keepAll whether summaries, side measurements and repeated arguments count as curves
 * @param stems whether curves from columns get the column "Group", with the stems of their names
 */
public record LayoutRules(OptionalInt labelRows, boolean keepAll, boolean stems, Repeats repeats) {
  public static final LayoutRules DEFAULTS = new LayoutRules(OptionalInt.empty(), false, false);

  public LayoutRules {
    if (labelRows.orElse(0) < 0) {
      throw new InvalidInputException("The number of label rows is a count. Give 0 or more.");
    }
  }

  public LayoutRules(OptionalInt labelRows, boolean keepAll, boolean stems) {
    this(labelRows, keepAll, stems, Repeats.FAIL);
  }

  public LayoutRules with(Repeats newRepeats) {
    return new LayoutRules(labelRows, keepAll, stems, newRepeats);
  }
}
