package org.fdaconf.report.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.fdaconf.analysis.region.BuildRegion;
import org.fdaconf.core.BandType;
import org.fdaconf.core.Curves;
import org.fdaconf.core.Design;
import org.fdaconf.core.Estimate;
import org.fdaconf.core.Grid;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.Progress;
import org.fdaconf.core.RegionType;
import org.fdaconf.report.plot.BandPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages as text. The module org.fdaconf.tests drives them in a browser. */
class PagesTest {
  private static final String NAME = "</script><img src=x>{{view.css}}$1";

  /** Four curves whose mean has the covariance diag(2/3, 1/6): shares of 80% and 20%. */
  private static final Estimate ESTIMATE =
      Estimate.of(
              Design.oneSample(
                  Curves.of(Grid.of(0, 5), new double[][] {{2, 0}, {-2, 0}, {0, 1}, {0, -1}})))
          .withText(NAME, "the mean of four", List.of("Mind " + NAME));

  private static final BuildRegion.Result BUILT =
      BuildRegion.run(
          ESTIMATE,
          null,
          BuildRegion.Settings.of(
              List.of(RegionType.ECS, RegionType.RZS), List.of(BandType.POINTWISE), List.of(0.95)),
          Progress.NONE);

  @Test
  void theEstimatePortListsItsFacts() {
    assertThat(EstimatePage.text(ESTIMATE))
        .contains(
            "Warning: Mind " + NAME,
            "Design: the mean of four",
            "Curves used: 4\n",
            "Degrees of freedom: 3\n",
            "Grid: Position, 2 points from 0 to 5",
            "2, with 80%, 20% of the variance");
  }

  @Test
  void theRegionPortListsRegionsAndBands() {
    // t(3) at 0.975 is 3.182; the mean standard error is (√(2/3) + √(1/6))/2 = 0.6124.
    assertThat(RegionPage.text(BUILT.regions()))
        .contains(
            "ellipsoid Ecs, rectangle Rzs",
            "(not simultaneous): estimate ± 1.95 ",
            "Curves used: 4");
  }

  @Test
  void thePortsPagesEscapeNames() {
    assertThat(List.of(EstimatePage.html(ESTIMATE), RegionPage.html(BUILT.regions())))
        .allSatisfy(
            html ->
                assertThat(html)
                    .contains("<h1>&lt;/script&gt;&lt;img src=x&gt;{{view.css}}$1</h1>")
                    .doesNotContain("<img src=x", "<script"));
  }

  @Test
  void thePlotsPageHoldsItsScriptAndNoNameAsMarkup() {
    String data =
        BandPlot.run(BUILT.bandTable(), null, BandPlot.Settings.DEFAULTS, Progress.NONE).viewData();
    for (String stored : List.of(data, data.replace("\\u003c", "<"))) {
      String html = PlotPage.html(stored);
      assertThat(html.contains("<img src=x")).isFalse();
      assertThat(html.contains("{{view.css}}$1")).isTrue();
      assertThat(html.contains("function drawPanel(")).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"format\":1,\"figure\":{\"ti",
        "{\"format\":1}",
        "{\"format\":\"a\"}"
      })
  void damagedViewDataIsRefused(String stored) {
    assertThatThrownBy(() -> PlotPage.html(stored))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void viewDataOfANewerReleaseIsRefused() {
    assertThatThrownBy(() -> PlotPage.html("{\"format\":3}")).hasMessageContaining("newer fdaconf");
  }

  /** Stored by release 1.1.0, for the El Niño example. */
  @Test
  void viewDataOfTheFirstFormatReachesThePageUnchanged() throws IOException {
    try (InputStream in = PagesTest.class.getResourceAsStream("view-1.json")) {
      String stored = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertThat(stored).startsWith("{\"format\":1,");
      assertThat(PlotPage.html(stored).contains(stored)).isTrue();
    }
  }
}
