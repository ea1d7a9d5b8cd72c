package org.fdaconf.analysis.prepare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.SideColumns;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;

/**
 * The columns of a table with one curve a column, as far as their names and types tell.
 *
 * @param curves the chosen ones; else every numeric column, and text columns named like those
 * @param arguments the argument column, and any that are named as its repetitions
 */
record CurveColumnPick(int[] curves, List<Integer> arguments) {
  static void check(List<Column> columns, Source source) {
    Arguments.names(source).forEach(name -> Table.require(columns, name, "argument column"));
    CurveColumns.requirePresent(columns, source.curveColumns());
  }

  static CurveColumnPick of(List<Column> columns, Source source, List<String> warnings) {
    check(columns, source);
    List<String> names = columns.stream().map(Column::name).toList();
    int argument = names.indexOf(source.argumentColumn());
    boolean single = source.rules().keepAll() || !source.secondArgumentColumn().isEmpty();
    List<Integer> arguments =
        source.argumentColumn().isEmpty()
            ? List.of()
            : single ? List.of(argument) : SideColumns.namedLikeArgument(names, argument);
    Set<String> taken = new HashSet<>(Arguments.names(source));
    arguments.forEach(i -> taken.add(names.get(i)));
    Set<String> wanted = new HashSet<>(source.curveColumns());
    if (wanted.isEmpty()) {
      wanted.addAll(CurveColumns.guess(columns, taken));
      columns.stream().filter(Column::isNumeric).map(Column::name).forEach(wanted::add);
      Tally others = new Tally();
      names.stream()
          .filter(name -> !wanted.contains(name) && !taken.contains(name))
          .forEach(others::add);
      others.report(warnings, "column", "left out for holding text, not only numbers");
    }
    wanted.removeAll(taken);
    if (wanted.isEmpty()) {
      throw new InvalidInputException(
          "The table has no numeric column beside the argument. Choose the columns that hold one curve each.");
    }
    return new CurveColumnPick(
        IntStream.range(0, names.size()).filter(i -> wanted.contains(names.get(i))).toArray(),
        arguments);
  }
}
