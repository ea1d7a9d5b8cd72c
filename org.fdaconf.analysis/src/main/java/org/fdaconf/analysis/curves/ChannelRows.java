package org.fdaconf.analysis.curves;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** Finds the rows that are channels of one curve, where no subject column says so. */
public final class ChannelRows {
  private static final NoteKind JOINED =
      NoteKind.warning(
              "channels-joined",
              "No subject column is chosen, so rows that agree in {names} are taken as the channels of one curve.")
          .method();

  private ChannelRows() {}

  /**
   * For each row, the name of its curve. Rows belong together if they agree in all labels but those
   * that change with the channel, such as a unit, a file name or a row number. Their order never
   * counts.
   */
  public static List<String> curves(LabelledCurves rows, Roles study, Notes notes) {
    return curves(
        rows.list().get(0).columns(),
        rows::labels,
        study,
        "Choose a subject column, or add a column that names each curve.",
        notes);
  }

  /** The same for any labels, of which {@code cells} gives each column. */
  public static List<String> curves(
      List<String> labels,
      Function<String, List<String>> cells,
      Roles study,
      String remedy,
      Notes notes) {
    List<String> channels = cells.apply(study.channel());
    List<String> keys = new ArrayList<>(labels);
    keys.removeAll(study.reserved());
    keys.addAll(study.factors());
    keys.addAll(study.covariates());
    keys.removeIf(
        key -> !study.factors().contains(key) && !spansChannels(cells.apply(key), channels));
    List<List<String>> columns = keys.stream().map(cells).toList();

    Set<List<String>> seen = new HashSet<>();
    List<String> curves = new ArrayList<>();
    for (int row : IntStream.range(0, channels.size()).toArray()) {
      // Escaped, so that the labels "a, b" and "c" do not give the name of "a" and "b, c".
      String curve =
          String.join(", ", columns.stream().map(c -> c.get(row).replace(",", "\\,")).toList());
      if (!seen.add(List.of(curve, channels.get(row)))) {
        throw new InvalidInputException(
            "Several rows have the channel %s%s, so it is not known which rows belong to one curve. %s"
                .formatted(
                    Text.quote(channels.get(row)),
                    keys.isEmpty()
                        ? ""
                        : " and agree in %s (%s)".formatted(Text.names(keys), curve),
                    remedy));
      }
      curves.add(curve);
    }
    notes.add(JOINED.about(keys));
    return curves;
  }

  /** Whether most rows share their cell with a row of another channel. */
  private static boolean spansChannels(List<String> cells, List<String> channels) {
    Map<String, Set<String>> channelsOfCell = new HashMap<>();
    for (int row = 0; row < cells.size(); row++) {
      channelsOfCell.computeIfAbsent(cells.get(row), c -> new HashSet<>()).add(channels.get(row));
    }
    int needed = Math.min(2, new HashSet<>(channels).size());
    long sharing =
        cells.stream()
            .filter(cell -> channelsOfCell.getOrDefault(cell, Set.of()).size() >= needed)
            .count();
    return 2 * sharing > cells.size();
  }
}
