package org.fdaconf.files.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;

/** The rows of a file or sheet that are not blank. They can be read any number of times. */
public interface Lines {
  /** Reads for as long as the action answers true. */
  void read(Predicate<Line> action) throws IOException;

  /** Completes "It is", as in "text in UTF-8, with cells separated by commas". */
  String describe();

  /** What separates the cells of a text. Empty where the format does, and numbers have a point. */
  default Optional<Character> delimiter() {
    return Optional.empty();
  }

  /** An upper bound of the rows with values that is quick to find; 0 where there is none. */
  default long roughCount() throws IOException {
    return 0;
  }

  /** What there is to say of these rows, once they have been read through. */
  default List<Note> notes() {
    return List.of();
  }

  /** The first rows, or fewer of long ones. They end before a fault, which a full reading meets. */
  default List<Line> sample(int rows) throws IOException {
    List<Line> sample = new ArrayList<>();
    long[] size = {0};
    try {
      read(
          line -> {
            sample.add(line);
            size[0] += line.width() + (line.cells().length + line.cell(0).length()) / 8;
            return sample.size() < 12 || (sample.size() < rows && size[0] < 1_000L * rows);
          });
    } catch (InvalidInputException misplacedQuote) {
      return sample;
    }
    return sample;
  }
}
