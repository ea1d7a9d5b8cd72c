package org.fdaconf.tests.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.fdaconf.tests.protocol.View;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The pages and data that the real nodes serve, after their workflow was saved and reopened. */
@InKnime
class KnimeViewsTest extends ViewChecks {
  @BeforeAll
  void runWorkflows(Workflow forCurves, Workflow forSurfaces) {
    curves = views(forCurves, Studies.curves());
    surfaces = views(forSurfaces, Studies.surfaces());
  }

  @Test
  void theSelectionGoesToKnimeAndComesFromIt() throws IOException {
    Page page = browser.open(curves.bands()).chart();
    List<Object> fourth = Studies.curves().column("four");
    int highest = fourth.indexOf(Collections.max(fourth, Comparator.comparing(y -> (Double) y)));

    page.afterChange(() -> page.click(highestCurve(page)), () -> page.count(HALO));
    assertThat(page.lastCall("updateDataPointSelection"))
        .asInstanceOf(MAP)
        .containsEntry("mode", "REPLACE")
        .containsEntry("selection", List.of("Row" + highest));
    String fromKnime =
"""
const change = { nodeId: "root:1", mode: "ADD", selection: ["Row20", "Row21"] };
const data = { type: "UIExtensionPushEvent", payload: { eventType: "SelectionEvent", payload: change } };
dispatchEvent(new MessageEvent("message", { source: parent, data }));
""";
    assertThat(page.afterChange(() -> page.script(fromKnime), () -> page.count(HALO))).isEqualTo(3);
  }

  @Test
  void aReportGetsThePlotAsOneElementWithoutScripts() throws IOException {
    String content =
        (String) browser.open(curves.bands(), "REPORT").lastCall("setReportingContent");
    Page report = browser.open(new View("<meta charset=utf-8><body>" + content, null));

    assertThat(report.count("body > *")).isOne();
    assertThat(report.count("script, button")).isZero();
    assertThat(report.count("img")).isOne();
    assertThat(report.attribute("img", "naturalWidth")).isEqualTo("900");
    assertThat(report.text("#findings")).contains(Studies.COLUMN);
    assertThat(report.script("return getComputedStyle(document.body).margin"))
        .as("the report's own style")
        .isEqualTo("8px");
  }

  private static Views views(Workflow workflow, Table study) {
    Node source = workflow.source(study);
    Node estimate =
        workflow
            .add(Factories.ESTIMATE_COVARIANCE, source)
            .set("design", "TWO_SAMPLE", "groupColumn", Studies.GROUP_COLUMN)
            .set("firstGroup", Studies.FIRST, "secondGroup", Studies.SECOND);
    Node region = workflow.add(Factories.BUILD_REGION, estimate).set("band", "BEC");
    Node bands = workflow.add(Factories.BAND_PLOT).input(0, region, 1).input(1, source, 0);
    Node components = workflow.add(Factories.COMPONENT_PLOT, region);
    workflow.execute().reopen();
    return new Views(
        bands.view(), components.view(), estimate.portView(0, 0), region.portView(0, 0));
  }
}
