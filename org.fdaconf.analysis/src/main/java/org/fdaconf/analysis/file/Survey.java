package org.fdaconf.analysis.file;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.analysis.file.Lines.Line;
import org.fdaconf.analysis.input.CalendarNames;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** A first reading of the whole file: which rows are data, and what each column holds. */
final class Survey {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt|mean|average|mittelwert):?");
  private static final Pattern PROSE = Pattern.compile("[ :#]");

  private final Line header;
  private final List<ColumnProfile> profiles;
  private final Map<NumberShape, String> examples = new EnumMap<>(NumberShape.class);
  private final Tally notes = new Tally();
  private final Tally shortRows = new Tally();
  private long rows;
  private long lastLine;
  private long summaryLabels;

  /** A row is counted only when the next arrives, since the last may be a total. */
  private @Nullable Line pending;

  private Survey(Line header) {
    this.header = header;
    this.profiles = Stream.generate(ColumnProfile::new).limit(header.cells().length).toList();
  }

  static Survey of(Lines lines, Line header, List<String> warnings) throws IOException {
    Survey survey = new Survey(header);
    lines.read(survey::visit);
    Line last = survey.pending;
    if (last != null && survey.rows > 2 && survey.summaryLabels == 0 && isSummary(last)) {
      warnings.add(
          "The last row, %s, is left out, because it is labelled %s."
              .formatted(last.key(), Text.quote(last.cell(0))));
    } else if (last != null) {
      survey.count(last);
    }
    survey.notes.report(warnings, "row", "left out as a note or a repeated header");
    survey.shortRows.report(
        warnings, "row", "shorter than the header, with the rest taken as missing");
    return survey;
  }

  long rows() {
    return rows;
  }

  List<ColumnProfile> profiles() {
    return profiles;
  }

  /** The place of one cell of each shape. */
  Map<NumberShape, String> examples() {
    return examples;
  }

  boolean isData(Line line) {
    return line.number() > header.number() && line.number() <= lastLine && !isNote(line);
  }

  private boolean visit(Line line) {
    if (line.number() <= header.number()) {
      return true;
    } else if (isNote(line)) {
      notes.add(line.key());
      return true;
    }
    if (pending != null) {
      count(pending);
    }
    pending = line;
    return true;
  }

  private boolean isNote(Line line) {
    String first = line.cell(0);
    if (line.width() == 1) {
      return NumberShape.of(first) == NumberShape.TEXT
          && CalendarNames.time(first) == null
          && (line.cells().length == 1 || PROSE.matcher(first).find());
    }
    // A curve of numbers may equal its own positions; with a name among them, it is the header.
    return (first.startsWith("# ") && line.cells().length < header.width())
        || (line.repeats(header)
            && Stream.of(line.cells()).anyMatch(cell -> NumberShape.of(cell) == NumberShape.TEXT));
  }

  private static boolean isSummary(Line line) {
    return line.cell(0).length() < 16 && SUMMARY.matcher(line.cell(0)).matches();
  }

  private void count(Line line) {
    if (line.width() > profiles.size()) {
      throw new InvalidInputException(
          "There are %s cells in %s, but %s names in the header, %s. Name every column, and put quotes around cells that hold the delimiter (as a decimal comma may). If the header is another line, give --skip."
              .formatted(line.width(), line.key(), header.width(), header.key()));
    } else if (line.cells().length < header.width()) {
      shortRows.add(line.key());
    }
    for (int i = 0; i < line.width(); i++) {
      String cell = line.cells()[i];
      NumberShape shape = NumberShape.of(cell);
      ColumnProfile profile = profiles.get(i);
      if (profile.add(cell, shape, line) && !examples.containsKey(shape)) {
        examples.put(shape, ColumnProfile.place(line.number(), header.cell(i), cell));
      }
    }
    summaryLabels += NumberShape.of(line.cell(0)) == NumberShape.TEXT && isSummary(line) ? 1 : 0;
    lastLine = line.number();
    rows++;
  }
}
