package org.fdaconf.files.c3d;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The three ways in which a C3D file may store its numbers, in the order of their codes. */
enum Processor {
  INTEL,
  DEC,
  MIPS;

  static final int FIRST_CODE = 84;

  ByteOrder order() {
    return this == MIPS ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** DEC's format has its two words swapped, and an exponent that is larger by two. */
  float real(ByteBuffer bytes, int at) {
    if (this != DEC) {
      return bytes.getFloat(at);
    }
    int bits = Integer.rotateLeft(bytes.getInt(at), 16);
    int exponent = bits >>> 23 & 0xff;
    return exponent <= 2 ? 0 : Float.intBitsToFloat(bits - (2 << 23));
  }
}
