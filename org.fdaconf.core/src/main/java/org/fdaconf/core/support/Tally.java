package org.fdaconf.core.support;

import java.util.ArrayList;
import java.util.List;

/** Counts the things that one warning concerns, and remembers the first few by name. */
public final class Tally {
  private final List<String> first = new ArrayList<>();
  private long count;

  public void add(String name) {
    if (count++ < Text.LISTED_NAMES) {
      first.add(Text.quote(name));
    }
  }

  /**
   * Adds "3 curves {@code happened}: "a", "b", "c"." to the warnings, unless nothing was counted.
   */
  public void report(List<String> warnings, String noun, String happened) {
    if (count > 0) {
      warnings.add(Text.count(count, noun) + " " + happened + ": " + Text.list(first, count) + ".");
    }
  }
}
