package org.fdaconf.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.analysis.layout.SideRows;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.note.Tally;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NumberShape;

/** A first reading of the whole file: which rows are data, and what each column holds. */
final class Survey {
  private static final Pattern PROSE = Pattern.compile("[ :#]");

  private static final NoteKind NOTES =
      NoteKind.warning(
          "note-rows", "{count row} left out as a note or a repeated header: {names}.");
  private static final NoteKind SHORT_ROWS =
      NoteKind.warning(
          "short-rows",
          "{count row} shorter than the header, with the rest taken as missing: {names}.");

  private final List<Line> headerRows;
  private final Line header;
  private final long start;
  private final boolean spaced;

  /** Whether rows begin with a number, so that a word alone is no curve's name. */
  private final boolean numbered;

  final List<ColumnProfile> profiles;

  /** The place of one cell of each shape. */
  final Map<NumberShape, String> examples = new EnumMap<>(NumberShape.class);

  private final Tally shortRows = new Tally();
  private final Set<Long> sideLines = new HashSet<>();
  long rows;
  long lastLine;

  private Survey(HeaderBlock block, boolean spaced, boolean numbered) {
    this.spaced = spaced;
    this.numbered = numbered;
    headerRows = block.written();
    header = block.names();
    start = block.lastLine();
    profiles = Stream.generate(ColumnProfile::new).limit(header.cells().length).toList();
  }

  static Survey of(
      Excerpt lines,
      HeaderBlock block,
      Body body,
      boolean spaced,
      FileSettings options,
      Notes notes,
      Progress progress)
      throws IOException {
    Survey survey = new Survey(block, spaced && options.delimiter() == null, body.isNumeric(0));
    SideRows<Line> side = new SideRows<>();
    long top = survey.headerRows.isEmpty() ? survey.start + 1 : survey.headerRows.get(0).number();
    Tail tail =
        new Tail(
            body,
            survey.header,
            survey.headerRows.isEmpty() ? survey.header : survey.headerRows.get(0),
            survey::count);
    List<Long> noted = new ArrayList<>();
    lines.read(
        line -> {
          progress.report(0);
          if (line.number() <= survey.start) {
            return true;
          } else if (survey.isNote(line)) {
            tail.note(line);
            noted.add(line.number());
          } else if (!options.keepAll()
              && !tail.hasEnded()
              && !survey.isTooWide(line)
              && body.width() > 1
              && side.holds(line, line.cell(0))) {
            tail.pass(line);
          } else {
            tail.add(line);
          }
          return true;
        });
    tail.finish(
        new LaterTables.Found(block.title().title(), top, survey.rows, body.width()),
        options.skip() != null || lines.first() > 0,
        block.title().isSectionTitle(),
        notes);
    survey.settle(side, tail, notes);
    noted.removeIf(tail::hasBegun);
    // Below the last row of values, a note cannot be a curve that lacks its values.
    boolean sure = noted.stream().allMatch(line -> line > survey.lastLine);
    notes.addIfAny(
        sure ? NOTES.asInformation() : NOTES, noted.stream().map(line -> "line " + line).toList());
    survey.shortRows.report(notes, SHORT_ROWS);
    return survey;
  }

  boolean isData(Line line) {
    return line.number() > start
        && line.number() <= lastLine
        && !isNote(line)
        && !sideLines.contains(line.number());
  }

  private void settle(SideRows<Line> side, Tail tail, Notes notes) {
    side.forget(line -> tail.hasBegun(line.number()));
    Map<Line, String> leftOut = side.leftOut();
    List<String> named = new ArrayList<>();
    for (Line line : side.held()) {
      if (leftOut.containsKey(line)) {
        sideLines.add(line.number());
        named.add(Text.quote(line.cell(0)) + " in " + line.key());
      } else {
        count(line);
      }
    }
    if (!named.isEmpty()) {
      notes.add(SideRows.note(named));
    }
  }

  private boolean isNote(Line line) {
    String first = line.cell(0);
    if (line.width() == 1) {
      return Body.isWord(first)
          && (numbered || line.cells().length == 1 || PROSE.matcher(first).find());
    } else if ((first.startsWith("# ") && (spaced || line.cells().length < header.width()))
        || (spaced && first.equals("#"))) {
      return true;
    }
    // A curve of numbers may equal its own positions; with a name among them, it is the header.
    for (Line row : headerRows) {
      if (line.repeats(row) && Stream.of(line.cells()).anyMatch(Body::isWord)) {
        return true;
      }
    }
    return false;
  }

  private boolean isTooWide(Line line) {
    return line.width() > profiles.size();
  }

  private void count(Line line) {
    if (spaced && line.width() != header.width()) {
      throw new InvalidInputException(
          "Spaces separate its cells, but they cut %s into %s and the header into %s. Export the file with tabs or commas.%s"
              .formatted(
                  line.key(),
                  Text.count(line.width(), "cell"),
                  header.width(),
                  rows == 0 && !headerRows.isEmpty()
                      ? " If " + header.key() + " is no header, say so (--header no)."
                      : ""));
    } else if (isTooWide(line)) {
      throw new InvalidInputException(
          "There are %s cells in %s, but %s names in the header, %s. If the header is another line, give the lines to skip (--skip). If cells hold the delimiter, as a decimal comma may, export the file with tabs."
              .formatted(line.width(), line.key(), header.width(), header.key()));
    } else if (line.cells().length < header.width()) {
      shortRows.add(line.key());
    }
    for (int i = 0; i < line.width(); i++) {
      String cell = line.cells()[i];
      NumberShape shape = NumberShape.of(cell);
      if (profiles.get(i).add(cell, shape, line) && !examples.containsKey(shape)) {
        examples.put(shape, ColumnProfile.place(line.number(), header.cell(i), cell));
      }
    }
    lastLine = Math.max(lastLine, line.number());
    rows++;
  }
}
