package org.fdaconf.report.figure;

/** Makes the user's names fit to be shown. */
public final class Names {
  private static final int REPLACEMENT = 0xFFFD;

  private Names() {}

  /** Line breaks and tabs become spaces, and what XML cannot hold the replacement character. */
  public static String printable(String name) {
    StringBuilder text = new StringBuilder(name.length());
    name.codePoints().map(Names::printable).forEach(text::appendCodePoint);
    return text.toString();
  }

  private static int printable(int character) {
    if (Character.isWhitespace(character)) {
      return ' ';
    }
    boolean illegal =
        Character.isISOControl(character)
            || Character.getType(character) == Character.SURROGATE
            || character == 0xFFFE
            || character == 0xFFFF;
    return illegal ? REPLACEMENT : character;
  }
}
