package org.fdaconf.files.table;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.files.format.Line;

/** Finds the tables among the rows that follow a file's first one. */
final class LaterTables {
  /** Fewer rows of numbers may be settings or results, unless they have the first table's shape. */
  private static final int TELLING_ROWS = 10;

  private static final int MOST = 1_000;

  /**
   * One table.
   *
   * @param title empty if it has none
   * @param top the line of its header, if it has one
   */
  record Found(String title, long top, long rows, int width) {
    long cells() {
      return rows * width;
    }
  }

  private final Body body;
  private final List<Found> found = new ArrayList<>();
  private Found current = new Found("", 0, 0, 0);
  private long previous;

  LaterTables(Body body) {
    this.body = body;
  }

  /**
   * Takes the next row.
   *
   * @param heading whether it is known to be a header, though it may hold numbers
   * @param gap how far apart the rows of one table may lie
   */
  void add(Line line, boolean heading, int gap) {
    int count = Body.count(line);
    boolean numbers =
        !heading
            && line.width() > 1
            && (2L * count > line.filled() || (body.hasSameShape(line) && !body.isWords(line)));
    // A header may leave the last column unnamed.
    int wider = line.width() - current.width;
    boolean goesOn =
        (wider == 0 || (numbers && current.rows <= 1 && wider == 1))
            && line.number() <= previous + gap;
    if (!goesOn || (!numbers && (current.rows > 0 || (count > 0 && !heading)))) {
      String title = close() || current.rows > 1 ? "" : current.title;
      // A name with a number is a setting, so the header is at best the next row.
      long top = line.number() + (numbers || heading || count == 0 ? 0 : 1);
      current = new Found(line.title().isEmpty() ? title : line.title(), top, 0, 0);
    } else if (!line.title().isEmpty()) {
      current = new Found(line.title(), line.number(), 0, 0);
    }
    current = new Found(current.title, current.top, current.rows + (numbers ? 1 : 0), line.width());
    previous = line.number();
  }

  /** After the last row. */
  List<Found> finish() {
    close();
    return found;
  }

  private boolean close() {
    int fewest = current.width == body.width() ? Body.SHORTEST_RUN : TELLING_ROWS;
    return current.rows >= fewest && found.size() < MOST && found.add(current);
  }
}
