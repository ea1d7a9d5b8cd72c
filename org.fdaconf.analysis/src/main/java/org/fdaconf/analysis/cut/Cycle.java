package org.fdaconf.analysis.cut;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a recording that is to become one curve of each signal.
 *
 * @param number counts a recording's cycles from 1; 0 for a piece that has no start or no end
 * @param labels the cells of the event at which it starts
 * @param fault why it is left out; empty if it is kept
 */
public record Cycle(
    int number, double from, double to, List<@Nullable Object> labels, String fault) {
  static Cycle piece(double from, double to, String fault) {
    return new Cycle(0, from, to, List.of(), fault);
  }

  public boolean isKept() {
    return fault.isEmpty();
  }

  double duration() {
    return to - from;
  }

  Cycle leftOut(String reason) {
    return isKept() ? new Cycle(number, from, to, labels, reason) : this;
  }
}
