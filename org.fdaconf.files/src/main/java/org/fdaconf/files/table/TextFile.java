package org.fdaconf.files.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** A file with its encoding, which can be read any number of times. */
record TextFile(Path path, Charset charset) {
  private static final int SNIFFED_BYTES = 4096;
  private static final long TOP_CHARACTERS = 1 << 20;
  private static final char REPLACEMENT = '\ufffd';
  private static final byte[] SPACE = {' '};

  /** The first bytes, by which a file's kind is known. */
  static byte[] start(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(SNIFFED_BYTES);
    }
  }

  static String magic(byte[] start) {
    return HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
  }

  static TextFile open(
      Path path, byte[] start, @Nullable Charset chosen, boolean whole, List<String> warnings)
      throws IOException {
    String magic = magic(start);
    if (magic.equals("d0cf11e0") || magic.startsWith("1f8b")) {
      throw new NoTable(
          "It is an old or protected workbook, or an archive. Save the table as .xlsx without a password or as CSV, or unpack it.");
    }
    TextFile file = new TextFile(path, chosen != null ? chosen : detect(magic, start));
    if (file.decodes(whole ? Long.MAX_VALUE : TOP_CHARACTERS)) {
      return file;
    } else if (chosen != null || !file.charset.equals(StandardCharsets.UTF_8)) {
      throw new InvalidInputException(
          "It is not text in %s. Name its encoding (--encoding), or save it again as UTF-8."
              .formatted(file.charset));
    }
    byte[] sample = wordsBeyondAscii(path);
    String asUnicode = new String(sample, StandardCharsets.UTF_8);
    long faulty = asUnicode.chars().filter(c -> c == REPLACEMENT).count();
    if (asUnicode.chars().filter(c -> c >= 0x80).count() > 4 * faulty) {
      warnings.add(
          "The file is UTF-8 but for a few bytes, which are read as %s. If that looks wrong, name its encoding (--encoding)."
              .formatted(REPLACEMENT));
      return file;
    }
    Charset guess = CodePages.likeliest(sample);
    warnings.add(
        "The file is not UTF-8, and is read as %s, which gives %s. If that looks wrong, name its encoding (--encoding)."
            .formatted(
                guess.name().replaceFirst("^(x-)?w", "W"),
                Text.names(
                    CodePages.words(sample, guess).stream()
                        .distinct()
                        .limit(3)
                        .map(HeaderBlock::shortened)
                        .toList())));
    return new TextFile(path, guess);
  }

  /** The words that hold a byte beyond ASCII, with a space after each. */
  private static byte[] wordsBeyondAscii(Path path) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    byte[] word = new byte[200];
    int length = 0;
    boolean beyond = false;
    try (InputStream in = Files.newInputStream(path)) {
      byte[] block = in.readNBytes(1 << 16);
      for (; block.length > 0 && sample.size() < SNIFFED_BYTES; block = in.readNBytes(1 << 16)) {
        for (byte b : block) {
          if (b >= 0 && b < '@') {
            sample.write(word, 0, beyond ? length : 0);
            sample.write(SPACE, 0, beyond ? 1 : 0);
            length = 0;
            beyond = false;
          } else if (length < word.length) {
            word[length++] = b;
            beyond |= b < 0;
          }
        }
      }
    }
    sample.write(word, 0, beyond ? length : 0);
    return sample.toByteArray();
  }

  Reader reader() throws IOException {
    return new InputStreamReader(Files.newInputStream(path), charset);
  }

  /** Many times faster than parsing the rows. */
  long linesWithDigits() throws IOException {
    long lines = 0;
    boolean counted = false;
    char[] buffer = new char[1 << 16];
    try (Reader reader = reader()) {
      for (int length = reader.read(buffer); length > 0; length = reader.read(buffer)) {
        for (int i = 0; i < length; i++) {
          if (buffer[i] == '\n' || buffer[i] == '\r') {
            counted = false;
          } else if (!counted && buffer[i] >= '0' && buffer[i] <= '9') {
            counted = true;
            lines++;
          }
        }
      }
    }
    return lines;
  }

  /** Steps read a table more than once, which a pipe does not allow. */
  static Path rereadable(Path path) throws IOException {
    boolean standardInput =
        path.toString().equals("-") && path.getFileSystem().equals(FileSystems.getDefault());
    if (!standardInput && Files.isDirectory(path)) {
      throw new InvalidInputException("It is a folder. Name a file.");
    } else if (!standardInput && Files.isRegularFile(path)) {
      return path;
    }
    try (InputStream in = standardInput ? System.in : Files.newInputStream(path)) {
      Path copy = Files.createTempFile("fdaconf", ".csv");
      copy.toFile().deleteOnExit();
      try (var out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    }
  }

  /** By the byte-order mark; or by the zero bytes that UTF-16 gives to digits and separators. */
  private static Charset detect(String magic, byte[] start) throws NoTable {
    if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (magic.startsWith("fffe") || magic.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    long even = zeros(start, 0);
    long odd = zeros(start, 1);
    if (4 * Math.max(even, odd) > start.length && 8 * Math.min(even, odd) < start.length) {
      return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    } else if (even + odd > 0 && !isPadded(start)) {
      throw new NoTable(
          "It holds zero bytes, so it is no text file. Save the table as CSV, or name its encoding (--encoding).");
    }
    return StandardCharsets.UTF_8;
  }

  /** Some instruments pad a field of their text with zero bytes. */
  private static boolean isPadded(byte[] start) {
    return 10 * (zeros(start, 0) + zeros(start, 1)) < start.length
        && IntStream.range(0, start.length).noneMatch(i -> start[i] > 0 && start[i] < '\t');
  }

  private static long zeros(byte[] bytes, int parity) {
    return IntStream.range(0, bytes.length).filter(i -> i % 2 == parity && bytes[i] == 0).count();
  }

  private boolean decodes(long characters) throws IOException {
    try (Reader strict = new InputStreamReader(Files.newInputStream(path), charset.newDecoder())) {
      return strict.skip(characters) >= 0;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
