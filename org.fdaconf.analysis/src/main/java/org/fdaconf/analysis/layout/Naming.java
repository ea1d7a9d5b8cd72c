package org.fdaconf.analysis.layout;

import java.util.List;
import org.fdaconf.analysis.input.NamedGrid;
import org.fdaconf.core.Axis;
import org.fdaconf.core.InvalidInputException;

/** What the names of the guessed curve columns are. */
enum Naming {
  /** Months. */
  MONTHS,
  /** Positions, dates or times, which may also be doses, subjects or the curves' times. */
  NUMBERS,
  /** 1, 2, 3 after a word, or the wells of a plate. */
  NUMBERED,
  /** Numbers that give no positions, such as those of dates in a local form. */
  LABELS,
  WORDS;

  static Naming of(List<String> names) {
    if (names.size() < 2 || !names.stream().allMatch(NameKinds::isNumbered)) {
      return names.size() >= 2 && NamedGrid.parse(names).isOrderedLine() ? MONTHS : WORDS;
    }
    try {
      NamedGrid named = NamedGrid.parse(names);
      Axis axis = named.grid().axes().get(0);
      if (named.grid().isSurface()) {
        return NUMBERED;
      } else if (!named.isOrderedLine()) {
        return LABELS;
      } else if (!axis.labels().isEmpty()) {
        // Instruments name a spectrum by the time at which it was taken, too.
        return NUMBERS;
      }
      String form = NameKinds.form(names.get(0));
      return form.matches("[-+., ]*") || NameKinds.isArgument(form) ? NUMBERS : NUMBERED;
    } catch (InvalidInputException samePosition) {
      return NUMBERED;
    }
  }
}
