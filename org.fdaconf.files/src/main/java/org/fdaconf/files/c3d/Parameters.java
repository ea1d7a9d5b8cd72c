package org.fdaconf.files.c3d;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The parameter section of a C3D file, by names such as POINT:RATE. */
final class Parameters {
  private static final int TEXT = -1;
  private static final int MOST_DIMENSIONS = 7;

  /** The type is the bytes of an element, and -1 for text. */
  private record Value(int type, int rowLength, int rows, ByteBuffer bytes) {}

  private final Processor processor;
  private final Map<String, Value> values = new HashMap<>();

  /**
   * Groups and parameters come in any order, each with the distance to the next.
   *
   * @throws IndexOutOfBoundsException if one reaches past the section
   */
  Parameters(ByteBuffer section, Processor processor) {
    this.processor = processor;
    Map<Integer, String> groups = new HashMap<>();
    Map<Integer, Map<String, Value>> members = new HashMap<>();
    for (int at = 4, step = 1;
        step != 0 && at < section.limit() && section.get(at) != 0;
        at += step) {
      int group = section.get(at + 1);
      String name = text(section.slice(at + 2, Math.abs(section.get(at)))).toUpperCase(Locale.ROOT);
      at += 2 + Math.abs(section.get(at));
      step = Short.toUnsignedInt(section.getShort(at));
      if (group < 0) {
        groups.put(-group, name);
      } else {
        members.computeIfAbsent(group, id -> new HashMap<>()).put(name, value(section, at + 2));
      }
    }
    members.forEach(
        (id, named) ->
            named.forEach((name, value) -> values.put(groups.get(id) + ":" + name, value)));
  }

  private Value value(ByteBuffer section, int at) {
    int type = section.get(at);
    int dimensions = section.get(at + 1);
    if ((type != TEXT && type != 1 && type != 2 && type != 4)
        || dimensions < 0
        || dimensions > MOST_DIMENSIONS) {
      throw new IndexOutOfBoundsException("No parameter starts at " + at);
    }
    int rowLength = dimensions == 0 ? 1 : Byte.toUnsignedInt(section.get(at + 2));
    long rows = 1;
    for (int i = 1; i < dimensions; i++) {
      rows = Math.min(rows * Byte.toUnsignedInt(section.get(at + 2 + i)), 1 << 20);
    }
    ByteBuffer bytes = section.slice(at + 2 + dimensions, (int) rows * rowLength * Math.abs(type));
    return new Value(
        type,
        rowLength,
        (int) (rowLength == 0 ? Math.min(rows, 255) : rows),
        bytes.order(processor.order()));
  }

  /** A list of more than 255 goes on in NAME2, NAME3 and so on. */
  private List<Value> parts(String name) {
    List<Value> parts = new ArrayList<>();
    for (Value part = values.get(name);
        part != null;
        part = values.get(name + (parts.size() + 1))) {
      parts.add(part);
    }
    return parts;
  }

  List<String> texts(String name) {
    List<String> texts = new ArrayList<>();
    for (Value part : parts(name)) {
      for (int row = 0; row < part.rows && part.type == TEXT; row++) {
        texts.add(text(part.bytes.slice(row * part.rowLength, part.rowLength)));
      }
    }
    return texts;
  }

  String text(String name, String otherwise) {
    return texts(name).stream().findFirst().filter(text -> !text.isEmpty()).orElse(otherwise);
  }

  double[] numbers(String name, boolean unsigned) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Value part : parts(name)) {
      for (int at = 0; part.type != TEXT && at < part.bytes.limit(); at += part.type) {
        numbers.add(
            switch (part.type) {
              case 1 -> Byte.toUnsignedInt(part.bytes.get(at));
              case 2 -> unsigned ? part.bytes.getChar(at) : part.bytes.getShort(at);
              default -> processor.real(part.bytes, at);
            });
      }
    }
    return numbers.build().toArray();
  }

  double number(String name, double otherwise) {
    return Arrays.stream(numbers(name, true)).findFirst().orElse(otherwise);
  }

  static String text(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.limit()];
    buffer.get(0, bytes);
    String text = new String(bytes, UTF_8);
    return (text.indexOf('\ufffd') < 0 ? text : new String(bytes, ISO_8859_1)).trim();
  }
}
