package org.fdaconf.files.format;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Says in plain words why a file could not be used. */
public final class FileFaults {
  private FileFaults() {}

  public static InvalidInputException reading(Path path, Exception fault) {
    return refusal("read", path, "There is no such file. Check its name and folder.", fault);
  }

  /** The refusal with the file's name before it, unless it has that already. */
  public static InvalidInputException naming(
      Path path, InvalidInputException refusal, String more) {
    InvalidInputException named =
        String.valueOf(refusal.getMessage()).contains(Text.quote(path.toString()))
            ? refusal
            : reading(path, refusal);
    return new InvalidInputException(named.getMessage() + more, named);
  }

  public static InvalidInputException writing(Path path, IOException fault) {
    return refusal("write", path, "Its folder does not exist. Create it first.", fault);
  }

  private static InvalidInputException refusal(
      String verb, Path path, String ifAbsent, Exception fault) {
    String cause = fault.getMessage();
    if (fault instanceof NoSuchFileException) {
      cause = ifAbsent;
    } else if (fault instanceof FileAlreadyExistsException) {
      cause = "It is a file, not a folder. Choose another name.";
    } else if (fault instanceof AccessDeniedException) {
      cause = "Permission is denied.";
    } else if (fault instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason() + ".";
    }
    return new InvalidInputException(
        "Cannot %s %s. %s".formatted(verb, Text.quote(path.toString()), cause), fault);
  }
}
