package org.fdaconf.analysis.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.core.support.Text;

/** Looks for a column of groups in a table whose curves are all pooled into one mean. */
public final class LikelyGroups {
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_GROUPS = 8;
  private static final Pattern GROUP_LIKE =
      Pattern.compile(
          "(?i)(?:.*[ _.])?(?:g|grp|group|condition|treatment|arm|class|category|cohort|sex|gender"
              + "|genotype|type|diagnosis|case|status|dose)(?:[ _.].*)?");
  private static final Pattern REPEAT_LIKE =
      Pattern.compile(
          "(?i)(?:trial|rep|repeat|replicate|repetition|cycle|stride|scan)s?(?:[ _.].*)?");

  /** Numbers are more often a measurement, so there only two values or a telling name count. */
  private record Candidate(int index, Column column, Map<String, Long> counts) {
    boolean isNamedSo() {
      return GROUP_LIKE.matcher(column.name()).matches();
    }

    int mostGroups() {
      return column.isNumeric() && !isNamedSo() ? 2 : MOST_GROUPS;
    }

    boolean hasGroups() {
      return counts.size() <= mostGroups()
          && counts.values().stream().filter(count -> count > 1).count()
              >= Math.max(2, counts.size() - 1);
    }
  }

  private final List<Candidate> candidates;

  /** {@code taken} are the columns that have a role. */
  public LikelyGroups(List<Column> columns, Set<String> taken) {
    candidates =
        IntStream.range(0, columns.size())
            .filter(i -> !taken.contains(columns.get(i).name()) && mayHoldGroups(columns.get(i)))
            .mapToObj(i -> new Candidate(i, columns.get(i), new TreeMap<>()))
            .sorted(
                Comparator.comparing((Candidate c) -> !c.isNamedSo())
                    .thenComparing(c -> c.column().isNumeric()))
            .limit(MOST_COLUMNS)
            .toList();
  }

  public List<String> columns() {
    return candidates.stream().map(candidate -> candidate.column().name()).toList();
  }

  public void add(Row row) {
    for (Candidate candidate : candidates) {
      String value =
          candidate.counts().size() > candidate.mostGroups()
              ? null
              : row.category(candidate.index());
      if (value != null) {
        candidate.counts().merge(value, 1L, Long::sum);
      }
    }
  }

  /** {@code role} is what the user may choose the column as, such as "a factor". */
  public void report(List<String> warnings, String role) {
    List<Candidate> found =
        new ArrayList<>(candidates.stream().filter(Candidate::hasGroups).toList());
    if (found.isEmpty()) {
      return;
    }
    Candidate best = found.remove(0);
    warnings.add(
        "The column %s seems to hold groups (%s), but all curves are pooled into one mean, and a test only asks whether that is the null curve, by default 0. To compare groups, choose it as %s.%s"
            .formatted(
                Text.quote(best.column().name()),
                Text.names(best.counts().keySet().stream().sorted(Levels.ORDER).toList()),
                role,
                found.isEmpty()
                    ? ""
                    : " Other such columns: "
                        + Text.names(found.stream().map(c -> c.column().name()).toList())
                        + "."));
  }

  private static boolean mayHoldGroups(Column column) {
    return column.type() != Column.Type.NUMBER_LIST
        && !CurveNames.isSubjectLike(column.name())
        && !REPEAT_LIKE.matcher(column.name()).matches();
  }
}
