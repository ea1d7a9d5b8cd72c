package org.fdaconf.files.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.Notes;

/**
 * A file that is about to be read.
 *
 * @param path can be read any number of times, and may lie in any file system
 * @param start its first few thousand bytes
 * @param preview whether a dialog waits, and only the first rows will be asked for
 * @param notes takes what concerns the whole file
 */
public record Opening(
    Path path, byte[] start, FileSettings settings, boolean preview, Notes notes) {
  private static final int START_BYTES = 4096;

  /** The path "-" stands for the standard input. */
  public static Opening of(Path path, FileSettings settings, boolean preview, Notes notes)
      throws IOException {
    Path readable = rereadable(path);
    try (InputStream in = Files.newInputStream(readable)) {
      return new Opening(readable, in.readNBytes(START_BYTES), settings, preview, notes);
    }
  }

  /** Whether the first bytes are these, given as in "504b0304". */
  public boolean startsWith(String hex) {
    return HexFormat.of().formatHex(start, 0, Math.min(start.length, hex.length() / 2)).equals(hex);
  }

  /** Steps read a table more than once, which a pipe does not allow. */
  private static Path rereadable(Path path) throws IOException {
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
}
