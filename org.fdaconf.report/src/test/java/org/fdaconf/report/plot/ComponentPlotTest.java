package org.fdaconf.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.report.plot.BandRowsTest.refused;

import java.util.List;
import org.fdaconf.core.Components;
import org.fdaconf.core.Design;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionType;
import org.fdaconf.core.Resampling;
import org.fdaconf.core.regionset.RegionSet;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.plot.ComponentPlot.Content;
import org.fdaconf.report.plot.ComponentPlot.Scale;
import org.junit.jupiter.api.Test;

/**
 * On the grid 1, 2 the covariance diag(4, 1) has the unit vectors as eigenfunctions, so that the
 * estimate (1, −6) has the coefficients 1 and −6 and the scores 0.5 and −6.
 */
class ComponentPlotTest {
  private static final Estimate ESTIMATE =
      Estimate.of(
          Design.supplied(Grid.of(1, 2), new double[] {1, -6}, new double[][] {{4, 0}, {0, 1}}));

  /** The normal quantile at 0.975, the bound of a rectangle with one component. */
  private static final double Z = 1.959964;

  @Test
  void theChartShowsAbsoluteCoefficientsOrScores() {
    Mark.Intervals coefficient =
        intervals(plot(1, Content.INTERVALS, Scale.COEFFICIENTS, 10, 1), 1);
    assertThat(coefficient.centre()[0]).isCloseTo(1, within(1e-9));
    assertThat(coefficient.radius()[0]).isCloseTo(2 * Z, within(1e-5));

    Mark.Intervals score = intervals(plot(1, Content.INTERVALS, Scale.SCORES, 10, 1), 1);
    assertThat(score.centre()[0]).isCloseTo(0.5, within(1e-9));
    assertThat(score.radius()[0]).isCloseTo(Z, within(1e-5));
  }

  @Test
  void aSignificantComponentStandsOut() {
    Drawing drawing = new Drawing(plot(2, Content.INTERVALS, Scale.COEFFICIENTS, 10, 1));
    var diamond = drawing.fills(Pen.VERMILION).get(0);
    assertThat(drawing.ruler().ys(diamond)[1]).isCloseTo(6, within(0.05));
    assertThat(drawing.ruler().xs(diamond)[0]).isCloseTo(2, within(0.05));
    assertThat(drawing.texts())
        .contains("Significant: excludes 0", "Contains 0", "Absolute coefficient");
    assertThat(new Drawing(plot(2, Content.BOTH, Scale.SCORES, 1, 1)).prose())
        .contains("Significant but not shown: component 2.", "Absolute score", "Along component 1");
  }

  @Test
  void theBandIsTheIntervalTimesTheEigenfunction() {
    Drawing drawing = new Drawing(plot(1, Content.BAND, Scale.SCORES, 10, 1));
    var edges = drawing.lines(Pen.BLUE);
    assertThat(drawing.ruler().ys(edges.get(0)))
        .containsExactly(new double[] {1 - 2 * Z, 0}, within(0.01));
    assertThat(drawing.ruler().ys(edges.get(1)))
        .containsExactly(new double[] {1 + 2 * Z, 0}, within(0.01));
    assertThat(drawing.texts()).contains("Along component 1 (80% of variance)");

    Drawing second = new Drawing(plot(2, Content.BAND, Scale.SCORES, 10, 2));
    assertThat(second.ruler().ys(second.lines(Pen.BLACK).get(0)))
        .containsExactly(new double[] {0, -6}, within(0.01));
  }

  @Test
  void aComponentOutsideTheRegionIsRefused() {
    refused(() -> plot(1, Content.BOTH, Scale.SCORES, 10, 2), "only 1 component");
    refused(() -> plot(1, Content.BOTH, Scale.SCORES, 10, 0), "component for the band is 0");
    refused(() -> plot(1, Content.BOTH, Scale.SCORES, 0, 1), "components to show is 0");
  }

  private static Mark.Intervals intervals(Plot plot, int series) {
    return (Mark.Intervals) plot.figure().panels().get(0).series().get(series).mark();
  }

  private static Plot plot(int components, Content content, Scale scale, int shown, int component) {
    RegionSet set =
        new RegionSet(
            ESTIMATE,
            List.of(RegionType.RZ),
            Components.count(components),
            1,
            Draws.defaults(),
            Resampling.FLIPS,
            List.of(0.95),
            List.of(),
            List.of());
    var settings =
        new ComponentPlot.Settings(Appearance.DEFAULTS, content, scale, shown, component);
    return ComponentPlot.run(set, settings, Progress.NONE);
  }
}
