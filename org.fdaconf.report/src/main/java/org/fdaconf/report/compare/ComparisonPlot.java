package org.fdaconf.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdaconf.analysis.compare.EffectWords;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.Terms;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.Plot;

/**
 * The figure of Compare Curves: the means, each effect's statistic, and the contrasts that show
 * something.
 */
public final class ComparisonPlot {
  /** In millimetres: the figure has several rows of panels. */
  public static final int HEIGHT = 180;

  private static final int USUAL_PANELS = 12;
  private static final int MOST_STATISTICS = 24;

  /** Where the panels are too many, the means still get so many of them. */
  private static final int LEAST_MEANS = 4;

  private final List<Exhibit> means = new ArrayList<>();
  private final List<Exhibit> statistics = new ArrayList<>();
  private final List<Exhibit> contrasts = new ArrayList<>();
  private final List<String> findings = new ArrayList<>();

  private ComparisonPlot() {}

  /** Where they do not all fit, the effects come first, and then the strongest contrasts. */
  public static Plot of(ByGroup<Part> parts, Appearance appearance) {
    var plot = new ComparisonPlot();
    for (int i = 0; i < parts.results().size(); i++) {
      plot.add(parts, parts.results().get(i), parts.values().get(i), appearance);
    }
    List<Panel> panels = plot.panels(parts.results().size() > 1);
    return new Plot(new Figure(appearance.title(), panels, plot.findings), appearance, List.of());
  }

  private void add(ByGroup<Part> parts, Part part, String value, Appearance appearance) {
    var exhibits = new Exhibits(part, appearance);
    var data = new DataPanels(parts, part, appearance);
    UnaryOperator<Exhibit> named = exhibit -> value.isEmpty() ? exhibit : exhibit.within(value);
    Stream.concat(data.means().stream(), data.remaining().stream()).map(named).forEach(means::add);
    List<Finding> asked = part.effects().stream().filter(one -> !one.isIntercept()).toList();
    for (Finding finding : asked) {
      statistics.add(named.apply(exhibits.statistic(finding)));
      // A lone contrast is the study's estimate, whatever it shows.
      boolean lone = asked.size() == 1 && finding.leading().size() == 1;
      exhibits.contrasts(finding, Exhibits.telling(finding, lone)).stream()
          .map(named)
          .forEach(contrasts::add);
      var words =
          new EffectWords(finding, Terms.of(part, appearance.xLabel(), appearance.yLabel()));
      findings.add((value.isEmpty() ? "" : value + ": ") + words.whetherAndWhere());
    }
  }

  private List<Panel> panels(boolean severalParts) {
    int all = means.size() + statistics.size() + contrasts.size();
    List<Exhibit> tests = Exhibits.strongest(statistics, MOST_STATISTICS);
    // The means and contrasts of only some parts would be an arbitrary choice.
    int room = severalParts && all > USUAL_PANELS ? 0 : Math.max(1, USUAL_PANELS - tests.size());
    List<Exhibit> shown =
        new ArrayList<>(
            Exhibits.strongest(
                means, Math.min(room, Math.max(LEAST_MEANS, room - contrasts.size()))));
    room -= shown.size();
    shown.addAll(tests);
    shown.addAll(Exhibits.strongest(contrasts, room));

    List<Panel> panels = new ArrayList<>();
    for (Exhibit exhibit : shown) {
      boolean last = panels.size() == shown.size() - 1;
      panels.add(
          exhibit.titled(
              last && shown.size() < all
                  ? List.of(
                      "No room for %s; see the report."
                          .formatted(Text.count(all - shown.size(), "more panel")))
                  : List.of()));
    }
    return panels;
  }
}
