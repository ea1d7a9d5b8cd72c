package org.fdaconf.analysis.layout;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/**
 * Finds the rows whose first cell marks them as a summary or a condition, such as "Mean" or
 * "Temperature". The same words may be categories, which shows only when all rows were seen.
 */
public final class SideRows<R> {
  private static final NoteKind LEFT_OUT =
      NoteKind.warning("side-rows", "%s left out as a summary or a side measurement: %s.")
          .remedy("Keep all rows and columns (--keep-all) if that is wrong.")
          .exclusion();

  /** With more rows than this, the word is a category. */
  private static final int MOST = 200;

  private static final int FEWEST_OTHERS = 3;

  private final Map<R, String> held = new LinkedHashMap<>();
  private final Set<String> otherLabels = new HashSet<>();
  private long others;
  private boolean tooMany;

  /** Whether the row is held back until {@link #leftOut} decides. */
  public boolean holds(R row, String label) {
    if (!tooMany && !otherLabels.contains(label) && isSide(label)) {
      tooMany = held.size() == MOST;
      if (!tooMany) {
        held.put(row, label);
        return true;
      }
    }
    if (others++ < MOST) {
      otherLabels.add(label);
    }
    return false;
  }

  /** For rows that proved to belong to another table. */
  public void forget(Predicate<R> foreign) {
    held.keySet().removeIf(foreign);
  }

  /** All that were held back, in order. */
  public Set<R> held() {
    return held.keySet();
  }

  /** Those of them that are no data, with their labels. */
  public Map<R, String> leftOut() {
    boolean eachOnce = new HashSet<>(held.values()).size() == held.size();
    boolean namedOthers = otherLabels.size() == Math.min(others, MOST);
    if (tooMany || others < FEWEST_OTHERS || !(eachOnce || namedOthers)) {
      return Map.of();
    }
    boolean summarised = held.values().stream().anyMatch(NameKinds::isSummary);
    boolean few = NameKinds.hasFewConditions(held.values().stream());
    Map<R, String> found = new LinkedHashMap<>(held);
    found.values().removeIf(label -> NameKinds.isCondition(label) ? !few : !summarised);
    return found;
  }

  /** The warning for rows that were left out, each given as its label and place. */
  public static Note note(List<String> rows) {
    return LEFT_OUT.with(Text.count(rows.size(), "row"), Text.list(rows, rows.size()));
  }

  private static boolean isSide(String label) {
    return !label.isEmpty()
        && !Character.isDigit(label.charAt(0))
        && ((NameKinds.isSummary(label) && !NameKinds.isNumbered(label))
            || NameKinds.isSpread(label)
            || NameKinds.isCondition(label));
  }
}
