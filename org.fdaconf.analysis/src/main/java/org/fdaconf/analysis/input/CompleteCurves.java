package org.fdaconf.analysis.input;

import java.util.List;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Reads rows as curves without gaps, and accounts for those that were dropped or filled. */
public final class CompleteCurves {
  private final CurveColumns columns;
  private final MissingValues missing;
  private final Tally dropped = new Tally();
  private final Tally filled = new Tally();

  public CompleteCurves(CurveColumns columns, MissingValues missing) {
    this.columns = columns;
    this.missing = missing;
  }

  /**
   * A new array; null if the curve is dropped.
   *
   * @throws InvalidInputException at a gap, if that is the choice for missing values
   */
  public double @Nullable [] read(Row row, String name) {
    double[] curve = columns.read(row, name);
    int gap = Gaps.first(curve);
    if (gap < 0) {
      return curve;
    }
    if (missing == MissingValues.FAIL) {
      throw new InvalidInputException(
          "The curve %s has no value in the column %s. Fill it in, or choose to drop incomplete curves or to interpolate their gaps."
              .formatted(Text.quote(name), Text.quote(columns.names().get(gap))));
    }
    if (missing == MissingValues.INTERPOLATE && Gaps.fillInner(columns.grid(), curve)) {
      filled.add(name);
      return curve;
    }
    dropped.add(name);
    return null;
  }

  public void reportDropped(List<String> warnings) {
    boolean atEnds = missing == MissingValues.INTERPOLATE;
    dropped.report(warnings, "curve", "dropped for missing values" + (atEnds ? " at an end" : ""));
  }

  public void reportFilled(List<String> warnings) {
    filled.report(warnings, "curve", "had inner gaps filled by straight lines");
  }
}
