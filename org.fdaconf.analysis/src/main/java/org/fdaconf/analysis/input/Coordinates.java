package org.fdaconf.analysis.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The values of one number in a run of like names, where only the whole run settles them. */
final class Coordinates {
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private Coordinates() {}

  static double[] of(List<NumberedName> names, int slot) {
    double[] values = names.stream().mapToDouble(name -> name.value(slot)).toArray();
    // "day-1, day-2" has a hyphen, whereas "t-2, t-1" counts up to zero.
    if (names.stream().allMatch(name -> isHyphenated(name, slot))
        && values[0] > values[values.length - 1]) {
      Arrays.setAll(values, i -> Math.abs(values[i]));
    }
    // R writes the names -1, 0, 1 as X.1, X0, X1.
    if (names.stream().anyMatch(name -> name.texts().get(slot).equals("X"))) {
      for (int i = 0; i < values.length; i++) {
        values[i] = names.get(i).texts().get(slot).equals("X.") ? 0 - values[i] : values[i];
      }
    }
    if (isOrdered(values)) {
      return values;
    }
    // "900, 1,000, 1,100" is in order only if the mark separates thousands.
    double[] grouped = values.clone();
    for (int i = 0; i < values.length; i++) {
      if (THOUSANDS.matcher(names.get(i).numbers().get(slot)).matches()) {
        grouped[i] = Math.rint(values[i] * 1000);
      }
    }
    return isOrdered(grouped) ? grouped : values;
  }

  /** Whether the values strictly rise, or strictly fall. */
  static boolean isOrdered(double[] values) {
    boolean rising = true;
    boolean falling = true;
    for (int i = 1; i < values.length; i++) {
      rising &= values[i] > values[i - 1];
      falling &= values[i] < values[i - 1];
    }
    return rising || falling;
  }

  private static boolean isHyphenated(NumberedName name, int slot) {
    String before = name.texts().get(slot);
    return name.numbers().get(slot).startsWith("-")
        && !before.isEmpty()
        && Character.isLetter(before.charAt(before.length() - 1));
  }
}
