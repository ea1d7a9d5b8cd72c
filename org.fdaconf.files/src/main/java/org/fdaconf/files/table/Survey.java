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
import org.fdaconf.core.note.Wording;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.FileSettings;

/** A first reading of the whole file: which rows are data, and what each column holds. */
final class Survey {
  private static final Pattern PROSE = Pattern.compile("[ :#]");

  private final List<Line> headerRows;
  private final Line header;
  private final long start;
  private final boolean spaced;

  /** Whether rows begin with a number, so that a word alone is no curve's name. */
  private final boolean numbered;

  private final List<ColumnProfile> profiles;
  private final Map<NumberShape, String> examples = new EnumMap<>(NumberShape.class);
  private final Tally shortRows = new Tally();
  private final Set<Long> sideLines = new HashSet<>();
  private long rows;
  private long lastLine;

  private Survey(HeaderBlock block, boolean spaced, boolean numbered) {
    this.spaced = spaced;
    this.numbered = numbered;
    headerRows = block.written();
    header = block.names();
    start = block.lastLine();
    profiles = Stream.generate(ColumnProfile::new).limit(header.cells().length).toList();
  }

  static Survey of(
      Lines lines,
      HeaderBlock block,
      Body body,
      FileSettings options,
      List<String> warnings,
      Progress progress)
      throws IOException {
    Survey survey =
        new Survey(
            block, lines.delimiter() == ' ' && options.delimiter() == null, body.isNumeric(0));
    SideRows<Line> side = new SideRows<>();
    long top = survey.headerRows.isEmpty() ? survey.start + 1 : survey.headerRows.get(0).number();
    Tail tail =
        new Tail(
            body,
            survey.header,
            survey.headerRows.isEmpty() ? survey.header : survey.headerRows.get(0),
            top,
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
    tail.finish(options.skip() != null, warnings);
    survey.settle(side, tail, warnings);
    Tally notes = new Tally();
    noted.stream().filter(line -> !tail.hasBegun(line)).forEach(line -> notes.add("line " + line));
    notes.report(warnings, "row", "left out as a note or a repeated header");
    survey.shortRows.report(
        warnings, "row", "shorter than the header, with the rest taken as missing");
    return survey;
  }

  long rows() {
    return rows;
  }

  long lastLine() {
    return lastLine;
  }

  List<ColumnProfile> profiles() {
    return profiles;
  }

  /** The place of one cell of each shape. */
  Map<NumberShape, String> examples() {
    return examples;
  }

  boolean isData(Line line) {
    return line.number() > start
        && line.number() <= lastLine
        && !isNote(line)
        && !sideLines.contains(line.number());
  }

  private void settle(SideRows<Line> side, Tail tail, List<String> warnings) {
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
      warnings.add(Wording.full(SideRows.note(named)));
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
          "Spaces separate its cells, but they cut %s into %s and the header into %s. Write NA in empty cells and put quotes around names with spaces, or save the file with tabs or commas.%s"
              .formatted(
                  line.key(),
                  Text.count(line.width(), "cell"),
                  header.width(),
                  rows == 0 && !headerRows.isEmpty()
                      ? " If " + header.key() + " is no header, say so (--header no)."
                      : ""));
    } else if (isTooWide(line)) {
      throw new InvalidInputException(
          "There are %s cells in %s, but %s names in the header, %s. Name every column, and put quotes around cells that hold the delimiter (as a decimal comma may). If the header is another line, give the lines to skip (--skip)."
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
