package org.fdaconf.analysis.input;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.jspecify.annotations.Nullable;

/** How messages name a curve: "id 2017 (line 60)", or the row's key alone. */
public final class CurveNames {
  private static final Pattern ID_LIKE =
      Pattern.compile(
          "(?i:(?:.*[ _.])?(?:id|name|no|nr|number|index|key)|subject|participant|patient|sample"
              + "|specimen|curve|trial|station|child|runner|year)|.*\\p{Ll}I[Dd]");

  private static final Pattern SUBJECT_LIKE =
      Pattern.compile(
          "(?i)p?id|(subj(ect)?|participant|patient|person|individual|volunteer|athlete|runner|child"
              + "|donor|animal|proband|teilnehmer|versuchsperson|sujet|sujeto|soggetto)"
              + "([ _.-]?(id|no|nr|num|number|code|name)\\.?)?");

  private final int index;
  private final String column;
  private final String prefix;

  private CurveNames(List<Column> columns, int index, String prefix) {
    column = index < 0 ? "" : columns.get(index).name();
    this.index = index;
    this.prefix = prefix;
  }

  /**
   * Takes the first column that is named like an identifier, or else a leading text column.
   *
   * @param used the curve, group and covariate columns, which identify nothing
   */
  public static CurveNames of(List<Column> columns, Collection<String> used) {
    for (int i = 0; i < columns.size(); i++) {
      if (isIdLike(columns.get(i))) {
        return new CurveNames(columns, i, columns.get(i).name() + " ");
      }
    }
    boolean leadingText =
        !columns.isEmpty()
            && columns.get(0).type() == Column.Type.TEXT
            && !used.contains(columns.get(0).name());
    return new CurveNames(columns, leadingText ? 0 : -1, "");
  }

  /** Whether a column of this name is likely to say whose curve each row is. */
  public static boolean isSubjectLike(String column) {
    return SUBJECT_LIKE.matcher(column).matches();
  }

  /** Whether the column is named like one that identifies the curves. */
  public static boolean isIdLike(Column column) {
    String name = column.name();
    // Most columns of a wide table end in a digit, and need not meet the pattern.
    return column.type() != Column.Type.NUMBER_LIST
        && !name.isEmpty()
        && !Character.isDigit(name.charAt(name.length() - 1))
        && ID_LIKE.matcher(name).matches();
  }

  /** The column that {@link #name} reads; empty for none. */
  public String column() {
    return column;
  }

  /** The identifier alone; null where there is none. */
  public @Nullable String id(Row row) {
    return index < 0 ? null : row.text(index);
  }

  public String name(Row row) {
    String id = id(row);
    // The key of a prepared curve is its name already.
    boolean named =
        id == null
            || Stream.of(" (", ",", " in ")
                .anyMatch(end -> (row.key() + end).startsWith(prefix + id + end));
    return named ? row.key() : prefix + id + " (" + row.key() + ")";
  }
}
