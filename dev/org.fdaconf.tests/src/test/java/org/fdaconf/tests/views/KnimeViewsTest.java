package org.fdaconf.tests.views;

import org.fdaconf.tests.harness.Factories;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Node;
import org.fdaconf.tests.harness.Workflow;
import org.fdaconf.tests.protocol.Table;
import org.junit.jupiter.api.BeforeAll;

/** The pages and data that the real nodes serve, after their workflow was saved and reopened. */
@InKnime
class KnimeViewsTest extends ViewChecks {
  @BeforeAll
  void runWorkflows(Workflow forCurves, Workflow forSurfaces) {
    curves = views(forCurves, Studies.curves());
    surfaces = views(forSurfaces, Studies.surfaces());
  }

  private static Views views(Workflow workflow, Table study) {
    Node source = workflow.source(study);
    Node estimate =
        workflow
            .add(Factories.ESTIMATE_COVARIANCE, source)
            .set("design", "TWO_SAMPLE", "groupColumn", Studies.GROUP_COLUMN)
            .set("firstGroup", Studies.FIRST, "secondGroup", Studies.SECOND);
    Node region = workflow.add(Factories.BUILD_REGION, estimate);
    Node bands =
        workflow
            .add(Factories.BAND_PLOT)
            .input(0, region, 1)
            .input(1, source, 0)
            .set("groupColumn_is_present", true, "groupColumn", Studies.GROUP_COLUMN);
    Node components = workflow.add(Factories.COMPONENT_PLOT, region);
    workflow.execute().reopen();
    return new Views(
        bands.view(), components.view(), estimate.portView(0, 0), region.portView(0, 0));
  }
}
