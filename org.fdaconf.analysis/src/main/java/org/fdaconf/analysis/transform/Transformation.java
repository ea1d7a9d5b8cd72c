package org.fdaconf.analysis.transform;

import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.prepare.RawCurve;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Grid;

/** Changes each curve by a rule that looks at no other curve. {@link TransformKind} names them. */
public interface Transformation {
  /**
   * What changes a curve's values in place, and leaves its gaps. It may turn values for which there
   * is no result into gaps. Both the action and this method may refuse.
   *
   * @param labels the columns of a curve's cells
   */
  Consumer<RawCurve> on(Grid grid, List<Column> labels);

  /** A sentence for a paper's methods. */
  String words(Grid grid);

  /** The unit of the result; empty for a pure number. */
  default String unit(String given, Grid grid) {
    return given;
  }

  /** Why values may have no result, to follow "It has". */
  default String lost() {
    return "too few values";
  }

  /** Whether a curve with gaps gets another result than it would without them, at every point. */
  default boolean needsWholeCurve() {
    return false;
  }
}
