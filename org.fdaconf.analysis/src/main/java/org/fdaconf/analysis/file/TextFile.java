package org.fdaconf.analysis.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A file with its encoding, which can be read any number of times. */
record TextFile(Path path, Charset charset) {
  private static final int SNIFFED_BYTES = 4096;

  static TextFile open(Path given, @Nullable Charset chosen, List<String> warnings)
      throws IOException {
    Path path = rereadable(given);
    byte[] start;
    try (InputStream in = Files.newInputStream(path)) {
      start = in.readNBytes(SNIFFED_BYTES);
    }
    String magic = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
    if (magic.equals("504b0304") || magic.equals("d0cf11e0") || magic.startsWith("1f8b")) {
      throw new InvalidInputException(
          "It is a spreadsheet or an archive, not text. Save the table as CSV, or unpack it.");
    }
    TextFile file = new TextFile(path, chosen != null ? chosen : detect(magic, start));
    if (file.decodes()) {
      return file;
    } else if (chosen != null || !file.charset.equals(StandardCharsets.UTF_8)) {
      throw new InvalidInputException(
          "It is not text in %s. Name its encoding with --encoding, or save it again as UTF-8."
              .formatted(file.charset));
    }
    warnings.add(
        "The file is not UTF-8, and is read as Windows-1252. If names look wrong, give --encoding.");
    return new TextFile(path, Charset.forName("windows-1252"));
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
  private static Path rereadable(Path path) throws IOException {
    boolean standardInput = path.toString().equals("-");
    if (!standardInput && Files.isDirectory(path)) {
      throw new InvalidInputException("It is a folder. Name a CSV file.");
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
  private static Charset detect(String magic, byte[] start) {
    if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (magic.startsWith("fffe") || magic.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    long even = zeros(start, 0);
    long odd = zeros(start, 1);
    if (4 * Math.max(even, odd) > start.length && 8 * Math.min(even, odd) < start.length) {
      return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    } else if (even + odd > 0) {
      throw new InvalidInputException(
          "It holds zero bytes, so it is no text file. Save the table as CSV, or give --encoding.");
    }
    return StandardCharsets.UTF_8;
  }

  private static long zeros(byte[] bytes, int parity) {
    return IntStream.range(0, bytes.length).filter(i -> i % 2 == parity && bytes[i] == 0).count();
  }

  private boolean decodes() throws IOException {
    try (Reader strict = new InputStreamReader(Files.newInputStream(path), charset.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException malformed) {
      return false;
    }
  }
}
