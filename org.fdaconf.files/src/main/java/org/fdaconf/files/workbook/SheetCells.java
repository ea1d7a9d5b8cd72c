package org.fdaconf.files.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.fdaconf.analysis.input.Clocks;
import org.jspecify.annotations.Nullable;

/** Spells a sheet's cells as a text file would: numbers in full, dates and times the ISO way. */
final class SheetCells {
  private enum Kind {
    NUMBER,
    CLOCK,
    DATE
  }

  /** Literal text, colours and currencies in a number format; but not [h], [mm] or [ss]. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]|general|am/pm");

  private static final double LAST_DAY = 2_958_465;

  private final LocalDateTime epoch;
  private final Map<String, Kind> kinds = new HashMap<>();

  SheetCells(boolean from1904) {
    epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  String of(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    } else if (!(cell.getValue() instanceof BigDecimal)) {
      return cell.getValue().toString();
    }
    String raw = cell.getRawValue();
    Kind kind = kind(cell);
    if (kind == Kind.NUMBER && raw.length() < 15 && !raw.endsWith(".0")) {
      return raw;
    }
    double days = Double.parseDouble(raw);
    if (kind == Kind.NUMBER || days < 0 || days > LAST_DAY) {
      // A workbook stores 0.1 as 0.10000000000000001, which would make a poor name.
      return days == (long) days && Math.abs(days) < 1e18
          ? Long.toString((long) days)
          : Double.toString(days);
    }
    long millis = Math.round(days * Clocks.DAY * 1000);
    if (kind == Kind.CLOCK && days < 1000) {
      return Clocks.text(millis / 1000.0);
    }
    LocalDateTime moment = epoch.plus(millis, ChronoUnit.MILLIS);
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private Kind kind(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return kinds.computeIfAbsent(format, SheetCells::kind);
    }
    // The date formats of East Asian locales are known by their numbers alone.
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Kind.DATE : Kind.NUMBER;
  }

  private static Kind kind(String format) {
    String bare = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (bare.contains("y") || bare.contains("mmm") || (bare.contains("d") && !bare.contains("h"))) {
      return Kind.DATE;
    }
    return bare.contains("h") || bare.contains("s") ? Kind.CLOCK : Kind.NUMBER;
  }
}
