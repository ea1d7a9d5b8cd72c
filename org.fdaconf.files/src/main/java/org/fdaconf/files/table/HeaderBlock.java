package org.fdaconf.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.NameKinds;
import org.fdaconf.analysis.layout.Series;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.Line;

/**
 * A table's header, as the reading takes it.
 *
 * @param rows none for a file without a header
 * @param written the rows as the file has them, and as it would repeat them
 * @param names the widest row; or made-up names, numbered just before the first row of values
 * @param lastLine the line after which the values begin
 * @param title the nearest one above the table; a line without cells if there is none
 */
record HeaderBlock(List<Line> rows, List<Line> written, Line names, long lastLine, Line title) {
  private static final NoteKind STARTS =
      NoteKind.warning(
          "table-starts", "The table starts in %s; what stands above it is left out: {names}.");
  private static final NoteKind NO_HEADER =
      NoteKind.information(
              "no-header", "The table has no header, so its columns are V1, V2 and so on.")
          .remedy("If %s is its header, say so (--header yes).");
  private static final NoteKind ROW_NAMES =
      NoteKind.warning(
          "row-names",
          "The header has one name too few, so the first column is taken for row names, as R writes them.");

  static HeaderBlock of(
      List<Line> sample, Body body, FileSettings options, boolean spaced, Notes notes) {
    HeaderSearch found = new HeaderSearch(sample, body, options, spaced);
    List<Line> above = sample.subList(0, found.top);
    List<Line> below = sample.subList(found.end, sample.size());
    List<Line> rows = found.rows.stream().map(row -> spaced ? rejoined(row, body) : row).toList();
    Line top = sample.get(found.top);
    if (rows.size() == 1 && lacksRowNames(rows.get(0), below, body)) {
      rows =
          List.of(
              Line.of(
                  top.number(),
                  Stream.concat(Stream.of(""), Stream.of(rows.get(0).cells()))
                      .toArray(String[]::new)));
      notes.add(ROW_NAMES.with());
    }
    if (!above.isEmpty() && !(above.size() == 1 && above.get(0).cell(0).startsWith("sep="))) {
      boolean sure =
          above.stream()
              .noneMatch(
                  line ->
                      body.hasSameShape(line)
                          && body.words(line) == 0
                          && !found.written.contains(line));
      notes.add(
          (sure ? STARTS.asInformation() : STARTS)
              .about(List.of(above.get(0).start()))
              .with(top.key()));
    }
    if (rows.isEmpty() && options.header() == FileSettings.Header.AUTO) {
      notes.add(NO_HEADER.with(top.key()));
    }
    long last = rows.isEmpty() ? top.number() - 1 : sample.get(found.end - 1).number();
    Line names =
        rows.stream()
            .reduce((a, b) -> b.width() > a.width() ? b : a)
            .orElseGet(() -> madeUp(last, below, body));
    Line title =
        above.stream()
            .filter(line -> !line.title().isEmpty())
            .reduce(Line.of(0, new String[0]), (far, near) -> near);
    return new HeaderBlock(rows, found.written, names, last, title);
  }

  String describe() {
    return switch (rows.size()) {
      case 0 -> "It has no header, and its values start in line " + (lastLine + 1);
      case 1 -> "Its header is " + rows.get(0).key();
      default -> "Its header runs from " + rows.get(0).key() + " to " + lastLine;
    };
  }

  private static Line madeUp(long number, List<Line> below, Body body) {
    int widest =
        below.stream()
            .filter(line -> !body.isWords(line))
            .mapToInt(Line::width)
            .max()
            .orElse(body.width());
    return Line.of(
        number, IntStream.rangeClosed(1, widest).mapToObj(i -> "V" + i).toArray(String[]::new));
  }

  /**
   * Whether each row begins with a name of its own, and the header fits only the cells after it.
   */
  private static boolean lacksRowNames(Line header, List<Line> below, Body body) {
    if (below.size() < 2
        || below.stream().anyMatch(line -> line.cells().length != header.cells().length + 1)
        || header.cell(0).isEmpty()
        || body.width() <= header.cells().length
        || below.stream().map(line -> line.cell(0)).distinct().count() < below.size()) {
      return false;
    }
    double[] first = below.stream().mapToDouble(line -> Body.value(line.cell(0))).toArray();
    double[] second = below.stream().mapToDouble(line -> Body.value(line.cell(1))).toArray();
    boolean measured =
        2 * Arrays.stream(second).distinct().count() > second.length && !Series.isEven(second);
    boolean numbered = Series.trend(first) == 1 && !Series.hasFractions(first);
    boolean alike = NameKinds.form(header.cell(0)).equals(NameKinds.form(header.cell(1)));
    return (numbered && !measured) || (alike && (Series.counts(first) || !body.isNumeric(0)));
  }

  /** Spaces also cut a name from its unit, and a leading # from the first name. */
  private static Line rejoined(Line line, Body body) {
    List<String> cells = new ArrayList<>();
    for (String cell : line.cells()) {
      if (!cells.isEmpty() && line.width() > body.width() && cell.matches("[(\\[].*")) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
      } else if (!cells.isEmpty() || !cell.equals("#")) {
        cells.add(cell);
      }
    }
    return Line.of(line.number(), cells.toArray(String[]::new));
  }
}
