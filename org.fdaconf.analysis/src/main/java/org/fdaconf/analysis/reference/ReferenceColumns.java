package org.fdaconf.analysis.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CalendarNames;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.GivenCurves;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.core.support.Text;

/** The columns of a table that hold a reference's points. */
final class ReferenceColumns {
  private final CurveColumns columns;
  private final List<Note> notes;

  /** For each of the reference's points, the table's; they differ only where points are labels. */
  private final int[] order;

  /** With none chosen, those that the reference was learnt on, or else a guess. */
  ReferenceColumns(ReferenceSet reference, List<Column> table, List<String> chosen) {
    List<String> learnt = reference.pointNames();
    Set<String> alike = CurveColumns.namedLike(table, learnt);
    reference.unusedNames().forEach(alike::remove);
    alike.remove(reference.groupedBy());
    boolean asLearnt = chosen.isEmpty() && alike.equals(new HashSet<>(learnt));
    Set<String> reserved = reference.isGrouped() ? Set.of(reference.groupedBy()) : Set.of();
    columns = CurveColumns.of(table, asLearnt ? learnt : chosen, reserved);
    notes = asLearnt ? List.of() : columns.notes();

    Map<String, Integer> places = new HashMap<>();
    columns.names().forEach(name -> places.put(meaning(name), places.size()));
    List<String> wanted = learnt.stream().map(ReferenceColumns::meaning).toList();
    if (places.size() == learnt.size() && places.keySet().equals(new HashSet<>(wanted))) {
      order = wanted.stream().mapToInt(name -> places.getOrDefault(name, 0)).toArray();
    } else {
      requireSame(columns.grid(), reference.grid());
      order = IntStream.range(0, learnt.size()).toArray();
    }
  }

  List<String> names() {
    return columns.names();
  }

  List<Note> notes() {
    return notes;
  }

  double[] read(Row row, String name) {
    double[] own = columns.read(row, name);
    double[] curve = new double[order.length];
    for (int point = 0; point < curve.length; point++) {
      curve[point] = own[order[point]];
    }
    return curve;
  }

  /** "Jan", "JAN" and "January" are one point. */
  private static String meaning(String name) {
    int month = name.chars().anyMatch(Character::isDigit) ? 0 : CalendarNames.month(name);
    return month > 0 ? "month " + month : name.toLowerCase(Locale.ROOT);
  }

  private static void requireSame(Grid own, Grid wanted) {
    boolean labelled = !own.axes().get(0).labels().isEmpty();
    boolean alike = own.size() == wanted.size() && own.isSurface() == wanted.isSurface();
    int differing =
        IntStream.range(0, alike ? own.size() : 0)
            .filter(point -> !own.describe(point).equals(wanted.describe(point)))
            .findFirst()
            .orElse(-1);
    if (own.matches(wanted) && !(labelled && differing >= 0)) {
      GivenCurves.requireSameUnits(own, "the curves", wanted, "the reference");
      return;
    }
    String detail =
        differing < 0
            ? ""
            : " Point %s is at %s, not at %s."
                .formatted(
                    differing + 1,
                    Text.quote(own.describe(differing)),
                    Text.quote(wanted.describe(differing)));
    throw new InvalidInputException(
        "The curves are on another grid than the reference: they have %s, and the reference has %s.%s Resample both to the same range and number of points, or choose the matching curve columns."
            .formatted(own, wanted, detail));
  }
}
