package org.fdaconf.core.internal.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Writes one stored form: its tag, its format version, big-endian values, and a CRC-32 of all that.
 * A text, an array or a list comes after its length.
 */
final class StoredOutput {
  /** Writes one item of a list. */
  interface Writer<T> {
    void write(T item) throws IOException;
  }

  private final CRC32 checksum = new CRC32();
  private final DataOutputStream out;

  StoredOutput(OutputStream target, Format format) throws IOException {
    out = new DataOutputStream(new CheckedOutputStream(target, checksum));
    out.write(format.tag());
    out.writeInt(format.version());
  }

  /** For another stored form within this one. */
  OutputStream stream() {
    return out;
  }

  void integer(int value) throws IOException {
    out.writeInt(value);
  }

  void number(double value) throws IOException {
    out.writeDouble(value);
  }

  void text(String value) throws IOException {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  void numbers(double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  <T> void list(List<T> items, Writer<T> writer) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item);
    }
  }

  void matrix(double[][] rows) throws IOException {
    list(List.of(rows), this::numbers);
  }

  void finish() throws IOException {
    out.writeInt((int) checksum.getValue());
    out.flush();
  }
}
