package org.fdaconf.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.fdaconf.analysis.estimate.Units;
import org.fdaconf.analysis.layout.ValueUnit;
import org.fdaconf.analysis.table.Column;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.note.NoteKind;
import org.fdaconf.core.note.Notes;
import org.fdaconf.report.figure.Figure;
import org.fdaconf.report.figure.Panel;
import org.fdaconf.report.figure.Sketch;
import org.jspecify.annotations.Nullable;

/** The step of Band Plot: the bands of a band table, beside the curves that they come from. */
public final class BandPlot {
  /** Where the curve comes from that the bands are compared with. */
  public enum NullCurve {
    CONSTANT,
    /** A column of the band table. */
    COLUMN,
    /** No null curve is drawn, and nothing is marked as significant. */
    NONE
  }

  /**
   * The choices of Band Plot.
   *
   * @param curveColumns of the curve table; empty to guess them
   * @param groupColumn of the curve table; empty for one group
   * @param groups those to draw; empty for all
   * @param maxCurves how many curves are drawn at most; the means use all
   * @param units as in the estimate, so that the curves drawn are those that were analysed
   */
  public record Settings(
      Appearance appearance,
      NullCurve nullCurve,
      double nullValue,
      String nullColumn,
      List<String> curveColumns,
      String groupColumn,
      List<String> groups,
      int maxCurves,
      Units units) {
    public static final int MAX_CURVES = 1000;
    public static final Settings DEFAULTS =
        new Settings(
            Appearance.DEFAULTS,
            NullCurve.CONSTANT,
            0,
            "",
            List.of(),
            "",
            List.of(),
            200,
            Units.ROWS);

    public Settings {
      if (nullCurve == NullCurve.CONSTANT && !BandRows.isDrawable(nullValue)) {
        throw new InvalidInputException(
            "The null value is " + nullValue + ". Give an ordinary number, such as 0.");
      }
      if (nullCurve == NullCurve.COLUMN && nullColumn.isEmpty()) {
        throw new InvalidInputException(
            "No column is chosen for the null curve. Choose one, or use a constant.");
      }
      if (maxCurves < 0 || maxCurves > MAX_CURVES) {
        throw new InvalidInputException(
            "The number of curves to draw is "
                + maxCurves
                + ". Choose one from 0 to "
                + MAX_CURVES
                + ".");
      }
      curveColumns = List.copyOf(curveColumns);
      groups = List.copyOf(groups);
    }

    public Settings withNullValue(double value) {
      return new Settings(
          appearance,
          NullCurve.CONSTANT,
          value,
          "",
          curveColumns,
          groupColumn,
          groups,
          maxCurves,
          units);
    }

    public Settings withCurves(
        List<String> columns, String newGroupColumn, List<String> newGroups) {
      return new Settings(
          appearance,
          nullCurve,
          nullValue,
          nullColumn,
          columns,
          newGroupColumn,
          newGroups,
          maxCurves,
          units);
    }
  }

  private static final NoteKind OTHER_GRID =
      NoteKind.warning("curves-on-other-grid", "The curves have %s, but the band has %s.")
          .remedy("Connect the table that the estimate was made from.");
  private static final NoteKind OTHER_AXES =
      NoteKind.warning(
          "bands-on-other-axes", "Bands on different axes share one picture: {names}.");

  private BandPlot() {}

  /** Refuses columns that {@link #run} would refuse. */
  public static void check(List<Column> bands, @Nullable List<Column> curves, Settings settings) {
    BandRows.check(bands, settings);
    if (curves != null) {
      CurveSample.scan(curves, settings);
    }
  }

  public static Plot run(
      Table bands, @Nullable Table curves, Settings settings, Progress progress) {
    return draw(bands, curves, settings, false, progress);
  }

  /**
   * The same; but unless the settings name a group column, it draws the groups that are compared.
   */
  public static Plot runWithComparedGroups(
      Table bands, @Nullable Table curves, Settings settings, Progress progress) {
    return draw(bands, curves, settings, settings.groupColumn().isEmpty(), progress);
  }

  private static Plot draw(
      Table bands,
      @Nullable Table curves,
      Settings settings,
      boolean findGroups,
      Progress progress) {
    check(bands.columns(), curves == null ? null : curves.columns(), settings);
    var notes = new Notes();
    double share = curves == null ? 1 : 0.2;
    List<Comparison> comparisons =
        Comparison.group(BandRows.read(bands, settings, notes, progress.part(0, share)));
    boolean surface = comparisons.get(0).grid().isSurface();

    List<Panel> panels = new ArrayList<>();
    int usedColours = 0;
    if (curves != null) {
      Settings grouped = findGroups ? ComparedGroups.find(comparisons, curves, settings) : settings;

      CurveSample sample = CurveSample.read(curves, grouped, notes, progress.part(share, 1));
      if (comparisons.stream().noneMatch(c -> sample.covers(c.grid()))) {
        notes.add(OTHER_GRID.with(sample.grid(), comparisons.get(0).grid()));
      }
      if (comparisons.size() == 1) {
        sample.warnUnlessBehind(comparisons.get(0), notes);
      }

      panels.addAll(
          CurvePanels.of(sample, ValueUnit.titled("Value", curves), settings.appearance()));
      usedColours = sample.groups().size() > 1 ? sample.groups().size() : 0;
    }
    String yTitle = surface ? "Estimate" : settings.appearance().yLabelOr("Estimate");
    if (!surface
        && curves != null
        && comparisons.size() == 1
        && !settings.appearance().yLabel().isBlank()) {
      // The label names the curves' quantity, of which this axis shows a difference or a slope.
      yTitle += ": " + comparisons.get(0).name();
    }
    panels.addAll(BandPanel.of(comparisons, settings.appearance(), yTitle, usedColours));
    List<String> axes =
        comparisons.stream().map(c -> c.grid().axes().get(0).name()).distinct().toList();
    if (!surface && axes.size() > 1) {
      notes.add(OTHER_AXES.about(axes));
    }
    Findings.pValues(comparisons)
        .ifPresent(note -> panels.add(panels.remove(panels.size() - 1).withFirstNote(note)));
    progress.report(1);
    List<String> findings = new ArrayList<>(Findings.of(comparisons));
    if (!surface && comparisons.stream().anyMatch(c -> Sketch.thins(c.grid().size()))) {
      findings.add(
          "The points are too many to draw. Each thin slice of the axis shows its highest and lowest; significance is judged on all.");
    }
    return new Plot(
        new Figure(settings.appearance().title(), panels, findings),
        settings.appearance(),
        notes.list());
  }
}
