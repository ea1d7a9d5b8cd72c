package org.fdaconf.files.c3d;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The three ways in which a C3D file may store its numbers. */
enum Processor {
  INTEL,
  DEC,
  MIPS;

  static Processor of(int code) {
    return switch (code) {
      case 84 -> INTEL;
      case 85 -> DEC;
      case 86 -> MIPS;
      default -> throw C3d.damaged("its parameters do not say how numbers are stored");
    };
  }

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
