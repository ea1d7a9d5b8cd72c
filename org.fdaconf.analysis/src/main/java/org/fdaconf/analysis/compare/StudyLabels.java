package org.fdaconf.analysis.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdaconf.analysis.input.Cells;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.input.Levels;
import org.fdaconf.analysis.input.LikelyGroups;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Factorial;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;

/** Collects the cells that describe each curve, and makes the design of them. */
final class StudyLabels {
  /**
   * One row's labels.
   *
   * @param cells one for each of the collected columns; empty where a column without a role has
   *     none
   */
  record Entry(String name, List<String> cells) {}

  private final List<Column> columns;
  private final StudyColumns study;
  private final MissingValues missing;
  private final CurveNames names;
  private final Set<String> reserved;

  /** The columns with a role and, where no subject is named, the others that may tell of one. */
  private final List<Column> collected;

  private final int[] indices;
  private final LikelyGroups likelyGroups;
  private final List<Entry> entries = new ArrayList<>();
  private final Tally unlabelled = new Tally();

  StudyLabels(
      List<Column> columns, StudyColumns study, List<String> points, MissingValues missing) {
    this.columns = columns;
    this.study = study;
    this.missing = missing;
    reserved = study.reserved();
    Set<String> used = new HashSet<>(points);
    used.addAll(reserved);
    names = CurveNames.of(columns, used);
    boolean testsMean = study.factors().isEmpty() && study.covariates().isEmpty();
    likelyGroups = new LikelyGroups(testsMean ? columns : List.of(), used);
    indices =
        IntStream.range(0, columns.size())
            .filter(
                i ->
                    reserved.contains(columns.get(i).name())
                        || (!used.contains(columns.get(i).name())
                            && mayTellSubject(columns.get(i))))
            .toArray();
    collected = IntStream.of(indices).mapToObj(columns::get).toList();
  }

  /** A new set of the columns that {@link #read} needs. */
  Set<String> columnsRead() {
    Set<String> read = new HashSet<>(List.of(names.column()));
    collected.forEach(column -> read.add(column.name()));
    read.addAll(likelyGroups.columns());
    return read;
  }

  /** Empty for a row that lacks a label, and is therefore dropped. */
  Optional<Entry> read(Row row) {
    String name = names.name(row);
    List<String> cells = new ArrayList<>(indices.length);
    for (int index : indices) {
      Column column = columns.get(index);
      if (column.isNumeric() && study.covariates().contains(column.name())) {
        Cells.finiteOrMissing(
            row.number(index),
            () ->
                "In the curve %s, the covariate %s"
                    .formatted(Text.quote(name), Text.quote(column.name())));
      }
      String cell = Objects.requireNonNullElse(row.category(index), "");
      if (cell.isEmpty() && reserved.contains(column.name())) {
        drop(name, column);
        return Optional.empty();
      }
      cells.add(cell);
    }
    likelyGroups.add(row);
    return Optional.of(new Entry(name, cells));
  }

  void add(Entry entry) {
    entries.add(entry);
  }

  void reportDropped(List<String> warnings) {
    unlabelled.report(
        warnings, "curve", "dropped for a missing factor, subject, covariate or channel");
  }

  /** The design of the rows that were added. */
  Factorial factorial(List<String> warnings) {
    likelyGroups.report(warnings, "a factor");
    Factorial design =
        Factorial.of(entries.size()).withCurveNames(entries.stream().map(Entry::name).toList());
    for (String factor : study.factors()) {
      design = design.withFactor(factor, cells(factor));
    }
    for (String covariate : study.covariates()) {
      design = withCovariate(design, covariate);
    }
    if (!study.channel().isEmpty()) {
      design = design.withChannels(cells(study.channel()));
    }
    if (!study.subject().isEmpty()) {
      return design.withSubjects(cells(study.subject()));
    }
    List<String> others =
        collected.stream().map(Column::name).filter(name -> !reserved.contains(name)).toList();
    if (study.channel().isEmpty()) {
      warnOfRepeats(others, entries.stream().map(entry -> "").toList(), warnings);
      return design;
    }
    List<String> curves = ChannelRows.curves(study, others, this::cells, warnings);
    warnOfRepeats(others, cells(study.channel()), warnings);
    return design.withSubjects(curves);
  }

  private boolean mayTellSubject(Column column) {
    return study.subject().isEmpty()
        && column.type() != Column.Type.NUMBER_LIST
        && (!study.channel().isEmpty() || CurveNames.isSubjectLike(column.name()));
  }

  private void drop(String name, Column column) {
    if (missing == MissingValues.FAIL) {
      throw new InvalidInputException(
          "The curve %s has nothing in the column %s. Fill that in, or choose to drop incomplete curves."
              .formatted(Text.quote(name), Text.quote(column.name())));
    }
    unlabelled.add(name);
  }

  private List<String> cells(String column) {
    int index = Table.find(collected, column);
    return entries.stream().map(entry -> entry.cells().get(index)).toList();
  }

  /** Each category but the first is a covariate of its own, which is 1 for its curves. */
  private Factorial withCovariate(Factorial design, String name) {
    List<String> cells = cells(name);
    if (collected.get(Table.find(collected, name)).isNumeric()) {
      return design.withCovariate(name, cells.stream().mapToDouble(Double::parseDouble).toArray());
    }
    List<String> categories = cells.stream().distinct().sorted(Levels.ORDER).toList();
    if (categories.size() < 2 || 2 * categories.size() > cells.size()) {
      throw new InvalidInputException(
          "The covariate %s holds texts, which are taken as categories, and has %s of them in %s: %s. Choose a column of numbers, or one with a few categories."
              .formatted(
                  Text.quote(name),
                  categories.size(),
                  Text.count(cells.size(), "curve"),
                  Text.names(categories)));
    }
    Factorial adjusted = design;
    for (String category : categories.subList(1, categories.size())) {
      double[] member = cells.stream().mapToDouble(cell -> cell.equals(category) ? 1 : 0).toArray();
      adjusted = adjusted.withCovariate(name + "=" + category, member);
    }
    return adjusted;
  }

  /** A forgotten subject column makes results look more certain than they are. */
  private void warnOfRepeats(List<String> others, List<String> channels, List<String> warnings) {
    for (String column : others.stream().filter(CurveNames::isSubjectLike).toList()) {
      List<String> subjects = cells(column);
      Set<List<String>> seen = new HashSet<>();
      Tally repeated = new Tally();
      IntStream.range(0, subjects.size())
          .filter(i -> !seen.add(List.of(subjects.get(i), channels.get(i))))
          .mapToObj(subjects::get)
          .filter(subject -> !subject.isEmpty())
          .distinct()
          .sorted(Levels.ORDER)
          .forEach(repeated::add);
      repeated.report(
          warnings,
          "subject",
          "found with several curves, which count as independent unless you choose %s as the subject column"
              .formatted(Text.quote(column)));
    }
  }
}
