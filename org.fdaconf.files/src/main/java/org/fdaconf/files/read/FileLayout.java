package org.fdaconf.files.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.layout.LayoutGuess;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.layout.TableHead;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.support.Text;

/** Settles where one file keeps its curves, in the file's own spelling. */
final class FileLayout {
  private FileLayout() {}

  /** As the settings say; where they leave it open, as the table suggests. */
  static Source of(
      Table table, ReadCurves.Settings settings, Set<String> reserved, List<String> warnings) {
    Source given = spelt(table, settings.prepare().source(), settings.columns());
    List<String> chosen = given.curveColumns();
    // Only with one curve a column can a single column be enough.
    if (given.layout() != Source.Layout.ROWS || chosen.size() > 1) {
      return given;
    }
    LayoutGuess guess = new LayoutGuess(table, reserved);
    String argument =
        !settings.detectLayout()
            ? ""
            : chosen.isEmpty() ? guess.argument() : guess.positionColumn();
    if (!argument.isEmpty()) {
      warnings.add(
          "The table is read as one curve a column, with the positions in %s. If that is wrong, choose the position column (--argument), or the curve columns of one curve a row (--columns)."
              .formatted(Text.quote(argument)));
      return Source.columns(argument, chosen).with(given.rules());
    }
    return given;
  }

  /** Without a header, a column of names is called V1, and would be guessed to be a point. */
  static Table withLabelsApart(Table table, ReadCurves.Settings settings, Set<String> reserved) {
    boolean guessing =
        settings.prepare().source().layout() == Source.Layout.ROWS && settings.columns().isEmpty();
    if (!guessing || !Headings.of(table).absent()) {
      return table;
    }
    TableHead head = new TableHead(table);
    List<Column> columns = new ArrayList<>(table.columns());
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).name();
      boolean names = !columns.get(i).isNumeric() && Series.present(head.column(i)).length == 0;
      if (names && !reserved.contains(name)) {
        columns.set(i, Column.text(name + " label"));
      }
    }
    return ColumnNames.renamed(table, columns);
  }

  /** For a later file, which has the layout of the first. */
  static Source like(
      Source first,
      int argumentIndex,
      Table table,
      ReadCurves.Settings settings,
      Set<String> reserved,
      List<String> warnings) {
    if (first.layout() != Source.Layout.COLUMNS
        || settings.prepare().source().layout() == Source.Layout.COLUMNS) {
      return of(table, settings.withLayoutAsGiven(), reserved, warnings);
    }
    int index = ColumnNames.find(table.columns(), first.argumentColumn());
    String argument =
        table
            .columns()
            .get(index >= 0 ? index : Math.min(argumentIndex, table.columns().size() - 1))
            .name();
    return Source.columns(argument, ColumnNames.range(settings.columns(), table.columns()))
        .with(first.rules());
  }

  static Source spelt(Table table, Source source, String columns) {
    return new Source(
        source.layout(),
        source.layout() == Source.Layout.LONG
            ? List.of()
            : ColumnNames.range(columns, table.columns()),
        source.idColumns().stream().map(name -> ColumnNames.spelt(table, name)).distinct().toList(),
        ColumnNames.spelt(table, source.argumentColumn()),
        ColumnNames.spelt(table, source.secondArgumentColumn()),
        ColumnNames.spelt(table, source.valueColumn()),
        source.start(),
        source.step(),
        source.rules());
  }
}
