package org.fdaconf.core.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** The points at which all curves agree, such as the start of curves that were zeroed there. */
final class Agreement {
  /** A standard error below this share of the largest is rounding, as sin(π) is. */
  private static final double NEGLIGIBLE = 1e-12;

  private static final NoteKind AGREE =
      NoteKind.warning(
          "curves-agree",
          "All curves agree at %s (%s). Bands have zero width there, and tests leave these points out.");

  private Agreement() {}

  /**
   * Sets the standard error to exactly 0 at those points, and the centre too where it is mere
   * rounding. Names them in a warning.
   *
   * @param noise the error that the rounding of the input alone can leave in each point's estimate
   */
  static void settle(
      Grid grid, double[] centre, double[] standardError, double[] noise, Notes notes) {
    double largest = Arrays.stream(standardError).max().orElseThrow();
    if (!Double.isFinite(largest)) {
      throw outOfRange();
    }
    for (int i = 0; i < centre.length; i++) {
      double floor = Math.max(noise[i], NEGLIGIBLE * largest);
      if (standardError[i] <= floor) {
        double rounding = Math.max(floor, 10 * standardError[i]);
        centre[i] = Math.abs(centre[i]) <= rounding ? 0 : centre[i];
        standardError[i] = 0;
      }
    }
    long count = Arrays.stream(standardError).filter(value -> value == 0).count();
    if (count == centre.length) {
      throw new InvalidInputException(
          "There is no variation to judge by: at every point the curves agree, within their groups or with the fitted model. Check that the right columns and groups are chosen.");
    }
    if (count > 0) {
      List<String> stretches = stretches(grid, standardError);
      notes.add(AGREE.with(Text.count(count, "point"), Text.list(stretches, stretches.size())));
    }
  }

  static InvalidInputException outOfRange() {
    return new InvalidInputException(
        "The values or the grid are too large or too small to compute with. Change their units, so that both lie between 1e-60 and 1e60.");
  }

  private static List<String> stretches(Grid grid, double[] standardError) {
    List<String> stretches = new ArrayList<>();
    int next = 0;
    while (next < standardError.length) {
      int first = next++;
      if (standardError[first] == 0) {
        while (next < standardError.length && standardError[next] == 0) {
          next++;
        }
        int last = next - 1;
        stretches.add(grid.describe(first) + (last > first ? " to " + grid.describe(last) : ""));
      }
    }
    return stretches;
  }
}
