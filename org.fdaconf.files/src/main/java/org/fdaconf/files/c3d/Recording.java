package org.fdaconf.files.c3d;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Signals with one instant a row, streamed from the file: the time, the signals, and last the
 * subject, where the columns have one.
 */
record Recording(
    List<Column> columns, Frames frames, int rowsAFrame, Signals signals, String subject)
    implements Table {
  /** Finds a signal's value in a frame. */
  @FunctionalInterface
  interface Signals {
    double value(ByteBuffer frame, int sample, int signal);
  }

  @Override
  public long rowCount() {
    return frames.count() * rowsAFrame;
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    frames.forEach(
        (frame, number) -> {
          for (int sample = 0; sample < rowsAFrame; sample++) {
            action.accept(new Instant(this, frame, number, sample));
          }
        });
  }

  private record Instant(Recording table, ByteBuffer frame, long index, int sample) implements Row {
    @Override
    public String key() {
      return "frame " + (index + 1);
    }

    @Override
    public @Nullable Object value(int column) {
      if (!table.columns.get(column).isNumeric()) {
        return table.subject;
      }
      double number = number(column);
      return Double.isNaN(number) ? null : number;
    }

    @Override
    public double number(int column) {
      if (column == 0) {
        return (index * table.rowsAFrame + sample) / (table.frames.rate() * table.rowsAFrame);
      }
      return table.columns.get(column).isNumeric()
          ? table.signals.value(frame, sample, column - 1)
          : Double.NaN;
    }
  }
}
