package org.fdaconf.files.table;

/** Finds the largest table of another shape among the rows that follow a file's first table. */
final class OtherTable {
  /** Fewer rows of numbers may be settings or results. */
  private static final int TELLING_ROWS = 10;

  private final Body body;
  private long previous;
  private int width;
  private long top;
  private long rows;
  private long firstLine;
  private long cells;

  OtherTable(Body body) {
    this.body = body;
  }

  void add(Line line) {
    boolean numbers = line.width() > 1 && 2L * Body.count(line) > line.filled();
    // A header may leave the last column unnamed.
    boolean fits = line.width() == width || (numbers && rows <= 1 && line.width() == width + 1);
    boolean goesOn = fits && line.number() == previous + 1;
    if (!goesOn || (!numbers && (rows > 0 || Body.count(line) > 0))) {
      // A name with a number is a setting, so the header is at best the next row.
      top = line.number() + (numbers || Body.count(line) == 0 ? 0 : 1);
      rows = 0;
    }
    rows += numbers ? 1 : 0;
    width = line.width();
    previous = line.number();
    if (rows >= TELLING_ROWS && rows * width > cells && width != body.width()) {
      firstLine = top;
      cells = rows * width;
    }
  }

  /** 0 if there is no such table. */
  long cells() {
    return cells;
  }

  /** Of its header, if it has one. */
  long firstLine() {
    return firstLine;
  }
}
