package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.Levels;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.curves.SubjectMeans;
import org.fdaconf.analysis.estimate.EstimateCovariance.DesignType;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Curves;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.Note;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Text;

/** Sorts a table's curves into the one or two samples of a design, in one pass. */
final class GroupedCurves implements AutoCloseable {
  private static final NoteKind OTHER_GROUPS =
      NoteKind.warning(
              "other-groups", "%s left out, from the groups that are not compared: {names}.")
          .exclusion();
  private static final NoteKind AVERAGED =
      NoteKind.information(
              "trials-averaged", "%s trials were averaged within subject to %s curves.")
          .method();
  private static final NoteKind UNPAIRED =
      NoteKind.warning(
              "subjects-unpaired", "{count subject} dropped for not being in both %s: {names}.")
          .remedy("Compare Curves can keep such subjects.")
          .exclusion();
  private static final NoteKind IN_BOTH =
      NoteKind.warning(
          "subjects-in-both",
          "{count subject} found under several conditions, although this design takes all curves as independent (consider the paired design): {names}.");

  /** More names of groups are not remembered, unless they are asked for. */
  private static final int REMEMBERED_NAMES = 10_000;

  private static final String ONLY = "curves";
  private static final List<List<String>> NO_COVARIATES = List.of(List.of());

  private final Table table;
  private final Settings settings;
  private final Roles roles;
  private final CurveScan scan;
  private final SubjectMeans subjects;
  private final Map<String, Long> rowsOf = new HashMap<>();
  private final Map<String, Group> groups = new HashMap<>();
  private long groupedRows;
  private boolean averaged;

  GroupedCurves(Table table, Settings settings) {
    this.table = table;
    this.settings = settings;
    roles = settings.roles();
    scan = settings.scan(table.columns());
    subjects = new SubjectMeans(roles);
  }

  CurveScan scan() {
    return scan;
  }

  /** The one group of the design, or its two in order. */
  List<Group> read(Notes notes, Progress progress) {
    boolean holds = holds();
    scan.forEach(table, this::isCompared, progress, curve -> take(curve, holds));
    Groups asked = settings.groups();
    List<String> names = names();
    List<String> chosen =
        settings.hasGroups()
            ? Levels.pick(asked.column(), asked.first(), asked.second(), names)
            : List.of(ONLY);
    Notes losses = new Notes().addAll(scan.losses());
    List<String> others = names.stream().filter(name -> !chosen.contains(name)).toList();
    long inOtherGroups =
        groupedRows - chosen.stream().mapToLong(name -> rowsOf.getOrDefault(name, 0L)).sum();
    losses.addIfAny(OTHER_GROUPS, others, Text.count(inOtherGroups, "curve"));
    chosen.forEach(name -> requireTwo(name, losses.list()));
    notes.addAll(scan.notes()).addAll(losses.list());
    if (!roles.subject().isEmpty()) {
      holdSubjects(chosen, notes);
    }
    return chosen.stream().map(this::group).toList();
  }

  boolean hasAverages() {
    return averaged;
  }

  Curves stream(Group group, UnaryOperator<double[]> smoother) {
    Curves.Source raw = source(group);
    return Curves.streamed(
        scan.grid(),
        group.count(),
        action -> raw.forEach(curve -> action.accept(smoother.apply(curve))));
  }

  /** For curves with gaps, which an estimate needs all at once. */
  List<double[]> hold(Group group) {
    Limits.requireHeld(group.count(), scan.grid().size());
    List<double[]> curves = new ArrayList<>();
    source(group).forEach(curves::add);
    return curves;
  }

  private Curves.Source source(Group group) {
    return group.source(rows -> action -> reread(rows, action));
  }

  /** After this, the groups' curves can no longer be read. */
  @Override
  public void close() {
    groups.values().forEach(Group::release);
  }

  /** Whether the rows stay in memory. Refuses a table that is too large either way. */
  private boolean holds() {
    int points = scan.grid().size();
    boolean holds =
        (settings.smoothing() != Smoothing.NONE && settings.penalty().isEmpty())
            || table.rowCount() * points <= Limits.MAX_KEPT_VALUES;
    if (roles.subject().isEmpty()) {
      Limits.requireEstimable(table.rowCount(), points);
      Limits.requireHeld(holds ? table.rowCount() : 0, points);
    }
    return holds;
  }

  private void take(LabelledCurve curve, boolean holds) {

    String name = settings.hasGroups() ? curve.label(settings.groups().column()) : ONLY;
    List<List<String>> covariates =
        roles.covariates().isEmpty() ? NO_COVARIATES : List.of(curve.labels(roles.covariates()));
    if (!roles.subject().isEmpty()) {
      subjects.add(name, curve);
    } else if (holds) {
      group(name).hold(curve.values(), covariates);
    } else {
      group(name).setAside(curve, covariates);
    }
  }

  /** Unless both groups are named, a third name ends in a refusal, so its rows are not needed. */
  private boolean isCompared(String name) {
    Groups asked = settings.groups();
    boolean named = Levels.names(asked.first(), name) || Levels.names(asked.second(), name);
    if (named || rowsOf.size() < REMEMBERED_NAMES) {
      rowsOf.merge(name, 1L, Long::sum);
    }
    groupedRows++;
    boolean bothNamed = !asked.first().isBlank() && !asked.second().isBlank();
    return bothNamed ? named : rowsOf.size() <= 2;
  }

  private List<String> names() {
    return rowsOf.keySet().stream().sorted(Levels.ORDER).toList();
  }

  private void holdSubjects(List<String> chosen, Notes notes) {
    subjects.groups().retainAll(chosen);
    LongSummaryStatistics trials =
        chosen.stream()
            .flatMap(name -> subjects.units(name).stream())
            .mapToLong(unit -> unit.mean().count())
            .summaryStatistics();
    if (trials.getMax() > 1) {
      notes.add(AVERAGED.with(trials.getSum(), trials.getCount()));
    }
    boolean paired = settings.design() == DesignType.PAIRED;
    List<String> inBoth = chosen.size() == 2 ? subjects.subjects(true) : List.of();
    if (paired) {
      String both = Text.quote(chosen.get(0)) + " and " + Text.quote(chosen.get(1));
      if (inBoth.size() < 2) {
        throw new InvalidInputException(
            "%s can be matched between %s; at least 2 are needed. Check the subject column, or compare the groups as independent samples."
                .formatted(Text.count(inBoth.size(), "subject"), both));
      }
      notes.addIfAny(UNPAIRED, subjects.subjects(false), both);
    } else {
      notes.addIfAny(IN_BOTH, inBoth);
    }
    for (String name : chosen) {
      for (SubjectMeans.Unit unit : paired ? subjects.matched(name) : subjects.units(name)) {
        group(name).hold(unit.mean().values(), unit.covariates());
        averaged |= unit.mean().count() > 1;
      }
    }
  }

  private Group group(String name) {
    return groups.computeIfAbsent(name, key -> new Group(name, scan.grid()));
  }

  private void reread(BitSet rows, Consumer<double[]> action) {
    settings
        .scan(table.columns())
        .forEach(
            table,
            this::isCompared,
            Progress.NONE,
            curve -> {
              if (rows.get(curve.row())) {
                action.accept(curve.values());
              }
            });
  }

  private void requireTwo(String name, List<Note> losses) {
    int count = group(name).count() + subjects.units(name).size();
    if (count < 2) {
      String has =
          "%s has %s; at least 2 are needed.%s"
              .formatted(
                  settings.hasGroups() ? "The group " + Text.quote(name) : "The table",
                  Text.count(count, roles.subject().isEmpty() ? "usable curve" : "usable subject"),
                  settings.hasGroups() ? " The groups are " + Text.names(names()) + "." : "");
      throw CurveScan.explained(
          new InvalidInputException(
              has
                  + " Add curves or choose other groups. Curves with gaps, different lengths or different grids can be resampled with Prepare Curves."),
          losses);
    }
  }
}
