package org.fdaconf.files.table;

import java.io.IOException;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.HeaderRows;
import org.fdaconf.analysis.layout.Headings;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.Lines;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.NumberShape;
import org.fdaconf.files.format.Opening;
import org.fdaconf.files.format.Section;
import org.fdaconf.files.write.CsvOutput;

/**
 * Where the table lies among rows of text, and what its columns hold. It is settled by a look at
 * the first rows and one pass through all, before any value is read.
 *
 * @param survey says which of the lines are rows of the table
 * @param places each column's place in a line: columns with neither name nor values are no columns
 * @param namingFaults why the header does not name a column once, by the name that it was given
 * @param description what was found, in two sentences
 * @param hasValues whether any of the first rows has a number, a date or a time
 */
record TablePlan(
    Excerpt lines,
    Survey survey,
    DecimalMarks marks,
    UnaryOperator<String> spelling,
    List<Column> columns,
    int[] places,
    Headings headings,
    Map<String, String> namingFaults,
    String description,
    boolean hasValues) {
  private static final int SAMPLE_ROWS = 600;

  /** Narrower tables are streamed, and meet no limit unless the file is large. */
  private static final int WIDE = 1_000;

  private static final long LARGE_BYTES = 100 << 20;
  private static final NoteKind HEADER_ROWS =
      NoteKind.information("header-rows", "The header has %s rows from %s on, which give %s.");
  private static final NoteKind EMPTY_COLUMNS =
      NoteKind.warning("empty-columns", "{count column} without any value: {names}.");
  private static final NoteKind NO_SUCH_TITLE =
      NoteKind.warning(
          "no-such-title", "The file has no table named %s (--sheet), so its first is read.");

  static TablePlan guess(Opening file, Section.Cells section, SizeCheck size, Progress progress)
      throws IOException {
    FileSettings options = file.settings();
    Notes notes = file.notes();
    Optional<Character> delimiter = section.lines().delimiter();
    String title = section.name().isEmpty() ? options.sheet() : "";
    Excerpt all = Excerpt.of(section.lines(), title, options.missingWords(), notes);
    List<Line> sample = sample(all, options.skipped());
    UnitSuffixes suffixes = UnitSuffixes.of(sample);
    sample.forEach(suffixes::removeFrom);
    Excerpt lines =
        all.with(
            suffixes, file.preview() ? sample.get(sample.size() - 1).number() : Long.MAX_VALUE);
    Body body = Body.of(sample);
    boolean spaced = delimiter.equals(Optional.of(' '));
    HeaderBlock block = HeaderBlock.of(sample, body, options, spaced, notes);
    Line header = block.names();
    if (!file.preview() && (header.width() > WIDE || Files.size(file.path()) > LARGE_BYTES)) {
      List<Column> named = Stream.of(header.cells()).map(Column::number).toList();
      size.require(named, Math.max(section.lines().roughCount() - header.number(), 0));
    }
    Survey survey = Survey.of(lines, block, body, spaced, options, notes, progress);
    notes.addAll(section.lines().notes());
    if (survey.rows == 0) {
      throw new NoTable("It has no rows below its header.");
    } else if (!title.isEmpty() && lines.first() == 0) {
      notes.add(NO_SUCH_TITLE.with(Text.quote(title)));
    }
    List<ColumnProfile> profiles = survey.profiles;
    boolean doubt = profiles.stream().anyMatch(ColumnProfile::hasDoubtBesideIntegers);
    DecimalMarks found =
        DecimalMarks.of(options.decimal(), delimiter.orElse(','), survey.examples, doubt, notes);
    DecimalMarks marks = delimiter.isEmpty() ? new DecimalMarks(false, found.commaGroups()) : found;
    UnaryOperator<String> dates = Dates.respelling(options.dateFormat());
    UnaryOperator<String> spelling =
        cell -> dates.apply(Normalizer.normalize(CsvOutput.unescape(cell), Normalizer.Form.NFC));

    List<Line> rows = block.rows().isEmpty() ? List.of(header) : block.rows();
    HeaderRows titles = titles(rows, profiles, header.width(), spelling);
    int[] places =
        IntStream.range(0, profiles.size())
            .filter(
                i ->
                    !profiles.get(i).isEmpty()
                        || rows.stream().anyMatch(row -> !row.cell(i).isEmpty()))
            .toArray();
    Map<String, String> faults = new LinkedHashMap<>();
    List<String> names = names(titles, places, header, faults);
    List<Column> columns = new ArrayList<>();
    Tally empty = new Tally();
    for (int i = 0; i < places.length; i++) {
      columns.add(new Column(names.get(i), profiles.get(places[i]).type()));
      if (profiles.get(places[i]).isEmpty()) {
        empty.add(names.get(i));
      }
    }
    empty.report(notes, EMPTY_COLUMNS);
    if (rows.size() > 1) {
      notes.add(HEADER_ROWS.with(rows.size(), rows.get(0).key(), titles.description()));
    }
    Headings headings =
        block.rows().isEmpty()
            ? withoutHeader(names.get(0), suffixes.units().getOrDefault(0, ""))
            : titles.headings(places, names);
    String decimal =
        delimiter.isEmpty() ? "" : " and a decimal " + marks.describe(survey.examples.keySet());
    String description = "It is %s%s. %s.".formatted(lines.describe(), decimal, block.describe());
    return new TablePlan(
        lines,
        survey,
        marks,
        spelling,
        columns,
        places,
        headings,
        faults,
        description,
        body.hasValues());
  }

  ColumnProfile profile(int column) {
    return survey.profiles.get(places[column]);
  }

  private static List<Line> sample(Lines lines, int skipped) throws IOException {
    List<Line> sample = lines.sample(SAMPLE_ROWS);
    if (sample.stream().noneMatch(line -> line.width() > 1)) {
      // Meets a misplaced quotation mark, if that is the cause.
      lines.read(line -> line.number() <= skipped + 10L * SAMPLE_ROWS);
      throw new NoTable(
          sample.isEmpty()
              ? "It is empty. A table needs a row of column names, and rows of values."
              : "It has only one column, but a table of curves needs positions and values. If something else separates its cells, name the delimiter (--delimiter).");
    }
    return sample;
  }

  private static HeaderRows titles(
      List<Line> rows, List<ColumnProfile> profiles, int named, UnaryOperator<String> spelling) {
    // The position 1 200 is one number, like 900 beside it.
    UnaryOperator<String> heading =
        cell ->
            NumberShape.of(cell).isNumber()
                ? NumberShape.withoutSpaces(spelling.apply(cell))
                : spelling.apply(cell);
    return new HeaderRows(
        rows.stream()
            .map(row -> Stream.of(row.cells()).map(heading).toArray(String[]::new))
            .toList(),
        profiles.size(),
        i -> profiles.get(i).isMostlyNumbers() || (profiles.get(i).isEmpty() && i < named));
  }

  private static List<String> names(
      HeaderRows titles, int[] places, Line header, Map<String, String> faults) {
    Map<String, Integer> taken = new HashMap<>();
    List<String> names = new ArrayList<>();
    boolean leading = true;
    for (int place : places) {
      String title = titles.title(place);
      leading &= title.isEmpty();
      // R and pandas write their row names under an empty one.
      String madeUp =
          !leading
              ? "Column " + (place + 1)
              : names.isEmpty() ? "row name" : "row name " + (names.size() + 1);
      String name = HeaderRows.unique(title.isEmpty() ? madeUp : title, taken);
      if (title.isEmpty() && !leading) {
        faults.put(
            name,
            "Column %s has values, but no name in %s. Choose the curve columns (--columns). If the header is another line, give the lines to skip (--skip)."
                .formatted(place + 1, header.key()));
      } else if (!title.isEmpty() && !name.equals(title)) {
        faults.putIfAbsent(
            title,
            "Two columns are named %s in %s. If each column is a curve, choose that layout (--argument). Or choose other curve columns (--columns)."
                .formatted(Text.quote(title), header.key()));
      }
      names.add(name);
    }
    return names;
  }

  private static Headings withoutHeader(String first, String unit) {
    Headings.Heading heading = new Headings.Heading(first, List.of(), unit);
    return new Headings(List.of(), unit.isEmpty() ? Map.of() : Map.of(first, heading), true);
  }
}
