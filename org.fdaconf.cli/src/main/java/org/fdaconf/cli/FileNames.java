package org.fdaconf.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fdaconf.core.support.Text;

/** One file for each value of --by, from a name with {} in it. */
final class FileNames {
  private static final String SLOT = "{}";
  private static final int LONGEST = 60;

  private FileNames() {}

  static boolean hasSlot(Path pattern) {
    return String.valueOf(pattern.getFileName()).contains(SLOT);
  }

  /** Values that are no file names, or that would give the same one, are made fit. */
  static void forEach(List<Analysis> analyses, Path pattern, BiConsumer<Analysis, Path> action) {
    Values.require(
        analyses.size() == 1 || hasSlot(pattern),
        "With --by, the name %s needs {} where each value goes."
            .formatted(Text.quote(pattern.toString())));
    Set<String> taken = new HashSet<>();
    for (Analysis analysis : analyses) {
      String plain = analysis.by().replaceAll("[^-+\\w]", "_");
      String stem = plain.substring(0, Math.min(plain.length(), LONGEST));
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + "-" + copy;
      }
      action.accept(
          analysis,
          pattern.resolveSibling(String.valueOf(pattern.getFileName()).replace(SLOT, name)));
    }
  }
}
