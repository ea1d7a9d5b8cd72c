package org.fdaconf.files.format;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Numbers the names that a file gives twice: Heel, Heel #2. */
public final class UniqueNames {
  private final Map<String, Integer> uses = new HashMap<>();

  public String of(String name) {
    int use = uses.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
    return use == 1 ? name : of(name + " #" + use);
  }
}
