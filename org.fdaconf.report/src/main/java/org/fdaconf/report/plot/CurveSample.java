package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.fdaconf.analysis.input.CompleteCurves;
import org.fdaconf.analysis.input.CurveColumns;
import org.fdaconf.analysis.input.CurveNames;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Row;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Limits;
import org.fdaconf.core.support.Tally;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Thinning;
import org.fdaconf.report.plot.BandPlot.Settings;

/**
 * Each group's mean and a seeded random choice of its curves, in one pass. Only subjects are held.
 */
final class CurveSample {
  static final int MAX_GROUPS = 2 * Pen.COLOUR_COUNT;

  /** About how many points all drawn curves have together. */
  private static final int POINT_BUDGET = 150_000;

  private static final int MIN_SLICES = 250;
  private static final int DRAWN_DIGITS = 5;

  /** Of a band's half-width; a smaller difference misleads nobody. */
  private static final double VISIBLE_SHARE = 0.2;

  /** The curves of one group. */
  static final class Group {
    final String name;
    final double[] mean;

    /** In random order, so that any first few are a random choice too. */
    final List<Drawn> drawn = new ArrayList<>();

    long count;

    Group(String name, int points) {
      this.name = name;
      mean = new double[points];
    }

    void count(double[] curve) {
      count++;
      for (int point = 0; point < curve.length; point++) {
        mean[point] += (curve[point] - mean[point]) / count;
      }
    }
  }

  /** A curve as it is drawn, and the key of its row. */
  record Drawn(String row, double[] values) {}

  private final Settings settings;
  private final CurveColumns columns;
  private final CurveNames names;
  private final int groupColumn;
  private final int subjectColumn;
  private final Set<String> used;
  private final CompleteCurves complete;

  /** For each subject, the mean of its trials in each group. */
  private final Map<String, Map<String, Group>> subjects = new TreeMap<>();

  private final Thinning thinning;
  private final Random random = new Random(1);
  private final Map<String, Group> groups = new TreeMap<>();
  private final Set<String> otherGroups = new LinkedHashSet<>();
  private final Tally incomplete = new Tally();
  private final Tally ungrouped = new Tally();
  private long rowsRead;

  private CurveSample(List<Column> table, Settings settings) {
    this.settings = settings;
    columns = columns(table, settings);
    groupColumn = settings.groupColumn().isEmpty() ? -1 : Table.find(table, settings.groupColumn());
    String subject = settings.units().subjectColumn();
    subjectColumn = subject.isEmpty() ? -1 : Table.find(table, subject);
    complete = new CompleteCurves(columns, settings.units().missing());
    used = new HashSet<>(columns.names());
    used.addAll(List.of(settings.groupColumn(), subject));
    names = CurveNames.of(table, used);
    used.add(names.column());
    long curves = Math.max(1, settings.maxCurves());
    int slices = (int) Math.max(MIN_SLICES, Math.min(1000, POINT_BUDGET / (2 * curves)));
    thinning = new Thinning(grid().axes().get(0).positions(), slices);
  }

  static CurveColumns columns(List<Column> table, Settings settings) {
    Set<String> reserved = new HashSet<>();
    if (!settings.groupColumn().isEmpty()) {
      Table.require(table, settings.groupColumn(), "group column");
      reserved.add(settings.groupColumn());
    }
    if (!settings.units().subjectColumn().isEmpty()) {
      Table.requireScalar(table, settings.units().subjectColumn(), "subject column");
      reserved.add(settings.units().subjectColumn());
    }
    return CurveColumns.of(table, settings.curveColumns(), reserved);
  }

  static CurveSample read(
      Table table, Settings settings, List<String> warnings, Progress progress) {
    if (table.rowCount() == 0) {
      throw new InvalidInputException(
          "The curve table has no rows. See that no filter removes them, or disconnect it.");
    }
    CurveSample sample = new CurveSample(table.columns(), settings);
    table.forEachRow(
        sample.used,
        row -> {
          sample.add(row);
          progress.report(++sample.rowsRead / (double) table.rowCount());
        });
    sample.addSubjects(warnings);
    sample.requireCurves();
    warnings.addAll(sample.columns.warnings());
    sample.incomplete.report(warnings, "curve", "with missing values left out of the picture");
    sample.ungrouped.report(
        warnings,
        "curve",
        "without a "
            + (sample.subjectColumn < 0 ? "group" : "group or subject")
            + " left out of the picture");
    sample.shareOutCurves();
    return sample;
  }

  Grid grid() {
    return columns.grid();
  }

  /**
   * By name, so that no colour depends on the order of rows. Without a group column, one unnamed.
   */
  List<Group> groups() {
    return List.copyOf(groups.values());
  }

  /** Where the drawn curves have their values. */
  double[] drawnPositions() {
    return thinning.sharedPositions();
  }

  private void add(Row row) {
    String group = groupColumn < 0 ? "" : row.category(groupColumn);
    String subject = subjectColumn < 0 ? "" : row.category(subjectColumn);
    if (group == null || subject == null) {
      ungrouped.add(names.name(row));
    } else if (groupColumn >= 0
        && !settings.groups().isEmpty()
        && settings.groups().stream().map(String::strip).noneMatch(group::equals)) {
      if (otherGroups.size() < Text.LISTED_NAMES) {
        otherGroups.add(group);
      }
    } else {
      String name = names.name(row);
      double[] curve = complete.read(row, name);
      if (curve == null) {
        incomplete.add(name);
      } else if (!Arrays.stream(curve).allMatch(BandRows::isDrawable)) {
        throw new InvalidInputException(
            "The curve %s has a value too large to draw. Rescale the curves."
                .formatted(Text.quote(name)));
      } else if (subjectColumn < 0) {
        add(groups.computeIfAbsent(group, this::newGroup), row.key(), curve);
      } else {
        Limits.requireHeld(subjects.size() + 1L, curve.length);
        subjects
            .computeIfAbsent(subject, first -> new TreeMap<>())
            .computeIfAbsent(group, first -> new Group(row.key(), curve.length))
            .count(curve);
      }
    }
  }

  /** A subject's mean is drawn as one curve, under the key of its first row. */
  private void addSubjects(List<String> warnings) {
    long groupCount =
        subjects.values().stream().flatMap(own -> own.keySet().stream()).distinct().count();
    Tally alone = new Tally();
    subjects.forEach(
        (subject, own) -> {
          if (settings.units().paired() && own.size() < groupCount) {
            alone.add(subject);
          } else {
            own.forEach(
                (group, trials) ->
                    add(groups.computeIfAbsent(group, this::newGroup), trials.name, trials.mean));
          }
        });
    alone.report(warnings, "subject", "not in every group left out of the picture");
  }

  /** What each curve is. */
  String noun(String ofRow) {
    return subjectColumn < 0 ? ofRow : "subject";
  }

  /** Warns if the estimate is named like the drawn mean, or their difference, but is not that. */
  void warnUnlessBehind(Comparison comparison, List<String> warnings) {
    List<Group> drawn = new ArrayList<>(groups.values());
    drawn.sort(Comparator.comparing(group -> !comparison.label().startsWith(group.name + " − ")));
    boolean named =
        drawn.size() == 1
            ? comparison.label().startsWith("Mean of ")
            : drawn.size() == 2
                && comparison.label().equals(drawn.get(0).name + " − " + drawn.get(1).name);
    if (!named || !comparison.grid().matches(grid())) {
      return;
    }
    PlottedBand band = comparison.bands().get(0);
    for (int point = 0; point < grid().size(); point++) {
      double first = drawn.get(0).mean[point];
      double shown = drawn.size() == 1 ? first : first - drawn.get(1).mean[point];
      double estimate = band.estimate()[point];
      double radius = Math.min(band.upper()[point] - estimate, estimate - band.lower()[point]);
      if (Math.abs(shown - estimate)
          > VISIBLE_SHARE * radius + 1e-9 * (Math.abs(first) + Math.abs(estimate))) {
        warnings.add(
            "The drawn means give %s at %s, where the estimate is %s. Choose the subject column, pairs and missing values as for the estimate; smoothing and covariates also move it."
                .formatted(
                    Text.number(shown, 4), grid().describe(point), Text.number(estimate, 4)));
        return;
      }
    }
  }

  private void add(Group group, String row, double[] curve) {
    group.count(curve);
    // Reservoir sampling, by the first steps of an inside-out shuffle.
    int capacity = grid().isSurface() ? 0 : settings.maxCurves();
    long place = random.nextLong(group.count);
    if (place < capacity) {
      Drawn thinned =
          new Drawn(row, Thinning.rounded(thinning.atSharedPositions(curve), DRAWN_DIGITS));
      if (place == group.drawn.size()) {
        group.drawn.add(thinned);
      } else {
        Drawn displaced = group.drawn.set((int) place, thinned);
        if (group.drawn.size() < capacity) {
          group.drawn.add(displaced);
        }
      }
    }
  }

  private Group newGroup(String name) {
    if (groups.size() == MAX_GROUPS) {
      throw new InvalidInputException(
          "The group column %s has more than %s, which one picture cannot keep apart. Choose the groups to draw, or another column."
              .formatted(Text.quote(settings.groupColumn()), Text.count(MAX_GROUPS, "group")));
    }
    return new Group(name, grid().size());
  }

  private void requireCurves() {
    List<String> absent =
        settings.groups().stream()
            .filter(name -> groupColumn >= 0 && !groups.containsKey(name.strip()))
            .toList();
    otherGroups.addAll(groups.keySet());
    if (otherGroups.isEmpty()) {
      throw new InvalidInputException(
          "The curve table has no complete curve to draw. Fill its gaps with Prepare Curves, or disconnect it.");
    }
    if (!absent.isEmpty()) {
      throw new InvalidInputException(
          "No complete curve has the group %s. Choose among %s."
              .formatted(Text.names(absent), Text.names(otherGroups)));
    }
  }

  /** Equal shares, with what a small group leaves over going to the larger ones. */
  private void shareOutCurves() {
    int left = settings.maxCurves();
    int waiting = groups.size();
    for (Group group :
        groups.values().stream().sorted(Comparator.comparing(g -> g.drawn.size())).toList()) {
      int share = Math.min(group.drawn.size(), left / waiting--);
      group.drawn.subList(share, group.drawn.size()).clear();
      left -= share;
    }
  }
}
