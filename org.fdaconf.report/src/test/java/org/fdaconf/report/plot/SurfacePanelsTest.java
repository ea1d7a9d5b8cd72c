package org.fdaconf.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import org.fdaconf.analysis.testing.SampleTables;
import org.fdaconf.core.Progress;
import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfacePanelsTest {
  private static final String OUTLINE_WIDTH = "1.4";

  /** On an uneven grid: 4 at (2, 20) and (6, 20), −1 at (0, 10), else 0; all ± 2. */
  private static final BandTables BUMP =
      new BandTables()
          .surface(
              new double[] {0, 2, 6, 8},
              new double[] {10, 20, 40},
              (x, y) -> y == 20 && (x == 2 || x == 6) ? 4 : x == 0 && y == 10 ? -1 : 0,
              2);

  @Test
  void coloursEachCellByItsValue() {
    Drawing drawing = new Drawing(BUMP.plot());
    assertThat(drawing.colourAt(7.5, 35)).isEqualTo(Color.decode("#f7f7f7"));
    assertThat(drawing.colourAt(0.5, 12))
        .as("a quarter towards blue")
        .isEqualTo(Color.decode("#d1e5f0"));
    assertThat(List.of(drawing.colourAt(5, 28), drawing.colourAt(5.05, 28)))
        .contains(Color.decode("#b2182b"));
    assertThat(drawing.texts()).contains("Time (s)", "Depth", "Estimate", "−4", "4");
    assertThat(drawing.elements("image"))
        .hasSize(2)
        .allMatch(image -> image.getAttribute("xlink:href").startsWith("data:image/png;base64,"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aSurfaceFarToOneSideIsDarkestWhereItIsFarthest(int side) {
    double[] positions = {0, 1, 2};
    Drawing drawing =
        new Drawing(
            new BandTables().surface(positions, positions, (x, y) -> side * (10 + x), 20).plot());
    assertThat(drawing.colourAt(0, 1)).isEqualTo(Color.decode("#ffffe5"));
    assertThat(drawing.colourAt(2, 1)).isEqualTo(Color.decode("#cc4c02"));
  }

  @Test
  void outlinesTheSignificantCells() {
    Drawing drawing = new Drawing(BUMP.plot());
    List<Point2D> outline = drawing.outline(OUTLINE_WIDTH);
    assertThat(drawing.ruler().xs(outline))
        .containsExactly(new double[] {1, 1, 7, 7, 1, 7, 1, 7}, within(0.02));
    assertThat(drawing.ruler().ys(outline))
        .containsExactly(new double[] {15, 30, 15, 30, 15, 15, 30, 30}, within(0.02));
  }

  @Test
  void oneSignificantPointOfAVeryFineGridIsOutlined() {
    double[] positions = Samples.evenPositions(501);
    Drawing drawing =
        new Drawing(
            new BandTables()
                .surface(positions, positions, (x, y) -> x == 302 && y == 100 ? 3 : 0, 1)
                .plot());
    assertThat(
            Arrays.stream(drawing.ruler().xs(drawing.outline(OUTLINE_WIDTH)))
                .average()
                .orElseThrow())
        .isCloseTo(302, within(1.0));
    assertThat(drawing.prose()).contains("A cell shows the middle of 2 × 1 points");
  }

  @Test
  void meanSurfacesGetPanelsOfTheirOwn() {
    var curves = SampleTables.table("g,x1 y1,x1 y2,x2 y1,x2 y2", "a,1,2,3,4", "b,0,0,0,1");
    var settings = BandTables.SETTINGS.withCurves(List.of(), "g", List.of());
    assertThat(new Drawing(BandPlot.run(BUMP.table(), curves, settings, Progress.NONE)).texts())
        .contains("A  a: mean of 1 surface", "B  b: mean of 1 surface", "C  a − b");
  }
}
