package org.fdaconf.files.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileFaults;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a plan describes. They are read anew each time, and never held in memory.
 *
 * @param labels the columns whose cells stay as they are typed
 */
record PlannedTable(Path path, TablePlan plan, List<Column> columns, BitSet labels, boolean keepNa)
    implements Headings.Headed {
  private static final int TELLING_ROWS = 20_000;
  private static final NoteKind MISSING_WORD =
      NoteKind.warning("label-taken-as-missing", "In the column %s, %s counts as missing.")
          .remedy("If it is a label, keep it (--keep-na).");

  /**
   * With text in those of the label columns whose numbers are names.
   *
   * @param isLabel whether a column holds neither values nor positions
   * @param isName whether it is known to name curves or groups
   */
  PlannedTable withLabels(
      Predicate<String> isLabel, Predicate<String> isName, boolean asText, Notes notes) {
    List<Column> typed = new ArrayList<>(columns);
    BitSet asTyped = new BitSet();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (!isLabel.test(column.name())) {
        continue;
      }
      boolean named = isName.test(column.name());
      if (column.type() == Column.Type.TEXT
          || (column.type() == Column.Type.NUMBER
              && holdsNames(i, named || (asText && plan.profile(i).isPlain())))) {
        typed.set(i, Column.text(column.name()));
        asTyped.set(i);
        String word = plan.profile(i).missingWord();
        if (!keepNa && !word.isEmpty()) {
          notes.add(
              (named ? MISSING_WORD : MISSING_WORD.asInformation())
                  .with(Text.quote(column.name()), Text.quote(word)));
        }
      }
    }
    return new PlannedTable(path, plan, typed, asTyped, keepNa);
  }

  @Override
  public Headings headings() {
    return plan.headings();
  }

  @Override
  public long rowCount() {
    return plan.survey().rows;
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    readWhile(
        line -> {
          action.accept(new FileRow(this, line));
          return true;
        });
  }

  /** A measurement such as 1.50 stays a number, unless the column has 1.5 too. */
  private boolean holdsNames(int index, boolean named) {
    ColumnProfile profile = plan.profile(index);
    if (named || isIdentifier(columns.get(index))) {
      return profile.hasCodes() || profile.changesAsNumbers();
    }
    return profile.hasCodes() || (profile.mayMerge() && merges(index));
  }

  /** A refractive index and a Reynolds number only sound like one. */
  private static boolean isIdentifier(Column column) {
    return CurveNames.isSubjectLike(column.name())
        || (CurveNames.isIdLike(column) && !column.name().matches("(?i).*(index|number|year)"));
  }

  private boolean merges(int index) {
    Map<Double, String> spellings = new HashMap<>();
    boolean[] merges = {false};
    long[] rows = {0};
    readWhile(
        line -> {
          double number = new FileRow(this, line).number(index);
          String cell = line.cell(plan.places()[index]);
          if (!Double.isNaN(number) && number != Math.rint(number)) {
            merges[0] = !spellings.computeIfAbsent(number, first -> cell).equals(cell);
          }
          // Thousands of different numbers are measurements.
          return !merges[0] && (++rows[0] < TELLING_ROWS || spellings.size() < TELLING_ROWS / 10);
        });
    return merges[0];
  }

  private void readWhile(Predicate<Line> action) {
    Survey survey = plan.survey();
    try {
      plan.lines()
          .read(
              line ->
                  (!survey.isData(line) || action.test(line)) && line.number() < survey.lastLine);
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }

  private record FileRow(PlannedTable table, Line line) implements Row {
    @Override
    public String key() {
      return line.key();
    }

    @Override
    public double number(int column) {
      String cell = line.cell(table.plan.places()[column]);
      NumberShape shape = NumberShape.of(cell);
      return shape.isNumber() ? table.plan.marks().value(cell, shape) : Double.NaN;
    }

    @Override
    public @Nullable Object value(int column) {
      TablePlan plan = table.plan;
      String cell = line.cell(plan.places()[column]);
      NumberShape shape = NumberShape.of(cell);
      Column.Type type = table.columns.get(column).type();
      boolean label = table.labels.get(column);
      if (shape == NumberShape.MISSING) {
        return label && table.keepNa && ColumnProfile.isMissingWord(cell) ? cell : null;
      } else if (type == Column.Type.INTEGER) {
        return Long.valueOf(cell.replace('−', '-'));
      } else if (type == Column.Type.NUMBER) {
        return plan.marks().value(cell, shape);
      }
      // A step reads the good cells of a spoilt column of numbers, to name the bad one.
      boolean respell =
          !label
              && shape.isNumber()
              && shape != NumberShape.CODE
              && plan.profile(column).isMostlyNumbers();
      return respell
          ? Text.number(plan.marks().value(cell, shape), 17)
          : plan.spelling().apply(cell);
    }
  }
}
