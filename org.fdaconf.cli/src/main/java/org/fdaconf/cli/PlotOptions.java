package org.fdaconf.cli;

import static org.fdaconf.cli.Values.require;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.analysis.hypothesis.Headline;
import org.fdaconf.analysis.hypothesis.TestEquivalence;
import org.fdaconf.analysis.input.GivenCurves.Named;
import org.fdaconf.analysis.parts.ByGroup;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.analysis.table.Tables;
import org.fdaconf.core.GroupMean;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.report.plot.BandPlot;
import org.fdaconf.report.plot.ComponentPlot;
import org.fdaconf.report.plot.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choices of Band Plot and Component Plot. */
final class PlotOptions extends PictureOptions {
  private static final NoteKind FIRST_ONLY =
      NoteKind.warning("first-null-curve", "The plot shows only the first null curve, {names}.");
  private static final String NULL_COLUMN = "Null curve";

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "The bands, as .svg, .png or interactive .html. With --by they overlay, unless the name has {} for the value.")
  @Nullable Path plot;

  @Option(
      names = "--component-plot",
      paramLabel = "FILE",
      description = "The rectangle's intervals, and its band along one eigenfunction.")
  @Nullable Path componentPlot;

  @Option(
      names = "--plot-curves",
      paramLabel = "N|none",
      description = "How many curves are drawn; 0 leaves their means. Default: ${DEFAULT-VALUE}.")
  String curves = String.valueOf(BandPlot.Settings.DEFAULTS.maxCurves());

  @Option(
      names = "--component-content",
      paramLabel = "both|intervals|band",
      description = "Default: both.")
  ComponentPlot.Content content = ComponentPlot.Settings.DEFAULTS.content();

  @Option(
      names = "--component-scale",
      paramLabel = "coefficients|scores",
      description = "Of the intervals. Default: coefficients.")
  ComponentPlot.Scale scale = ComponentPlot.Settings.DEFAULTS.scale();

  @Option(
      names = "--shown-components",
      paramLabel = "N",
      description = "Among the intervals. Default: ${DEFAULT-VALUE}.")
  int shown = ComponentPlot.Settings.DEFAULTS.shownComponents();

  @Option(
      names = "--along",
      paramLabel = "J",
      description = "The eigenfunction of the band. Default: ${DEFAULT-VALUE}.")
  int along = ComponentPlot.Settings.DEFAULTS.component();

  /** Refuses what cannot be drawn, before the work is done. */
  void check(MethodOptions methods) {
    boolean drawable = !methods.settings().bands().isEmpty() || methods.margin != null;
    require(plot == null || drawable, "--plot draws bands. Choose a --band.");

    require(curves.matches("none|\\d{1,9}"), "--plot-curves needs a whole number, or none.");
    requireFormat(plot);
    requireFormat(componentPlot);
    componentSettings();
  }

  /** Whether each analysis has a band plot of its own. */
  boolean eachApart() {
    return plot != null && FileNames.hasSlot(plot);
  }

  void draw(ByGroup<Analysis> analyses, Terminal terminal) {
    if (plot != null && eachApart()) {
      FileNames.forEach(
          analyses, plot, (one, path) -> save(bandPlot(List.of(one)), path, terminal));
    } else if (plot != null) {
      save(bandPlot(analyses.results()), plot, terminal);
    }
    List<Named> nullCurves = analyses.results().get(0).tested().nullCurves();
    if (plot != null && nullCurves.size() > 1) {
      terminal.note(List.of(FIRST_ONLY.about(List.of(nullCurves.get(0).name()))));
    }
    if (componentPlot != null) {
      FileNames.forEach(
          analyses,
          componentPlot,
          (one, path) -> {
            Plot drawn =
                ComponentPlot.run(one.built().regions(), componentSettings(), Progress.NONE);
            save(drawn, path, terminal);
          });
    }
  }

  private Plot bandPlot(List<Analysis> analyses) {
    Estimated first = analyses.get(0).estimated();
    List<String> groups =
        first.groupColumn().isEmpty()
            ? List.of()
            : first.result().estimate().groups().stream().map(GroupMean::name).toList();
    boolean withCurves = !curves.equals("none");
    BandPlot.Settings settings =
        new BandPlot.Settings(
            appearance(),
            BandPlot.NullCurve.COLUMN,
            0,
            NULL_COLUMN,
            first.result().curveColumns(),
            first.groupColumn(),
            groups,
            withCurves ? Integer.parseInt(curves) : 0,
            first.result().units());
    double[] nullCurve = nullCurve(analyses.get(0));
    if (Arrays.stream(nullCurve).allMatch(value -> value == nullCurve[0])) {
      settings = settings.withNullValue(nullCurve[0]);
    }
    Table bands = Tables.stacked(analyses.stream().map(PlotOptions::bands).toList());
    Table behind = withCurves ? first.curves().orElse(null) : null;
    return BandPlot.run(bands, behind, settings, Progress.NONE);
  }

  private static Table bands(Analysis analysis) {
    double[] nullCurve = nullCurve(analysis);
    TestEquivalence.Result equivalence = analysis.equivalence().first();
    Table bands =
        Tables.with(
            equivalence.verdicts().isEmpty()
                ? Headline.testedBands(analysis.tested())
                : equivalence.bandTable(),
            Column.number(NULL_COLUMN),
            row -> nullCurve[(int) (row % nullCurve.length)]);
    String label = analysis.by() + ": " + analysis.estimate().label();
    return analysis.by().isEmpty() ? bands : Tables.labelled(bands, BandTable.COMPARISON, label);
  }

  private static double[] nullCurve(Analysis analysis) {
    return analysis.tested().nullCurves().get(0).values();
  }

  private ComponentPlot.Settings componentSettings() {
    return new ComponentPlot.Settings(appearance(), content, scale, shown, along);
  }
}
