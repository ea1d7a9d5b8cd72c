package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fdaconf.core.Axis;
import org.fdaconf.core.Grid;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.core.support.Text;

/** What was done about missed visits, gaps and clusters, and what they can mean for the result. */
final class MissingNotes {
  private static final NoteKind KEPT =
      NoteKind.information(
              "incomplete-subjects-kept",
              "Subjects that lack a cell (%s of %s) count with the cells that they have, in a mixed model at each point with cluster-robust (CR2) standard errors.")
          .method();
  private static final NoteKind GAPS =
      NoteKind.information("gaps-kept", "Each point was fitted to the curves that have it, %s.")
          .method();
  private static final NoteKind CLUSTERS =
      NoteKind.information(
              "clusters",
              "The %s clusters are the independent units: they have a shift of their own in a mixed model at each point, the standard errors are cluster-robust (CR2), and the draws flip whole clusters.")
          .method();
  private static final NoteKind LONE_CHANNELS =
      NoteKind.warning(
              "channels-incomplete",
              "Channels are tested together, so a subject's cell that lacks one is left out. That concerns {count subject}: {names}.")
          .remedy("To use those curves too, analyse separately by the channel (--by).")
          .exclusion();
  private static final NoteKind UNTESTED =
      NoteKind.information(
              "points-not-tested",
              "Of the %s points, %s not tested, since a cell of the design has fewer than %s %ss there: %s.")
          .method();
  private static final NoteKind ENDS_BY_VALUE =
      NoteKind.warning(
              "ends-depend-on-values",
              "Curves end because of their values: those with %s ones end earlier. So the later means describe only those that remain and are too %s, and differences there can be hidden or false. No method of this kind corrects that.")
          .remedy(
              "Trust the part before curves begin to end (--range), and compare the times of the ends in a survival analysis.");
  private static final NoteKind ENDS_BY_GROUP =
      NoteKind.warning(
              "ends-depend-on-group",
              "Curves end earlier in some groups than in others. That does no harm if the ends have nothing to do with the values; otherwise the later part compares unlike selections of subjects.")
          .remedy("Report how many remain in each group, and why curves end.");
  private static final NoteKind VISITS_BY_VALUE =
      NoteKind.warning(
              "dropout-depends-on-values",
              "Subjects with %s curves more often lack the next cell. The model allows for dropout that the earlier curves explain, so its means can differ from those of the subjects that stayed. It cannot allow for reasons that no curve shows.")
          .remedy("Report who was seen when, and why subjects left.");
  private static final NoteKind VISITS_BY_GROUP =
      NoteKind.warning(
              "dropout-depends-on-group",
              "Some groups lack more cells than others. The result holds if the group and the earlier curves explain who is missing; if subjects left because of values that were never measured, the groups' difference is biased.")
          .remedy("Report who was seen when, and why subjects left.");

  private MissingNotes() {}

  static void add(Notes notes, FactorialModel model, Grid grid, List<EffectFit> effects) {
    Arrangement design = model.design;
    Subjects subjects = model.subjects;
    notes.addIfAny(LONE_CHANNELS, design.lackingChannels);
    if (design.hasClusters()) {
      notes.add(CLUSTERS.with(design.independentCount()));
    }
    if (design.incomplete > 0) {
      notes.add(KEPT.with(design.incomplete, design.units.size()));
      if (design.repeated.factors().size() == 1) {
        check(
            notes,
            design,
            c -> Attrition.ofVisits(design, subjects, c),
            VISITS_BY_VALUE,
            VISITS_BY_GROUP);
      }
    }
    if (subjects.hasGaps()) {
      var observed = Arrays.stream(subjects.observed()).summaryStatistics();
      notes.add(
          GAPS.with(
              (observed.getMin() < observed.getMax()
                      ? "from " + observed.getMin() + " to "
                      : "which came from ")
                  + Text.count(observed.getMax(), design.labels.unit())));
      if (!grid.isSurface()) {
        check(
            notes,
            design,
            c -> Attrition.ofEnds(design, subjects, c, grid.size()),
            ENDS_BY_VALUE,
            ENDS_BY_GROUP);
      }
    }
    int[] untested =
        IntStream.range(0, grid.size())
            .filter(t -> effects.stream().allMatch(e -> Double.isNaN(e.statistic()[t])))
            .toArray();
    if (untested.length > 0) {
      notes.add(
          UNTESTED.with(
              grid.size(),
              untested.length + (untested.length == 1 ? " was" : " were"),
              Attendance.LEAST_UNITS,
              design.independentUnit(),
              runs(grid, untested)));
    }
  }

  private static void check(
      Notes notes,
      Arrangement design,
      IntFunction<Attrition> ofChannel,
      NoteKind byValue,
      NoteKind byGroup) {
    List<Attrition> channels =
        IntStream.range(0, design.channelCount()).mapToObj(ofChannel).toList();
    channels.stream()
        .mapToInt(channel -> channel.dependsOnValues(channels.size()))
        .filter(sign -> sign != 0)
        .findFirst()
        .ifPresent(
            sign ->
                notes.add(sign > 0 ? byValue.with("high", "low") : byValue.with("low", "high")));
    if (channels.get(0).dependsOnGroup()) {
      notes.add(byGroup.with());
    }
  }

  private static String runs(Grid grid, int[] points) {
    List<String> runs = new ArrayList<>();
    for (int from = 0, to = 0; from < points.length; from = ++to) {
      while (to + 1 < points.length && points[to + 1] == points[to] + 1) {
        to++;
      }
      runs.add(place(grid, points[from]) + (to > from ? " to " + place(grid, points[to]) : ""));
    }
    return Text.list(runs, runs.size());
  }

  private static String place(Grid grid, int point) {
    Axis axis = grid.axes().get(0);
    return grid.isSurface() || !axis.labels().isEmpty()
        ? grid.describe(point)
        : Text.number(axis.position(point), 4);
  }
}
