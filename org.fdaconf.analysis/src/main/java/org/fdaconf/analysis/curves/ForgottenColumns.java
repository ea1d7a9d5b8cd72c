package org.fdaconf.analysis.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** Looks among the columns without a role for one that should have had one. */
final class ForgottenColumns {
  private static final NoteKind GROUPS =
      NoteKind.warning(
              "groups-pooled",
              "The column %s seems to hold groups ({names}), but all curves are pooled into one mean, and a test only asks whether that is the null curve, by default 0.")
          .remedy("To compare groups, choose it as %s.%s");
  private static final NoteKind SUBJECTS =
      NoteKind.warning("subject-forgotten", "{count subject} found %s: {names}.%s");
  private static final NoteKind NO_TRIALS =
      NoteKind.warning(
              "column-averaged",
              "Curves that differ in the column %s ({names}) are taken as trials of one subject.")
          .remedy(
              "If they are different things, %s. If they are different subjects with the same ids, give each its own id.");
  private static final NoteKind IDS_REUSED =
      NoteKind.warning(
              "ids-reused",
              "The same subjects appear at several levels of %s, so it counts as repeated, yet their curves are not much alike.")
          .remedy("If each group numbers its subjects anew, give each subject its own id.");

  private static final int MOST_COLUMNS = 24;
  private static final int MOST_GROUPS = 8;
  private static final int LEAST_SUBJECTS = 5;

  /** Shares of the variation: less would change no result much. */
  private static final double LIKE_SUBJECTS = 0.1;

  private static final double UNLIKE_TRIALS = 0.5;

  private static final String BETWEEN = "g|grp|group|cohort|sex|gender|genotype|diagnosis";
  private static final Pattern BETWEEN_LIKE = word(BETWEEN);
  private static final Pattern GROUP_LIKE =
      word(BETWEEN + "|condition|treatment|arm|class|category|type|case|status|dose");
  private static final Pattern REPEAT_LIKE =
      word("(?:trial|rep|repeat|replicate|repetition|cycle|stride|step|scan|run)s?");

  private final List<Column> candidates;
  private final Roles roles;
  private final Purpose purpose;

  /** A candidate's cells, and how often each occurs. */
  private record Labels(Column column, List<String> cells, Map<String, Long> counts) {
    static Labels of(Column column, List<LabelledCurve> curves) {
      List<String> cells = curves.stream().map(curve -> curve.label(column.name())).toList();
      Map<String, Long> counts = new TreeMap<>(Levels.ORDER);
      cells.stream().filter(cell -> !cell.isEmpty()).forEach(c -> counts.merge(c, 1L, Long::sum));
      return new Labels(column, cells, counts);
    }

    boolean isNamed(Pattern like) {
      return like.matcher(column.name()).matches();
    }

    String quoted() {
      return Text.quote(column.name());
    }
  }

  ForgottenColumns(List<Column> table, Set<String> taken, Roles roles, Purpose purpose) {
    this.roles = roles;
    this.purpose = purpose;
    // Channels without a subject column are joined by all the other labels.
    boolean all = roles.subject().isEmpty() && !roles.channel().isEmpty();
    candidates =
        table.stream()
            .filter(c -> c.type() != Column.Type.NUMBER_LIST && !taken.contains(c.name()))
            .sorted(
                Comparator.comparing((Column c) -> !all && !CurveNames.isSubjectLike(c.name()))
                    .thenComparing(c -> !all && !GROUP_LIKE.matcher(c.name()).matches())
                    .thenComparing(c -> !all && c.isNumeric()))
            .limit(all ? table.size() : MOST_COLUMNS)
            .toList();
  }

  List<String> candidates() {
    return candidates.stream().map(Column::name).toList();
  }

  void note(List<LabelledCurve> curves, Notes notes) {
    List<Labels> others = candidates.stream().map(column -> Labels.of(column, curves)).toList();
    boolean trials = !roles.subject().isEmpty();
    Optional<Labels> named =
        trials ? noteNoTrials(curves, others, notes) : noteSubjects(curves, others, notes);
    if (roles.factors().isEmpty() && roles.covariates().isEmpty() && purpose != Purpose.REFERENCE) {
      notePooled(others.stream().filter(o -> !named.equals(Optional.of(o))).toList(), notes);
    }
    if (trials && purpose == Purpose.COMPARE) {
      noteReusedIds(curves, notes);
    }
  }

  /** A forgotten subject column makes results look more certain than they are. */
  private Optional<Labels> noteSubjects(
      List<LabelledCurve> curves, List<Labels> others, Notes notes) {
    Labels best = null;
    double most = LIKE_SUBJECTS;
    for (Labels other : others) {
      double alike = subjectLikeness(curves, other);
      if (alike > most * (1 + 1e-9)) {
        best = other;
        most = alike;
      }
    }
    if (best != null) {
      String where =
          switch (purpose) {
            case ESTIMATE ->
                "in several rows, which count as independent curves unless you choose the subject column";
            case REFERENCE ->
                "in several reference rows, which makes the band too narrow unless you choose the subject column";
            default ->
                "with several curves, which count as independent unless you choose %s as the subject column"
                    .formatted(best.quoted());
          };
      String why =
          most <= 1
              ? " Curves with the same %s are more alike than others.".formatted(best.quoted())
              : "";
      notes.add(SUBJECTS.about(repeated(curves, best)).with(where, why));
    }
    return Optional.ofNullable(best);
  }

  /** Above 1 where the column's name says it all. */
  private double subjectLikeness(List<LabelledCurve> curves, Labels other) {
    int repeated = repeated(curves, other).size();
    if (CurveNames.isSubjectLike(other.column().name())) {
      return repeated > 0 ? 2 : 0;
    }
    if (repeated < LEAST_SUBJECTS
        || other.cells().contains("")
        || other.isNamed(REPEAT_LIKE)
        || other.isNamed(GROUP_LIKE)
        || (other.column().isNumeric() && Covariate.isMeasured(other.cells()))) {
      return 0;
    }
    // A trend in a whole number such as age makes curves alike too, but names no subject.
    List<double[]> slopes = slopes(curves);
    if (other.column().isNumeric()) {
      slopes.add(other.cells().stream().mapToDouble(Double::parseDouble).toArray());
    }
    return likeness(curves, "").explained(other.cells(), slopes);
  }

  private List<String> repeated(List<LabelledCurve> curves, Labels other) {
    Set<List<String>> seen = new HashSet<>();
    return curves.stream()
        .filter(c -> !seen.add(c.labels(List.of(other.column().name(), roles.channel()))))
        .map(curve -> curve.label(other.column().name()))
        .filter(subject -> !subject.isEmpty())
        .distinct()
        .sorted(Levels.ORDER)
        .toList();
  }

  /** A few values that most subjects have among their trials, and that do not just count them. */
  private Optional<Labels> noteNoTrials(
      List<LabelledCurve> curves, List<Labels> others, Notes notes) {
    List<List<String>> cells = cells(curves, roles.subject());
    long cellCount = cells.stream().distinct().count();
    for (Labels other : others) {
      long finer =
          IntStream.range(0, cells.size())
              .mapToObj(i -> List.of(cells.get(i), other.cells().get(i)))
              .distinct()
              .count();
      if (2 * finer < 3 * cellCount
          || other.counts().size() < 2
          || 3L * other.counts().size() > finer
          || other.isNamed(REPEAT_LIKE)) {
        continue;
      }
      boolean words =
          other.counts().keySet().stream().allMatch(cell -> cell.matches("\\D*\\p{L}{2}\\D*"));
      if (other.isNamed(GROUP_LIKE)
          || (words && other.counts().size() <= MOST_GROUPS)
          || likeness(curves, roles.subject()).explained(other.cells(), slopes(curves))
              > UNLIKE_TRIALS) {
        String choices =
            purpose == Purpose.COMPARE
                ? "choose it as the channel (--channel) or as a factor (--factors), or analyse separately by it (--by)"
                : "analyse them separately (--by)"
                    + (purpose == Purpose.ESTIMATE
                        ? ", or make it a channel or a factor in Compare Curves"
                        : "");
        notes.add(NO_TRIALS.about(other.counts().keySet()).with(other.quoted(), choices));
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  private void noteReusedIds(List<LabelledCurve> curves, Notes notes) {
    long subjects = distinct(curves, roles.subject());
    for (String factor : roles.factors()) {
      if (BETWEEN_LIKE.matcher(factor).matches()
          && 2 * distinct(curves, roles.subject(), factor) >= 3 * subjects
          && likeness(curves, "")
                  .explained(curves.stream().map(c -> c.label(roles.subject())).toList(), List.of())
              < UNLIKE_TRIALS) {
        notes.add(IDS_REUSED.with(Text.quote(factor)));
      }
    }
  }

  private void notePooled(List<Labels> others, Notes notes) {
    List<Labels> found = others.stream().filter(ForgottenColumns::holdsGroups).toList();
    if (!found.isEmpty()) {
      List<String> more = found.stream().skip(1).map(other -> other.column().name()).toList();
      notes.add(
          GROUPS
              .about(found.get(0).counts().keySet())
              .with(
                  found.get(0).quoted(),
                  purpose == Purpose.COMPARE ? "a factor" : "the group column",
                  more.isEmpty() ? "" : " Other such columns: " + Text.names(more) + "."));
    }
  }

  /** Numbers are more often a measurement, so there only two values or a telling name count. */
  private static boolean holdsGroups(Labels other) {
    int size = other.counts().size();
    return !CurveNames.isSubjectLike(other.column().name())
        && !other.isNamed(REPEAT_LIKE)
        && size <= (other.column().isNumeric() && !other.isNamed(GROUP_LIKE) ? 2 : MOST_GROUPS)
        && other.counts().values().stream().filter(n -> n > 1).count() >= Math.max(2, size - 1);
  }

  private Likeness likeness(List<LabelledCurve> curves, String subject) {
    return new Likeness(
        curves.stream().map(LabelledCurve::values).toList(), cells(curves, subject));
  }

  /** Each curve's levels, channel, categories of covariates and, unless empty, subject. */
  private List<List<String>> cells(List<LabelledCurve> curves, String subject) {
    List<String> columns = new ArrayList<>(roles.factors());
    columns.addAll(List.of(roles.channel(), subject));
    roles.covariates().stream().filter(name -> !isNumber(curves, name)).forEach(columns::add);
    return curves.stream().map(curve -> curve.labels(columns)).toList();
  }

  private List<double[]> slopes(List<LabelledCurve> curves) {
    return roles.covariates().stream()
        .filter(name -> isNumber(curves, name))
        .map(name -> curves.stream().mapToDouble(c -> Double.parseDouble(c.label(name))).toArray())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean isNumber(List<LabelledCurve> curves, String column) {
    return curves.stream().allMatch(curve -> Cells.isNumber(curve.label(column)));
  }

  private static long distinct(List<LabelledCurve> curves, String... columns) {
    return curves.stream().map(curve -> curve.labels(List.of(columns))).distinct().count();
  }

  private static Pattern word(String words) {
    return Pattern.compile("(?i)(?:.*[ _.])?(?:" + words + ")(?:[ _.].*)?");
  }
}
