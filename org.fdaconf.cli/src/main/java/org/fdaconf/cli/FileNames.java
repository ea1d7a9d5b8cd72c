package org.fdaconf.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fdaconf.analysis.parts.ByGroup;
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
  static <R> void forEach(ByGroup<R> parts, Path pattern, BiConsumer<R, Path> action) {
    Values.require(
        parts.results().size() == 1 || hasSlot(pattern),
        "With --by, the name %s needs {} where each value goes."
            .formatted(Text.quote(pattern.toString())));
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < parts.results().size(); i++) {
      String stem = stem(parts.values().get(i));
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + "-" + copy;
      }
      action.accept(
          parts.results().get(i),
          pattern.resolveSibling(String.valueOf(pattern.getFileName()).replace(SLOT, name)));
    }
  }

  /** Keeps the letters and digits of every script. */
  private static String stem(String value) {
    StringBuilder stem = new StringBuilder();
    for (int letter : Normalizer.normalize(value, Normalizer.Form.NFC).codePoints().toArray()) {
      String text = Character.toString(letter);
      if (stem.length() >= LONGEST) {
        break;
      }
      if (!text.matches("[-+\\p{L}\\p{M}\\p{N}]")) {
        stem.append('_');
      } else {
        stem.append(canName(text) ? text : "u%04x".formatted(letter));
      }
    }
    return stem.toString();
  }

  /** In a locale that lacks a letter, Java cannot put it into a file name. */
  private static boolean canName(String letter) {
    try {
      return Path.of(letter).toString().equals(letter);
    } catch (InvalidPathException unknownLetter) {
      return false;
    }
  }
}
