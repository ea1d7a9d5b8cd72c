package org.fdaconf.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fdaconf.report.figure.Panel;

/**
 * A panel that is drawn only if there is room for it.
 *
 * @param pValues as text; empty for a panel of means
 * @param p by which panels compete for room
 * @param untitled makes the panel, without a title
 */
public record Exhibit(String name, String pValues, double p, Supplier<Panel> untitled) {
  /** In Latin letters. A heading has two lines, and the p-value must stay on them. */
  private static final int LONGEST_HEADING = 60;

  Exhibit within(String part) {
    return new Exhibit(part + ": " + name, pValues, p, untitled);
  }

  /** With its caption for a title. A long name is cut short there, and stands whole below. */
  public Panel titled(List<String> moreNotes) {
    Panel panel = untitled.get();
    String heading = shortened(LONGEST_HEADING - pValues.length());
    List<String> notes = new ArrayList<>(heading.equals(name) ? List.of() : List.of(name));
    notes.addAll(panel.notes());
    notes.addAll(moreNotes);
    // In front of a cut name, no line break can push the p-value out of sight.
    String title =
        heading.equals(name) || pValues.isEmpty() ? caption(heading) : pValues + ": " + heading;
    return new Panel(title, panel.x(), panel.y(), panel.series(), notes);
  }

  private String caption(String heading) {
    return pValues.isEmpty()
        ? heading
        : heading + " (" + pValues.replaceAll(" ([=≤>]) ", "\u00a0$1\u00a0") + ")";
  }

  private String shortened(int room) {
    StringBuilder kept = new StringBuilder();
    int used = 0;
    for (int letter : name.codePoints().toArray()) {
      // From the CJK radicals on, letters are about twice as wide.
      used += letter >= 0x2E80 ? 2 : 1;
      if (used > room) {
        return kept + "…";
      }
      kept.appendCodePoint(letter);
    }
    return name;
  }
}
