package org.fdaconf.analysis.cut;

import java.util.Optional;

/** A way to find the cycles of a recording. */
public sealed interface Cuts permits AtThreshold, AtEvents, ByPeriod {
  /** A column of the recording that it reads. */
  default Optional<String> column() {
    return Optional.empty();
  }
}
