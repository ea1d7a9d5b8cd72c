package org.fdaconf.analysis.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column name cut into its numbers and the texts around them: "t_12 s" has the number "12" and
 * the texts "t_" and " s". There is one text more than there are numbers.
 */
record NumberedName(List<String> texts, List<String> numbers) {
  /** A sign never follows a digit ("1-2"), and a bare decimal point never a letter ("t.10"). */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:(?<!\\d)[-+])?(?:\\d++(?:[.,]\\d++)?|(?<![\\p{L}\\d.])\\.\\d++)(?:[eE][-+]?\\d++)?");

  /** KNIME makes a repeated name unique by this ending. */
  private static final Pattern REPEAT_MARK = Pattern.compile(" \\(#\\d++\\)$");

  static NumberedName of(String name) {
    String plain = clean(name);
    List<String> texts = new ArrayList<>(2);
    List<String> numbers = new ArrayList<>(1);
    Matcher matcher = NUMBER.matcher(plain);
    int end = 0;
    while (matcher.find()) {
      texts.add(plain.substring(end, matcher.start()));
      numbers.add(matcher.group());
      end = matcher.end();
    }
    texts.add(plain.substring(end));
    return new NumberedName(texts, numbers);
  }

  static String clean(String name) {
    String plain = name.endsWith(")") ? REPEAT_MARK.matcher(name).replaceFirst("") : name;
    // Makes full-width digits, superscripts and fixed spaces plain.
    return Normalizer.normalize(plain, Normalizer.Form.NFKC).replace('−', '-').strip();
  }

  /** What the names of one grid share: their texts, apart from case, spaces and dots. */
  String pattern() {
    return String.join("\0", texts).replace(" ", "").replace(".", "").toLowerCase(Locale.ROOT);
  }

  double value(int slot) {
    // Adding zero turns -0 into 0.
    return Double.parseDouble(numbers.get(slot).replace(',', '.')) + 0.0;
  }

  boolean sameNumber(int slot, NumberedName other) {
    return numbers.get(slot).equals(other.numbers.get(slot));
  }

  /** The name as written between two of its numbers; -1 and the count stand for its ends. */
  String between(int fromSlot, int toSlot) {
    StringBuilder text = new StringBuilder(texts.get(fromSlot + 1));
    for (int slot = fromSlot + 1; slot < toSlot; slot++) {
      text.append(numbers.get(slot)).append(texts.get(slot + 1));
    }
    return text.toString();
  }
}
