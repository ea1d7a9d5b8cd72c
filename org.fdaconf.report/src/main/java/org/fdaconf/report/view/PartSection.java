package org.fdaconf.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fdaconf.analysis.compare.ContrastWords;
import org.fdaconf.analysis.compare.DesignWords;
import org.fdaconf.analysis.compare.EffectWords;
import org.fdaconf.analysis.compare.Finding;
import org.fdaconf.analysis.compare.PValues;
import org.fdaconf.analysis.compare.Part;
import org.fdaconf.analysis.compare.StudyResult;
import org.fdaconf.analysis.compare.Terms;
import org.fdaconf.analysis.result.Places;
import org.fdaconf.analysis.result.Quantity;
import org.fdaconf.core.Calibration;
import org.fdaconf.core.Comparison;
import org.fdaconf.core.Comparison.Outlier;
import org.fdaconf.core.Contrast;
import org.fdaconf.core.FactorialLayout;
import org.fdaconf.core.Progress;
import org.fdaconf.core.support.Text;
import org.fdaconf.report.compare.DataPanels;
import org.fdaconf.report.compare.Exhibit;
import org.fdaconf.report.compare.Exhibits;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.plot.Appearance;

/** What a report shows of one comparison: its data, each effect, and a check of the residuals. */
final class PartSection {
  /** About so many panels keep a report quick to write, to open and to print. */
  private static final int PANELS_OF_A_REPORT = 200;

  private static final int MOST_PANELS_TOGETHER = 18;
  private static final int MOST_ROWS = 100;

  /** More parts' single curves would make the page too large. */
  private static final int MOST_PARTS_WITH_CURVES = 6;

  private final Report report;
  private final StudyResult result;
  private final Part part;
  private final Terms terms;
  private final DataPanels data;
  private final Exhibits exhibits;
  private final int sections;
  private final int mostPanels;
  private Runnable checkCancelled = () -> {};

  /** {@code sections} is the number of such sections in the report. */
  PartSection(Report report, StudyResult result, Part part, Appearance appearance, int sections) {
    this.report = report;
    this.result = result;
    this.part = part;
    this.sections = sections;
    terms = Terms.of(part, appearance.xLabel(), appearance.yLabel());
    data = new DataPanels(result.parts(), part, appearance);
    exhibits = new Exhibits(part, appearance);
    int share = PANELS_OF_A_REPORT / sections / (part.effects().size() + 1);
    mostPanels = Math.max(2, Math.min(MOST_PANELS_TOGETHER, share));
  }

  void write(Progress progress) {
    checkCancelled = () -> progress.report(0);
    data();
    for (int i = 0; i < part.effects().size(); i++) {
      double done = (double) i / part.effects().size();
      checkCancelled = () -> progress.report(done);
      if (!part.effects().get(i).isIntercept()) {
        effect(part.effects().get(i));
      }
    }
    residuals(part.comparison());
  }

  private void data() {
    heading("The data");
    FactorialLayout layout = part.comparison().layout();
    List<Exhibit> remaining = data.remaining();
    List<Exhibit> means = new ArrayList<>(Exhibits.strongest(data.means(), mostPanels));
    int hidden = data.means().size() - means.size();
    means.addAll(remaining);
    figure(
        means,
        List.of(),
        (data.hasSpread()
                ? "The means, shaded to one standard deviation among the subjects on either side."
                : "The means.")
            + (layout.covariates().isEmpty()
                ? ""
                : " They are not adjusted for " + DesignWords.and(layout.covariates()) + ".")
            + (layout.incompleteSubjects() > 0
                ? " They are the model's, which allow for who is missing."
                : "")
            + (remaining.isEmpty()
                ? ""
                : " At each point they rest on the subjects who have it, whom the last panel counts."));
    noteRest(hidden, "more panel", "left out for room");
    if (sections <= MOST_PARTS_WITH_CURVES && !data.curves().isEmpty()) {
      int drawn = part.examples().curves().size();
      String which =
          drawn < layout.curves()
              ? "A random %s of the %s single curves".formatted(drawn, layout.curves())
              : "The single curves";
      report.folded(which, () -> figure(List.of(), data.curves(), which + "."));
    }
    report.facts(result.facts(part, terms));
    SeenPatterns.write(report, layout);
  }

  private void effect(Finding finding) {
    var words = new EffectWords(finding, terms);
    heading("Effect: " + finding.title());
    double error = finding.effect().monteCarloError();
    boolean close =
        Math.abs(finding.effect().p() - Finding.alpha(part.comparison().level())) < 3 * error;
    report.paragraph(
        words.whetherAndWhere()
            + (close
                ? " The Monte Carlo error of p is "
                    + Text.number(error, 1)
                    + ", so more draws could change the verdict."
                : ""));
    List<Contrast> leading = finding.leading();
    // Where nothing shows at all, the reader still needs to see the test and a lone estimate.
    List<Finding> asked = part.effects().stream().filter(one -> !one.isIntercept()).toList();
    boolean open =
        shows(finding)
            || asked.size() == 1
            || (sections == 1 && asked.stream().noneMatch(PartSection::shows));
    List<Contrast> shown = open ? Exhibits.telling(finding, leading.size() == 1) : List.of();
    List<Contrast> quiet =
        leading.stream()
            .filter(one -> shown.stream().map(finding::label).noneMatch(finding.label(one)::equals))
            .toList();
    List<Exhibit> statistic = List.of(exhibits.statistic(finding));
    if (open) {
      figure(
          statistic, exhibits.contrasts(finding, shown), caption(finding, true, !shown.isEmpty()));
    }
    table(
        finding,
        leading,
        (isInteraction(finding) ? "Differences of differences for " : "Contrasts for ")
            + finding.title()
            + ".");
    if (!open || !quiet.isEmpty()) {
      report.folded(
          open
              ? Text.count(quiet.size(), "contrast")
                  + (quiet.size() == 1 ? " that shows" : " that show")
                  + " nothing"
              : "The figure, which shows nothing significant",
          () ->
              figure(
                  open ? List.of() : statistic,
                  exhibits.contrasts(finding, quiet),
                  caption(finding, !open, true)));
    }
    if (shows(finding)
        && sections <= MOST_PARTS_WITH_CURVES
        && !exhibits.effectSizes(finding).isEmpty()) {
      report.folded(
          "Effect sizes along the curve",
          () ->
              figure(
                  exhibits.effectSizes(finding),
                  List.of(),
                  "Standardised sizes of the contrasts for " + finding.title() + "."));
    }
    if (isInteraction(finding)) {
      simpleEffects(finding);
    }
  }

  private void simpleEffects(Finding finding) {
    List<Contrast> simple = finding.effect().contrasts();
    report.folded(
        "Simple effects: one factor at fixed levels of the others",
        () -> {
          table(
              finding,
              simple,
              "Simple effects for "
                  + finding.title()
                  + ". That one differs from zero and another does not is no evidence of an interaction.");
          if (shows(finding)) {
            List<Contrast> differing =
                simple.stream().filter(one -> !one.exclusions().isEmpty()).toList();
            figure(
                List.of(),
                exhibits.contrasts(finding, differing),
                "The simple effects that differ from zero. Their bands hold jointly over all simple effects.");
          }
        });
  }

  private static boolean isInteraction(Finding finding) {
    return !finding.effect().interactionContrasts().isEmpty();
  }

  private static boolean shows(Finding finding) {
    return finding.isSignificant()
        || !finding.effect().intervals().isEmpty()
        || !finding.differing().isEmpty();
  }

  private String caption(Finding finding, boolean statistic, boolean contrasts) {
    List<String> shown = new ArrayList<>();
    if (statistic) {
      shown.add("the %s statistic against its threshold".formatted(finding.statisticName()));
    }
    if (contrasts) {
      shown.add(
          "%s with %s bands that hold jointly over the whole %s"
              .formatted(
                  isInteraction(finding) ? "differences of differences" : "contrasts",
                  Text.percent(part.comparison().level()),
                  (terms.grid().isSurface() ? "surface" : "curve")
                      + (finding.leading().size() > 1
                          ? " and all " + finding.leading().size() + " of them"
                          : "")));
    }
    boolean averaged =
        !finding.effect().isCovariate()
            && finding.effect().factors().size() < part.comparison().layout().factors().size();
    return "%s%s: %s."
        .formatted(
            finding.effect().factors().isEmpty() && !finding.effect().isCovariate()
                ? "The mean"
                : "The effect of " + finding.title(),
            averaged ? ", averaged over the other factors" : "",
            String.join(", and ", shown));
  }

  private void table(Finding finding, List<Contrast> contrasts, String caption) {
    List<Contrast> listed =
        contrasts.size() <= MOST_ROWS
            ? contrasts
            : contrasts.stream()
                .sorted(Comparator.comparingDouble(Contrast::p))
                .limit(MOST_ROWS)
                .toList();
    List<Report.Row> rows = new ArrayList<>();
    for (Contrast contrast : listed) {
      var words = new ContrastWords(contrast, terms);
      boolean differs = !contrast.exclusions().isEmpty();
      rows.add(
          new Report.Row(
              List.of(
                  finding.label(contrast),
                  new PValues(finding).cell(contrast.p()),
                  words.largest(),
                  words.effectSize(),
                  differs ? words.exclusions() : "nowhere"),
              differs));
    }
    report.table(
        caption,
        List.of("Contrast", "Adjusted p", "Largest (band)", "Size there", "Differs from zero"),
        rows,
        1);
    noteRest(
        contrasts.size() - listed.size(),
        "more contrast",
        "with larger p-values: see the band table");
  }

  private void figure(List<Exhibit> always, List<Exhibit> others, String caption) {
    List<Exhibit> shown = new ArrayList<>(always);
    shown.addAll(Exhibits.strongest(others, mostPanels - always.size()));
    List<Panel> panels = new ArrayList<>();
    for (Exhibit exhibit : shown) {
      checkCancelled.run();
      panels.add(exhibit.titled(List.of()));
    }
    report.figure(panels, caption);
    noteRest(always.size() + others.size() - shown.size(), "more panel", "left out for room");
  }

  private void residuals(Comparison comparison) {
    heading("Check of the residuals");
    DoubleSummaryStatistics skewness =
        Arrays.stream(comparison.skewness()).filter(Double::isFinite).summaryStatistics();
    var plain = new Quantity("");
    boolean guarded =
        comparison.effects().stream()
            .anyMatch(
                one ->
                    one.calibration() == Calibration.SKEW
                        || one.bandCalibration() == Calibration.SKEW);
    List<Outlier> outliers = comparison.outliers();
    report.paragraph(
        "Along the curve, the skewness of the deviations from the cells' means runs from %s to %s. %s %s"
            .formatted(
                plain.of(skewness.getMin(), 1),
                plain.of(skewness.getMax(), 1),
                guarded
                    ? "That is beyond chance, so the tests were guarded against it, as the methods say."
                    : comparison.isSkewed()
                        ? "That is beyond chance, and sign flips assume symmetry, so the p-values can be much too small."
                        : "No contrast shows a clear skew that would matter.",
                outliers.isEmpty() ? "No curve lies unusually far from the others." : ""));
    if (outliers.isEmpty()) {
      return;
    }
    List<Report.Row> rows =
        outliers.stream()
            .limit(MOST_ROWS)
            .map(
                outlier ->
                    new Report.Row(
                        List.of(
                            outlier.subject()
                                + (outlier.cell().isEmpty() ? "" : ", " + outlier.cell()),
                            plain.of(outlier.distance(), 1),
                            Places.point(terms.grid(), outlier.point())),
                        false))
            .toList();
    report.table(
        "Curves that lie unusually far from the others. They are in the analysis; check them for errors.",
        List.of("Outlying curve", "Standard deviations", "Farthest at"),
        rows,
        1);
    noteRest(outliers.size() - rows.size(), "more curve", "less far out");
  }

  private void heading(String text) {
    if (result.parts().isSplit()) {
      report.subheading(text);
    } else {
      report.heading(text);
    }
  }

  private void noteRest(int count, String noun, String why) {
    if (count > 0) {
      report.remark(Text.count(count, noun) + " " + why + ".");
    }
  }
}
