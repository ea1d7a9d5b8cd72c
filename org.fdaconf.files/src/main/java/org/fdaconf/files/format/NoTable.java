package org.fdaconf.files.format;

import java.io.IOException;

/** A file that holds no table at all, as the pictures and notes in a folder of curves do. */
public final class NoTable extends IOException {
  private static final long serialVersionUID = 1L;

  public NoTable(String message) {
    super(message);
  }
}
