package org.fdaconf.analysis.cut;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdaconf.analysis.layout.ColumnNames;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** Takes the events whose cells have given texts, in any letter case. */
final class EventChoice {
  private final String typed;
  private final Map<Integer, String> wanted = new LinkedHashMap<>();
  private final Set<String> seen = new LinkedHashSet<>();
  private boolean any;

  EventChoice(String typed, List<Column> columns) {
    this.typed = typed;
    for (String condition : typed.isBlank() ? new String[0] : typed.split("[,;]", -1)) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidInputException(
            "The choice of events %s is not of the form COLUMN=VALUE. Write it like Context=Left, Label=Foot Strike."
                .formatted(Text.quote(typed)));
      }
      wanted.put(
          ColumnNames.require(columns, sides[0].strip(), "events' column"), sides[1].strip());
    }
  }

  boolean takes(Row row) {
    boolean takes =
        wanted.entrySet().stream()
            .allMatch(cell -> cell.getValue().equalsIgnoreCase(row.category(cell.getKey())));
    any |= takes;
    if (!any && seen.size() < Text.LISTED_NAMES) {
      seen.add(
          wanted.keySet().stream()
              .map(row::category)
              .map(String::valueOf)
              .collect(Collectors.joining(", ")));
    }
    return takes;
  }

  void requireAny() {
    if (!any) {
      throw new InvalidInputException(
          seen.isEmpty()
              ? "The table of events is empty. Check what comes before."
              : "No event has %s. They have %s.".formatted(typed, Text.names(seen)));
    }
  }
}
