package org.fdaconf.report.view;

import static org.fdaconf.report.view.Html.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fdaconf.analysis.compare.EffectWords;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Comparison.Outlier;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.compare.Exhibit;
import org.fdaconf.report.compare.Exhibits;
import org.fdaconf.report.internal.paint.Pictures;
import org.fdaconf.report.plot.Appearance;

/** What a report shows of one comparison: its means, each effect, and a check of the residuals. */
final class PartSection {
  /** About so many panels keep a report quick to write, to open and to print. */
  private static final int PANELS_OF_A_REPORT = 200;

  private static final int MOST_PANELS_TOGETHER = 24;
  private static final int MOST_ROWS = 100;

  /** In millimetres. Two panels stand side by side on a printed page. */
  private static final int PANEL_WIDTH = 88;

  private static final int PLOT_HEIGHT = 36;

  private final Part part;
  private final Exhibits exhibits;
  private final String heading;
  private final int mostPanels;
  private final StringBuilder html = new StringBuilder();

  /** {@code heading} is a tag, and {@code sections} the number of such sections in the report. */
  PartSection(Part part, Appearance appearance, String heading, int sections) {
    this.part = part;
    this.heading = heading;
    exhibits = new Exhibits(part.comparison(), appearance);
    int share = PANELS_OF_A_REPORT / sections / (part.effects().size() + 1);
    mostPanels = Math.max(2, Math.min(MOST_PANELS_TOGETHER, share));
  }

  String html(Progress progress) {
    html.append(element(heading, "Means"));
    figures(List.of(), exhibits.means(), () -> progress.report(0));
    for (int i = 0; i < part.effects().size(); i++) {
      double done = (double) i / part.effects().size();
      effect(part.effects().get(i), () -> progress.report(done));
    }
    residuals(part.comparison());
    return html.toString();
  }

  private void effect(Finding finding, Runnable checkCancelled) {
    var words = new EffectWords(finding);
    html.append(element(heading, "Effect: " + finding.title()));
    double error = finding.effect().monteCarloError();
    html.append(
        Html.lead(
            words.whetherAndWhere()
                + (finding.isSignificant() ? " " + words.howMuch() : "")
                + (error > 0
                    ? " The Monte Carlo error of p is " + Text.number(error, 1) + "."
                    : "")));
    boolean interaction = finding.effect().factors().size() > 1;
    boolean absent = !finding.isSignificant() && finding.effect().intervals().isEmpty();
    figures(
        List.of(exhibits.statistic(finding)),
        interaction && absent ? List.of() : exhibits.contrasts(finding),
        checkCancelled);
    if (interaction) {
      html.append(
          Html.lead(
              "Each contrast compares two levels of one factor at fixed levels of the others. That it differs from zero does not by itself show an interaction."));
    }

    List<Contrast> contrasts = finding.effect().contrasts();
    List<Contrast> listed =
        contrasts.size() <= MOST_ROWS
            ? contrasts
            : contrasts.stream()
                .sorted(Comparator.comparingDouble(Contrast::p))
                .limit(MOST_ROWS)
                .toList();
    List<Html.Row> rows = new ArrayList<>();
    for (Contrast contrast : listed) {
      boolean differs = !contrast.exclusions().isEmpty();
      rows.add(
          new Html.Row(
              List.of(
                  finding.label(contrast),
                  EffectWords.p(contrast.p()),
                  words.largest(contrast),
                  differs ? words.exclusions(contrast) : "nowhere"),
              differs));
    }
    html.append(
        Html.table(List.of("Contrast", "p", "Largest (band)", "Differs from zero"), rows, 1));
    noteRest(
        contrasts.size() - listed.size(),
        "more contrast",
        "with larger p-values: see the band table");
  }

  private void figures(List<Exhibit> always, List<Exhibit> others, Runnable checkCancelled) {
    List<Exhibit> shown = new ArrayList<>(always);
    shown.addAll(Exhibits.strongest(others, mostPanels - always.size()));
    boolean alone = shown.size() == 1 && !part.comparison().grid().isSurface();
    for (int i = 0; i < shown.size(); i += 2) {
      html.append("<div class=\"panels\">");
      for (Exhibit exhibit : shown.subList(i, Math.min(i + 2, shown.size()))) {
        checkCancelled.run();
        String svg =
            Pictures.svg(
                List.of(exhibit.untitled().get()), (alone ? 2 : 1) * PANEL_WIDTH, 1, PLOT_HEIGHT);
        html.append(alone ? "<figure class=\"wide\">" : "<figure>")
            .append(element("figcaption", exhibit.caption()))
            .append(Html.image(svg, exhibit.caption()))
            .append("</figure>");
      }
      html.append("</div>\n");
    }
    noteRest(always.size() + others.size() - shown.size(), "more panel", "left out for room");
  }

  private void residuals(Comparison comparison) {
    html.append(element(heading, "Check of the residuals"));
    double[] skewness = comparison.skewness();
    String range =
        "Their skewness runs from %s to %s."
            .formatted(
                Text.number(Arrays.stream(skewness).min().orElseThrow(), 2),
                Text.number(Arrays.stream(skewness).max().orElseThrow(), 2));
    List<Outlier> outliers = comparison.outliers();
    html.append(
        element(
            "p",
            "The tests assume that curves scatter symmetrically about their cell's mean. %s %s %s"
                .formatted(
                    range,
                    comparison.isSkewed()
                        ? "That is beyond chance and does not cancel in the contrasts, so the p-values can be much too small."
                        : "No contrast shows a clear skew that would matter.",
                    outliers.isEmpty()
                        ? "No curve lies unusually far from the others."
                        : "These curves lie unusually far from the others. They are in the analysis; check them for errors.")));
    if (outliers.isEmpty()) {
      return;
    }
    List<Html.Row> rows =
        outliers.stream()
            .limit(MOST_ROWS)
            .map(
                outlier ->
                    new Html.Row(
                        List.of(
                            outlier.subject()
                                + (outlier.cell().isEmpty() ? "" : ", " + outlier.cell()),
                            Text.number(outlier.distance(), 2),
                            comparison.grid().describe(outlier.point())),
                        false))
            .toList();
    html.append(
        Html.table(List.of("Outlying curve", "Standard deviations", "Farthest at"), rows, 1));
    noteRest(outliers.size() - rows.size(), "more curve", "less far out");
  }

  private void noteRest(int count, String noun, String why) {
    if (count > 0) {
      html.append(Html.note(Text.count(count, noun) + " " + why + "."));
    }
  }
}
