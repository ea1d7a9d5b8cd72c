package org.fdaconf.report.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.analysis.testing.SampleTables.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdaconf.analysis.reference.CurveScorer;
import org.fdaconf.analysis.reference.LearnReference;
import org.fdaconf.analysis.reference.ReferenceTables;
import org.fdaconf.analysis.table.Table;
import org.fdaconf.core.Progress;
import org.fdaconf.core.referenceset.ReferenceSet;
import org.fdaconf.report.figure.Mark;
import org.fdaconf.report.figure.Series;
import org.fdaconf.report.plot.Appearance;
import org.fdaconf.report.plot.BandPlot;
import org.fdaconf.report.plot.Plot;
import org.fdaconf.report.view.ReferencePage;
import org.junit.jupiter.api.Test;

/** The normal curves are the constants 91 to 109, whose 95% band is 100 ± 9.5 √(10/9). */
class ReferencePlotTest {
  private static final String CURVES = "id,1,2,3,4";
  private static final String SURFACES = "id,x 1; y 1,x 1; y 2,x 2; y 1,x 2; y 2";
  private static final double EDGE = 9.5 * Math.sqrt(10.0 / 9);

  @Test
  void aCurveWithAGapSelectsItsRowAndHasABarWhereItIsOutside() {
    Plot plot = plot(CURVES, "in,100,100,100,100", "out,120,100,?,100");

    List<Series> series = plot.figure().panels().get(0).series();
    assertThat(marks(series, Mark.Bundle.class))
        .flatExtracting(Mark.Bundle::rows)
        .containsExactly("Row1", "Row0");
    assertThat(plot.viewData()).contains("[[120.0,100.0,null,100.0]]");
    Mark.Bars bars = marks(series, Mark.Bars.class).get(0);
    assertThat(bars.from()).containsExactly(1);
    assertThat(bars.to()).containsExactly(new double[] {2 - EDGE / 20}, within(1e-6));
    assertThat(plot.svg()).contains("out (p = 0.05): outside").doesNotContain("NaN");
  }

  @Test
  void aSurfaceHasAnOutlineAroundItsPointsOutside() {
    Plot plot = plot(SURFACES, "s,100,120,100,?");

    assertThat(marks(plot.figure().panels().get(0).series(), Mark.Area.class))
        .extracting(Mark.Area::inside)
        .containsExactly("0100");
    assertThat(ReferencePlot.of(reference(SURFACES), Appearance.DEFAULTS).svg())
        .contains("Half its width");
  }

  @Test
  void withoutScoredCurvesTheBandStandsAlone() {
    Plot plot = plot(CURVES, "empty,?,?,?,?");

    assertThat(plot.figure().findings()).containsExactly("No curve was scored.");
    assertThat(plot.svg()).contains("95% reference band (19 curves)");
    assertThat(ReferencePage.text(reference(CURVES))).contains("mean ± 1.78 standard deviations");
  }

  @Test
  void bandPlotCallsNothingSignificant() {
    Table bands = ReferenceTables.bands(reference(CURVES));

    String svg = BandPlot.run(bands, null, BandPlot.Settings.DEFAULTS, Progress.NONE).svg();

    assertThat(svg).contains("95% band (reference)").doesNotContain("Significant", "Null value");
  }

  private static <M extends Mark> List<M> marks(List<Series> series, Class<M> kind) {
    return series.stream().map(Series::mark).filter(kind::isInstance).map(kind::cast).toList();
  }

  private static Plot plot(String... lines) {
    Table curves = table(lines);
    var scorer =
        new CurveScorer(reference(lines[0]), curves.columns(), CurveScorer.Settings.DEFAULTS);
    curves.forEachRow(scorer::score);
    return ReferencePlot.of(scorer, Appearance.DEFAULTS);
  }

  private static ReferenceSet reference(String header) {
    Stream<String> rows =
        IntStream.rangeClosed(91, 109).mapToObj(i -> "n" + i + ("," + i).repeat(4));
    Table normal = table(Stream.concat(Stream.of(header), rows).toArray(String[]::new));
    return LearnReference.run(normal, LearnReference.Settings.DEFAULTS, Progress.NONE);
  }
}
