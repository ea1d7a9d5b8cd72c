package org.fdaconf.analysis.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;

/** Looks for slips that would give a wrong answer in silence: in the labels, and in the curves. */
final class Doubts {
  private static final NoteKind COPIES =
      NoteKind.warning(
              "curves-copied",
              "{count curve} found with the very values of an earlier one: {names}.")
          .remedy("Copies make results look more certain than they are: remove them.");
  static final NoteKind BLANK =
      NoteKind.warning(
              "curves-blank",
              "{count curve} found flat throughout, as a failed recording is: {names}.")
          .remedy("Such a curve can hide an effect or feign one: remove it, or empty its cells.");

  /** So that memory stays bounded, only the first rows are searched for copies and spellings. */
  private static final int MOST_ROWS = 20_000;

  private static final int MOST_SKETCHES = 2_000;
  private static final int SKETCH_POINTS = 16;

  /** Curves with fewer different values can be alike by chance. */
  private static final int TELLING_VALUES = 6;

  private final boolean wanted;
  private final Spellings spellings;
  private final ForgottenColumns forgotten;
  private final List<LabelledCurve> sketches = new ArrayList<>();
  private final Set<Long> fingerprints = new HashSet<>();
  private final Tally copies = new Tally();
  private final Tally blank = new Tally();
  private boolean tellingCopy;
  private long rows;

  /** {@code taken} are the columns with a role, and those of the curve. */
  Doubts(List<Column> table, Set<String> taken, Roles roles, Purpose purpose) {
    wanted = purpose != Purpose.HANDLE;
    spellings = new Spellings(table, roles);
    forgotten = new ForgottenColumns(wanted ? table : List.of(), taken, roles, purpose);
  }

  /** The columns without a role whose cells are needed. */
  List<String> otherColumns() {
    return forgotten.candidates();
  }

  void add(LabelledCurve curve) {
    if (!wanted) {
      return;
    }
    double[] values = curve.values();
    boolean flat = isFlat(values);
    if (flat && (values[0] == 0 || values.length >= TELLING_VALUES)) {
      blank.add(curve.name());
    }
    if (++rows > MOST_ROWS) {
      return;
    }
    spellings.add(curve);
    if (!flat && !fingerprints.add(fingerprint(values)) && differentValues(values) > 2) {
      copies.add(curve.name());
      tellingCopy |= differentValues(values) == TELLING_VALUES;
    }
    if (rows <= MOST_SKETCHES) {
      sketches.add(curve.with(sketch(values)));
    }
  }

  void note(Notes notes) {
    spellings.note(notes);
    if (tellingCopy || (rows <= MOST_SKETCHES && 5 * copies.count() >= rows)) {
      copies.report(notes, COPIES);
    }
    if (4 * blank.count() <= rows) {
      blank.report(notes, BLANK);
    }
    if (!sketches.isEmpty()) {
      forgotten.note(sketches, notes);
    }
  }

  private static boolean isFlat(double[] values) {
    int point = 1;
    while (point < values.length && values[point] == values[0]) {
      point++;
    }
    return point == values.length;
  }

  private static long differentValues(double[] values) {
    return DoubleStream.of(values)
        .filter(Double::isFinite)
        .distinct()
        .limit(TELLING_VALUES)
        .count();
  }

  private static long fingerprint(double[] values) {
    long hash = 0;
    for (double value : values) {
      hash = (hash ^ Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  /** The means of a few stretches. */
  private static double[] sketch(double[] values) {
    long parts = Math.min(SKETCH_POINTS, values.length);
    IntUnaryOperator start = part -> (int) (part * (long) values.length / parts);
    return IntStream.range(0, (int) parts)
        .mapToDouble(
            part ->
                Arrays.stream(values, start.applyAsInt(part), start.applyAsInt(part + 1))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }
}
