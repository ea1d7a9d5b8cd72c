package org.fdaconf.files.format;

import java.io.IOException;
import java.util.List;

/** One kind of file. Each is named in one line of {@code Formats}. */
public interface Format {
  /** By the file's first bytes, and failing those by its name. */
  boolean recognises(Opening file);

  /**
   * The file's tables: at least one, and the likeliest first.
   *
   * @throws NoTable if the file holds nothing that can be read; in a folder it is passed over
   * @throws InvalidInputException if it is damaged. Messages begin with "It", as in "It is empty."
   */
  List<Section> open(Opening file) throws IOException;
}
