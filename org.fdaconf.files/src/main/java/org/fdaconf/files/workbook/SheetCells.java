package org.fdaconf.files.workbook;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.fdaconf.analysis.input.Clocks;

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
  private static final double LONGEST_DURATION = 1000;

  private final List<String> texts = new ArrayList<>();
  private final List<Kind> styles = new ArrayList<>();
  private LocalDateTime epoch = LocalDate.of(1899, 12, 30).atStartOfDay();

  void countFrom1904() {
    epoch = LocalDate.of(1904, 1, 1).atStartOfDay();
  }

  void readTexts(Xml xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.is("si")) {
        texts.add(xml.richText());
      }
    }
  }

  void readStyles(Xml xml) throws XMLStreamException {
    Map<Integer, Kind> own = new HashMap<>();
    while (xml.next() && !xml.is("cellXfs")) {
      if (xml.is("numFmt")) {
        own.put(xml.number("numFmtId", -1), kind(xml.attribute("formatCode")));
      }
    }
    while (xml.nextIn("cellXfs")) {
      if (xml.is("xf")) {
        styles.add(own.computeIfAbsent(xml.number("numFmtId", 0), SheetCells::builtIn));
      }
    }
  }

  /** From a cell's attributes t and s, and its stored value. */
  String of(String type, int style, String stored) {
    if (stored.isEmpty()) {
      return "";
    }
    Kind kind = style < styles.size() ? styles.get(style) : Kind.NUMBER;
    return switch (type) {
      case "", "n" -> number(stored.strip(), kind);
      case "s" -> texts.get(Integer.parseInt(stored.strip()));
      case "b" -> String.valueOf(stored.equals("1") || stored.equals("true"));
      case "d" -> moment(stored.replaceFirst("^T|Z$", ""), kind);
      case "str" -> Xml.unescaped(stored);
      default -> stored;
    };
  }

  private String number(String raw, Kind kind) {
    if (kind == Kind.NUMBER && raw.length() < 15 && !raw.endsWith(".0")) {
      return raw;
    }
    double days = Double.parseDouble(raw);
    if (kind == Kind.CLOCK && Math.abs(days) < LONGEST_DURATION) {
      return Clocks.text(millis(days) / 1000.0);
    } else if (kind != Kind.NUMBER && days >= 0 && days <= LAST_DAY) {
      return text(epoch.plus(millis(days), ChronoUnit.MILLIS));
    }
    // A workbook stores 0.1 as 0.10000000000000001, which would make a poor name.
    return days == (long) days && Math.abs(days) < 1e18
        ? Long.toString((long) days)
        : Double.toString(days);
  }

  /** Strict workbooks store dates as text, and a time with or without the first day before it. */
  private String moment(String iso, Kind kind) {
    if (!iso.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+")) {
      return iso;
    }
    LocalDateTime moment = LocalDateTime.parse(iso);
    double seconds = ChronoUnit.MILLIS.between(epoch, moment) / 1000.0;
    return kind == Kind.CLOCK && Math.abs(seconds) < LONGEST_DURATION * Clocks.DAY
        ? Clocks.text(seconds)
        : text(moment);
  }

  private static long millis(double days) {
    return Math.round(days * Clocks.DAY * 1000);
  }

  private static String text(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  /** The formats that are known by their numbers alone, with those of East Asian locales. */
  private static Kind builtIn(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
      return Kind.CLOCK;
    }
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
        ? Kind.DATE
        : Kind.NUMBER;
  }

  private static Kind kind(String format) {
    String bare = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (bare.contains("y") || bare.contains("mmm") || (bare.contains("d") && !bare.contains("h"))) {
      return Kind.DATE;
    }
    return bare.contains("h") || bare.contains("s") || bare.contains("[m")
        ? Kind.CLOCK
        : Kind.NUMBER;
  }
}
