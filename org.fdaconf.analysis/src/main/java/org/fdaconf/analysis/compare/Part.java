package org.fdaconf.analysis.compare;

import java.util.List;
import org.fdaconf.analysis.hypothesis.AdjustedP;
import org.fdaconf.analysis.table.History;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.note.Note;

/**
 * The analysis of the whole table, or of the rows with one value of the column that splits it.
 *
 * @param effects in the comparison's order
 * @param earlier what is known of the table's way here
 */
public record Part(
    Comparison comparison,
    List<Finding> effects,
    Examples examples,
    History earlier,
    List<Note> notes) {

  /** Not yet adjusted for other parts. */
  static Part of(Comparison comparison, Examples examples, History earlier, List<Note> notes) {
    List<Finding> effects =
        comparison.effects().stream()
            .map(
                effect -> new Finding(comparison, effect, new AdjustedP(1, effect.p(), effect.p())))
            .toList();
    return new Part(comparison, effects, examples, earlier, notes);
  }

  /** The earlier steps and this one, each entry once. */
  public History history() {
    return new History(earlier.and(notes).entries().stream().distinct().toList());
  }
}
