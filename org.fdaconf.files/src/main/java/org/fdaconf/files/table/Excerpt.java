package org.fdaconf.files.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.Lines;

/**
 * Some of a section's rows, with the user's words for a missing value respelt, and bare numbers.
 *
 * @param first the number of the first line that is read
 * @param found collects those of the marks that were met
 */
record Excerpt(
    Lines lines,
    long first,
    long last,
    List<String> marks,
    Set<String> found,
    UnitSuffixes suffixes)
    implements Lines {
  /** All rows; or those below the title, if one is given and found. */
  static Excerpt of(Lines lines, String title, List<String> marks, Notes notes) throws IOException {
    long[] range = {0, Long.MAX_VALUE};
    Set<String> titles = new LinkedHashSet<>();
    if (!title.isEmpty()) {
      lines.read(
          line -> {
            // A title in brackets also ends the table above it.
            boolean bracketed = line.isSectionTitle();
            boolean named =
                line.title().equalsIgnoreCase(title) || (bracketed && line.cell(0).equals(title));
            if (bracketed || named) {
              titles.add(line.title());
              range[1] =
                  range[0] > 0 && bracketed ? Math.min(range[1], line.number() - 1) : range[1];
              range[0] = range[0] == 0 && named ? line.number() + 1 : range[0];
            }
            return true;
          });
    }
    if (!titles.isEmpty()) {
      notes.add(Formats.listing(List.copyOf(titles)));
    }
    return new Excerpt(
        lines, range[0], range[1], marks, new HashSet<>(), new UnitSuffixes(Map.of()));
  }

  Excerpt with(UnitSuffixes units, long end) {
    return new Excerpt(lines, first, Math.min(last, end), marks, found, units);
  }

  @Override
  public void read(Predicate<Line> action) throws IOException {
    lines.read(
        line -> {
          if (line.number() < first || line.number() > last) {
            return line.number() < first;
          }
          for (int i = 0; i < line.width() && !marks.isEmpty(); i++) {
            if (marks.contains(line.cell(i))) {
              found.add(line.cell(i));
              line.cells()[i] = "#N/A";
            }
          }
          suffixes.removeFrom(line);
          return action.test(line);
        });
  }

  @Override
  public String describe() {
    return lines.describe();
  }
}
