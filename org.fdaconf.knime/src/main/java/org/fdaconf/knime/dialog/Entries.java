package org.fdaconf.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Reads what was typed or picked in a dialog. KNIME gives null for a field never filled in. */
public final class Entries {
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");

  private Entries() {}

  public static String text(@Nullable String entry) {
    return Objects.requireNonNullElse(entry, "");
  }

  /** A name behind a tick box; empty if the box is not ticked. */
  public static String ticked(Optional<String> entry, String role) {
    if (entry.filter(String::isEmpty).isPresent()) {
      throw new InvalidInputException("Choose the " + role + ", or untick it.");
    }
    return entry.orElse("");
  }

  public static List<String> names(@Nullable String @Nullable [] entries) {
    return entries == null ? List.of() : Arrays.stream(entries).map(Entries::text).toList();
  }

  /** A list of numbers in one text field, so that one flow variable can set them all. */
  public static List<Double> numbers(@Nullable String entry, String field, String example) {
    List<String> items = SEPARATOR.splitAsStream(text(entry)).filter(s -> !s.isEmpty()).toList();
    for (String item : items) {
      if (!Cells.isNumber(item)) {
        throw new InvalidInputException(
            "Among the %s, %s is no number. Write them like this: %s."
                .formatted(field, Text.quote(item), example));
      }
    }
    return items.stream().map(Double::valueOf).toList();
  }

  /** The core's constant that has the name of a dialog's. */
  public static <E extends Enum<E>> E same(Enum<?> choice, Class<E> type) {
    return Enum.valueOf(type, choice.name());
  }
}
