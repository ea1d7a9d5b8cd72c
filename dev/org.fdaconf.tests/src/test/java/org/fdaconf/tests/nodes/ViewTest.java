package org.fdaconf.tests.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Knime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@InKnime
class ViewTest {
  private static final String FIRST = "Ankle torque";
  private static final String SECOND = "Knee angle";

  @ParameterizedTest
  @CsvSource({"BandPlot, 1", "ComponentPlot, 0"})
  void copyShowsItsOwnDataAlsoAfterReopening(String name, int regionPort, Workflow workflow) {
    Node original =
        workflow.add(Rig.factory(name)).input(0, region(FIRST, workflow), regionPort).execute();
    Node copy = original.copy().input(0, region(SECOND, workflow), regionPort).execute();
    String originalData = original.view().data();
    String copyData = copy.view().data();

    assertThat(originalData.contains(FIRST) && !originalData.contains(SECOND)).isTrue();
    assertThat(copyData.contains(SECOND) && !copyData.contains(FIRST)).isTrue();
    workflow.reopen();
    assertThat(original.view().data().equals(originalData)).isTrue();
    assertThat(copy.view().data().equals(copyData)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"BandPlot", "ComponentPlot"})
  void viewFollowsTheNode(String name, Workflow workflow) {
    Rig rig = new Rig(workflow, name);

    assertThat(rig.set("picture/title=" + FIRST).node().execute().view().data().contains(FIRST))
        .isTrue();
    assertThat(rig.node().reset().view().data()).contains("Run the node");
    assertThat(rig.set("picture/title=" + SECOND).node().execute().view().data().contains(SECOND))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"BandPlot", "ComponentPlot"})
  void imagesSurviveReopening(String name, Workflow workflow) throws IOException {
    Node png = new Rig(workflow, name).set("picture/width=127; picture/resolution=100").node();
    Node svg = new Rig(workflow, name).set("picture/format=SVG; picture/title=a < b & c").node();
    workflow.execute().reopen();

    // 127 mm are 5 inches.
    assertThat(ImageIO.read(new ByteArrayInputStream(png.image(0))).getWidth()).isEqualTo(500);
    assertThat(new String(svg.image(0), StandardCharsets.UTF_8))
        .contains("<svg", "a &lt; b &amp; c");
  }

  @Test
  void portViewsShowTheirOwnObjectAlsoAfterReopening(Workflow workflow) {
    Node first = region(FIRST, workflow);
    Node second = region(SECOND, workflow);
    Node estimate = new Rig(workflow, "EstimateCovariance").node();
    workflow.execute().reopen();

    assertThat(first.portView(0, 0).data()).contains(FIRST, "BEc").doesNotContain(SECOND);
    assertThat(second.portView(0, 0).data()).contains(SECOND).doesNotContain(FIRST);
    assertThat(first.classicPortView(0)).contains(FIRST, "BEc");
    assertThat(first.summary(0)).contains(FIRST);
    // One of the 24 curves has a gap.
    assertThat(estimate.portView(0, 0).data()).contains("23", "12 points", "dropped", "<img");
    assertThat(estimate.classicPortView(0)).contains("23", "12 points", "dropped");
  }

  @Test
  void aViewSelectsTheRowsOfItsCurvesAndGoesIntoReports(Workflow workflow) {
    Node source = workflow.source(Samples.curves());
    Node plot = new Rig(workflow, "BandPlot").node().input(1, source, 0).execute();

    assertThat(plot.view().data().contains("Row23")).isTrue();
    assertThat(plot.select(List.of("Row3", "Row7"), source, 0)).containsExactly("Row3", "Row7");
    assertThat(plot.isInReports()).isTrue();
    assertThat(new Rig(workflow, "ComponentPlot").node().isInReports()).isTrue();
  }

  @Test
  void portViewsAreKnownBeforeAnyNodeIsLoaded() throws Exception {
    try (Knime fresh = new Knime("knime-fresh", "-XX:TieredStopAtLevel=1")) {
      assertThat(fresh.portViews("org.fdaconf.knime.port.EstimatePortObject"))
          .containsExactly("Estimate");
      assertThat(fresh.portViews("org.fdaconf.knime.port.RegionPortObject"))
          .containsExactly("Region");
    }
  }

  @Test
  void aPortViewFollowsARerun(Workflow workflow) {
    Node estimate = new Rig(workflow, "ImportEstimate").set("label=" + FIRST).node().execute();
    String path = estimate.portViewPath(0);
    View first = estimate.portView(0, 0);
    View second = estimate.set("label", SECOND).execute().portView(0, 0);

    assertThat(second.data().contains(SECOND) && !second.data().contains(FIRST)).isTrue();
    assertThat(!path.equals(estimate.portViewPath(0)) || first.html().equals(second.html()))
        .as("a page that a browser has cached under its path is still right")
        .isTrue();
  }

  private static Node region(String label, Workflow workflow) {
    Node estimate = new Rig(workflow, "ImportEstimate").set("label=" + label).node();
    return workflow.add(Rig.factory("BuildRegion"), estimate);
  }
}
