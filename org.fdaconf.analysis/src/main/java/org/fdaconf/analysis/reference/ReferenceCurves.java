package org.fdaconf.analysis.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CompleteCurves;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.reference.LearnReference.Settings;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;

/**
 * The usable curves of one reference group.
 *
 * @param subjects empty without a subject column
 */
record ReferenceCurves(
    Grid grid, List<double[]> values, List<String> names, List<String> subjects) {
  static ReferenceCurves read(
      Table table,
      List<String> pointNames,
      Settings settings,
      List<String> warnings,
      Progress progress) {
    CurveColumns columns = CurveColumns.of(table.columns(), pointNames, Set.of());
    Limits.requireHeld(table.rowCount(), columns.grid().size());
    CurveNames naming = CurveNames.of(table.columns(), pointNames);
    CompleteCurves complete = new CompleteCurves(columns, settings.missing());
    int subjectColumn =
        settings.subjectColumn().isEmpty()
            ? -1
            : Table.find(table.columns(), settings.subjectColumn());
    int likely = subjectColumn < 0 ? likelySubject(table.columns()) : -1;
    var read =
        new ReferenceCurves(
            columns.grid(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Tally unlabelled = new Tally();
    Tally repeated = new Tally();
    Map<String, Integer> rowsOf = new HashMap<>();
    Set<String> used = new HashSet<>(pointNames);
    used.add(naming.column());
    IntStream.of(subjectColumn, likely)
        .filter(index -> index >= 0)
        .forEach(index -> used.add(table.columns().get(index).name()));
    table.forEachRow(
        used,
        row -> {
          progress.report((double) read.values.size() / table.rowCount());
          String name = naming.name(row);
          String subject = subjectColumn < 0 ? "" : row.category(subjectColumn);
          if (subject == null) {
            requireDroppable(name, settings);
            unlabelled.add(name);
            return;
          }
          double[] curve = complete.read(row, name);
          if (curve != null) {
            read.values.add(curve);
            read.names.add(name);
            if (subjectColumn >= 0) {
              read.subjects.add(subject);
            }
            String person = likely < 0 ? null : row.text(likely);
            if (person != null && rowsOf.merge(person, 1, Integer::sum) == 2) {
              repeated.add(person);
            }
          }
        });
    complete.reportDropped(warnings);
    complete.reportFilled(warnings);
    unlabelled.report(warnings, "curve", "dropped for a missing subject");
    repeated.report(
        warnings,
        "subject",
        "found in several reference rows, which makes the band too narrow unless you choose the subject column");
    return read;
  }

  Curves curves() {
    return Curves.streamed(grid, values.size(), values::forEach);
  }

  ReferenceCurves without(List<Integer> indices) {
    Set<Integer> dropped = Set.copyOf(indices);
    return new ReferenceCurves(
        grid, kept(values, dropped), kept(names, dropped), kept(subjects, dropped));
  }

  private static <T> List<T> kept(List<T> items, Set<Integer> dropped) {
    return IntStream.range(0, items.size())
        .filter(i -> !dropped.contains(i))
        .mapToObj(items::get)
        .toList();
  }

  private static int likelySubject(List<Column> columns) {
    return IntStream.range(0, columns.size())
        .filter(i -> CurveNames.isSubjectLike(columns.get(i).name()))
        .findFirst()
        .orElse(-1);
  }

  private static void requireDroppable(String name, Settings settings) {
    if (settings.missing() == MissingValues.FAIL) {
      throw new InvalidInputException(
          "The curve %s lacks its subject. Fill that in, or choose to drop incomplete curves."
              .formatted(Text.quote(name)));
    }
  }
}
