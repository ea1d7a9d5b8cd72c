package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.core.Axis;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.figure.Thinning;
import org.fdaconf.report.plot.CurveSample.Group;

/** The data behind an estimate: one panel of curves and means, or one for each mean surface. */
final class CurvePanels {
  private static final int MEAN_SLICES = 1000;

  private CurvePanels() {}

  static List<Panel> of(CurveSample sample, String quantity, Appearance appearance) {
    return sample.grid().isSurface()
        ? meanSurfaces(sample, appearance)
        : List.of(curves(sample, quantity, appearance));
  }

  private static Panel curves(CurveSample sample, String quantity, Appearance appearance) {
    Axis axis = sample.grid().axes().get(0);
    List<Group> groups = sample.groups();
    long total = groups.stream().mapToLong(group -> group.mean.count()).sum();
    int drawn = groups.stream().mapToInt(group -> group.drawn.size()).sum();

    List<Series> series = new ArrayList<>();
    List<Series> means = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    Thinning thinning = new Thinning(axis.positions(), MEAN_SLICES);
    for (Group group : groups) {
      Pen pen = Pen.numbered(means.size(), 2.2);
      List<double[]> curves = group.drawn.stream().map(CurveSample.Drawn::values).toList();
      if (!curves.isEmpty()) {
        Mark bundle =
            new Mark.Bundle(
                sample.drawnPositions(),
                curves,
                group.drawn.stream().map(CurveSample.Drawn::row).toList());
        series.add(new Series(name(group, "Curves", "curves"), pen.among(drawn), bundle));
      }
      // A dashed second mean tells two groups apart in a grey print too.
      Pen meanPen =
          switch (groups.size()) {
            case 1 -> Pen.ESTIMATE.withWidth(1.2);
            case 2 -> pen.withDashes(means.size());
            default -> pen;
          };
      means.add(
          new Series(
              meanName(group, sample.noun("curve")), meanPen, thinning.line(group.mean.values())));
      values.add(group.mean.values());
      values.addAll(curves);
    }
    series.addAll(means);

    List<String> notes = new ArrayList<>();
    if (drawn > 0 && drawn < total) {
      notes.add("A random " + drawn + " of the " + total + " curves are drawn; means use all.");
    }
    String title = groups.size() == 1 ? "mean" : "group means";
    return new Panel(
        drawn > 0 ? "Curves and " + title : groups.size() == 1 ? "Mean" : "Group means",
        Scale.along(axis, appearance.xLabelOr(axis.name())),
        Scale.over(appearance.yLabelOr(quantity), values).widened(0.05, 0.05),
        series,
        notes);
  }

  private static List<Panel> meanSurfaces(CurveSample sample, Appearance appearance) {
    List<Group> groups = sample.groups();
    Scale shared = Scale.over("Mean", groups.stream().map(group -> group.mean.values()).toList());
    SurfaceCells cells = new SurfaceCells(sample.grid(), groups.size());
    return groups.stream()
        .map(
            group ->
                cells.panel(
                    meanName(group, sample.noun("surface")),
                    appearance,
                    cells.heat(group.mean.values(), shared),
                    List.of(),
                    List.of()))
        .toList();
  }

  private static String meanName(Group group, String noun) {
    return name(group, "Mean", "mean") + " of " + Text.count(group.mean.count(), noun);
  }

  private static String name(Group group, String alone, String afterName) {
    return group.name.isEmpty() ? alone : group.name + ": " + afterName;
  }
}
