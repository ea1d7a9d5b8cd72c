package org.fdaconf.files.jcamp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;
import org.fdaconf.files.format.Line;
import org.fdaconf.files.jcamp.DataLine.Form;
import org.fdaconf.files.jcamp.DataLine.Item;

/** One table of data, which is filled line by line and checked against its block's labels. */
final class Spectrum {
  private static final Pattern EVEN = Pattern.compile("\\((\\w+)\\+\\+\\((\\w+)\\.\\.\\2\\).*");
  private static final Pattern PAIRS =
      Pattern.compile("\\((\\w)(\\w)([WM]?)(\\.\\.\\1\\2\\3)?\\).*");
  private static final MathContext POSITION_DIGITS = new MathContext(12);

  /** What the labels say of one variable. A number that they lack is NaN. */
  private record Variable(String name, String unit, double factor, double first, double last) {}

  final String title;
  final boolean peaks;

  private final boolean even;
  private final int pairWidth;
  private final Variable horizontal;
  private final Variable vertical;
  private final double declared;
  private double[] numbers = new double[16];
  private int count;
  private boolean checkFollows;

  /** The labels' names are in capitals, without spaces. */
  Spectrum(Map<String, String> labels, String dataLabel) {
    String form = labels.getOrDefault(dataLabel, "").replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    Matcher symbols = EVEN.matcher(form);
    even = symbols.matches();
    symbols = even ? symbols : PAIRS.matcher(form);
    if (!symbols.matches()) {
      throw new InvalidInputException(
          "the form %s is not known".formatted(Text.quote(Line.shortened(form))));
    }
    pairWidth = even || symbols.group(3).isEmpty() ? 2 : 3;
    peaks = dataLabel.equals("PEAKTABLE") || form.endsWith("PEAKS");
    boolean tuples = dataLabel.equals("DATATABLE");
    horizontal = tuples ? tuple(labels, symbols.group(1)) : plain(labels, "X");
    vertical = tuples ? tuple(labels, symbols.group(2)) : plain(labels, "Y");
    declared =
        number(
            tuples && even && !labels.containsKey("NPOINTS")
                ? entry(labels, "VARDIM", symbols.group(2))
                : labels.getOrDefault("NPOINTS", ""));
    String block = labels.getOrDefault("TITLE", "");
    title = tuples ? (block + " " + labels.getOrDefault("PAGE", "")).strip() : block;
    if (even && !(declared >= 1 && Double.isFinite(horizontal.first - horizontal.last))) {
      throw new InvalidInputException("FIRSTX, LASTX or NPOINTS is lacking");
    } else if (declared > Limits.MAX_POINTS) {
      throw new InvalidInputException(
          "it declares %s points, past the limit of %s"
              .formatted(Text.number(declared), Limits.MAX_POINTS));
    }
  }

  private static Variable plain(Map<String, String> labels, String axis) {
    return new Variable(
        "",
        labels.getOrDefault(axis + "UNITS", ""),
        number(labels.getOrDefault(axis + "FACTOR", "")),
        number(labels.getOrDefault("FIRST" + axis, "")),
        number(labels.getOrDefault("LAST" + axis, "")));
  }

  private static Variable tuple(Map<String, String> labels, String symbol) {
    return new Variable(
        entry(labels, "VARNAME", symbol),
        entry(labels, "UNITS", symbol),
        number(entry(labels, "FACTOR", symbol)),
        number(entry(labels, "FIRST", symbol)),
        number(entry(labels, "LAST", symbol)));
  }

  /** In NTUPLES, a label lists one entry for each symbol. */
  private static String entry(Map<String, String> labels, String label, String symbol) {
    String symbols =
        labels.getOrDefault("SYMBOL", "").replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    int index = List.of(symbols.split(",", -1)).indexOf(symbol);
    String[] entries = labels.getOrDefault(label, "").split(",", -1);
    return index >= 0 && index < entries.length ? entries[index].strip() : "";
  }

  private static double number(String text) {
    try {
      return text.isEmpty()
          ? Double.NaN
          : Double.parseDouble(text.replace(" ", "").replace(',', '.'));
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          Text.quote(Line.shortened(text)) + " in a label above is no number", e);
    }
  }

  void add(String line) {
    List<Item> items = DataLine.items(line, !even);
    if (!even) {
      if (items.size() % pairWidth != 0
          || items.stream().anyMatch(item -> item.form() != Form.VALUE)) {
        throw new InvalidInputException("the line does not hold whole pairs of numbers");
      }
      items.forEach(item -> append(item.number()));
    } else if (items.size() > 1) {
      addValues(items.subList(1, items.size()));
    }
  }

  /** A line that ends in a difference is followed by its last value once more, as a check. */
  private void addValues(List<Item> items) {
    if (items.get(0).form() != Form.VALUE) {
      throw new InvalidInputException("the line does not start with a value");
    }
    Item repeated = items.get(0);
    if (!checkFollows) {
      append(repeated.number());
    } else if (Math.abs(repeated.number() - numbers[count - 1]) > 0.5 && !isClosingZero(items)) {
      throw new InvalidInputException("the check of the line before fails");
    }
    for (Item item : items.subList(1, items.size())) {
      repeated = item.form() == Form.REPEAT ? repeated : item;
      for (double left = item.form() == Form.REPEAT ? item.number() - 1 : 1; left > 0; left--) {
        append(repeated.number() + (repeated.form() == Form.DIFFERENCE ? numbers[count - 1] : 0));
      }
    }
    checkFollows = repeated.form() == Form.DIFFERENCE;
  }

  /** Some programs write 0 in place of the last check. */
  private boolean isClosingZero(List<Item> items) {
    return count == declared && items.size() == 1 && items.get(0).number() == 0;
  }

  private void append(double number) {
    if (even && count >= declared) {
      throw new InvalidInputException(
          "there are more values than the " + Text.number(declared) + " that it declares");
    } else if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    numbers[count++] = number;
  }

  void end() {
    if (size() == 0 || (size() != declared && !Double.isNaN(declared))) {
      throw new InvalidInputException(
          "the data end after %s of %s points"
              .formatted(size(), declared > 0 ? Text.number(declared) : "their"));
    }
  }

  int size() {
    return even ? count : count / pairWidth;
  }

  double position(int index) {
    double share = index / Math.max(declared - 1, 1);
    double position =
        even
            ? horizontal.first + (horizontal.last - horizontal.first) * share
            : scaled(numbers[index * pairWidth], horizontal);
    return Double.isFinite(position)
        ? new BigDecimal(position, POSITION_DIGITS).doubleValue()
        : Double.NaN;
  }

  double value(int index) {
    return scaled(numbers[even ? index : index * pairWidth + 1], vertical);
  }

  /** 316 / 10000 is .0316, and 316 × .0001 is not. */
  private static double scaled(double number, Variable variable) {
    double divisor = Math.rint(1 / variable.factor);
    if (Double.isNaN(variable.factor)) {
      return number;
    }
    return 1 / divisor == variable.factor ? number / divisor : number * variable.factor;
  }

  String positionName() {
    return switch (horizontal.unit.toUpperCase(Locale.ROOT)) {
      case "1/CM", "CM-1", "CM^-1" -> "Wavenumber (1/cm)";
      case "NANOMETERS", "NM" -> "Wavelength (nm)";
      case "MICROMETERS" -> "Wavelength (µm)";
      case "HZ" -> "Frequency (Hz)";
      case "PPM" -> "Shift (ppm)";
      case "SECONDS" -> "Time (s)";
      case "MINUTES" -> "Time (min)";
      case "M/Z" -> "Mass (m/z)";
      case "" -> "Position";
      default -> "Position (" + horizontal.unit + ")";
    };
  }

  String valueName() {
    String name = vertical.name.isEmpty() ? vertical.unit : vertical.name;
    return name.isEmpty() || !name.equals(name.toUpperCase(Locale.ROOT))
        ? (name.isEmpty() ? "Value" : name)
        : name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }
}
