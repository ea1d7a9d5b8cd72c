package org.fdaconf.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fdaconf.core.InvalidInputException;

/** The rows of a file or sheet that are not blank. They can be read any number of times. */
interface Lines {
  /** Reads for as long as the action answers true. */
  void read(Predicate<Line> action) throws IOException;

  /** What separates the cells of a text; a comma for a sheet, whose numbers have a point. */
  char delimiter();

  /** Such as "UTF-8, cells separated by commas". */
  String describe();

  /** An upper bound of the rows with values that is quick to find; 0 where there is none. */
  long roughCount() throws IOException;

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
