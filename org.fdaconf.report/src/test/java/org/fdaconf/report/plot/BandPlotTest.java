package org.fdaconf.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.report.plot.BandTables.SETTINGS;
import static org.fdaconf.report.plot.BandTables.ramp;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.fdaconf.analysis.estimate.Units;
import org.fdaconf.analysis.result.BandTable;
import org.fdaconf.report.figure.Pen;
import org.fdaconf.report.plot.BandPlot.NullCurve;
import org.fdaconf.report.plot.Drawing.Ruler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected places follow from the formulas in {@link BandTables}. */
class BandPlotTest {
  private static final String SHADE = "#ededed";

  @Test
  void drawsTheEstimateTheBandAndTheNullWhereTheAxesSay() {
    Drawing drawing = new Drawing(ramp().plot());
    Ruler ruler = drawing.ruler();
    List<Point2D> estimate = drawing.lines(Pen.BLACK).get(0);
    assertThat(ruler.xs(estimate)).containsExactly(line(0), within(0.01));
    assertThat(ruler.ys(estimate)).containsExactly(line(-4), within(0.01));
    assertThat(ruler.ys(drawing.lines(Pen.BLUE).get(0))).containsExactly(line(-5.5), within(0.01));
    assertThat(ruler.ys(drawing.lines(Pen.BLUE).get(1))).containsExactly(line(-2.5), within(0.01));
    assertThat(ruler.ys(drawing.lines(Pen.GREY).get(0)))
        .containsExactly(new double[2], within(0.01));
    assertThat(drawing.texts())
        .contains(
            "a − b",
            "Time (s)",
            "Estimate",
            "Null value 0",
            "95% simultaneous band (ellipsoid, BEcs)",
            "Significant: band excludes 0");
  }

  @Test
  void marksTheSignificantStretchesInAllThreeForms() {
    Plot plot = ramp().plot();
    Drawing drawing = new Drawing(plot);
    assertThat(ends(drawing, SHADE)).containsExactly(new double[] {0, 2.5, 5.5, 10}, within(0.01));
    assertThat(ends(drawing, Pen.GREY))
        .containsExactly(new double[] {0, 2.5, 5.5, 10}, within(0.01));
    assertThat(drawing.colourAt(2.3, 5)).isEqualTo(Color.decode(SHADE));
    assertThat(drawing.colourAt(2.7, 5)).isEqualTo(Color.WHITE);
    assertThat(drawing.colourAt(4, 1).getBlue())
        .isGreaterThan(drawing.colourAt(4, 1).getRed() + 30);
    assertThat(plot.viewData()).contains("below 0 from 0 s to 2.5 s, above 0 from 5.5 s to 10 s.");
  }

  @Test
  void theNullCurveIsAConstantAColumnOrAbsent() {
    Drawing constant = new Drawing(ramp().plot(SETTINGS.withNullValue(5)));
    assertThat(ends(constant, SHADE)).containsExactly(new double[] {0, 7.5}, within(0.01));

    Drawing column = new Drawing(ramp().plot(BandTables.against(BandTable.STANDARD_ERROR)));
    assertThat(ends(column, SHADE)).containsExactly(new double[] {0, 3.5, 6.5, 10}, within(0.01));
    assertThat(column.texts()).contains("Null value 1");
    assertThat(new Drawing(ramp().plot(BandTables.against(BandTable.POSITION))).texts())
        .contains("Null curve");

    var none =
        new BandPlot.Settings(
            SETTINGS.appearance(), NullCurve.NONE, 0, "", List.of(), "", List.of(), 0, Units.ROWS);
    Drawing without = new Drawing(ramp().plot(none));
    assertThat(without.fills(SHADE)).isEmpty();
    assertThat(without.prose()).doesNotContain("Null", "contains", "excludes");
  }

  @Test
  void saysSoWhenNothingIsSignificantOrTheNullIsOutOfSight() {
    assertThat(new Drawing(new BandTables().curve("d", "Bt", 3, x -> x, 5).plot()).texts())
        .contains("The band contains 0 everywhere.");
    assertThat(new Drawing(ramp().plot(SETTINGS.withNullValue(-1000))).texts())
        .contains("Null value -1000 lies far below the range shown.");
  }

  @Test
  void overlaysBandsEachWithItsOwnBars() {
    Drawing drawing =
        new Drawing(
            ramp()
                .curve("a − b", "pointwise", 11, x -> x - 4, 0.5)
                .curve("a − b", "mine", 11, x -> x - 4, 5)
                .plot());
    assertThat(drawing.texts())
        .contains("95% pointwise intervals (not simultaneous)", "95% band (mine)");
    assertThat(drawing.lines(Pen.BLACK)).hasSize(1);
    assertThat(ends(drawing, Pen.VERMILION))
        .containsExactly(new double[] {0, 3.5, 4.5, 10}, within(0.01));
  }

  @Test
  void labelsStandOnTheAxis() {
    BandTables bands = new BandTables().curve("d", "Bs", 4, x -> x, 1.5);
    List<String> months = List.of("JAN", "FEB", "MAR", "APR");
    for (int i = 0; i < months.size(); i++) {
      bands.set(i, BandTable.LABEL, months.get(i));
    }
    assertThat(new Drawing(bands.plot()).texts()).containsSequence(months);
    assertThat(bands.plot().viewData()).contains("above 0 from MAR to APR.");
  }

  @Test
  void letteringSizeAndResolutionAreSettings() {
    Plot plot =
        ramp().plot(BandTables.looking(new Appearance("Knee", "Gait (%)", "Angle", 127, 254, 100)));
    Drawing drawing = new Drawing(plot);
    assertThat(drawing.texts()).contains("Knee", "Gait (%)", "Angle").doesNotContain("Time (s)");
    assertThat(drawing.root().getAttribute("width")).isEqualTo("127mm");
    BufferedImage image = Drawing.png(plot);
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(500, 1000);
    int resolution = new String(plot.png(), StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
    assertThat(ByteBuffer.wrap(plot.png()).getInt(resolution)).as("dots a metre").isEqualTo(3937);
  }

  @ParameterizedTest
  @CsvSource({"1e-12, 0", "1e12, 0", "1, 1e9", "1e-200, 0"})
  void theAxesAreTrueAtAnyMagnitude(double unit, double offset) {
    BandTables bands = new BandTables();
    for (int i = 0; i <= 10; i++) {
      bands.add("d", "BEc", offset + i * unit, null, offset + (i - 4) * unit, unit);
    }
    Drawing drawing = new Drawing(bands.plot(SETTINGS.withNullValue(offset)));
    List<Point2D> estimate = drawing.lines(Pen.BLACK).get(0);
    assertThat(drawing.ruler().xs(estimate)[7]).isCloseTo(offset + 7 * unit, within(0.01 * unit));
    assertThat(drawing.ruler().ys(estimate)[7]).isCloseTo(offset + 3 * unit, within(0.01 * unit));
  }

  @Test
  void aBandWithoutAnyExtentIsDrawn() {
    Drawing drawing = new Drawing(new BandTables().curve("d", "BEc", 2, x -> 0, 0).plot());
    assertThat(drawing.ruler().ys(drawing.lines(Pen.BLACK).get(0)))
        .containsExactly(new double[2], within(0.01));
  }

  @Test
  void oneSignificantPointOf100000IsSeen() {
    Plot plot =
        new BandTables().curve("d", "BEc", 100_000, x -> x == 54_321 ? 9 : Math.sin(x), 2).plot();
    Drawing drawing = new Drawing(plot);
    double[] estimate = drawing.ruler().ys(drawing.lines(Pen.BLACK).get(0));
    assertThat(Arrays.stream(estimate).max().orElseThrow()).isCloseTo(9, within(0.01));
    double[] shade = ends(drawing, SHADE);
    assertThat(shade).hasSize(2);
    assertThat(54_321.0).isStrictlyBetween(shade[0] + 50, shade[1] - 50);
    assertThat(plot.svg().length() + plot.viewData().length()).isLessThan(1_500_000);
    assertThat(plot.viewData()).contains("too many to draw");
  }

  @Test
  void namesStayText() {
    String name = "<img src=x onerror=alert(1)> & \"b\"";
    Plot plot = new BandTables().curve(name + "\u0000\n\uD800", "Bt", 3, x -> x, 1).plot();
    Drawing drawing = new Drawing(plot);
    assertThat(drawing.texts()).contains(name + "\uFFFD \uFFFD");
    assertThat(drawing.elements("img")).isEmpty();
  }

  @Test
  void theLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    Plot plot = new BandTables().curve("d", "Bt", 3, x -> x / 7, 0.1).plot();
    String expected = plot.svg() + plot.viewData();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      Plot foreign = new BandTables().curve("d", "Bt", 3, x -> x / 7, 0.1).plot();
      assertThat(foreign.svg() + foreign.viewData()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Property(seed = "1", tries = 20)
  void anyNamesAtAnySizeGiveAWellFormedPictureWithEveryBand(
      @ForAll @StringLength(max = 200) String name,
      @ForAll @IntRange(min = 1, max = 35) int bands,
      @ForAll @IntRange(min = 60, max = 300) int width,
      @ForAll @IntRange(min = 60, max = 300) int height) {
    BandTables table = new BandTables();
    for (int band = 0; band < bands; band++) {
      table.curve(band + name, "BEcs", 3, x -> x, 3);
    }
    Drawing drawing =
        new Drawing(
            table.plot(BandTables.looking(new Appearance(name, name, name, width, height, 96))));
    assertThat(drawing.elements("path").filter(path -> path.hasAttribute("clip-path")))
        .as("a fill, two edges and an estimate for each band, and the null")
        .hasSize(4 * bands + 1);
  }

  private static double[] line(double start) {
    double[] values = new double[11];
    Arrays.setAll(values, i -> start + i);
    return values;
  }

  /** From and to of each box of that colour. */
  private static double[] ends(Drawing drawing, String colour) {
    return drawing.fills(colour).stream()
        .flatMapToDouble(box -> Arrays.stream(drawing.ruler().xs(box.subList(0, 2))))
        .toArray();
  }
}
