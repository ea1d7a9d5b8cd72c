package org.fdaconf.files.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.layout.HeaderRows;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileFaults;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.write.CsvOutput;
import org.jspecify.annotations.Nullable;

/** The table in a text file or a sheet. It is read anew each time, and never held in memory. */
public final class FileTable implements Headings.Headed {
  /** Narrower tables are streamed, and meet no limit unless the file is large. */
  private static final int WIDE = 1_000;

  private static final long LARGE_BYTES = 100 << 20;

  private final Path path;
  private final Lines lines;
  private final Survey survey;
  private final DecimalMarks marks;
  private final UnaryOperator<String> dates;
  private final List<Column> columns = new ArrayList<>();
  private final Headings headings;
  private final String description;
  private final boolean hasValues;

  /** Each column's place in a line: columns with neither name nor values are no columns. */
  private final int[] places;

  /** Why the header does not name every column once, by the repeated name or an empty one. */
  private final Map<String, String> namingFaults = new LinkedHashMap<>();

  private FileTable(
      Path path,
      FileSettings options,
      SizeCheck size,
      boolean whole,
      List<String> warnings,
      Progress progress)
      throws IOException {
    this.path = path;
    dates = Dates.respelling(options.dateFormat());
    Path readable = TextFile.rereadable(path);
    TableStart start = TableStart.of(readable, options, whole, warnings);
    lines = start.lines();
    HeaderBlock block = start.header();
    Line header = block.names();
    hasValues = start.body().hasValues();
    if (whole && (header.width() > WIDE || Files.size(readable) > LARGE_BYTES)) {
      List<Column> named = Stream.of(header.cells()).map(Column::number).toList();
      size.require(named, Math.max(lines.roughCount() - header.number(), 0));
    }
    survey = Survey.of(lines, block, start.body(), options, warnings, progress);
    if (survey.rows() == 0) {
      throw new NoTable("It has no rows below its header. Add the curves.");
    }
    List<ColumnProfile> profiles = survey.profiles();
    boolean doubt = profiles.stream().anyMatch(ColumnProfile::hasDoubtBesideIntegers);
    DecimalMarks found =
        DecimalMarks.of(options.decimal(), lines.delimiter(), survey.examples(), doubt, warnings);
    marks = start.isSheet() ? new DecimalMarks(false, found.commaGroups()) : found;
    List<Line> rows = block.rows().isEmpty() ? List.of(header) : block.rows();
    HeaderRows titles =
        new HeaderRows(
            rows.stream()
                .map(row -> Stream.of(row.cells()).map(this::heading).toArray(String[]::new))
                .toList(),
            profiles.size(),
            i ->
                profiles.get(i).isMostlyNumbers()
                    || (profiles.get(i).isEmpty() && i < header.width()));
    places =
        IntStream.range(0, profiles.size())
            .filter(
                i ->
                    !profiles.get(i).isEmpty()
                        || rows.stream().anyMatch(row -> !row.cell(i).isEmpty()))
            .toArray();
    name(titles, header, warnings);
    headings =
        block.rows().isEmpty()
            ? withoutHeader(start.suffix().unit())
            : titles.headings(places, columns.stream().map(Column::name).toList());
    if (rows.size() > 1) {
      warnings.add(
          "The header has %s rows from %s on, which give %s."
              .formatted(rows.size(), rows.get(0).key(), titles.description()));
    }
    description = start.describe(marks.describe(survey.examples().keySet()));
  }

  /** Reads the file once through, and adds to the warnings whatever it assumed or left out. */
  public static FileTable open(
      Path path, FileSettings options, SizeCheck size, List<String> warnings, Progress progress) {
    return open(path, options, size, true, warnings, progress);
  }

  /** Only the first few hundred rows, whatever the file's size. */
  public static FileTable top(Path path, FileSettings options, List<String> warnings) {
    return open(path, options, SizeCheck.NONE, false, warnings, Progress.NONE);
  }

  private static FileTable open(
      Path path,
      FileSettings options,
      SizeCheck size,
      boolean whole,
      List<String> warnings,
      Progress progress) {
    try {
      return new FileTable(path, options, size, whole, warnings, progress);
    } catch (IOException | InvalidInputException e) {
      throw FileFaults.reading(path, e);
    }
  }

  /** For a table each of whose columns needs a name of its own. */
  public static FileTable open(
      Path path, FileSettings options, SizeCheck size, List<String> warnings) {
    FileTable table = open(path, options, size, warnings, Progress.NONE);
    table.requireNames();
    return table;
  }

  /** Whether {@link #open} refused a file for holding no table at all. */
  public static boolean isNoTable(InvalidInputException refusal) {
    return refusal.getCause() instanceof NoTable;
  }

  /** Refuses a header in which a name is repeated, or an inner column has none. */
  public void requireNames() {
    requireNames(name -> true);
  }

  /** The same, but a name may be repeated if it is not used. */
  public void requireNames(Predicate<String> used) {
    namingFaults.forEach(
        (name, fault) -> {
          if (name.isEmpty() || used.test(name)) {
            throw FileFaults.reading(path, new InvalidInputException(fault));
          }
        });
  }

  /** Whether any of its first rows has a number, a date or a time. */
  public boolean hasValues() {
    return hasValues;
  }

  /** What was detected, in a sentence. */
  public String describe() {
    return description;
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
    return survey.rows();
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    try {
      lines.read(
          line -> {
            if (survey.isData(line)) {
              action.accept(new FileRow(line));
            }
            return line.number() < survey.lastLine();
          });
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }

  /** Refuses a column of numbers with a stray text, which would make it one of categories. */
  public void requireNoStrayText(String name) {
    int index = ColumnNames.find(columns, name);
    String place = index < 0 ? "" : survey.profiles().get(places[index]).strayText(name);
    if (!place.isEmpty()) {
      throw new InvalidInputException(
          place + ", although most of its cells are numbers. Replace it, or leave it empty.");
    }
  }

  /** Refuses a column of names in which two, such as 1.1 and 1.10, would be read as one number. */
  public void requireDistinctNames(String name) {
    int index = ColumnNames.find(columns, name);
    if (index < 0 || columns.get(index).type() != Column.Type.NUMBER) {
      return;
    }
    Map<Double, String> spellings = new HashMap<>();
    forEachRow(
        row -> {
          double number = row.number(index);
          String cell = ((FileRow) row).line.cell(places[index]);
          String earlier = Double.isNaN(number) ? null : spellings.putIfAbsent(number, cell);
          if (earlier != null && !earlier.equals(cell)) {
            throw new InvalidInputException(
                "In %s, the column %s holds %s, and above it %s: two names, but one number. Spell them alike if they are the same, or put a letter before each name."
                    .formatted(row.key(), Text.quote(name), Text.quote(cell), Text.quote(earlier)));
          }
        });
  }

  private void name(HeaderRows titles, Line header, List<String> warnings) {
    Map<String, Integer> taken = new HashMap<>();
    Tally empty = new Tally();
    boolean leading = true;
    for (int place : places) {
      String title = titles.title(place);
      leading &= title.isEmpty();
      // R and pandas write their row names under an empty one.
      String madeUp =
          !leading
              ? "Column " + (place + 1)
              : columns.isEmpty() ? "row name" : "row name " + (columns.size() + 1);
      String name = HeaderRows.unique(title.isEmpty() ? madeUp : title, taken);
      if (title.isEmpty() && !leading) {
        namingFaults.computeIfAbsent(
            title,
            absent ->
                "Column %s has values, but no name in %s. Name it, or remove it. If the header is another line, give the lines to skip (--skip)."
                    .formatted(place + 1, header.key()));
      } else if (!title.isEmpty() && !name.equals(title)) {
        namingFaults.computeIfAbsent(
            title,
            repeated ->
                "Two columns are named %s in %s. Rename one, or remove it. If each column is a curve, choose that layout (--argument)."
                    .formatted(Text.quote(title), header.key()));
      }
      if (survey.profiles().get(place).isEmpty()) {
        empty.add(name);
      }
      columns.add(new Column(name, survey.profiles().get(place).type()));
    }
    empty.report(warnings, "column", "without any value");
  }

  private Headings withoutHeader(String unit) {
    String first = columns.get(0).name();
    return new Headings(
        List.of(),
        unit.isEmpty() ? Map.of() : Map.of(first, new Headings.Heading(first, List.of(), unit)),
        true);
  }

  /** The position 1 200 is one number, like 900 beside it. */
  private String heading(String cell) {
    return NumberShape.of(cell).isNumber() ? NumberShape.withoutSpaces(text(cell)) : text(cell);
  }

  private String text(String cell) {
    return dates.apply(Normalizer.normalize(CsvOutput.unescape(cell), Normalizer.Form.NFC));
  }

  private final class FileRow implements Row {
    private final Line line;

    FileRow(Line line) {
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
      return respell ? Text.number(marks.value(cell, shape), 17) : FileTable.this.text(cell);
    }
  }
}
