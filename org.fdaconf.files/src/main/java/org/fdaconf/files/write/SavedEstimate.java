package org.fdaconf.files.write;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fdaconf.core.Estimate;
import org.fdaconf.files.format.FileFaults;

/** An estimate in a file of its own, in the stored form of its KNIME port. */
public final class SavedEstimate {
  private SavedEstimate() {}

  public static Estimate read(Path path) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      return Estimate.readFrom(in);
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }
}
