package org.fdaconf.files.write;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns the values of a column into parts of file names that differ, and suit every system. */
public final class FileStems {
  private static final int LONGEST = 60;

  private final Set<String> taken = new HashSet<>();

  /**
   * The name with the value in place of its slot, {@code {}}. Windows takes a name such as CON.png
   * for a device, so that value gets an underscore.
   */
  public String fill(String name, String value) {
    String stem = stem(value);
    if (name.replace("{}", stem).matches("(?i)(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *(\\..*)?")) {
      stem += "_";
    }
    String free = stem;
    for (int copy = 2; !taken.add(name.replace("{}", free).toLowerCase(Locale.ROOT)); copy++) {
      free = stem + "-" + copy;
    }
    return name.replace("{}", free);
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
