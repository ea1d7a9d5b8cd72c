package org.fdaconf.report.plot;

import java.util.List;
import org.fdaconf.core.Axis;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.figure.Scale;
import org.fdaconf.report.figure.Sketch;
import org.fdaconf.report.plot.CurveSample.Group;

/** The data behind an estimate: one panel of curves and means, or one for each mean surface. */
final class CurvePanels {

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

    var sketch = new Sketch(axis, appearance.xLabelOr(axis.name())).at(sample.drawnPositions());
    for (int i = 0; i < groups.size(); i++) {
      List<CurveSample.Drawn> own = groups.get(i).drawn;
      sketch.curves(
          name(groups.get(i), "Curves", "curves"),
          Pen.numbered(i, 1).among(drawn),
          own.stream().map(CurveSample.Drawn::values).toList(),
          own.stream().map(CurveSample.Drawn::row).toList());
    }
    for (int i = 0; i < groups.size(); i++) {
      // A dashed second mean tells two groups apart in a grey print too.
      Pen pen = groups.size() == 2 ? Pen.numbered(i, 2.2).withDashes(i) : Pen.numbered(i, 2.2);
      sketch
          .at(axis.positions())
          .line(
              meanName(groups.get(i), sample.noun("curve")),
              groups.size() == 1 ? Pen.ESTIMATE.withWidth(1.2) : pen,
              groups.get(i).mean.values());
    }
    if (drawn > 0 && drawn < total) {
      sketch.note("A random " + drawn + " of the " + total + " curves are drawn; means use all.");
    }
    String title = groups.size() == 1 ? "mean" : "group means";
    return sketch.panel(
        drawn > 0 ? "Curves and " + title : groups.size() == 1 ? "Mean" : "Group means",
        appearance.yLabelOr(quantity));
  }

  private static List<Panel> meanSurfaces(CurveSample sample, Appearance appearance) {
    List<Group> groups = sample.groups();
    Scale shared = Scale.over("Mean", groups.stream().map(group -> group.mean.values()).toList());
    SurfaceCells cells = new SurfaceCells(sample.grid(), groups.size());
    return groups.stream()
        .map(
            group ->
                cells.plain(
                    meanName(group, sample.noun("surface")),
                    appearance,
                    group.mean.values(),
                    shared))
        .toList();
  }

  private static String meanName(Group group, String noun) {
    return name(group, "Mean", "mean") + " of " + Text.count(group.mean.count(), noun);
  }

  private static String name(Group group, String alone, String afterName) {
    return group.name.isEmpty() ? alone : group.name + ": " + afterName;
  }
}
