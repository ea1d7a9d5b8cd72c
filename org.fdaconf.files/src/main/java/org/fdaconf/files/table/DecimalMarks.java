package org.fdaconf.files.table;

import static org.fdaconf.files.format.NumberShape.COMMA;
import static org.fdaconf.files.format.NumberShape.COMMA_GROUPS;
import static org.fdaconf.files.format.NumberShape.COMMA_OR_GROUPS;
import static org.fdaconf.files.format.NumberShape.POINT;
import static org.fdaconf.files.format.NumberShape.POINT_GROUPS;
import static org.fdaconf.files.format.NumberShape.POINT_OR_GROUPS;

import java.util.Map;
import java.util.Set;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.files.format.FileSettings.Decimal;
import org.fdaconf.files.format.NumberShape;
import org.jspecify.annotations.Nullable;

/** Whether the marks in 1.234 and in 1,234 separate thousands, judged by the file's other cells. */
record DecimalMarks(boolean pointGroups, boolean commaGroups) {
  private static final NoteKind THREE_DECIMALS =
      NoteKind.warning("three-decimals", "%s, read with three decimals.")
          .remedy("If they are thousands, name the decimal mark (--decimal).");

  /**
   * Decides, or refuses the file.
   *
   * @param examples the place of one cell for each shape in the numeric columns
   * @param besideIntegers whether a doubtful cell shares its column with one like 987
   */
  static DecimalMarks of(
      @Nullable Decimal given,
      char delimiter,
      Map<NumberShape, String> examples,
      boolean besideIntegers,
      Notes notes) {
    if (given != null) {
      return new DecimalMarks(given == Decimal.COMMA, given == Decimal.POINT);
    }
    boolean pointDecimals = examples.containsKey(POINT) || examples.containsKey(COMMA_GROUPS);
    boolean commaDecimals = examples.containsKey(COMMA) || examples.containsKey(POINT_GROUPS);
    boolean pointGroups = !pointDecimals && examples.containsKey(POINT_GROUPS);
    boolean commaGroups = !commaDecimals && examples.containsKey(COMMA_GROUPS);
    String point = examples.get(POINT_OR_GROUPS);
    String comma = examples.get(COMMA_OR_GROUPS);
    if (comma != null && !commaDecimals && !commaGroups) {
      settle(comma, delimiter == ',' || pointDecimals || point != null || besideIntegers, notes);
    }
    boolean usualPoint = delimiter == ',' && !commaDecimals;
    if (point != null && !pointDecimals && !pointGroups && !usualPoint) {
      settle(point, commaDecimals || besideIntegers, notes);
    }
    return new DecimalMarks(pointGroups, commaGroups);
  }

  /** The decimal mark of a file whose cells have these shapes. */
  String describe(Set<NumberShape> shapes) {
    boolean comma =
        pointGroups || shapes.contains(COMMA) || (shapes.contains(COMMA_OR_GROUPS) && !commaGroups);
    return comma ? "comma" : "point";
  }

  double value(String cell, NumberShape shape) {
    return shape.value(cell, pointGroups, commaGroups);
  }

  private static void settle(String place, boolean ambiguous, Notes notes) {
    if (ambiguous) {
      throw new InvalidInputException(
          place
              + ", whose mark could be decimal or separate thousands. Name the file's decimal mark (--decimal point or --decimal comma).");
    }
    notes.add(THREE_DECIMALS.with(place));
  }
}
