package org.fdaconf.files.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.Lines;
import org.fdaconf.files.format.NumberShape;

/**
 * Columns that spaces align, whose names and labels may hold single spaces too.
 *
 * @param starts where a cell starts in every row of values
 * @param ends where one ends in every such row
 */
record AlignedLines(TextLines spaced, int width, BitSet starts, BitSet ends) implements Lines {
  private static final int SAMPLE_ROWS = 200;

  /** The lines as they are, unless their values stand in aligned columns. */
  static Lines of(TextLines lines) throws IOException {
    TextLines spaced = new TextLines(lines.file(), ' ', lines.skipped(), true);
    List<Line> sample = spaced.sample(SAMPLE_ROWS);
    List<Line> values =
        sample.stream()
            .skip(sample.size() / 2)
            .sorted(Comparator.comparingLong(Line::filled))
            .toList();
    Line middle = values.isEmpty() ? null : values.get((values.size() - 1) / 2);
    if (middle == null || middle.filled() == middle.width()) {
      return lines;
    }
    BitSet starts = edges(middle, true);
    BitSet ends = edges(middle, false);
    for (Line row : values) {
      if (row.filled() == middle.filled()) {
        starts.and(edges(row, true));
        ends.and(edges(row, false));
      }
    }
    return new AlignedLines(spaced, (int) middle.filled(), starts, ends);
  }

  @Override
  public void read(Predicate<Line> action) throws IOException {
    spaced.read(
        line -> {
          List<String> words = Stream.of(line.cells()).filter(cell -> !cell.isEmpty()).toList();
          List<String> joined = words.size() > width ? joined(line) : words;
          return action.test(
              Line.of(
                  line.number(), (joined.size() == width ? joined : words).toArray(String[]::new)));
        });
  }

  @Override
  public String describe() {
    return spaced.describe();
  }

  @Override
  public Optional<Character> delimiter() {
    return spaced.delimiter();
  }

  @Override
  public long roughCount() throws IOException {
    return spaced.roughCount();
  }

  /** A single space parts two numbers, and words only at the edge of a column. */
  private List<String> joined(Line line) {
    List<String> cells = new ArrayList<>();
    String before = "";
    int at = 0;
    for (String word : line.cells()) {
      boolean numbers = NumberShape.of(before).isNumber() && NumberShape.of(word).isNumber();
      if (!word.isEmpty() && (before.isEmpty() || numbers || starts.get(at) || ends.get(at - 1))) {
        cells.add(word);
      } else if (!word.isEmpty()) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
      }
      before = word;
      at += word.length() + 1;
    }
    return cells;
  }

  private static BitSet edges(Line line, boolean starts) {
    BitSet edges = new BitSet();
    int at = 0;
    for (String word : line.cells()) {
      edges.set(starts ? at : at + word.length(), !word.isEmpty());
      at += word.length() + 1;
    }
    return edges;
  }
}
