package org.fdaconf.files.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.layout.LayoutGuess;
import org.fdaconf.analysis.layout.SamplingRate;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.analysis.layout.TableHead;
import org.fdaconf.analysis.prepare.Source;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.table.FileTable;
import org.fdaconf.files.table.MissingCodes;
import org.jspecify.annotations.Nullable;

/**
 * How one file is read: its table, and where that keeps its curves, in the file's own spelling.
 * Whatever the settings leave open is guessed here, and the reading only obeys.
 *
 * @param marksFound those of the user's marks for a missing value that the file has
 */
record Plan(FileTable file, Table table, Source source, Set<String> marksFound) {
  private static final NoteKind IN_COLUMNS =
      NoteKind.warning(
              "read-in-columns",
              "The table is read as one curve a column, with the positions in %s.")
          .remedy(
              "If that is wrong, choose the position column (--argument), or the curve columns of one curve a row (--columns).");

  private static final NoteKind SAMPLED =
      NoteKind.information(
              "timed-by-rate",
              "Each column is a curve, whose times follow from the sampling rate in the header.")
          .method();

  /** A later file has the layout of the {@code first}. */
  static Plan guess(
      FileTable file,
      ReadCurves.Settings settings,
      Needs needs,
      @Nullable Plan first,
      Notes notes) {
    MissingCodes codes = MissingCodes.of(settings.file());
    Table seen = named(codes.in(file.rows(), name -> true), settings, needs);
    Source source = layout(file, seen, settings, needs, first, notes);
    Predicate<String> position =
        among(List.of(source.argumentColumn(), source.secondArgumentColumn()));
    Predicate<String> value =
        switch (source.layout()) {
          case LONG -> among(List.of(source.valueColumn()));
          case COLUMNS -> among(needs.names()).negate();
          default -> among(settings.isRecording() ? List.of() : points(seen, source, needs));
        };
    Predicate<String> name = among(needs.categories()).or(among(source.idColumns()));
    Table typed = file.withLabels(value.or(position).negate(), name, needs.writesText(), notes);
    // Where 0 marks a blink, the time 0 is still a position.
    Predicate<String> coded = position.or(among(source.idColumns())).negate();
    Set<String> found = new HashSet<>(file.marksFound());
    found.addAll(codes.foundIn(typed, coded));
    if (source.layout() != Source.Layout.COLUMNS && !settings.isRecording()) {
      boolean guessed = source.layout() == Source.Layout.ROWS && source.curveColumns().isEmpty();
      file.requireNames(value.or(position).or(name).or(among(needs.names())).or(column -> guessed));
    }
    return new Plan(file, named(codes.in(typed, coded), settings, needs), source, found);
  }

  /** For a dialog. */
  String describeLayout(ReadCurves.Settings settings) {
    if (settings.isRecording()) {
      return "It is read as a recording, with one instant a row.";
    }
    String positions =
        source.argumentColumn().isEmpty()
            ? "1, 2, 3 and so on"
            : "the positions in " + Text.quote(source.argumentColumn());
    return switch (source.layout()) {
      case COLUMNS -> "It has one curve a column, at " + positions + ".";
      case LONG -> "It has one value a row, at " + positions + ".";
      default -> "It has one curve a row.";
    };
  }

  private static Source layout(
      FileTable file,
      Table table,
      ReadCurves.Settings settings,
      Needs needs,
      @Nullable Plan first,
      Notes notes) {
    Source given = spelt(table, settings.prepare().source(), settings.columns());
    List<String> chosen = given.curveColumns();
    if (!settings.leavesLayoutOpen()) {
      return given;
    } else if (file.layout().isPresent()) {
      return file.layout().get().withCurveColumns(chosen).with(given.rules());
    } else if (table.columns().size() > file.rows().columns().size()) {
      notes.add(SAMPLED.with());
      return Source.columns(SamplingRate.TIME, chosen).with(given.rules());
    } else if (first != null) {
      return first.source.layout() == Source.Layout.COLUMNS
          ? Source.columns(first.positionsIn(table), chosen).with(given.rules())
          : given;
    } else if (chosen.size() > 1) {
      // Only with one curve a column can a single column be enough.
      return given;
    }
    LayoutGuess guess = new LayoutGuess(table, needs.names());
    String argument = chosen.isEmpty() ? guess.argument() : guess.positionColumn();
    if (argument.isEmpty()) {
      return given;
    }
    notes.add(
        (guess.isSure(argument) ? IN_COLUMNS.asInformation() : IN_COLUMNS)
            .with(Text.quote(argument)));
    return Source.columns(argument, chosen).with(given.rules());
  }

  /** The other table's column that is named or placed like this one's positions. */
  private String positionsIn(Table other) {
    int index = ColumnNames.find(other.columns(), source.argumentColumn());
    int place = Math.max(Table.find(table.columns(), source.argumentColumn()), 0);
    return other
        .columns()
        .get(index >= 0 ? index : Math.min(place, other.columns().size() - 1))
        .name();
  }

  private static List<String> points(Table table, Source source, Needs needs) {
    return source.curveColumns().isEmpty()
        ? CurveColumns.guess(table.columns(), needs.names())
        : source.curveColumns().stream().filter(among(needs.names()).negate()).toList();
  }

  /** As the user spells them. Without a header, a column of names would pass for the point V1. */
  private static Table named(Table rows, ReadCurves.Settings settings, Needs needs) {
    Table spelt = ColumnNames.respelt(rows, needs.names());
    Table table =
        settings.leavesLayoutOpen() || settings.isRecording()
            ? SamplingRate.timed(spelt, settings.columns())
            : spelt;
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
      if (names && !needs.names().contains(name)) {
        columns.set(i, Column.text(name + " label"));
      }
    }
    return ColumnNames.renamed(table, columns);
  }

  /** In any letter case. */
  private static Predicate<String> among(Collection<String> names) {
    Set<String> lower =
        names.stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    return name -> lower.contains(name.toLowerCase(Locale.ROOT));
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
