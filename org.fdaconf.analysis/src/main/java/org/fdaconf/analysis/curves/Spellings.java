package org.fdaconf.analysis.curves;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** Finds labels that are probably one label, typed in two ways, or no label at all. */
public final class Spellings {
  public static final NoteKind ALIKE =
      NoteKind.warning(
              "labels-alike",
              "In the column %s, labels that differ only in spelling count as different: %s.")
          .remedy("If they mean the same, write them alike.");
  private static final NoteKind LIKE_MISSING =
      NoteKind.warning(
              "label-like-missing", "In the column %s, the text {names} is kept as a label.")
          .remedy("If it means that the label is missing, empty those cells (--missing-text).");

  /** Separators beside a letter, and zeros in front of a whole number. */
  private static final Pattern IDLE =
      Pattern.compile(
          "(?<=\\p{L})[\\h_]+(?=\\w)|(?<=\\p{L})-(?=\\p{L})|(?<=\\d)[\\h_]+(?=\\p{L})|(?<![\\d.])0+(?=\\d)");

  private final Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();

  Spellings(List<Column> table, Roles roles) {
    roles.reserved().stream()
        .filter(name -> !table.get(Table.find(table, name)).isNumeric())
        .forEach(name -> counts.put(name, new HashMap<>()));
  }

  /** What the spellings of one label have in common. */
  public static String essence(String label) {
    String plain = Normalizer.normalize(label, Normalizer.Form.NFKC);
    return IDLE.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** In AA, Aa and aa, or CG, Cg and cg, the case is meant. */
  private static boolean isCode(String essence, List<String> spellings) {
    return essence.matches("\\p{L}{2}") && spellings.size() > 2;
  }

  void add(LabelledCurve curve) {
    counts.forEach((column, labels) -> labels.merge(curve.label(column), 1, Integer::sum));
  }

  void note(Notes notes) {
    counts.forEach(
        (column, labels) -> {
          Map<String, List<String>> kinds = new LinkedHashMap<>();
          labels.keySet().stream()
              .sorted(Levels.ORDER)
              .forEach(
                  label ->
                      kinds
                          .computeIfAbsent(essence(label), first -> new ArrayList<>())
                          .add(
                              Text.quote(label)
                                  + " ("
                                  + Text.count(labels.getOrDefault(label, 0), "curve")
                                  + ")"));
          List<String> alike =
              kinds.entrySet().stream()
                  .filter(
                      kind -> kind.getValue().size() > 1 && !isCode(kind.getKey(), kind.getValue()))
                  .map(Map.Entry::getValue)
                  .map(kind -> String.join(" and ", kind))
                  .toList();
          if (!alike.isEmpty()) {
            notes.add(ALIKE.with(Text.quote(column), Text.list(alike, alike.size())));
          }
          List<String> marks = labels.keySet().stream().filter(Cells::isMissing).sorted().toList();
          if (!marks.isEmpty()) {
            notes.add(LIKE_MISSING.about(marks).with(Text.quote(column)));
          }
        });
  }
}
