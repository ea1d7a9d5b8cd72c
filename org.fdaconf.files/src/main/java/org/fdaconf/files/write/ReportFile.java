package org.fdaconf.files.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * Saves a node's report. A node runs again and again, so it replaces reports, but no other file.
 */
public final class ReportFile {
  private static final String MARK = "<meta name=\"generator\" content=\"fdaconf\">";
  private static final int MARK_WITHIN = 500;

  private ReportFile() {}

  /** Refuses a name that depends on the folder in which KNIME was started, or is no HTML file's. */
  public static Path path(String name) {
    try {
      Path path = Path.of(name.strip());
      if (path.isAbsolute() && name.strip().toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw new InvalidInputException(noPath(name), e);
    }
    throw new InvalidInputException(noPath(name));
  }

  /** Refuses, before the work is done, a folder that is absent and a file that is no report. */
  public static void requireWritable(Path path) {
    Path folder = path.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InvalidInputException(
          "The folder %s for the report does not exist. Create it, or choose another."
              .formatted(Text.quote(String.valueOf(folder))));
    }
    if (Files.exists(path) && !isReplaceable(path)) {
      throw new InvalidInputException(
          "%s exists and is no report of Compare Curves, so it is not replaced. Choose another name, or remove it."
              .formatted(Text.quote(path.toString())));
    }
  }

  public static void write(String report, Path path) {
    requireWritable(path);
    CsvOutput.writeBytes(report.getBytes(UTF_8), path);
  }

  private static boolean isReplaceable(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String start = new String(in.readNBytes(MARK_WITHIN), UTF_8);
      return start.isEmpty() || start.contains(MARK);
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String noPath(String name) {
    return "The report cannot be saved as %s. Give the full path of a file on this computer, ending in .html."
        .formatted(Text.quote(name));
  }
}
