package org.fdaconf.tests.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fdaconf.tests.views.Studies.COLUMN;
import static org.fdaconf.tests.views.Studies.FIRST;
import static org.fdaconf.tests.views.Studies.GROUP_SIZE;
import static org.fdaconf.tests.views.Studies.SECOND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fdaconf.tests.protocol.View;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.openqa.selenium.Point;
import org.w3c.dom.Element;

/** What a user does with the views. The expected numbers are the plain means of {@link Studies}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ViewChecks {
  private static final String BAND = "95% simultaneous band (ellipsoid, BEcs)";
  private static final String FIRST_MEAN = FIRST + ": mean of " + GROUP_SIZE + " curves";
  private static final String SHAPES = "#chart svg > g path";
  static final String HALO = "#chart path[stroke='#ffd800']";
  private static final String NUMBER = "(−?[\\d.]+)";

  /** The views of one study. */
  record Views(View bands, View components, View estimate, View region) {}

  /** A subclass sets these before the tests. */
  Views curves;

  Views surfaces;

  Browser browser;

  @BeforeAll
  void startBrowser() throws IOException {
    browser = new Browser(getClass().getSimpleName());
  }

  @AfterAll
  void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  /** An alert that a name opened would fail this too, since the driver refuses to go on. */
  @AfterEach
  void nothingWasRequestedOrLogged(TestInfo test) throws IOException {
    browser.screenshot(test.getTestMethod().orElseThrow().getName());
    assertThat(browser.faults()).isEmpty();
  }

  @Test
  void aFaultyPageWouldBeNoticed() throws IOException {
    browser.open(new View("<img src=absent.png><script>console.error('boom')</script>", null));
    assertThat(browser.faults())
        .anyMatch(fault -> fault.matches("request for .*/absent.png"))
        .anyMatch(fault -> fault.contains("boom"));
  }

  @Test
  void namesShowAsText() throws IOException {
    Page page = browser.open(curves.bands()).chart();
    assertThat(page.chartTexts()).contains(FIRST_MEAN, SECOND + ": curves", BAND, COLUMN);
    assertThat(page.text("#findings")).endsWith("above 0 from " + COLUMN + " to four.");
    assertThat(page.hover(page.pixel(1, 3, 5))).contains(COLUMN);
    assertThat(page.count("img")).isZero();
  }

  @Test
  void hoveringShowsTheValues() throws IOException {
    Page page = browser.open(curves.bands()).chart();
    assertThat(after(FIRST_MEAN, page.hover(page.pixel(0, 4.2, 5)), 1))
        .isCloseTo(Studies.mean(Studies.curves(), FIRST, "four"), within(0.005));

    String tooltip = page.hover(page.pixel(1, 3.8, 5));
    double difference = Studies.difference(Studies.curves(), "four");
    assertThat(tooltip.lines().findFirst().orElseThrow()).endsWith(": four");
    assertThat(after("Estimate", tooltip, 1)).isCloseTo(difference, within(0.005));
    assertThat(after(BAND, tooltip, 1)).isStrictlyBetween(0.0, difference);
    assertThat(after(BAND, tooltip, 1) + after(BAND, tooltip, 2))
        .isCloseTo(2 * difference, within(0.01));
  }

  @Test
  void theValuesStandBelowThePlot() throws IOException {
    Page page = browser.open(curves.bands()).chart();

    assertThat(page.hover(page.pixel(1, 3, 5))).contains(BAND);
    assertThat(
            page.script(
"""
const box = (id) => document.getElementById(id).getBoundingClientRect();
return box("tooltip").top >= box("chart").bottom && box("tooltip").bottom <= innerHeight;
"""))
        .isEqualTo(true);
  }

  @Test
  void aClickSelectsACurveAndDoesNotZoom() throws IOException {
    Page page = browser.open(curves.bands()).chart();
    Point highest = highestCurve(page);

    assertThat(page.afterChange(() -> page.click(highest), () -> page.count(HALO))).isOne();
    assertThat(highestCurve(page)).isEqualTo(highest);
    assertThat(page.afterChange(() -> page.click(page.pixel(0, 1.5, 9)), () -> page.count(HALO)))
        .isZero();
  }

  @Test
  void noNameBecomesMarkupUnderThePointer() throws IOException {
    for (View view :
        List.of(curves.bands(), curves.components(), surfaces.bands(), surfaces.components())) {
      Page page = browser.open(view).chart();
      page.hover(page.pixel(0, 2, 2));
      assertThat(page.count("img")).isZero();
    }
  }

  /** Where the curve lies that is highest at the fourth point. */
  static Point highestCurve(Page page) {
    return page.pixel(0, 4, Arrays.stream(Studies.curves().numbers("four")).max().orElseThrow());
  }

  @Test
  void draggingAndScrollingZoomAndTheButtonResets() throws IOException {
    Page page = browser.open(curves.bands()).chart();
    Point from = page.pixel(1, 2.5, 8);
    Point to = page.pixel(1, 4.5, 2);
    Point left = page.pixel(1, 1, 5);
    Point right = page.pixel(1, 6, 5);

    Point zoomed = page.afterChange(() -> page.drag(from, to), () -> page.pixel(1, 2.5, 8));
    assertThat(zoomed.x).isCloseTo(left.x, within(5));
    assertThat(page.pixel(1, 4.5, 2).x).isCloseTo(right.x, within(5));
    page.clickButton("Reset zoom");
    assertThat(page.pixel(1, 2.5, 8)).isEqualTo(from);

    Point scrolled = page.afterChange(() -> page.scrollUp(to), () -> page.pixel(1, 2.5, 8));
    assertThat(scrolled.x).isLessThan(from.x);
  }

  @Test
  void theLegendHidesAndShowsASeries() throws IOException {
    Page page = browser.open(curves.bands()).chart();
    int all = page.count(SHAPES);
    Runnable toggle = () -> page.clickLegend(FIRST + ": curves");
    assertThat(page.afterChange(toggle, () -> page.count(SHAPES))).isEqualTo(all - GROUP_SIZE);
    assertThat(page.afterChange(toggle, () -> page.count(SHAPES))).isEqualTo(all);

    assertThat(page.afterChange(() -> page.clickLegend(BAND), () -> page.count(SHAPES)))
        .as("without the fill and both edges")
        .isEqualTo(all - 3);
    assertThat(page.hover(page.pixel(1, 3, 5))).contains("Estimate").doesNotContain(BAND);
  }

  @Test
  void theDownloadIsTheChartAsSvg() throws Exception {
    Page page = browser.open(curves.bands()).chart();
    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(page.download().getBytes(UTF_8)))
            .getDocumentElement();
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent()).contains(COLUMN, FIRST_MEAN, BAND);
    assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(2 * GROUP_SIZE);
  }

  @Test
  void aSurfaceIsAHeatMap() throws IOException {
    Page page = browser.open(surfaces.bands()).chart();
    assertThat(page.count("#chart image")).isEqualTo(3);
    String tooltip = page.hover(page.pixel(2, 2.2, 2.9));
    assertThat(tooltip).startsWith("Time (s): 2, Frequency (Hz): 3");
    assertThat(after("Estimate", tooltip, 1))
        .isCloseTo(
            Studies.difference(Studies.surfaces(), Studies.surfaceColumn(2, 3)), within(0.005));
    assertThat(page.download()).contains("data:image/png;base64,");
  }

  @Test
  void theComponentsShowTheirIntervals() throws IOException {
    Page page = browser.open(curves.components()).chart();
    assertThat(page.chartTexts()).contains("Principal component", "Absolute coefficient", COLUMN);
    assertThat(page.hover(page.pixel(0, 2.1, 0)))
        .matches(
            "(?s)Principal component: 2\\s.* 0\\s+[\\d.]+ \\(" + NUMBER + " to " + NUMBER + "\\)");
    assertThat(browser.open(surfaces.components()).chart().count("#chart image")).isEqualTo(1);
  }

  @Test
  void thePortsSayWhatTheyHold() throws IOException {
    for (View view : List.of(curves.estimate(), curves.region())) {
      Page page = browser.open(view).showing("h1");
      assertThat(page.text("h1")).isEqualTo(FIRST + " − " + SECOND);
      assertThat(page.text("body")).contains("6 points from one to six", FIRST + ": " + GROUP_SIZE);
      assertThat(page.text(".warnings")).contains(COLUMN);
      assertThat(page.count("img")).isEqualTo(1);
      assertThat(Integer.parseInt(page.attribute("img", "naturalWidth"))).isPositive();
    }
  }

  /** The first or second number of "name 1.5 to 2.5" in a tooltip. */
  private static double after(String name, String tooltip, int which) {
    Matcher matcher =
        Pattern.compile(Pattern.quote(name) + "\\s+" + NUMBER + "(?: to " + NUMBER + ")?")
            .matcher(tooltip);
    assertThat(matcher.find()).as("%s in %s", name, tooltip).isTrue();
    return Double.parseDouble(matcher.group(which).replace('−', '-'));
  }
}
