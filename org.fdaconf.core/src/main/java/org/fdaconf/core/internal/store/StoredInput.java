package org.fdaconf.core.internal.store;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.support.Symbols;

/** Reads what {@link StoredOutput} wrote. It takes memory only for bytes that are really there. */
public final class StoredInput {
  /** Reads one value. */
  public interface Reader<T> {
    T read(StoredInput in) throws IOException;
  }

  private static final String REMEDY = " Restore a backup, or reset the node and run it again.";

  private final CRC32 checksum = new CRC32();
  private final DataInputStream in;
  private final Format format;
  private int version;

  private StoredInput(InputStream source, Format format) {
    this.in = new DataInputStream(new CheckedInputStream(source, checksum));
    this.format = format;
  }

  /** Reads a whole stored form; every fault in it ends in an exception that says what to do. */
  public static <T> T read(InputStream source, Format format, Reader<T> content)
      throws IOException {
    StoredInput input = new StoredInput(source, format);
    try {
      input.readHeader();
      T result = content.read(input);
      int expected = (int) input.checksum.getValue();
      input.require(input.integer() == expected, "its checksum does not match");
      return result;
    } catch (EOFException e) {
      throw new IOException("The stored " + format.name() + " is cut short." + REMEDY, e);
    } catch (InvalidInputException e) {
      throw new IOException(
          "The stored " + format.name() + " is damaged: it holds an impossible value." + REMEDY, e);
    }
  }

  private void readHeader() throws IOException {
    require(Arrays.equals(bytes(format.tag().length), format.tag()), "it does not begin as one");
    version = integer();
    require(version >= 1, "it has no format version");
    if (version > format.version()) {
      throw new IOException(
          "The stored %s has format version %s, from a newer fdaconf; this one reads up to version %s. Update the fdaconf extension."
              .formatted(format.name(), version, format.version()));
    }
  }

  /** The version in which this was written, from 1 to the format's. A migration starts from it. */
  public int version() {
    return version;
  }

  public void require(boolean condition, String fault) throws IOException {
    if (!condition) {
      throw new IOException("The stored " + format.name() + " is damaged: " + fault + "." + REMEDY);
    }
  }

  /** For another stored form within this one. */
  public InputStream stream() {
    return in;
  }

  public int integer() throws IOException {
    return in.readInt();
  }

  public long longInteger() throws IOException {
    return in.readLong();
  }

  public double number() throws IOException {
    double value = in.readDouble();
    require(Double.isFinite(value), "a number is not finite");
    return value;
  }

  public String text() throws IOException {
    return new String(bytes(length()), StandardCharsets.UTF_8);
  }

  /** An array of any length, which may hold infinities. */
  public double[] numbers() throws IOException {
    int length = length();
    ByteBuffer bytes = ByteBuffer.wrap(bytes(length * Double.BYTES));
    double[] values = new double[length];
    bytes.asDoubleBuffer().get(values);
    return values;
  }

  /** An array of exactly that many finite numbers. */
  public double[] numbers(int length) throws IOException {
    double[] values = numbers();
    require(values.length == length, "an array has the wrong length");
    require(Arrays.stream(values).allMatch(Double::isFinite), "a number is not finite");
    return values;
  }

  public <T> List<T> list(Reader<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = length(); left > 0; left--) {
      items.add(item.read(this));
    }
    return List.copyOf(items);
  }

  /** Whole from that version on; before it, only the warnings' sentences were stored. */
  public List<Note> notes(int firstVersion) throws IOException {
    return list(in -> version() < firstVersion ? Note.ofSentence(text()) : note(firstVersion));
  }

  private Note note(int firstVersion) throws IOException {
    return new Note(
        new NoteKind(
            text(),
            Symbols.find(NoteKind.Weight.values(), Enum::name, text(), "weight"),
            Symbols.find(NoteKind.Trace.values(), Enum::name, text(), "trace"),
            text(),
            text()),
        list(StoredInput::text),
        longInteger(),
        list(StoredInput::text),
        new Note.Scope(text(), list(StoredInput::text)),
        notes(firstVersion));
  }

  public Grid grid() throws IOException {
    List<Axis> axes =
        list(axis -> Axis.of(numbers()).withName(text()).withLabels(list(StoredInput::text)));
    require(axes.size() == 1 || axes.size() == 2, "its grid has neither one axis nor two");
    return axes.size() == 1 ? Grid.of(axes.get(0)) : Grid.surface(axes.get(0), axes.get(1));
  }

  public double[][] matrix(int columns) throws IOException {
    return list(input -> numbers(columns)).toArray(double[][]::new);
  }

  /** A matrix that may have NaN. */
  public double[][] partialMatrix(int columns) throws IOException {
    List<double[]> rows = list(StoredInput::numbers);
    require(rows.stream().allMatch(row -> row.length == columns), "an array has the wrong length");
    require(
        rows.stream().flatMapToDouble(Arrays::stream).noneMatch(Double::isInfinite),
        "a number is not finite");
    return rows.toArray(double[][]::new);
  }

  private int length() throws IOException {
    int length = integer();
    require(length >= 0 && length < Integer.MAX_VALUE / Double.BYTES, "a length is impossible");
    return length;
  }

  private byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }
}
