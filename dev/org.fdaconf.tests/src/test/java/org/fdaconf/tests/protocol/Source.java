package org.fdaconf.tests.protocol;

import java.io.Serializable;
import java.util.List;

/** A table that a test hands to KNIME. */
public interface Source extends Serializable {
  List<String> names();

  /**
   * One for each column: double, int, long, string, boolean, date, time, datetime, zoned, duration,
   * list (of doubles), vector or bytes.
   */
  List<String> types();

  /** The cells of each row: null is missing, a list is a List and a vector a double[]. */
  Iterable<List<Object>> rows();
}
