package org.fdaconf.files.mat;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import org.fdaconf.core.support.Limits;

/**
 * Checks that a MAT file holds all that it declares. The library takes memory for any declared
 * size, and reads no checksum.
 */
final class Elements {
  static final int HEADER_BYTES = 128;

  private static final int TAG_BYTES = 8;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int CELL_CLASS = 1;
  private static final int STRUCT_CLASS = 2;
  private static final int OBJECT_CLASS = 3;
  private static final int SPARSE_CLASS = 5;
  private static final int OPAQUE_CLASS = 17;
  private static final int DEEPEST = 50;

  private final ByteOrder order;
  private long unpacked;

  private Elements(ByteOrder order) {
    this.order = order;
  }

  static void verify(byte[] file) throws IOException {
    if (file.length < HEADER_BYTES) {
      throw new EOFException();
    }
    Elements elements =
        new Elements(
            file[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    InputStream in = new ByteArrayInputStream(file, HEADER_BYTES, file.length);
    while (in.available() > 0) {
      ByteBuffer tag = elements.read(in, TAG_BYTES);
      int size = tag.getInt(4);
      require(size >= 0 && size <= in.available());
      if (tag.getInt(0) == COMPRESSED) {
        try (InputStream inner =
            new InflaterInputStream(
                new ByteArrayInputStream(file, file.length - in.available(), size))) {
          elements.variable(elements.read(inner, TAG_BYTES), inner, 1100L * size);
          require(inner.skip(TAG_BYTES) < TAG_BYTES);
        }
        in.skipNBytes(size);
      } else {
        elements.variable(tag, in, size);
      }
    }
  }

  private void variable(ByteBuffer tag, InputStream in, long most) throws IOException {
    require(tag.getInt(0) == MATRIX && tag.getInt(4) >= 0 && tag.getInt(4) <= most);
    unpacked += tag.getInt(4);
    Limits.requireMemory(unpacked / 2);
    matrix(in, tag.getInt(4), 0);
  }

  /** Its parts are flags, dimensions, a name, and then data or further matrices. */
  private void matrix(InputStream in, int size, int depth) throws IOException {
    require(depth < DEEPEST);
    int kind = 0;
    double elements = 1;
    int nameLength = 0;
    double innerDue = 0;
    int part = 0;
    for (long left = size; left > 0; part++) {
      ByteBuffer tag = read(in, TAG_BYTES);
      boolean small = tag.getInt(0) >>> 16 != 0;
      int bytes = small ? tag.getInt(0) >>> 16 : tag.getInt(4);
      long padded = small ? 0 : (bytes + 7L) / 8 * 8;
      left -= TAG_BYTES + padded;
      require(bytes >= 0 && left >= 0 && (!small || bytes <= 4));
      int fieldsPart = kind == STRUCT_CLASS ? 4 : kind == OBJECT_CLASS ? 5 : -1;
      if (tag.getInt(0) == MATRIX) {
        matrix(in, bytes, depth + 1);
        innerDue--;
      } else if (part == 0) {
        require(padded == 8);
        kind = read(in, 8).getInt(0) & 0xff;
      } else if (part == 1 && kind != OPAQUE_CLASS) {
        require(!small && bytes <= 256);
        ByteBuffer dimensions = read(in, (int) padded);
        for (int at = 0; at + 4 <= bytes; at += 4) {
          require(dimensions.getInt(at) >= 0);
          elements *= dimensions.getInt(at);
        }
        require(kind == SPARSE_CLASS || elements <= size);
        innerDue += kind == CELL_CLASS ? elements : 0;
      } else if (part == fieldsPart - 1) {
        nameLength = small ? tag.getInt(4) : read(in, (int) Math.min(padded, 8)).getInt(0);
      } else {
        innerDue +=
            part == fieldsPart && nameLength > 0 ? elements * Math.floorDiv(bytes, nameLength) : 0;
        in.skipNBytes(padded);
      }
    }
    require(innerDue <= 0);
  }

  private ByteBuffer read(InputStream in, int bytes) throws IOException {
    byte[] content = in.readNBytes(bytes);
    require(content.length == bytes && bytes > 0);
    return ByteBuffer.wrap(content).order(order);
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("A variable is not what it declares.");
    }
  }
}
