package org.fdaconf.files.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** Respells the dates of a given format the ISO way, which the core reads. */
final class Dates {
  private Dates() {}

  /** The result leaves every other text as it is. */
  static UnaryOperator<String> respelling(@Nullable String pattern) {
    if (pattern == null) {
      return UnaryOperator.identity();
    }
    DateTimeFormatter format = format(pattern);
    return text -> {
      try {
        return format
            .parseBest(text, LocalDateTime::from, LocalDate::from, LocalTime::from)
            .toString();
      } catch (DateTimeParseException noSuchDate) {
        return text;
      }
    };
  }

  private static DateTimeFormatter format(String pattern) {
    try {
      // Strict parsing refuses 31 February, and wants "u" for a year without an era.
      return DateTimeFormatter.ofPattern(pattern.replace('y', 'u'), Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "The date format (--date-format) cannot be %s. Give a pattern such as d/M/yyyy or \"M/d/yyyy H:mm\"."
              .formatted(Text.quote(pattern)),
          e);
    }
  }
}
