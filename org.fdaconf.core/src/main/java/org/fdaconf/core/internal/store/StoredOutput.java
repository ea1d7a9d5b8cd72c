package org.fdaconf.core.internal.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.fdaconf.core.Grid;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;

/**
 * Writes one stored form: its tag, its format version, big-endian values, and a CRC-32 of all that.
 * A text, an array or a list comes after its length.
 */
public final class StoredOutput {
  /** Writes one item of a list. */
  public interface Writer<T> {
    void write(T item) throws IOException;
  }

  private final CRC32 checksum = new CRC32();
  private final DataOutputStream out;

  public StoredOutput(OutputStream target, Format format) throws IOException {
    out = new DataOutputStream(new CheckedOutputStream(target, checksum));
    out.write(format.tag());
    out.writeInt(format.version());
  }

  /** For another stored form within this one. */
  public OutputStream stream() {
    return out;
  }

  public void integer(int value) throws IOException {
    out.writeInt(value);
  }

  public void longInteger(long value) throws IOException {
    out.writeLong(value);
  }

  public void number(double value) throws IOException {
    out.writeDouble(value);
  }

  public void text(String value) throws IOException {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public void numbers(double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  public <T> void list(List<T> items, Writer<T> writer) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item);
    }
  }

  public void notes(List<Note> notes) throws IOException {
    list(
        notes,
        note -> {
          NoteKind kind = note.kind();
          for (String part :
              List.of(
                  kind.id(),
                  kind.weight().name(),
                  kind.trace().name(),
                  kind.wording(),
                  kind.remedy())) {
            text(part);
          }
          list(note.subjects(), this::text);
          longInteger(note.count());
          list(note.values(), this::text);
          text(note.scope().column());
          list(note.scope().parts(), this::text);
          notes(note.likewise());
        });
  }

  public void grid(Grid grid) throws IOException {
    list(
        grid.axes(),
        axis -> {
          numbers(axis.positions());
          text(axis.name());
          list(axis.labels(), this::text);
        });
  }

  public void matrix(double[][] rows) throws IOException {
    list(List.of(rows), this::numbers);
  }

  public void finish() throws IOException {
    out.writeInt((int) checksum.getValue());
    out.flush();
  }
}
