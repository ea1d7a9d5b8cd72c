package org.fdaconf.analysis.table;

import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** One row, valid only until its table moves on to the next. */
public interface Row {
  /** How a message points to this row: KNIME's row ID, or "line 12" of a file. */
  String key();

  /** The cell as the Java type of its {@link Column.Type}; null where it is missing. */
  @Nullable Object value(int column);

  /** A numeric column's cell; NaN where it is missing. */
  default double number(int column) {
    return value(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Any cell as a name, so that 1 and 1.0 are one group; null where it is missing. */
  default @Nullable String text(int column) {
    return textOf(value(column));
  }

  static @Nullable String textOf(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? null : Text.number(number, 17);
    }
    return value == null ? null : value.toString();
  }

  /**
   * The name of a group or subject, without spaces around it; null where it is missing or blank.
   */
  default @Nullable String category(int column) {
    String text = stripped(column);
    return text.isEmpty() ? null : text;
  }

  /** Any cell as a text, without spaces around it; empty where it is missing. */
  default String stripped(int column) {
    String text = text(column);
    return text == null ? "" : text.strip();
  }
}
