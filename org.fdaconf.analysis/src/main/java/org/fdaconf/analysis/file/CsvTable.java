package org.fdaconf.analysis.file;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.file.Lines.Line;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** A delimited text file as a table. It is read anew each time, and never held in memory. */
public final class CsvTable implements Table {
  /** Narrower tables are streamed, and meet no limit. */
  private static final int WIDE = 1_000;

  private final Path path;
  private final Lines lines;
  private final Survey survey;
  private final DecimalMarks marks;
  private final UnaryOperator<String> dates;
  private final List<Column> columns = new ArrayList<>();

  /** Each column's place in a line: columns with neither name nor values are no columns. */
  private final int[] places;

  private CsvTable(Path path, FileSettings options, SizeCheck size, List<String> warnings)
      throws IOException {
    this.path = path;
    dates = Dates.respelling(options.dateFormat());
    Dialect dialect = Dialect.of(TextFile.open(path, options.encoding(), warnings), options);
    lines = dialect.lines();
    Line header = HeaderRow.find(dialect, options, warnings);
    if (header.width() > WIDE) {
      List<Column> named = Stream.of(header.cells()).map(Column::number).toList();
      size.require(named, lines.file().linesWithDigits() - header.number());
    }
    survey = Survey.of(lines, header, warnings);
    if (survey.rows() == 0) {
      throw new InvalidInputException("It has no rows below its header. Add the curves.");
    }
    List<ColumnProfile> profiles = survey.profiles();
    boolean doubt = profiles.stream().anyMatch(ColumnProfile::hasDoubtBesideIntegers);
    marks =
        DecimalMarks.of(options.decimal(), lines.delimiter(), survey.examples(), doubt, warnings);
    places =
        IntStream.range(0, profiles.size())
            .filter(i -> !header.cell(i).isEmpty() || !profiles.get(i).isEmpty())
            .toArray();
    Set<String> seen = new HashSet<>();
    Tally empty = new Tally();
    for (int place : places) {
      String name = columnName(header, place);
      if (!seen.add(name)) {
        throw new InvalidInputException(
            "Two columns are named %s in %s. Rename one, or remove it."
                .formatted(Text.quote(name), header.key()));
      }
      if (profiles.get(place).isEmpty()) {
        empty.add(name);
      }
      columns.add(new Column(name, profiles.get(place).type()));
    }
    empty.report(warnings, "column", "without any value");
  }

  /** Reads the file once through, and adds to the warnings whatever it assumed or left out. */
  public static CsvTable open(
      Path path, FileSettings options, SizeCheck size, List<String> warnings) {
    try {
      return new CsvTable(path, options, size, warnings);
    } catch (IOException | InvalidInputException e) {
      throw FileFaults.reading(path, e);
    }
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public long rowCount() {
    return survey.rows();
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    try {
      lines.read(
          line -> {
            if (survey.isData(line)) {
              action.accept(new CsvRow(line));
            }
            return true;
          });
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }

  /** Refuses a column of numbers with a stray text, which would make it one of categories. */
  public void requireNoStrayText(String name) {
    int index = Table.find(columns, name);
    String place = index < 0 ? "" : survey.profiles().get(places[index]).strayText(name);
    if (!place.isEmpty()) {
      throw new InvalidInputException(
          place + ", although most of its cells are numbers. Replace it, or leave it empty.");
    }
  }

  /** Refuses a column of names in which two, such as 1.1 and 1.10, would be read as one number. */
  public void requireDistinctNames(String name) {
    int index = Table.find(columns, name);
    if (index < 0 || columns.get(index).type() != Column.Type.NUMBER) {
      return;
    }
    Map<Double, String> spellings = new HashMap<>();
    forEachRow(
        row -> {
          double number = row.number(index);
          String cell = ((CsvRow) row).line.cell(places[index]);
          String earlier = Double.isNaN(number) ? null : spellings.putIfAbsent(number, cell);
          if (earlier != null && !earlier.equals(cell)) {
            throw new InvalidInputException(
                "In %s, the column %s holds %s, and above it %s: two names, but one number. Spell them alike if they are the same, or put a letter before each name."
                    .formatted(row.key(), Text.quote(name), Text.quote(cell), Text.quote(earlier)));
          }
        });
  }

  private String columnName(Line header, int place) {
    if (!header.cell(place).isEmpty()) {
      return text(header.cell(place));
    } else if (place == places[0]) {
      return "row name"; // R and pandas write their row names under an empty one.
    }
    throw new InvalidInputException(
        "Column %s has values, but no name in %s. Name it, or remove it. If the header is another line, give --skip."
            .formatted(place + 1, header.key()));
  }

  private String text(String cell) {
    return dates.apply(Normalizer.normalize(CsvOutput.unescape(cell), Normalizer.Form.NFC));
  }

  private final class CsvRow implements Row {
    private final Line line;

    CsvRow(Line line) {
      this.line = line;
    }

    @Override
    public String key() {
      return line.key();
    }

    @Override
    public double number(int column) {
      String cell = line.cell(places[column]);
      NumberShape shape = NumberShape.of(cell);
      return shape.isNumber() ? marks.value(cell, shape) : Double.NaN;
    }

    @Override
    public @Nullable Object value(int column) {
      String cell = line.cell(places[column]);
      NumberShape shape = NumberShape.of(cell);
      Column.Type type = columns.get(column).type();
      if (shape == NumberShape.MISSING) {
        return null;
      } else if (type == Column.Type.INTEGER) {
        return Long.valueOf(cell.replace('−', '-'));
      } else if (type == Column.Type.NUMBER) {
        return marks.value(cell, shape);
      }
      // The core reads the good cells of a spoilt column of numbers, to name the bad one.
      boolean respell =
          shape.isNumber()
              && shape != NumberShape.CODE
              && survey.profiles().get(places[column]).isMostlyNumbers();
      return respell ? Text.number(marks.value(cell, shape), 17) : CsvTable.this.text(cell);
    }
  }
}
