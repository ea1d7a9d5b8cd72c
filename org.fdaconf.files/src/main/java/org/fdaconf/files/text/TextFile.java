package org.fdaconf.files.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.format.NoTable;
import org.fdaconf.files.format.Opening;

/** A file with its encoding, which can be read any number of times. */
record TextFile(Path path, Charset charset) {
  private static final int SNIFFED_BYTES = 4096;
  private static final long TOP_CHARACTERS = 1 << 20;
  private static final char REPLACEMENT = '\ufffd';
  private static final byte[] SPACE = {' '};
  private static final String REMEDY = "If that looks wrong, name its encoding (--encoding).";
  private static final NoteKind STRAY_BYTES =
      NoteKind.warning(
              "stray-bytes", "The file is UTF-8 but for a few bytes, which are read as %s.")
          .remedy(REMEDY);
  private static final NoteKind CODE_PAGE =
      NoteKind.warning(
              "code-page", "The file is not UTF-8, and is read as %s, which gives {names}.")
          .remedy(REMEDY);

  static TextFile open(Opening opening) throws IOException {
    Path path = opening.path();
    Charset chosen = opening.settings().encoding();
    if (opening.startsWith("d0cf11e0") || opening.startsWith("1f8b")) {
      throw new NoTable(
          "It is an old or protected workbook, or an archive. Save the table as .xlsx without a password or as CSV, or unpack it.");
    }
    TextFile file = new TextFile(path, chosen != null ? chosen : detect(opening));
    if (file.decodes(opening.preview() ? TOP_CHARACTERS : Long.MAX_VALUE)) {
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
      opening.notes().add(STRAY_BYTES.with(REPLACEMENT));
      return file;
    }
    Charset guess = CodePages.likeliest(sample);
    List<String> words =
        CodePages.words(sample, guess).stream().distinct().limit(3).map(Line::shortened).toList();
    opening.notes().add(CODE_PAGE.about(words).with(guess.name().replaceFirst("^(x-)?w", "W")));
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

  /** False only for a small file that lacks this sign. Much faster than cutting its rows. */
  boolean mayHold(char sign) throws IOException {
    return Files.size(path) > TOP_CHARACTERS
        || new String(Files.readAllBytes(path), charset).indexOf(sign) >= 0;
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

  /** By the byte-order mark; or by the zero bytes that UTF-16 gives to digits and separators. */
  private static Charset detect(Opening file) throws NoTable {
    byte[] start = file.start();
    if (file.startsWith("fffe0000") || file.startsWith("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (file.startsWith("fffe") || file.startsWith("feff")) {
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
