package org.fdaconf.files.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/**
 * Saves a node's report. A node runs again and again, so it may replace reports, but no other file.
 */
public final class ReportFile {
  private static final String MARK = "<meta name=\"generator\" content=\"fdaconf\">";
  private static final int MARK_WITHIN = 500;

  private ReportFile() {}

  /** Refuses a folder that is absent, and a file that may not be replaced. */
  public static void requireWritable(Path path, boolean overwrite) {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InvalidInputException(
          "The folder %s for the report does not exist. Create it, or choose another."
              .formatted(Text.quote(String.valueOf(folder))));
    } else if (Files.exists(path) && !isReport(path)) {
      throw new InvalidInputException(
          "%s exists and is no report, so it is not replaced. Choose another name, or remove it."
              .formatted(Text.quote(path.toString())));
    } else if (Files.exists(path) && !overwrite) {
      throw new InvalidInputException(
          "The report %s exists. Choose another name, or set \"If it exists\" to Overwrite."
              .formatted(Text.quote(path.toString())));
    }
  }

  public static void write(String report, Path path, boolean overwrite) {
    requireWritable(path, overwrite);
    try (ResultFiles files = new ResultFiles()) {
      files.write(path, out -> out.write(report.getBytes(UTF_8)));
      files.commit();
    }
  }

  private static boolean isReport(Path path) {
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
}
