package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Text;

/**
 * How gaps are widened and filled. Lengths are in the unit of the positions as they were read.
 *
 * @param longest gaps are filled up to this distance between the values on their two sides
 * @param padding values within this distance of a missing one count as missing too
 */
public record GapRules(OptionalDouble longest, double padding) {
  public static final GapRules NONE = new GapRules(OptionalDouble.empty(), 0);

  private static final double ROUNDING = 1 + 1e-9;
  private static final NoteKind PADDED =
      NoteKind.information("gaps-padded", "Values within %s of a missing one were discarded.")
          .method();

  public GapRules {
    for (double length : new double[] {longest.orElse(0), padding}) {
      if (!(length >= 0) || Double.isInfinite(length)) {
        throw new InvalidInputException(
            "The longest gap and the padding are lengths, and cannot be %s. Give 0 or more."
                .formatted(Text.number(length)));
      }
    }
  }

  /** The stage that widens the gaps. */
  void pad(Batch batch, Progress progress) {
    if (!equals(NONE) && batch.dimensions.size() == 2) {
      throw new InvalidInputException(
          "A longest gap and padding are for curves, but these are surfaces. Leave both out.");
    }
    if (padding > 0) {
      batch.curves().forEach(curve -> pad(curve.x(), curve.values()));
      batch.notes.add(PADDED.with(batch.length(padding)));
    }
  }

  /** Widens the gaps of one signal, in place. */
  public void pad(double[] x, double[] values) {
    int[] missing = IntStream.range(0, x.length).filter(i -> Double.isNaN(values[i])).toArray();
    for (int gap : missing) {
      for (int way = -1; way <= 1; way += 2) {
        int reach = gap + way;
        // Only the two edges of a gap reach out.
        boolean inner = reach >= 0 && reach < x.length && Arrays.binarySearch(missing, reach) >= 0;
        while (!inner
            && reach >= 0
            && reach < x.length
            && Math.abs(x[reach] - x[gap]) <= padding * ROUNDING) {
          values[reach] = Double.NaN;
          reach += way;
        }
      }
    }
  }

  /** Takes out what was interpolated across too long a gap. Gives the first such point, or -1. */
  int reopen(RawCurve curve, double[] grid, double[] values) {
    if (longest.isEmpty()) {
      return -1;
    }
    double[] known =
        IntStream.range(0, curve.x().length)
            .filter(i -> !Double.isNaN(curve.values()[i]))
            .mapToDouble(i -> curve.x()[i])
            .toArray();
    double limit = longest.getAsDouble() * curve.stretch() * ROUNDING;
    int first = -1;
    for (int point = grid.length - 1; point >= 0; point--) {
      Interpolation.Place place = Interpolation.locate(known, grid[point]);
      if (place.left() >= 0 && known[place.right()] - known[place.left()] > limit) {
        values[point] = Double.NaN;
        first = point;
      }
    }
    return first;
  }
}
