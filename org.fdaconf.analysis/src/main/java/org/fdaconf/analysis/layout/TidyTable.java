package org.fdaconf.analysis.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.layout.Headings.Heading;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table from a reader that knows only one header row, without its label rows and side rows.
 * Columns that only those made text are numeric again.
 */
public final class TidyTable implements Headings.Headed {
  private static final NoteKind HEADER =
      NoteKind.information("label-rows", "The header takes in the first %s, and gives %s.");

  private static final int MOST_LABEL_ROWS = 10;

  /** What readers put where a header cell is empty. */
  private static final Pattern MADE_UP =
      Pattern.compile("Col(umn)? ?\\d+|Unnamed: \\d+|empty_[A-Z]+");

  private final Table table;
  private final int labelRows;
  private final List<Column> columns = new ArrayList<>();
  private final Set<Long> sideRows;
  private final Headings headings;

  private TidyTable(Table table, TableHead head, int labelRows, boolean keepAll, Notes notes) {
    this.table = table;
    this.labelRows = labelRows;
    SideRows<Long> side = new SideRows<>();
    boolean[] text = survey(side, keepAll);
    Map<Long, String> leftOut = side.leftOut();
    sideRows = leftOut.keySet();
    for (int i = 0; i < text.length; i++) {
      Column column = table.columns().get(i);
      boolean numbers = labelRows > 0 && column.type() == Column.Type.TEXT && !text[i];
      columns.add(numbers ? Column.number(column.name()) : column);
    }
    headings = labelRows == 0 ? Headings.NONE : headings(head, notes);
    if (!leftOut.isEmpty()) {
      notes.add(SideRows.note(leftOut.values().stream().map(Text::quote).toList()));
    }
  }

  /**
   * The table itself where it has neither kind of row, or was tidied before.
   *
   * @param labelRows how many of its first rows belong to the header; empty to detect them
   * @param keepAll whether rows such as "Mean" stay
   */
  public static Table of(Table table, OptionalInt labelRows, boolean keepAll, Notes notes) {
    boolean anyText = table.columns().stream().anyMatch(c -> c.type() == Column.Type.TEXT);
    if (table instanceof Headings.Headed || (!anyText && labelRows.orElse(0) == 0)) {
      return table;
    }
    TableHead head = new TableHead(table);
    int count = labelRows.orElseGet(() -> countLabelRows(table.columns(), head));
    if (count > 0 && count >= head.size()) {
      throw new InvalidInputException(
          "The table cannot have %s. Give fewer.".formatted(Text.count(count, "label row")));
    }
    boolean labelled = !keepAll && table.columns().get(0).type() == Column.Type.TEXT;
    return count == 0 && !labelled ? table : new TidyTable(table, head, count, keepAll, notes);
  }

  /** For a long table, in which a word in the first row is a fault unless it is a unit. */
  public static Table withoutUnits(Table table, String valueColumn, Notes notes) {
    int value = Table.find(table.columns(), valueColumn);
    if (value < 0
        || table.columns().get(value).type() != Column.Type.TEXT
        || table.rowCount() < 2) {
      return table;
    }
    boolean units = NameKinds.isUnit(new TableHead(table).text(0, value));
    return units ? of(table, OptionalInt.of(1), true, notes) : table;
  }

  @Override
  public Headings headings() {
    return headings;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public long rowCount() {
    return table.rowCount() - labelRows - sideRows.size();
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    long[] next = {0};
    table.forEachRow(
        row -> {
          long index = next[0]++;
          if (index >= labelRows && !sideRows.contains(index)) {
            action.accept(labelRows == 0 ? row : new NumberRow(row, columns));
          }
        });
  }

  /** The same rows, with the cells and column types of the table as it was given. */
  public Table withGivenTypes() {
    return ColumnNames.renamed(
        ColumnNames.mapped(this, row -> row instanceof NumberRow numbers ? numbers.row() : row),
        table.columns());
  }

  /** Leading rows with text where later rows have numbers: in most columns, or in the first. */
  private static int countLabelRows(List<Column> columns, TableHead head) {
    int[] numeric = IntStream.range(0, columns.size()).filter(i -> isNumeric(head, i)).toArray();
    int count = 0;
    for (int row = 0; row < Math.min(MOST_LABEL_ROWS, head.size() - 2); row++) {
      int at = row;
      long words = IntStream.of(numeric).filter(i -> isWord(head, at, i)).count();
      long numbers = Series.present(head.row(row, numeric)).length;
      if (words > numbers) {
        count = row + 1;
      } else if (words == 0 || numeric[0] > 0 || !isWord(head, row, 0)) {
        break;
      } else if (NameKinds.isArgument(columns.get(0).name()) || count > 0) {
        count = row + 1;
      }
    }
    return count;
  }

  private static boolean isNumeric(TableHead head, int column) {
    int from = Math.min(MOST_LABEL_ROWS, Math.max(head.size() - 2, 0));
    int to = Math.min(head.size(), from + 20);
    return IntStream.range(from, to).filter(row -> !Double.isNaN(head.number(row, column))).count()
        > IntStream.range(from, to).filter(row -> isWord(head, row, column)).count();
  }

  private static boolean isWord(TableHead head, int row, int column) {
    return Double.isNaN(head.number(row, column)) && !Cells.isMissing(head.text(row, column));
  }

  /** Offers each row as a side row, and says which columns hold text below the label rows. */
  private boolean[] survey(SideRows<Long> side, boolean keepAll) {
    boolean[] text = new boolean[table.columns().size()];
    long[] next = {0};
    table.forEachRow(
        row -> {
          long index = next[0]++;
          if (index < labelRows || (!keepAll && side.holds(index, row.stripped(0)))) {
            return;
          }
          for (int i = 0; labelRows > 0 && i < text.length; i++) {
            text[i] =
                text[i] || !(Cells.isMissing(row.stripped(i)) || Cells.isNumber(row.stripped(i)));
          }
        });
    text[0] |= side.leftOut().size() < side.held().size();
    return text;
  }

  private Headings headings(TableHead head, Notes notes) {
    List<String> names = Column.names(columns);
    List<String[]> rows = new ArrayList<>();
    if (!names.stream().allMatch(name -> MADE_UP.matcher(name).matches())) {
      rows.add(
          names.stream()
              .map(name -> MADE_UP.matcher(name).matches() ? "" : NameKinds.withoutRepeatMark(name))
              .toArray(String[]::new));
    }
    for (int row = 0; row < labelRows; row++) {
      int at = row;
      rows.add(
          IntStream.range(0, names.size()).mapToObj(i -> head.text(at, i)).toArray(String[]::new));
    }
    HeaderRows header = new HeaderRows(rows, names.size(), i -> isNumeric(head, i));
    Headings found = header.headings(IntStream.range(0, names.size()).toArray(), names);
    Map<String, Integer> taken = new HashMap<>();
    Map<String, Heading> titled = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Heading heading = found.of(names.get(i));
      String title =
          HeaderRows.unique(header.title(i).isEmpty() ? names.get(i) : header.title(i), taken);
      titled.put(names.get(i), new Heading(title, heading.labels(), heading.unit()));
    }
    notes.add(
        HEADER.with(
            labelRows == 1 ? "row" : labelRows + " rows",
            header.description().isEmpty() ? "the names" : header.description()));
    return new Headings(found.labelNames(), titled, false);
  }

  private record NumberRow(Row row, List<Column> columns) implements Row {

    @Override
    public String key() {
      return row.key();
    }

    @Override
    public @Nullable Object value(int column) {
      Object value = row.value(column);
      if (value instanceof String text && columns.get(column).isNumeric()) {
        return Cells.isNumber(text.strip()) ? Double.valueOf(text) : null;
      }
      return value;
    }
  }
}
