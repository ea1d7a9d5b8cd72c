package org.fdaconf.analysis.prepare;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.analysis.layout.SideColumns;
import org.fdaconf.analysis.layout.TableHead;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/**
 * The columns of a table with one curve a column, before their values are read.
 *
 * @param curves the chosen ones; else every numeric column, and those that a stray text has spoilt
 * @param arguments the argument column, and any that are named as its repetitions
 */
record CurveColumnPick(int[] curves, List<Integer> arguments) {
  private static final NoteKind TEXT =
      NoteKind.warning(
          "text-columns", "{count column} left out for holding text, not only numbers: {names}.");

  private static final Pattern CODE = Pattern.compile("0\\d++|\\d{19,}+");

  static void check(List<Column> columns, Source source) {
    Arguments.names(source).forEach(name -> Table.require(columns, name, "position column"));
    CurveColumns.requirePresent(columns, source.curveColumns());
  }

  static CurveColumnPick of(Table table, Source source, Notes notes) {
    List<Column> columns = table.columns();
    check(columns, source);
    List<String> names = Column.names(columns);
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
      refuseWords(table, wanted);
      columns.stream().filter(Column::isNumeric).map(Column::name).forEach(wanted::add);
      wanted.addAll(spoilt(table, taken));
      notes.addIfAny(
          TEXT,
          names.stream().filter(name -> !wanted.contains(name) && !taken.contains(name)).toList());
    }
    wanted.removeAll(taken);
    if (wanted.isEmpty()) {
      throw new InvalidInputException(
          "The table has no numeric column beside the positions. Choose the columns that hold one curve each.");
    }
    return new CurveColumnPick(Column.where(columns, c -> wanted.contains(c.name())), arguments);
  }

  /** Between two curves, they may be an instrument's flags, or a curve that was never in range. */
  private static void refuseWords(Table table, Set<String> guessed) {
    List<Column> columns = table.columns();
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).name();
      if (columns.get(i).type() != Column.Type.TEXT
          || !guessed.contains(name)
          || NameKinds.isNumbered(name)) {
        continue;
      }
      List<String> cells =
          new TableHead(table).texts(i).stream().filter(cell -> !Cells.isMissing(cell)).toList();
      if (!cells.isEmpty() && cells.stream().noneMatch(Cells::isNumber)) {
        throw new InvalidInputException(
            "The column %s stands among the curves, but holds text such as %s. Choose the curve columns (--columns)."
                .formatted(Text.quote(name), Text.quote(cells.get(0))));
      }
      // One spoilt column is enough for a refusal, which names its cell.
      return;
    }
  }

  /** A word such as "OVER" makes a column text. To leave it out would drop the highest curves. */
  private static List<String> spoilt(Table table, Set<String> taken) {
    List<Column> columns = table.columns();
    int[] texts =
        Column.where(columns, c -> c.type() == Column.Type.TEXT && !taken.contains(c.name()));
    if (texts.length == 0) {
      return List.of();
    }
    TableHead head = new TableHead(table);
    Set<String> plateRows =
        columns.stream()
            .filter(column -> column.isNumeric() && !taken.contains(column.name()))
            .map(Column::name)
            .filter(NameKinds::isWell)
            .map(NameKinds::form)
            .collect(Collectors.toSet());
    return Arrays.stream(texts)
        .filter(i -> isMostlyNumbers(head.texts(i)) || isWellOf(plateRows, columns.get(i).name()))
        .mapToObj(i -> columns.get(i).name())
        .toList();
  }

  private static boolean isWellOf(Set<String> plateRows, String name) {
    return NameKinds.isWell(name) && plateRows.contains(NameKinds.form(name));
  }

  /** Codes such as 007 are text on purpose. */
  private static boolean isMostlyNumbers(List<String> cells) {
    return 2 * cells.stream().filter(Cells::isNumber).count() > cells.size()
        && cells.stream().noneMatch(CODE.asMatchPredicate());
  }
}
