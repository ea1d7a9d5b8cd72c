package org.fdaconf.analysis.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.fdaconf.analysis.estimate.EstimateCovariance.Groups;
import org.fdaconf.analysis.estimate.EstimateCovariance.Settings;
import org.fdaconf.analysis.estimate.EstimateCovariance.Smoothing;
import org.fdaconf.analysis.input.CompleteCurves;
import org.fdaconf.analysis.input.Gaps;
import org.fdaconf.analysis.input.Levels;
import org.fdaconf.analysis.input.MissingValues;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.jspecify.annotations.Nullable;

/** One pass over a curve table that sorts its rows into groups and accounts for every other row. */
final class TableScan implements AutoCloseable {
  /** More names of groups or likely subjects are not remembered, unless they are asked for. */
  private static final int REMEMBERED_NAMES = 10_000;

  private final Table table;
  private final Roles roles;
  private final Settings settings;
  private final Grid grid;
  private final boolean holds;
  private final Set<String> groupNames = new HashSet<>();
  private final Map<String, Group> groups = new HashMap<>();
  private final Tally unlabelled = new Tally();
  private final CompleteCurves complete;
  private final Map<String, Integer> likelySubjects = new HashMap<>();
  private final Tally repeated = new Tally();
  private long inOtherGroups;
  private long used;

  TableScan(Table table, Roles roles, Settings settings) {
    this.table = table;
    this.roles = roles;
    this.settings = settings;
    grid = roles.curves().grid();
    complete = new CompleteCurves(roles.curves(), settings.missing());
    boolean crossValidates = settings.smoothing() != Smoothing.NONE && settings.penalty().isEmpty();
    holds = crossValidates || table.rowCount() * grid.size() <= Limits.MAX_KEPT_VALUES;
  }

  /** The one group of the design, or its two in order. */
  List<Group> run(List<String> warnings, Progress progress) {
    requireSize();
    forEachRow(
        (row, index) -> {
          progress.report((double) index / table.rowCount());
          take(row, index);
        });
    List<String> names =
        settings.hasGroups()
            ? Levels.pick(
                settings.groups().column(),
                settings.groups().first(),
                settings.groups().second(),
                groupNames)
            : List.of(Roles.UNNAMED);
    List<Group> chosen = names.stream().map(this::group).toList();
    List<String> losses = losses(names);
    for (Group group : chosen) {
      requireTwo(group, losses);
    }
    warnings.addAll(losses);
    complete.reportFilled(warnings);
    repeated.report(
        warnings,
        "subject",
        "found in several rows, which count as independent curves unless you choose the subject column");
    roles.likelyGroups().report(warnings, "the group column");
    int curves = chosen.stream().mapToInt(Group::count).sum();
    if (curves < used) {
      warnings.add("%s trials were averaged within subject to %s curves.".formatted(used, curves));
    }
    return chosen;
  }

  /** After this, the groups' curves can no longer be read. */
  @Override
  public void close() {
    groups.values().forEach(Group::release);
  }

  private void requireSize() {
    if (table.rowCount() == 0) {
      throw new InvalidInputException("The table has no rows. Give it at least 2 curves.");
    }
    Limits.requireRows(table.rowCount());
    if (!roles.hasSubjects()) {
      Limits.requireEstimable(table.rowCount(), grid.size());
      if (holds) {
        Limits.requireHeld(table.rowCount(), grid.size());
      }
    }
  }

  private void take(Row row, int index) {
    String groupName = roles.group(row);
    if (groupName != null && !isCompared(groupName)) {
      inOtherGroups++;
      return;
    }
    String subject = roles.subject(row);
    List<Object> covariates = roles.covariates(row);
    if (groupName == null || subject == null || covariates == null) {
      if (settings.missing() == MissingValues.FAIL) {
        throw new InvalidInputException(
            "The curve %s lacks its group, subject or a covariate. Fill that in, or choose to drop incomplete curves."
                .formatted(Text.quote(roles.name(row))));
      }
      unlabelled.add(roles.name(row));
      return;
    }
    double[] curve = complete.read(row, roles.name(row));
    if (curve == null) {
      return;
    }
    used++;
    noteRepeat(roles.likelySubject(row));
    roles.likelyGroups().add(row);
    if (roles.hasSubjects()) {
      group(groupName).average(subject, covariates, curve);
    } else if (holds) {
      group(groupName).hold(covariates, curve);
    } else {
      group(groupName).setAside(index, covariates, curve);
    }
  }

  private void noteRepeat(@Nullable String subject) {
    if (subject != null
        && (likelySubjects.size() < REMEMBERED_NAMES || likelySubjects.containsKey(subject))
        && likelySubjects.merge(subject, 1, Integer::sum) == 2) {
      repeated.add(subject);
    }
  }

  /** Unless both groups are named, a third name ends in a refusal, so its rows are not needed. */
  private boolean isCompared(String name) {
    Groups asked = settings.groups();
    boolean named = Levels.names(asked.first(), name) || Levels.names(asked.second(), name);
    if (named || groupNames.size() < REMEMBERED_NAMES) {
      groupNames.add(name);
    }
    boolean bothNamed = !asked.first().isBlank() && !asked.second().isBlank();
    return !settings.hasGroups() || (bothNamed ? named : groupNames.size() <= 2);
  }

  private Group group(String name) {
    return groups.computeIfAbsent(name, key -> new Group(name, grid, this::reread));
  }

  private Curves.Source reread(BitSet rows) {
    return action ->
        forEachRow(
            (row, index) -> {
              if (rows.get(index)) {
                double[] curve = roles.curves().read(row, row.key());
                if (Gaps.first(curve) >= 0) {
                  Gaps.fillInner(grid, curve);
                }
                action.accept(curve);
              }
            });
  }

  private void forEachRow(ObjIntConsumer<Row> action) {
    int[] index = {0};
    table.forEachRow(roles.used(), row -> action.accept(row, index[0]++));
  }

  private List<String> losses(List<String> compared) {
    List<String> losses = new ArrayList<>();
    complete.reportDropped(losses);
    unlabelled.report(losses, "curve", "dropped for a missing group, subject or covariate");
    if (inOtherGroups > 0) {
      List<String> others =
          groupNames.stream()
              .filter(name -> !compared.contains(name))
              .sorted(Levels.ORDER)
              .toList();
      losses.add(
          "%s left out, from the groups that are not compared: %s."
              .formatted(Text.count(inOtherGroups, "curve"), Text.names(others)));
    }
    return losses;
  }

  private void requireTwo(Group group, List<String> losses) {
    if (group.count() >= 2) {
      return;
    }
    String holder = settings.hasGroups() ? "The group " + Text.quote(group.name()) : "The table";
    List<String> parts = new ArrayList<>();
    parts.add(
        "%s has %s; at least 2 are needed."
            .formatted(
                holder,
                Text.count(
                    group.count(), roles.hasSubjects() ? "usable subject" : "usable curve")));
    if (settings.hasGroups()) {
      parts.add(
          "The groups are " + Text.names(groupNames.stream().sorted(Levels.ORDER).toList()) + ".");
    }
    parts.addAll(losses);
    parts.add(
        "Add curves or choose other groups. Curves with gaps, different lengths or different grids can be resampled with Prepare Curves.");
    throw new InvalidInputException(String.join(" ", parts));
  }
}
