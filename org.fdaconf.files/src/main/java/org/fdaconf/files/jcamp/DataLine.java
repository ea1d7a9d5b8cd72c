package org.fdaconf.files.jcamp;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Cuts a line of data into its numbers, in the plain and the compressed forms of JCAMP-DX 4.24. */
final class DataLine {
  /** What a number means. Its first character tells, and stands for its sign and first digit. */
  enum Form {
    VALUE,
    DIFFERENCE,
    REPEAT
  }

  record Item(Form form, double number) {}

  private final String text;
  private int at;

  private DataLine(String text) {
    this.text = text;
  }

  /** In pairs there is no compression, so that an E always starts an exponent. */
  static List<Item> items(String text, boolean pairs) {
    DataLine line = new DataLine(text);
    List<Item> items = new ArrayList<>();
    while (line.at < text.length()) {
      char first = text.charAt(line.at++);
      if (first > ' ' && ",;()".indexOf(first) < 0) {
        items.add(line.item(first, pairs || !items.isEmpty()));
      }
    }
    return items;
  }

  private Item item(char first, boolean mayHaveExponent) {
    if (first == '?') {
      return new Item(Form.VALUE, Double.NaN);
    } else if (first >= '@' && first <= 'I') {
      return item(Form.VALUE, (first - '@') + digits());
    } else if (first >= 'a' && first <= 'i') {
      return item(Form.VALUE, "-" + (first - 'a' + 1) + digits());
    } else if (first == '%' || (first >= 'J' && first <= 'R')) {
      return item(Form.DIFFERENCE, (first == '%' ? 0 : first - 'I') + digits());
    } else if (first >= 'j' && first <= 'r') {
      return item(Form.DIFFERENCE, "-" + (first - 'i') + digits());
    } else if (first == 's' || (first >= 'S' && first <= 'Z')) {
      return item(Form.REPEAT, (first == 's' ? 9 : first - 'R') + digits());
    }
    String number = first + digits();
    // After a line's position, "E12" is the squeezed value 512.
    if (isAt(at, "Ee") && (isAt(at + 1, "+-") || (mayHaveExponent && isAt(at + 1, "0123456789")))) {
      at += 2;
      number += text.substring(at - 2, at) + digits();
    }
    return item(Form.VALUE, number);
  }

  private static Item item(Form form, String number) {
    try {
      return new Item(form, Double.parseDouble(number));
    } catch (NumberFormatException e) {
      throw new InvalidInputException(Text.quote(number) + " is no number", e);
    }
  }

  private String digits() {
    int from = at;
    while (isAt(at, "0123456789.")) {
      at++;
    }
    return text.substring(from, at);
  }

  private boolean isAt(int index, String characters) {
    return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }
}
