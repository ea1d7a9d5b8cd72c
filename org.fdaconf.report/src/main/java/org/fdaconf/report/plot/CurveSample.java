package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.fdaconf.analysis.curves.CurveScan;
import org.fdaconf.analysis.curves.LabelledCurve;
import org.fdaconf.analysis.curves.Purpose;
import org.fdaconf.analysis.curves.Roles;
import org.fdaconf.analysis.curves.RunningMean;
import org.fdaconf.analysis.curves.SubjectMeans;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.figure.Thinning;
import org.fdaconf.report.plot.BandPlot.Settings;

/**
 * Each group's mean and a seeded random choice of its curves, in one pass. Only subjects are held.
 */
final class CurveSample {
  static final int MAX_GROUPS = 2 * Pen.COLOUR_COUNT;

  /** Of a band's half-width; a smaller difference misleads nobody. */
  private static final double VISIBLE_SHARE = 0.2;

  private static final NoteKind UNPAIRED =
      NoteKind.warning(
          "picture-unpaired",
          "{count subject} not in every group left out of the picture: {names}.");
  private static final NoteKind OTHER_MEANS =
      NoteKind.warning(
              "picture-other-means", "The drawn means give %s at %s, where the estimate is %s.")
          .remedy(
              "Choose the subject column, pairs and missing values as for the estimate; smoothing and covariates also move it.");

  /** The curves of one group. */
  static final class Group {
    final String name;
    final RunningMean mean;

    /** In random order, so that any first few are a random choice too. */
    final List<Drawn> drawn = new ArrayList<>();

    Group(String name, int points) {
      this.name = name;
      mean = new RunningMean(points);
    }
  }

  /** A curve as it is drawn, and the key of its row. */
  record Drawn(String row, double[] values) {}

  private final Settings settings;
  private final CurveScan scan;
  private final Thinning thinning;
  private final Random random = new Random(1);
  private final Map<String, Group> groups = new TreeMap<>();
  private final Set<String> otherGroups = new LinkedHashSet<>();

  private CurveSample(List<Column> table, Settings settings) {
    this.settings = settings;
    scan = scan(table, settings);
    thinning = Sketch.thinning(grid().axes().get(0).positions(), settings.maxCurves());
  }

  static CurveScan scan(List<Column> table, Settings settings) {
    return new CurveScan(
        table,
        settings.curveColumns(),
        roles(settings),
        settings.units().missing(),
        Purpose.HANDLE);
  }

  static CurveSample read(Table table, Settings settings, Notes notes, Progress progress) {
    if (table.rowCount() == 0) {
      throw new InvalidInputException(
          "The curve table has no rows. See that no filter removes them, or disconnect it.");
    }
    CurveSample sample = new CurveSample(table.columns(), settings);
    SubjectMeans subjects = new SubjectMeans(roles(settings));
    sample.scan.forEach(table, sample::isDrawn, progress, curve -> sample.add(curve, subjects));
    notes.addAll(sample.scan.notes());
    sample.addSubjects(subjects, notes);
    sample.requireCurves();
    sample.shareOutCurves();
    return sample;
  }

  private static Roles roles(Settings settings) {
    return Roles.of(settings.groupColumn(), settings.units().subjectColumn());
  }

  Grid grid() {
    return scan.grid();
  }

  /**
   * By name, so that no colour depends on the order of rows. Without a group column, one unnamed.
   */
  List<Group> groups() {
    return List.copyOf(groups.values());
  }

  /** An estimate from curves with gaps may lack the points that too few of them have. */
  boolean covers(Grid band) {
    double[] own = grid().axes().get(0).positions();
    return band.matches(grid())
        || (scan.hasGaps()
            && !band.isSurface()
            && Arrays.stream(band.axes().get(0).positions())
                .allMatch(x -> Arrays.binarySearch(own, x) >= 0));
  }

  /** Where the drawn curves have their values. */
  double[] drawnPositions() {
    return thinning.sharedPositions();
  }

  private boolean isDrawn(String group) {
    boolean drawn =
        settings.groups().isEmpty()
            || settings.groups().stream().map(String::strip).anyMatch(group::equals);
    if (!drawn && otherGroups.size() < Text.LISTED_NAMES) {
      otherGroups.add(group);
    }
    return drawn;
  }

  private void add(LabelledCurve curve, SubjectMeans subjects) {
    String group = curve.label(settings.groupColumn());
    if (!Arrays.stream(curve.values()).allMatch(v -> Double.isNaN(v) || BandRows.isDrawable(v))) {
      throw new InvalidInputException(
          "The curve %s has a value too large to draw. Rescale the curves."
              .formatted(Text.quote(curve.name())));
    } else if (settings.units().subjectColumn().isEmpty()) {
      add(groups.computeIfAbsent(group, this::newGroup), curve.key(), curve.values());
    } else {
      subjects.add(group, curve);
    }
  }

  /** A subject's mean is drawn as one curve, under the key of its first row. */
  private void addSubjects(SubjectMeans subjects, Notes notes) {
    boolean paired = settings.units().paired();
    for (String group : subjects.groups()) {
      for (SubjectMeans.Unit unit : paired ? subjects.matched(group) : subjects.units(group)) {
        add(groups.computeIfAbsent(group, this::newGroup), unit.key(), unit.mean().values());
      }
    }
    notes.addIfAny(UNPAIRED, paired ? subjects.subjects(false) : List.of());
  }

  /** What each curve is. */
  String noun(String ofRow) {
    return settings.units().subjectColumn().isEmpty() ? ofRow : "subject";
  }

  /** Warns if the estimate is named like the drawn mean, or their difference, but is not that. */
  void warnUnlessBehind(Comparison comparison, Notes notes) {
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
      double first = drawn.get(0).mean.values()[point];
      double shown = drawn.size() == 1 ? first : first - drawn.get(1).mean.values()[point];
      double estimate = band.estimate()[point];
      double radius = Math.min(band.upper()[point] - estimate, estimate - band.lower()[point]);
      if (Math.abs(shown - estimate)
          > VISIBLE_SHARE * radius + 1e-9 * (Math.abs(first) + Math.abs(estimate))) {
        notes.add(
            OTHER_MEANS.with(
                Text.number(shown, 4), grid().describe(point), Text.number(estimate, 4)));
        return;
      }
    }
  }

  private void add(Group group, String row, double[] curve) {
    group.mean.add(curve);
    // Reservoir sampling, by the first steps of an inside-out shuffle.
    int capacity = grid().isSurface() ? 0 : settings.maxCurves();
    long place = random.nextLong(group.mean.count());
    if (place < capacity) {
      Drawn thinned = new Drawn(row, thinning.atSharedPositions(curve));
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
            .filter(name -> !settings.groupColumn().isEmpty() && !groups.containsKey(name.strip()))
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
