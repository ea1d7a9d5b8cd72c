package org.fdaconf.analysis.layout;

import java.util.HashSet;
import java.util.Set;
import org.fdaconf.analysis.table.Table;

/** The unit of a curve table's values, which a row of units leaves in a column. */
public final class ValueUnit {
  public static final String COLUMN = "Unit";

  private ValueUnit() {}

  /** The title with the unit in brackets, if all curves have the same. */
  public static String titled(String title, Table curves) {
    return titled(title, of(curves));
  }

  /** The title with the unit in brackets, unless it states that already. */
  public static String titled(String title, String unit) {
    boolean stated =
        unit.isEmpty() || NameKinds.inBrackets(title).equals(unit) || title.equals(unit);
    return stated ? title : title + " (" + unit + ")";
  }

  /** The unit that all curves have; empty if there is none. */
  public static String of(Table curves) {
    int column = Table.find(curves.columns(), COLUMN);
    Set<String> units = new HashSet<>();
    if (column >= 0) {
      curves.forEachRow(
          Set.of(COLUMN),
          row -> {
            if (units.size() < 2) {
              units.add(String.valueOf(row.text(column)));
            }
          });
    }
    String unit = units.size() == 1 ? units.iterator().next() : "";
    return isUnit(unit) ? unit : "";
  }

  /** Whether the cell is a unit as typed, or one that a transformation made of it. */
  public static boolean isUnit(String cell) {
    return NameKinds.isUnit(cell) || cell.matches("(ln|√)\\(.+|.+ per .+");
  }

  /** The unit of a derivative along the named axis. */
  public static String ofDerivative(String unit, int order, String axisName) {
    return unit + (" per " + ofAxis(axisName)).repeat(order);
  }

  /** The unit in an axis's name, or else the name. */
  public static String ofAxis(String name) {
    return NameKinds.inBrackets(name).isEmpty() ? name : NameKinds.inBrackets(name);
  }
}
